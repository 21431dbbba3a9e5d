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

/// Text that is built from its end.
struct Digits {
  static constexpr size_t kMost = 8 * sizeof(long) + 8;
  char text[kMost];
  size_t start = kMost;

  void prepend(char letter) { text[--start] = letter; }
  size_t size() const { return kMost - start; }

  bool format(unsigned long magnitude, bool negative, Format format) {
    if (format.base < 2 || format.base > 16 || format.width > 40 || format.places > 20) {
      return false;
    }
    for (unsigned place = 0; magnitude != 0 || place <= format.places; ++place) {
      if (place == format.places && place != 0) {
        prepend('.');
      }
      const unsigned digit = divide(magnitude, format.base);
      prepend(static_cast<char>(digit + (digit < 10 ? '0' : 'A' - 10)));
    }
    if (negative) {
      while (format.fill == '0' && size() + 1 < format.width) {
        prepend('0');
      }
      prepend('-');
    }
    while (size() < format.width) {
      prepend(format.fill);
    }
    return true;
  }
};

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

  Status print_number(unsigned long magnitude, bool negative, Format format) {
    Digits digits;
    if (!digits.format(magnitude, negative, format)) {
      return Status::OutOfRange;
    }
    const Status room = target().reserve(digits.size());
    return room != Status::Ok ? room : target().print(digits.text + digits.start, digits.size());
  }
};

}  // namespace detail
}  // namespace lcdbus
