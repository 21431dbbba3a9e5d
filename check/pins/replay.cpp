#include "check/pins/replay.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <tuple>

#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

template <typename Mask>
void set_bit(Mask& mask, std::size_t bit, bool on) {
  mask = static_cast<Mask>(on ? mask | 1U << bit : mask & ~(1U << bit));
}

bool is_equal(const Levels& a, const Levels& b) {
  return std::tie(a.high, a.floating, a.unknown) == std::tie(b.high, b.floating, b.unknown);
}

/// Gathers the changes of one instant, since the model takes them together.
class Player {
 public:
  Player(const Wiring& wiring, model::Display& display, const Observer& observer)
      : wires_(wiring.wires), starts_at_(wiring.starts_at), display_(display), observer_(observer) {
    levels_.pins.db = 0xFF;
    for (std::size_t at = 0; at < wires_.size(); ++at) {
      const Line& line = wires_[at].line;
      set(at, line.signal != nullptr ? Level::Unknown : line.inverted ? Level::High : Level::Low);
    }
  }

  void change(model::Time time, std::size_t net, const Value& value) {
    if (time != instant_) {
      commit();
      instant_ = time;
    }
    for (std::size_t at = 0; at < wires_.size(); ++at) {
      const Line& line = wires_[at].line;
      if (line.signal != nullptr && line.signal->net == net) {
        set(at, level_of(value, line));
      }
    }
  }

  void finish(model::Time end) {
    commit();
    if (given_) {
      // A file may end with its last STOP, before the port has followed.
      const bool lags = display_.link() == model::Link::Backpack;
      display_.advance(end + (lags ? model::kPortDelay : model::Time{}));
    }
  }

 private:
  void set(std::size_t wire, Level level) {
    set_bit(levels_.high, wire, level == Level::High);
    set_bit(levels_.floating, wire, level == Level::Floating);
    set_bit(levels_.unknown, wire, level == Level::Unknown);
    const PinRole& role = *wires_[wire].role;
    if (role.level == &model::Pins::e && !e_was_driven_) {
      e_was_driven_ = level == Level::Low || level == Level::High;
      levels_.pins.e = level == Level::High;
    } else if (level != Level::Unknown && role.level != nullptr) {
      levels_.pins.*role.level = level != Level::Low;
    } else if (level != Level::Unknown) {
      set_bit(levels_.pins.db, static_cast<std::size_t>(role.db_bit), level != Level::Low);
    }
  }

  void commit() {
    if (!instant_ || *instant_ < starts_at_ || (given_ && is_equal(levels_, *given_))) {
      return;
    }
    if (observer_) {
      display_.advance(*instant_);
      observer_(*instant_, given_.value_or(levels_), levels_);
    }
    display_.set_pins(*instant_, levels_.pins);
    given_ = levels_;
  }

  const std::vector<Wire>& wires_;
  model::Time starts_at_;
  model::Display& display_;
  const Observer& observer_;
  Levels levels_;
  bool e_was_driven_ = false;
  std::optional<Levels> given_;
  std::optional<model::Time> instant_;
};

}  // namespace

model::Time replay(const Source& source, const Wiring& wiring, model::Display& display,
                   const Observer& observer) {
  Player player(wiring, display, observer);
  const auto change = [&player](model::Time time, std::size_t net, const Value& value) {
    player.change(time, net, value);
  };
  const model::Time end = source({wiring.nets(), change, {}});
  player.finish(end);
  return end;
}

void replay(const Recording& recording, const Wiring& wiring, model::Display& display,
            std::size_t most, double stretch) {
  const auto stretched = [stretch](model::Time time) {
    constexpr double kLatest = 4e18;  // picoseconds
    const double count = std::clamp(static_cast<double>(time.count()) * stretch, -kLatest, kLatest);
    return stretch == 1 ? time : model::Time{std::llround(count)};
  };
  const auto source = [&](Listener listener) {
    listener.change = [&, change = listener.change](model::Time time, std::size_t net,
                                                    const Value& value) {
      change(stretched(time), net, value);
    };
    return stretched(recording.play(listener, most));
  };
  replay(source, wiring, display);
}

model::Options forgiving(model::Options options) {
  options.ignore_timing = true;
  options.power_on.reset();
  options.has_db_oe = false;
  options.chip.reset();
  options.waived.clear();
  options.findings_per_rule = 0;
  return options;
}

model::Screen intended_screen(const Recording& recording, const Wiring& wiring,
                              const model::Options& options, double stretch) {
  model::Options on_its_board = forgiving(options);
  on_its_board.backpack = wiring.backpack;
  model::Display display(*wiring.panel, wiring.link, on_its_board);
  return last_text(display, [&] { replay(recording, wiring, display, SIZE_MAX, stretch); });
}

model::Screen last_text(model::Display& display, const std::function<void()>& play) {
  std::optional<model::Screen> cleared;
  display.on_change([&](const model::Change& change) {
    if (change.kind == model::Change::Kind::Clear && model::has_text(display.screen())) {
      cleared = display.screen();
    }
  });
  play();
  display.on_change({});
  const model::Screen last = display.screen();
  return model::has_text(last) ? last : cleared.value_or(last);
}

}  // namespace lcdbus::check
