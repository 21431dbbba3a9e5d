// What the layers of one Display share. It outlives power cycles; they do not.
#pragma once

#include <cstdint>
#include <functional>

#include "checker.hpp"
#include "lcdbus/model/display.hpp"

namespace lcdbus::model {

struct Context {
  const Panel* panel;
  Chip chip;
  Corner corner;
  Checker checker;
  std::function<void(const Transaction&)> listener;
  std::function<void(const Change&)> change_listener;
  ByteCount byte_count;
  std::function<void(const BusyPeriod&)> busy_listener{};

  void announce(const Change& change) const {
    if (change_listener) {
      change_listener(change);
    }
  }

  void announce_busy(Time time, Time duration, std::string_view what) const {
    if (busy_listener) {
      busy_listener({time, time + duration, what});
    }
  }
  void announce_power_on(Time time) const { announce_busy(time, power_on_wait(chip), "power-on"); }

  /// `describe` returns the meaning, and is called only if someone listens.
  template <typename Describe>
  void log(Time time, Transaction::Kind kind, std::uint8_t byte, bool dropped,
           const Describe& describe, std::uint8_t open_lines = 0) {
    if (kind == Transaction::Kind::Command || kind == Transaction::Kind::Data) {
      ++byte_count.written;
      byte_count.lost += dropped ? 1 : 0;
    }
    if (listener) {
      listener(
          {time, kind, static_cast<std::uint8_t>(byte & ~open_lines), dropped, describe(), byte});
    }
  }
};

}  // namespace lcdbus::model
