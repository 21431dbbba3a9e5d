// Times and rates as types. They are whole numbers: the driver uses no floating point.
#pragma once

#include <stdint.h>

namespace lcdbus {

enum class Nanoseconds : uint32_t {};
enum class Hertz : uint32_t {};
enum class Baud : uint32_t {};

template <class Unit>
constexpr uint32_t count(Unit value) {
  return static_cast<uint32_t>(value);
}

inline namespace literals {

namespace detail_literals {
// A value too large for the type becomes the largest, which configure() refuses.
template <class Unit>
constexpr Unit scaled(unsigned long long value, uint32_t scale) {
  return static_cast<Unit>(value > UINT32_MAX / scale ? UINT32_MAX : value * scale);
}
}  // namespace detail_literals

constexpr Nanoseconds operator""_ns(unsigned long long value) {
  return detail_literals::scaled<Nanoseconds>(value, 1);
}
constexpr Nanoseconds operator""_us(unsigned long long value) {
  return detail_literals::scaled<Nanoseconds>(value, 1'000);
}
constexpr Nanoseconds operator""_ms(unsigned long long value) {
  return detail_literals::scaled<Nanoseconds>(value, 1'000'000);
}
// NOLINTBEGIN(readability-identifier-naming): unit symbols
constexpr Hertz operator""_Hz(unsigned long long value) {
  return detail_literals::scaled<Hertz>(value, 1);
}
constexpr Hertz operator""_kHz(unsigned long long value) {
  return detail_literals::scaled<Hertz>(value, 1'000);
}
constexpr Hertz operator""_MHz(unsigned long long value) {
  return detail_literals::scaled<Hertz>(value, 1'000'000);
}
// NOLINTEND(readability-identifier-naming)
constexpr Baud operator""_baud(unsigned long long value) {
  return detail_literals::scaled<Baud>(value, 1);
}

}  // namespace literals
}  // namespace lcdbus
