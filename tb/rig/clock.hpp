// The peripheral's clock: its rate as users write it, and the time of each edge.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "lcdbus/model/time.hpp"
#include "lcdbus/units.hpp"

namespace lcdbus::tb {

/// Reads "50MHz", "1.8432 MHz", "12000kHz" or a number of hertz. Throws std::invalid_argument,
/// naming the valid forms, for anything else or a rate outside 1 to 200 MHz.
[[nodiscard]] Hertz parse_clock(std::string_view text);

/// "1.8432MHz": exact, and readable by parse_clock.
[[nodiscard]] std::string format_clock(Hertz clock);

/// The time of a rising edge, rounded down to a picosecond. Edge 0 is at time 0.
[[nodiscard]] model::Time edge_time(Hertz clock, std::uint64_t edge);

/// The first rising edge that is not before `time`.
[[nodiscard]] std::uint64_t first_edge(Hertz clock, model::Time time);

}  // namespace lcdbus::tb
