// The little of an Arduino core that a display's sketch needs under `make soc FIRMWARE=`.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/arduino_print.hpp"
#include "soc.h"

// NOLINTBEGIN(readability-identifier-naming): Arduino's names

using boolean = bool;

inline unsigned long millis() { return soc_milliseconds(); }
inline void delay(unsigned long milliseconds) { soc_sleep(static_cast<uint32_t>(milliseconds)); }

constexpr long map(long value, long from_low, long from_high, long to_low, long to_high) {
  return (value - from_low) * (to_high - to_low) / (from_high - from_low) + to_low;
}

// NOLINTEND(readability-identifier-naming)
