// Numbers and quantities as users type them.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>

#include "lcdbus/model/time.hpp"

namespace lcdbus::tb {

struct Unit {
  std::string_view symbol;  ///< in lower case
  std::uint64_t scale;
};

/// A decimal number, perhaps with an exponent, and one of the units, in any case. The arithmetic is
/// exact, and rounds up.
[[nodiscard]] std::optional<std::int64_t> read_quantity(std::string_view text,
                                                        std::initializer_list<Unit> units);

/// Decimal, or hexadecimal after "0x".
[[nodiscard]] std::optional<std::uint64_t> read_whole_number(std::string_view text);

/// Throws std::invalid_argument, which calls the text `what`.
[[nodiscard]] std::uint8_t parse_i2c_address(std::string_view text, std::string_view what);

/// "0ns", "-1.5 ms". Throws std::invalid_argument, naming the valid units.
[[nodiscard]] model::Time parse_time(std::string_view text);

}  // namespace lcdbus::tb
