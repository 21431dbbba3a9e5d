#include "tb/rig/quantity.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace lcdbus::tb {
namespace {

/// Removes "e6" or "E-3", and gives its power of ten; 0 if the text starts otherwise.
int take_exponent(std::string_view& text) {
  if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E')) {
    return 0;
  }
  std::int8_t exponent = 0;
  const auto [end, error] =
      std::from_chars(text.data() + (text[1] == '+' ? 2 : 1), text.data() + text.size(), exponent);
  text.remove_prefix(error == std::errc{} ? static_cast<std::size_t>(end - text.data()) : 0);
  return exponent;
}

}  // namespace

std::optional<std::int64_t> read_quantity(std::string_view text,
                                          std::initializer_list<Unit> units) {
  __extension__ using Wide = unsigned __int128;
  constexpr std::size_t kMostDigits = 20;
  const std::string_view number = text.substr(0, text.find_first_not_of("0123456789."));
  text.remove_prefix(number.size());
  const int exponent = take_exponent(text);
  std::string symbol;
  for (const char letter : text) {
    if (letter != ' ') {
      symbol += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    }
  }
  const Unit* unit =
      std::find_if(units.begin(), units.end(), [&](const Unit& u) { return u.symbol == symbol; });
  const auto points = static_cast<std::size_t>(std::count(number.begin(), number.end(), '.'));
  if (unit == units.end() || number.size() > kMostDigits || points > 1 || points == number.size()) {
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
  for (int power = 0; power < std::abs(exponent); ++power) {
    if (exponent > 0 && divisor > 1) {
      divisor /= 10;
    } else if (Wide& grown = exponent > 0 ? value : divisor; grown < Wide{INT64_MAX} * 1000) {
      grown *= 10;
    }
  }
  value = (value * unit->scale + divisor - 1) / divisor;
  return value <= INT64_MAX / 4 ? std::optional(static_cast<std::int64_t>(value)) : std::nullopt;
}

std::optional<std::uint64_t> read_whole_number(std::string_view text) {
  const bool hexadecimal = text.substr(0, 2) == "0x" || text.substr(0, 2) == "0X";
  text.remove_prefix(hexadecimal ? 2 : 0);
  std::uint64_t value = 0;
  const char* end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, value, hexadecimal ? 16 : 10);
  return result.ec == std::errc{} && result.ptr == end ? std::optional(value) : std::nullopt;
}

std::uint8_t parse_i2c_address(std::string_view text, std::string_view what) {
  const std::optional<std::uint64_t> address = read_whole_number(text);
  if (!address || *address > 0x7F) {
    throw std::invalid_argument(
        fmt::format("bad {} '{}'; give the 7-bit form, 0 to 0x7f", what, text));
  }
  return static_cast<std::uint8_t>(*address);
}

model::Time parse_time(std::string_view text) {
  const bool negative = text.substr(0, 1) == "-";
  const auto picoseconds = read_quantity(text.substr(negative ? 1 : 0), {{"ps", 1},
                                                                         {"ns", 1'000},
                                                                         {"us", 1'000'000},
                                                                         {"µs", 1'000'000},
                                                                         {"ms", 1'000'000'000},
                                                                         {"s", 1'000'000'000'000}});
  if (!picoseconds && text != "0") {
    throw std::invalid_argument("bad time '" + std::string(text) +
                                "'; write a number and ps, ns, us, ms or s, like 1.5ms");
  }
  return model::Time{negative ? -*picoseconds : picoseconds.value_or(0)};
}

}  // namespace lcdbus::tb
