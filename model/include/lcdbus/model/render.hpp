// A screen as text, as dots, and as a picture of the module.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdbus/model/screen.hpp"

namespace lcdbus::model {

/// The custom glyph that a code selects in this font, or nothing for a code of the ROM.
[[nodiscard]] std::optional<int> custom_slot(std::uint8_t code, Screen::Font font);

/// What a code looks like, in UTF-8; never a control character. A custom glyph is the number of
/// its slot as a subscript, "₀" to "₇", which no ROM contains.
[[nodiscard]] std::string_view code_text(std::uint8_t code, Rom rom,
                                         Screen::Font font = Screen::Font::Dots5x8);

/// The `code_text` of each row's cells, even while the screen is not visible.
/// Like the functions below, throws std::invalid_argument if the screen does not fit its panel.
[[nodiscard]] std::vector<std::string> text_rows(const Screen& screen);

/// The same as the eye sees them: blank while the screen is not visible.
[[nodiscard]] std::vector<std::string> visible_rows(const Screen& screen);

/// Rows of so many cells in a frame of lines, for a terminal.
[[nodiscard]] std::string in_a_box(const std::vector<std::string>& rows, int columns);

/// Whether any cell holds something other than a space, visible or not.
[[nodiscard]] bool has_text(const Screen& screen);

/// The 5x8 dots of one cell of the glass, top row first. Bit 4 is the left dot.
using CellDots = std::array<std::uint8_t, 8>;

/// [row][column]: the dots that are on, cursor included. None is on while the screen is not
/// visible. A font taller than 8 dots continues in the cell that is wired to the second line, and
/// is cut off on a glass that has none.
[[nodiscard]] std::vector<std::vector<CellDots>> lit_dots(const Screen& screen);

struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> rgb;  ///< three bytes a pixel, row by row from the top left
};

struct RenderOptions {
  int dot_pitch = 8;  ///< pixels from one dot to the next, 2 to 64
  /// 0 to 1: how the host drives the backlight. Ignored where the controller owns it.
  double backlight = 1.0;
};

using Rgb = std::array<std::uint8_t, 3>;

struct GlassColours {
  Rgb glass;
  Rgb on;  ///< of a dot
  Rgb off;
};

/// Those of the picture. `backlight` is as in RenderOptions.
[[nodiscard]] GlassColours colours_of(const Screen& screen, double backlight);

/// A picture of the module. Throws std::invalid_argument for an option out of range.
[[nodiscard]] Image render(const Screen& screen, const RenderOptions& options = {});

}  // namespace lcdbus::model
