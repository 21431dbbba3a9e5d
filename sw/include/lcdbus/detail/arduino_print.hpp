// Arduino's Print, for a program that has no Arduino core. Included by LiquidCrystal.h.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/number.hpp"

// NOLINTBEGIN(readability-identifier-naming): Arduino's names

#define DEC 10
#define HEX 16
#define OCT 8
#define BIN 2
#ifndef F
#define F(text) (text)
#endif

using byte = uint8_t;

// B00000 to B11111, and the same with eight digits, as sketches write a glyph's rows.
#define LCDBUS_ROW(dots) B##dots = 0b##dots, B000##dots = 0b##dots
#define LCDBUS_ROWS_2(dots) LCDBUS_ROW(dots##0), LCDBUS_ROW(dots##1)
#define LCDBUS_ROWS_4(dots) LCDBUS_ROWS_2(dots##0), LCDBUS_ROWS_2(dots##1)
#define LCDBUS_ROWS_8(dots) LCDBUS_ROWS_4(dots##0), LCDBUS_ROWS_4(dots##1)
#define LCDBUS_ROWS_16(dots) LCDBUS_ROWS_8(dots##0), LCDBUS_ROWS_8(dots##1)
inline constexpr uint8_t LCDBUS_ROWS_16(0), LCDBUS_ROWS_16(1);
#undef LCDBUS_ROW
#undef LCDBUS_ROWS_2
#undef LCDBUS_ROWS_4
#undef LCDBUS_ROWS_8
#undef LCDBUS_ROWS_16

/// Each call gives the number of bytes that it wrote.
class Print {
 public:
  virtual size_t write(uint8_t byte) = 0;

  virtual size_t write(const uint8_t* bytes, size_t size) {
    size_t done = 0;
    while (done != size && write(bytes[done]) != 0) {
      ++done;
    }
    return done;
  }
  size_t write(const char* text, size_t size) {
    return write(reinterpret_cast<const uint8_t*>(text), size);
  }
  size_t write(const char* text) {
    return text != nullptr ? write(text, lcdbus::detail::length(text)) : 0;
  }

  size_t print(const char* text) { return write(text); }
  size_t print(char letter) { return write(static_cast<uint8_t>(letter)); }
  /// A String, or a std::string.
  template <class Text, class = decltype(&Text::c_str)>
  size_t print(const Text& text) {
    return write(text.c_str());
  }

  size_t print(int value, int base = DEC) { return print_signed<unsigned>(value, base); }
  size_t print(long value, int base = DEC) { return print_signed<unsigned long>(value, base); }
  size_t print(long long value, int base = DEC) {
    return print_signed<unsigned long long>(value, base);
  }
  size_t print(unsigned value, int base = DEC) { return print_unsigned(value, base); }
  size_t print(unsigned long value, int base = DEC) { return print_unsigned(value, base); }
  size_t print(unsigned long long value, int base = DEC) { return print_unsigned(value, base); }

  /// Rounded to so many places. Beyond 32 bits it is "ovf".
  size_t print(double value, int places = 2) {
    constexpr double kLargest = 4294967040.0;
    if (!(value >= -kLargest && value <= kLargest)) {
      return print(__builtin_isnan(value) ? "nan" : __builtin_isinf(value) ? "inf" : "ovf");
    }
    size_t done = value < 0 ? print('-') : 0;
    double half = 0.5;
    for (int place = 0; place < places; ++place) {
      half /= 10;
    }
    value = (value < 0 ? -value : value) + half;
    for (int place = 0; place == 0 || place <= places; ++place) {
      const auto whole = static_cast<uint32_t>(value);
      done += place == 1 ? print('.') : 0;
      done += print(whole);
      value = (value - whole) * 10;
    }
    return done;
  }

  size_t println() { return write("\r\n"); }
  template <class Value, class... Format>
  size_t println(const Value& value, Format... format) {
    const size_t done = print(value, format...);
    return done + println();
  }

  virtual void flush() {}

 protected:
  ~Print() = default;

 private:
  /// Only decimal has a sign. A value that an Arduino's long can hold shows as its 32 bits.
  template <class Unsigned, class Signed>
  size_t print_signed(Signed value, int base) {
    const auto bits = static_cast<Unsigned>(value);
    if (value >= 0) {
      return print_unsigned(bits, base);
    }
    if (base != DEC) {
      return print_unsigned<Unsigned>(value >= INT32_MIN ? static_cast<uint32_t>(bits) : bits,
                                      base);
    }
    const size_t done = print('-');
    return done + print_unsigned<Unsigned>(0 - bits, base);
  }

  /// Base 0 writes the value as a byte.
  template <class Unsigned>
  size_t print_unsigned(Unsigned value, int base) {
    if (base == 0) {
      return write(static_cast<uint8_t>(value));
    }
    const auto radix = static_cast<Unsigned>(base < 2 ? DEC : base);
    char digits[8 * sizeof value];
    size_t start = sizeof digits;
    do {
      const Unsigned digit = value % radix;
      digits[--start] = static_cast<char>(digit + (digit < 10 ? '0' : 'A' - 10));
      value /= radix;
    } while (value != 0);
    return write(digits + start, sizeof digits - start);
  }
};

// NOLINTEND(readability-identifier-naming)
