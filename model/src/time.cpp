#include "lcdbus/model/time.hpp"

#include <array>
#include <string_view>

namespace lcdbus::model {

std::string format_time(Time time) {
  if (time == Time::zero()) {
    return "0 ns";
  }
  const bool negative = time < Time::zero();
  const auto bits = static_cast<std::uint64_t>(time.count());
  const std::uint64_t picoseconds = negative ? 0 - bits : bits;

  constexpr std::array<std::string_view, 5> kUnits{"ps", "ns", "us", "ms", "s"};
  std::size_t unit = 0;
  std::uint64_t scale = 1;
  while (unit + 1 < kUnits.size() && picoseconds / scale >= 1000) {
    scale *= 1000;
    ++unit;
  }

  std::string text = (negative ? "-" : "") + std::to_string(picoseconds / scale);
  if (const std::uint64_t rest = picoseconds % scale; rest != 0) {
    // Adding the scale keeps the fraction's leading zeros, behind a 1 that the point replaces.
    std::string fraction = std::to_string(scale + rest);
    fraction.front() = '.';
    text += fraction.substr(0, fraction.find_last_not_of('0') + 1);
  }
  return text.append(" ").append(kUnits.at(unit));
}

}  // namespace lcdbus::model
