// A backpack: the small board with a PCF8574 that puts a parallel module on I2C.
#pragma once

#include <stdint.h>

#include "lcdbus/units.hpp"

namespace lcdbus {

/// Which bit of the expander's port, 0 to 7, goes to each pin.
struct PortOrder {
  static constexpr uint8_t kNone = 8;  // R/W may be grounded, and the backlight may have no switch

  uint8_t rs, rw, e, db4, db5, db6, db7, backlight;
  bool backlight_active_low;
};

// clang-format off
//                                       RS R/W E  DB4 to DB7  backlight
inline constexpr PortOrder kCommonOrder {0, 1,  2, 4, 5, 6, 7, 3, false};  // YwRobot, DFRobot and most others
inline constexpr PortOrder kLcm1602Order{0, 1,  2, 4, 5, 6, 7, 3, true};   // Robot Arduino LCM1602
inline constexpr PortOrder kMjkdzOrder  {6, 5,  4, 0, 1, 2, 3, 7, true};   // also GY-I2CLCD
inline constexpr PortOrder kLcdxioOrder {4, 5,  6, 0, 1, 2, 3, 7, true};   // ElectroFun
// clang-format on

struct BackpackOptions {
  uint8_t address = 0x27;  // 7 bits; a PCF8574A comes as 0x3F
  PortOrder order = kCommonOrder;
  Hertz rate = 100_kHz;  // at most this
};

namespace detail {

/// Whether each pin has a bit of its own.
constexpr bool is_valid(const PortOrder& order) {
  const uint8_t bits[] = {order.rw,  order.backlight, order.rs,  order.e,
                          order.db4, order.db5,       order.db6, order.db7};
  unsigned taken = 0;
  for (unsigned pin = 0; pin < sizeof bits; ++pin) {
    if (pin < 2 && bits[pin] == PortOrder::kNone) {
      continue;
    }
    if (bits[pin] >= PortOrder::kNone || (taken >> bits[pin] & 1U) != 0) {
      return false;
    }
    taken |= 1U << bits[pin];
  }
  return true;
}

}  // namespace detail
}  // namespace lcdbus
