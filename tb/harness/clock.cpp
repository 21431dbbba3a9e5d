#include "harness/clock.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <optional>
#include <stdexcept>

namespace lcdbus::tb {
namespace {

__extension__ using Wide = unsigned __int128;
constexpr Wide kPicosecondsInSecond = 1'000'000'000'000;

/// Decimal arithmetic, so that 1.8432 MHz is exact. A fraction of a hertz rounds up.
std::optional<std::uint64_t> read_hertz(std::string_view text) {
  const std::string_view number = text.substr(0, text.find_first_not_of("0123456789."));
  std::string unit;
  for (const char letter : text.substr(number.size())) {
    if (letter != ' ') {
      unit += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    }
  }
  const bool known = unit == "mhz" || unit == "khz" || unit == "hz" || unit.empty();
  if (!known || number.size() > 18 || std::count(number.begin(), number.end(), '.') > 1) {
    return std::nullopt;
  }
  Wide value = 0;
  Wide divisor = 1;
  bool fraction = false;
  for (const char digit : number) {
    if (digit == '.') {
      fraction = true;
    } else {
      value = value * 10 + static_cast<unsigned>(digit - '0');
      divisor *= fraction ? 10 : 1;
    }
  }
  value *= unit == "mhz" ? 1'000'000 : unit == "khz" ? 1'000 : 1;
  return static_cast<std::uint64_t>(std::min<Wide>((value + divisor - 1) / divisor, UINT64_MAX));
}

}  // namespace

Hertz parse_clock(std::string_view text) {
  const std::optional<std::uint64_t> hertz = read_hertz(text);
  if (!hertz || *hertz < count(1_MHz) || *hertz > count(200_MHz)) {
    throw std::invalid_argument(fmt::format(
        "bad clock '{}'; choose 1MHz to 200MHz, written like 50MHz, 1.8432MHz, 12000kHz or "
        "33333333Hz",
        text));
  }
  return static_cast<Hertz>(*hertz);
}

std::string format_clock(Hertz clock) {
  std::string text = fmt::format("{}.{:06}", count(clock) / 1'000'000, count(clock) % 1'000'000);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') {
    text.pop_back();
  }
  return text + "MHz";
}

model::Time edge_time(Hertz clock, std::uint64_t edge) {
  return model::Time{static_cast<std::int64_t>(edge * kPicosecondsInSecond / count(clock))};
}

std::uint64_t first_edge(Hertz clock, model::Time time) {
  const Wide scaled = static_cast<Wide>(time.count()) * count(clock);
  return static_cast<std::uint64_t>((scaled + kPicosecondsInSecond - 1) / kPicosecondsInSecond);
}

}  // namespace lcdbus::tb
