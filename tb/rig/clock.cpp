#include "tb/rig/clock.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "lcdbus/model/clock.hpp"
#include "tb/rig/quantity.hpp"

namespace lcdbus::tb {

Hertz parse_clock(std::string_view text) {
  const auto hertz = read_quantity(
      text, {{"mhz", 1'000'000}, {"m", 1'000'000}, {"khz", 1'000}, {"hz", 1}, {"", 1}});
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
  return model::Clock(count(clock)).time_of(edge);
}

std::uint64_t first_edge(Hertz clock, model::Time time) {
  return model::Clock(count(clock)).first_edge(time);
}

}  // namespace lcdbus::tb
