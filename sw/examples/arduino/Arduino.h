// The little of an Arduino core that a display's sketch needs under `make soc FIRMWARE=`.
#pragma once

#include <stdint.h>

#if __has_include(<stdio.h>)
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#endif

#include "lcdbus/detail/arduino_print.hpp"
#include "soc.h"

// NOLINTBEGIN(readability-identifier-naming): Arduino's names

#define PROGMEM

using boolean = bool;

inline unsigned long millis() { return soc_milliseconds(); }
inline void delay(unsigned long milliseconds) { soc_sleep(static_cast<uint32_t>(milliseconds)); }

/// The clock counts milliseconds, so this takes up to two more.
inline void delayMicroseconds(unsigned microseconds) { delay(microseconds / 1000 + 2); }

template <class Value, class Limit>
constexpr Value constrain(Value value, Limit least, Limit most) {
  return value < least  ? static_cast<Value>(least)
         : value > most ? static_cast<Value>(most)
                        : value;
}

constexpr long map(long value, long from_low, long from_high, long to_low, long to_high) {
  return (value - from_low) * (to_high - to_low) / (from_high - from_low) + to_low;
}

// NOLINTEND(readability-identifier-naming)
