// Numbers as text, without printf, a divider or floating point.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/status.hpp"

namespace lcdbus {

struct Format {
  uint8_t base = 10;   // 2 to 16
  uint8_t width = 0;   // right-aligned in at least this many cells, up to 40
  uint8_t places = 0;  // digits after a point, up to 20: 215 with one place is 21.5
  char fill = ' ';     // a sign goes before zeros, and after any other fill
};

namespace detail {

constexpr size_t length(const char* text) {
  size_t size = 0;
  while (text[size] != 0) {
    ++size;
  }
  return size;
}

/// Divides in place, and gives the remainder.
constexpr unsigned divide(unsigned long& value, unsigned divisor) {
  unsigned remainder = 0;
  for (size_t bit = 8 * sizeof value; bit != 0; --bit) {
    remainder = remainder << 1U | static_cast<unsigned>(value >> (8 * sizeof value - 1));
    value <<= 1U;
    if (remainder >= divisor) {
      remainder -= divisor;
      value |= 1U;
    }
  }
  return remainder;
}

inline constexpr size_t kLongestNumber = 8 * sizeof(long) + 8;

constexpr bool is_valid(Format format) {
  return format.base >= 2 && format.base <= 16 && format.width <= 40 && format.places <= 20;
}

/// Builds the text backwards from `end`, and gives its start.
constexpr char* format_number(char* end, unsigned long magnitude, bool negative, Format format) {
  char* at = end;
  int place = -format.places;
  do {
    const unsigned digit = divide(magnitude, format.base);
    *--at = static_cast<char>(digit + (digit < 10 ? '0' : 'A' - 10));
    if (++place == 0) {
      *--at = '.';
    }
  } while (magnitude != 0 || place <= 0);
  if (negative) {
    *--at = '-';
  }
  for (const bool sign_leads = negative && format.fill == '0'; at > end - format.width; --at) {
    at[-1] = at[0];
    at[sign_leads ? 0 : -1] = format.fill;
  }
  return at;
}

/// Gives print() for a character and for numbers to a class that can print text.
template <class Target>
class NumberPrinter {
 public:
  Status print(char letter) { return target().print(&letter, 1); }
  Status print(int value, Format format = {}) { return print(static_cast<long>(value), format); }
  Status print(unsigned value, Format format = {}) { return print_number(value, false, format); }
  Status print(unsigned long value, Format format = {}) {
    return print_number(value, false, format);
  }
  Status print(long value, Format format = {}) {
    const auto bits = static_cast<unsigned long>(value);
    return print_number(value < 0 ? 0 - bits : bits, value < 0, format);
  }

 private:
  Target& target() { return static_cast<Target&>(*this); }

  Status print_number(unsigned long magnitude, bool negative, const Format& format) {
    if (!is_valid(format)) {
      return Status::OutOfRange;
    }
    char text[kLongestNumber];
    const char* const start = format_number(text + sizeof text, magnitude, negative, format);
    const auto size = static_cast<size_t>(text + sizeof text - start);
    const Status room = target().reserve(size);
    return room != Status::Ok ? room : target().print(start, size);
  }
};

}  // namespace detail
}  // namespace lcdbus
