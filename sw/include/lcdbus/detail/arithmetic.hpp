// Exact scaling in 32 bits, so that a CPU with no multiplier links no 64-bit library routine.
#pragma once

#include <stdint.h>

namespace lcdbus::detail {

struct Division {
  uint32_t quotient;
  uint32_t remainder;
};

/// a * b / c. Needs b <= c <= 2^30.
[[gnu::always_inline]] constexpr Division scale(uint32_t a, uint32_t b, uint32_t c) {
  Division result{0, 0};
  for (unsigned bits = 32; bits != 0; --bits, a <<= 1) {
    result.quotient <<= 1;
    result.remainder = (result.remainder << 1) + (a >> 31 != 0 ? b : 0);
    while (result.remainder >= c) {
      result.remainder -= c;
      ++result.quotient;
    }
  }
  return result;
}

constexpr uint32_t scale_up(uint32_t a, uint32_t b, uint32_t c) {
  const Division result = scale(a, b, c);
  return result.quotient + (result.remainder != 0 ? 1 : 0);
}

constexpr uint32_t divide_up(uint32_t a, uint32_t c) { return scale_up(a, 1, c); }
/// Needs a < 2^32 - 1. It is by way of divide_up(), so that a program links one loop.
[[gnu::always_inline]] constexpr uint32_t divide_down(uint32_t a, uint32_t c) {
  return divide_up(a + 1, c) - 1;
}

constexpr uint32_t larger(uint32_t a, uint32_t b) { return a > b ? a : b; }
constexpr uint32_t smaller(uint32_t a, uint32_t b) { return a < b ? a : b; }
constexpr uint32_t excess(uint32_t a, uint32_t b) { return a > b ? a - b : 0; }

}  // namespace lcdbus::detail
