// Pins that are unknown (x) or float (z) in a four-state simulator.
#pragma once

#include <cstdint>
#include <vector>

#include "lcdbus/model/live_panel.hpp"

namespace lcdbus::model {

/// Gives each pin the level that the panel would see, and finds those that it takes undriven.
class UndrivenPins {
 public:
  UndrivenPins(Link link, Chip chip) : link_(link), chip_(chip) {}

  /// The levels as two states. The pins of `next` do not count yet.
  [[nodiscard]] std::uint32_t resolve(const LiveLevels& next) const;
  /// Moves on to an instant's last levels.
  [[nodiscard]] std::vector<Finding> step(Time time, const LiveLevels& next);

 private:
  [[nodiscard]] std::uint32_t strobes() const;
  [[nodiscard]] std::uint32_t latched(std::uint32_t after) const;

  Link link_;
  Chip chip_;
  LiveLevels levels_{};
  std::uint32_t resolved_ = ~(bit_of(LivePin::E) | bit_of(LivePin::Rw));
  std::uint32_t ever_driven_ = 0;
};

}  // namespace lcdbus::model
