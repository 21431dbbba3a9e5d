// Times of day, which some analysers export in place of the time since the capture began.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace lcdbus::check::waveform {

/// Picoseconds since 1970, or since midnight, need more than 64 bits.
__extension__ using WallTime = __int128;

constexpr WallTime kDay = WallTime{86'400} * 1'000'000'000'000;

/// Reads "2025-01-01T12:00:00.000002+00:00", the same with a space for the T, or "12:00:00.5".
[[nodiscard]] std::optional<WallTime> parse_wall_clock(std::string_view text);

/// Reads "1700000000.000000001" with every digit. `exponent` turns its unit into picoseconds.
[[nodiscard]] std::optional<WallTime> parse_epoch(std::string_view text, int exponent);

}  // namespace lcdbus::check::waveform
