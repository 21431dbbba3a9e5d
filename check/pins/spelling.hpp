// How signals are written, in messages and in `--map`. What one prints, the other takes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/pins/wiring.hpp"

namespace lcdbus::check {

/// "top.lcd_db", or with a bit of its value, "top.lcd_db[4]".
[[nodiscard]] std::string full_name(const Signal& signal, std::optional<int> bit = std::nullopt);
/// The same with its inversion, or "low" or "high".
[[nodiscard]] std::string spell(const Line& line);

/// Which bit of the signal's value has this declared index.
[[nodiscard]] std::optional<int> bit_of(const Signal& signal, int index);
/// Which bit of a bus is this data line. Any four bits are DB7 to DB4.
[[nodiscard]] std::optional<int> data_bit_of(const Signal& signal, int db_bit);

/// A line as one of a numbered group: `d[4]`, `SF_D11` and `Channel 3` all are.
struct Numbered {
  std::string stem;  ///< with its scope
  int number = 0;
};
[[nodiscard]] std::optional<Numbered> numbered(const Line& line);
/// Whether both are of one such group. An analyser's D0 to D7 are no data bus if E is one of them.
[[nodiscard]] bool are_numbered_alike(const Line& a, const Line& b);

/// 3 if `wanted` is the whole path, 2 for its end, 1 for its end in another case, else 0.
[[nodiscard]] int closeness(std::string_view path, std::string_view wanted);

/// The first few of these, for a message.
[[nodiscard]] std::string listing(const std::vector<std::string>& names);
[[nodiscard]] std::string listing(const std::vector<Signal>& signals);

/// "e=tb.lcd_e,rs=tb.lcd_rs,db=tb.lcd_d[7:4]". If that is long, each name loses the scopes that it
/// does not need among `signals`.
[[nodiscard]] std::string spell(const Wiring& wiring, const std::vector<Signal>& signals);

/// "--map" and the wiring, quoted for a shell where it has to be.
[[nodiscard]] std::string map_option(const Wiring& wiring, const std::vector<Signal>& signals);

/// "DB7", "R/W": as a datasheet has it.
[[nodiscard]] std::string pin_label(std::string_view pin);

}  // namespace lcdbus::check
