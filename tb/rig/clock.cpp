#include "tb/rig/clock.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "tb/rig/quantity.hpp"

namespace lcdbus::tb {
namespace {

__extension__ using Wide = unsigned __int128;
constexpr Wide kPicosecondsInSecond = 1'000'000'000'000;

}  // namespace

Hertz parse_clock(std::string_view text) {
  const auto hertz = read_quantity(text, {{"mhz", 1'000'000}, {"khz", 1'000}, {"hz", 1}, {"", 1}});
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
