// The transport of every link whose engine frames a whole byte: one queue entry for each.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/queue.hpp"

namespace lcdbus::detail {

template <class Device>
struct Direct {
  static constexpr uint8_t kFurtherEntries = 0;

  /// Waits for the panel's supply, and sets the backlight.
  static void power_up(Device& device, bool lit) {
    backlight(device, lit);
    device.pause(device.ticks(Timing::PowerOn));
  }

  /// `kind` is DATA or COMMAND.
  static void send(Device& device, uint32_t kind, unsigned byte, Timing::Wait wait) {
    device.push(device.paced(kind, wait) | byte);
  }

  /// One pulse of E with RS low, whatever the bus width.
  static void strobe(Device& device, unsigned byte) {
    device.push(entry(LCDBUS__QUEUE__KIND__NIBBLE, byte, 1));
  }

  static void backlight(Device& device, bool lit) {
    device.push(entry(LCDBUS__QUEUE__KIND__PINS, lit ? kBacklightPin : 0, 1));
  }
};

}  // namespace lcdbus::detail
