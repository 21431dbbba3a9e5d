// The transport through a backpack's PCF8574: each entry is a new state of the parallel pins.
//
//          | RS, if it changes | high nibble   | low nibble    |
//   E      ____________________/-------\_______/-------\_______
#pragma once

#include <stdint.h>

#include "lcdbus/detail/queue.hpp"

namespace lcdbus::detail {

template <class Device>
struct Expander {
  static constexpr uint8_t kFurtherEntries = 4;

  static void power_up(Device& device, bool lit) {
    device.pause(device.ticks(Timing::PowerOn));
    lower_e(device, lit);
  }

  /// Power-on leaves the port all ones, so the panel is in a read. Lowering E alone ends that,
  /// where lowering R/W with it might make it a write.
  static void lower_e(Device& device, bool lit) {
    rest(device, with_backlight(device, ~(1U << device.settings().order.e), lit));
  }

  static void send(Device& device, uint32_t kind, unsigned byte, Timing::Wait wait) {
    select(device, kind == LCDBUS__QUEUE__KIND__DATA);
    pulse(device, byte >> 4U, 1);
    pulse(device, byte, device.ticks(wait));
  }

  static void strobe(Device& device, unsigned byte) {
    select(device, false);
    pulse(device, byte >> 4U, 1);
  }

  static void backlight(Device& device, bool lit) {
    rest(device, with_backlight(device, device.resting_port, lit));
  }

 private:
  static void put(Device& device, unsigned port, uint32_t ticks = 1) {
    device.push(entry(LCDBUS__QUEUE__KIND__DATA, port, ticks));
  }

  static void rest(Device& device, unsigned port) {
    device.resting_port = static_cast<uint8_t>(port);
    put(device, device.resting_port);
  }

  static unsigned with_backlight(const Device& device, unsigned port, bool lit) {
    const PortOrder& order = device.settings().order;
    const unsigned bit = 1U << order.backlight;
    return lit != order.backlight_active_low ? port | bit : port & ~bit;
  }

  /// RS and R/W need their set-up time, so a change of them takes a byte of its own.
  static void select(Device& device, bool rs) {
    const PortOrder& order = device.settings().order;
    const unsigned port =
        (device.resting_port & 1U << order.backlight) | (rs ? 1U << order.rs : 0U);
    if (port != device.resting_port) {
      rest(device, port);
    }
  }

  /// The data lines need theirs only before E falls.
  static void pulse(Device& device, unsigned nibble, uint32_t ticks) {
    const PortOrder& order = device.settings().order;
    const unsigned port = device.resting_port | (nibble & 1U) << order.db4 |
                          (nibble >> 1U & 1U) << order.db5 | (nibble >> 2U & 1U) << order.db6 |
                          (nibble >> 3U & 1U) << order.db7;
    put(device, port | 1U << order.e);
    put(device, port, ticks);
  }
};

}  // namespace lcdbus::detail
