// The wires that the user names with `--map`, and the spelling of signals there.
#pragma once

#include <string>
#include <vector>

#include "check/pins/wiring.hpp"

namespace lcdbus::check {

/// "top.lcd_db", or with a bit of its value, "top.lcd_db[4]".
[[nodiscard]] std::string full_name(const Signal& signal, std::optional<int> bit = std::nullopt);

/// Which bit of the signal's value has this declared index.
[[nodiscard]] std::optional<int> bit_of(const Signal& signal, int index);

/// Which bit of a bus is this data line. Any four bits are DB7 to DB4.
[[nodiscard]] std::optional<int> data_bit_of(const Signal& signal, int db_bit);

/// The first few of these, for a message.
[[nodiscard]] std::string listing(const std::vector<std::string>& names);
[[nodiscard]] std::string listing(const std::vector<Signal>& signals);

/// Whether every item names a pin among `roles`.
[[nodiscard]] bool map_fits(const std::vector<std::string>& map, const std::vector<PinRole>& roles);

/// Throws std::invalid_argument for an item that names no pin, or not exactly one signal.
[[nodiscard]] std::vector<Wire> read_map(const std::vector<std::string>& map,
                                         const std::vector<PinRole>& roles,
                                         const std::vector<Signal>& signals);

}  // namespace lcdbus::check
