// The character generators: which character each code shows.
#pragma once

#include <cstdint>
#include <string>

#include "font.hpp"
#include "lcdbus/model/panel.hpp"

namespace lcdbus::model {

/// Codes below this one select custom glyphs.
inline constexpr std::uint8_t kFirstRomCode = 0x10;

struct RomCharacter {
  std::string text;  ///< UTF-8
  Glyph glyph;
};

/// The character at a code from `kFirstRomCode` up. It lives as long as the program.
[[nodiscard]] const RomCharacter& rom_character(Rom rom, std::uint8_t code);

}  // namespace lcdbus::model
