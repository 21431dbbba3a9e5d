// The dot patterns of the characters, by name. All the ROMs draw on them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace lcdbus::model {

/// Rows from the top; bit 4 is the left dot. Only a descender reaches below the seventh row.
using Glyph = std::array<std::uint8_t, 10>;

/// The glyph with this label in the sheets under glyphs/. Throws std::logic_error if none has it.
[[nodiscard]] const Glyph& find_glyph(std::string_view label);

}  // namespace lcdbus::model
