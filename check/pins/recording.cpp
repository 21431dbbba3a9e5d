#include "check/pins/recording.hpp"

#include <algorithm>
#include <tuple>

namespace lcdbus::check {
namespace {

/// Ends the reading from inside the listener.
struct Enough {};

bool is_equal(const Value& a, const Value& b) {
  return std::tie(a.ones, a.floating, a.unknown) == std::tie(b.ones, b.floating, b.unknown);
}

}  // namespace

Level level_of(const Value& value, const Line& line) {
  const auto has = [&line](std::uint64_t bits) { return (bits >> line.bit & 1U) != 0; };
  if (has(value.unknown | value.floating)) {
    return has(value.unknown) ? Level::Unknown : Level::Floating;
  }
  return has(value.ones) != line.inverted ? Level::High : Level::Low;
}

Recording::Recording(Waveform& waveform, const std::vector<std::size_t>& nets,
                     const std::vector<std::size_t>& leaders,
                     const std::function<void(double)>& progress)
    : tracks_(1), places_(waveform.signals().size()) {
  for (const std::size_t net : nets) {
    places_.at(net) = static_cast<std::uint32_t>(tracks_.size());
    tracks_.emplace_back().wanted = true;
  }
  std::uint64_t read = 0;
  const auto change = [&](model::Time time, std::size_t net, const Value& value) {
    if (++read > kMostRead && leaders.empty()) {
      throw Enough{};
    }
    end_ = time;
    add(time, tracks_[places_[net]], value);
  };
  // A leader that will fit is read to the end, which saves reading the file a second time.
  const auto advance = [&](double share) {
    constexpr std::size_t kEnoughToJudge = 16'384;
    if (progress) {
      progress(share);
    }
    for (const std::size_t net : leaders) {
      const std::size_t count = track(net).steps.size();
      if (share < 1 && count >= std::min(kEnoughToJudge, limit_) &&
          static_cast<double>(count) > share * static_cast<double>(limit_)) {
        throw Enough{};
      }
    }
  };
  try {
    end_ = waveform.read({nets, change, advance});
  } catch (const Enough&) {
    stopped_early_ = true;
    for (Track& each : tracks_) {
      each.horizon = std::min(each.horizon, end_);
    }
  }
}

/// Of several changes in one instant, only the last counts.
void Recording::add(model::Time time, Track& track, const Value& value) {
  if (time >= track.horizon) {
    return;
  }
  std::vector<Step>& steps = track.steps;
  if (!steps.empty() && steps.back().time == time) {
    steps.pop_back();
    --kept_;
  }
  if (!steps.empty() && is_equal(steps.back().value, value)) {
    return;
  }
  if (steps.size() == limit_) {
    track.horizon = time;
    return;
  }
  steps.push_back({time, value});
  if (++kept_ > kMostOfAll) {
    halve_limit();
  }
}

void Recording::halve_limit() {
  limit_ /= 2;
  for (Track& track : tracks_) {
    if (track.steps.size() > limit_) {
      kept_ -= track.steps.size() - limit_;
      track.horizon = track.steps[limit_].time;
      track.steps.resize(limit_);
      track.steps.shrink_to_fit();
    }
  }
}

bool Recording::has(const Line& line) const {
  return line.signal == nullptr || track(line.signal->net).wanted;
}

std::vector<Edge> Recording::edges(const Line& line, std::size_t most) const {
  if (line.signal == nullptr) {
    return {{model::Time::min(), line.inverted ? Level::High : Level::Low}};
  }
  std::vector<Edge> edges;
  for (const Step& step : track(line.signal->net).steps) {
    const Level level = level_of(step.value, line);
    if (edges.empty() || level != edges.back().level) {
      edges.push_back({step.time, level});
    }
    if (edges.size() > most) {
      break;
    }
  }
  return edges;
}

model::Time Recording::horizon(const Line& line) const {
  return line.signal == nullptr ? model::Time::max() : track(line.signal->net).horizon;
}

bool Recording::is_dead(const Line& line) const {
  const std::vector<Edge> first = edges(line, 2);
  return first.size() <= 1 || (first.size() == 2 && first[0].level == Level::Unknown);
}

bool Recording::alike(const Line& a, const Line& b) const {
  const model::Time known = std::min(horizon(a), horizon(b));
  const std::vector<Edge> first = edges(a);
  const std::vector<Edge> second = edges(b);
  const auto end_of = [known](const std::vector<Edge>& edges) {
    return std::find_if(edges.begin(), edges.end(),
                        [known](const Edge& edge) { return edge.time >= known; });
  };
  return !first.empty() && std::equal(first.begin(), end_of(first), second.begin(), end_of(second),
                                      [](const Edge& x, const Edge& y) {
                                        return x.time == y.time && x.level == y.level;
                                      });
}

bool Recording::is_whole(const std::vector<std::size_t>& nets) const {
  return !stopped_early_ && std::all_of(nets.begin(), nets.end(), [this](std::size_t net) {
    return track(net).wanted && track(net).horizon == model::Time::max();
  });
}

model::Time Recording::play(const Listener& listener, std::size_t most) const {
  struct Cursor {
    std::size_t net;
    std::vector<Step>::const_iterator next;
    std::vector<Step>::const_iterator end;

    [[nodiscard]] model::Time time() const { return next == end ? model::Time::max() : next->time; }
  };
  std::vector<Cursor> cursors;
  model::Time known = model::Time::max();
  for (const std::size_t net : listener.nets) {
    cursors.push_back({net, track(net).steps.begin(), track(net).steps.end()});
    known = std::min(known, track(net).horizon);
  }
  for (; !cursors.empty(); --most) {
    Cursor& first =
        *std::min_element(cursors.begin(), cursors.end(),
                          [](const auto& a, const auto& b) { return a.time() < b.time(); });
    if (first.time() >= known || most == 0) {
      return std::min({first.time(), known, end_});
    }
    listener.change(first.time(), first.net, first.next->value);
    ++first.next;
  }
  return end_;
}

}  // namespace lcdbus::check
