// Pieces of messages and meanings.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lcdbus::model {

/// "0x4F".
[[nodiscard]] inline std::string hex(unsigned byte) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  return {'0', 'x', kDigits[(byte >> 4U) & 0xFU], kDigits[byte & 0xFU]};
}

/// "0x41 'A'" where the ROMs agree with ASCII, else the code alone.
[[nodiscard]] inline std::string character(std::uint8_t code) {
  if (code < ' ' || code > '}' || code == '\\') {
    return hex(code);
  }
  return hex(code) + " '" + static_cast<char>(code) + "'";
}

[[nodiscard]] inline std::string on_off(bool on) { return on ? "on" : "off"; }

}  // namespace lcdbus::model
