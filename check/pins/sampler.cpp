#include "check/pins/sampler.hpp"

#include <algorithm>

namespace lcdbus::check {
namespace {

// A coarse capture often shows a line moving as E falls, so that counts for little.
constexpr double kWithTheFall = 0.25;
constexpr std::size_t kCalmChanges = 4;  // a pulse: junk before, the value, junk after, released

}  // namespace

Sampler::Sampler(const Recording& recording, const Line& e, Spikes spikes)
    : recording_(&recording), e_(e) {
  const std::vector<Edge> edges = recording.edges(e, 2 * kMostPulses);
  until_ = edges.size() > 2 * kMostPulses ? edges.back().time : until_;
  std::vector<model::Time> widths;
  for (std::size_t at = 2; at < edges.size(); ++at) {
    if (edges[at - 1].level == Level::High && edges[at].level == Level::Low) {
      pulses_.push_back({edges[at - 1].time, edges[at].time});
      widths.push_back(edges[at].time - edges[at - 1].time);
    }
  }
  if (!widths.empty()) {
    const auto middle = widths.begin() + static_cast<std::ptrdiff_t>(widths.size() / 2);
    std::nth_element(widths.begin(), middle, widths.end());
    usual_width_ = *middle;
  }
  const auto is_spike = [this](const Pulse& pulse) {
    return pulse.fell - pulse.rose <= std::min(kLongestGlitch, usual_width_ / 5);
  };
  if (spikes == Spikes::LeaveOut) {
    pulses_.erase(std::remove_if(pulses_.begin(), pulses_.end(), is_spike), pulses_.end());
  }
}

double Sampler::regularity() const {
  const auto usual = std::count_if(pulses_.begin(), pulses_.end(), [this](const Pulse& pulse) {
    return std::chrono::abs(pulse.fell - pulse.rose - usual_width_) <= usual_width_ / 2;
  });
  return pulses_.empty() ? 0 : static_cast<double>(usual) / static_cast<double>(pulses_.size());
}

bool Sampler::is_clock() const {
  constexpr std::size_t kMany = 256;
  const auto pauses = [this](const Pulse& a, const Pulse& b) {
    return b.rose - a.fell > 2 * usual_width_;
  };
  return pulses_.size() >= kMany &&
         std::adjacent_find(pulses_.begin(), pulses_.end(), pauses) == pulses_.end();
}

const Samples& Sampler::samples(const Line& line) {
  const auto [entry, is_new] = cache_.try_emplace(
      {line.signal == nullptr ? SIZE_MAX : line.signal->net, line.bit, line.inverted});
  if (is_new) {
    entry->second = sample(line);
  }
  return entry->second;
}

Samples Sampler::sample(const Line& line) const {
  const std::size_t most_changes = kCalmChanges * (pulses_.size() + 2);
  const std::vector<Edge> edges = recording_->edges(line, 4 * most_changes);
  const model::Time horizon =
      edges.size() > 4 * most_changes ? edges.back().time : recording_->horizon(line);
  Samples samples;
  std::size_t next = 0;  // the first edge that has not come yet
  double stirred = 0;
  for (const Pulse& pulse : pulses_) {
    if (pulse.fell >= horizon) {
      break;
    }
    while (next < edges.size() && edges[next].time < pulse.fell) {
      ++next;
    }
    samples.levels.push_back(next == 0 ? Level::Unknown : edges[next - 1].level);
    samples.moves = samples.moves || samples.levels.back() != samples.levels.front();
    if (next > 1) {
      samples.lead = std::min(samples.lead, pulse.rose - edges[next - 1].time);
    }
    const bool late = next > 1 && edges[next - 1].time > pulse.rose + (pulse.fell - pulse.rose) / 2;
    stirred += late ? 1 : next < edges.size() && edges[next].time == pulse.fell ? kWithTheFall : 0;
  }
  const std::size_t count = samples.levels.size();
  samples.dead = count != 0 && recording_->is_dead(line);
  samples.calm = count != 0 && next <= kCalmChanges * (count + 2);
  samples.stirred = count == 0 ? 0 : stirred / static_cast<double>(count);
  return samples;
}

std::vector<std::size_t> Sampler::writes(const Line* rw, std::size_t most) {
  const Samples* direction = rw != nullptr && samples(*rw).moves ? &samples(*rw) : nullptr;
  const std::size_t known = direction != nullptr ? direction->levels.size() : pulses_.size();
  std::vector<std::size_t> numbers;
  for (std::size_t at = 0; at < known && numbers.size() < most; ++at) {
    if (direction == nullptr || direction->levels[at] != Level::High) {
      numbers.push_back(at);
    }
  }
  return numbers;
}

std::vector<Strobe> Sampler::strobes(const Wiring& wiring, std::size_t most) {
  const std::vector<std::size_t> numbers = writes(wiring.line("rw"), most);
  std::vector<Strobe> strobes;
  for (const std::size_t number : numbers) {
    strobes.push_back({pulses_[number].fell});
  }
  for (const Wire& wire : wiring.wires) {
    if (wire.role->level != nullptr && wire.role->name != "rs") {
      continue;
    }
    const std::vector<Level>& levels = samples(wire.line).levels;
    for (std::size_t at = 0; at < strobes.size(); ++at) {
      if (numbers[at] < levels.size()) {
        set_pin(strobes[at], wire.role->level != nullptr ? -1 : wire.role->db_bit,
                levels[numbers[at]]);
      } else {
        strobes.resize(at);
      }
    }
  }
  return strobes;
}

}  // namespace lcdbus::check
