// What the glass shows at one instant: a value, complete enough to draw from.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lcdbus/model/panel.hpp"

namespace lcdbus::model {

/// A place on the glass, counted from 0 at the top left.
struct Cell {
  int row = 0;
  int column = 0;
};

[[nodiscard]] constexpr bool operator==(Cell a, Cell b) {
  return a.row == b.row && a.column == b.column;
}

[[nodiscard]] constexpr bool operator!=(Cell a, Cell b) { return !(a == b); }

struct Screen {
  enum class Font {
    Dots5x8,
    Dots5x10,      ///< one line; the four custom glyphs take 16 bytes of `cgram` each
    DoubleHeight,  ///< the codes of row 0 are drawn over both rows; row 1 is not `driven`
  };

  /// The memory that the address counter points into.
  enum class Memory { Ddram, Cgram, Icons };

  /// The contrast of a module that is set up as its sheet says.
  static constexpr double kNominalContrast = 0.7;
  /// Below this a dot that is on can hardly be told from one that is off, and nothing is `visible`.
  static constexpr double kLeastContrast = 0.275;

  const Panel* panel = nullptr;

  /// [row][column]: the cells in the window after display shift, even while not `visible`.
  std::vector<std::vector<std::uint8_t>> codes;
  /// [row][column]: false where the line mode does not drive the cell. Its code is then a space.
  std::vector<std::vector<bool>> driven;

  bool visible = false;
  std::string why_invisible;  ///< "the display is off"; empty while `visible`

  std::array<std::uint8_t, 64> cgram{};
  Font font = Font::Dots5x8;

  std::optional<Cell> cursor;  ///< the cell the address counter is on, if it is in the window
  bool underline = false;
  bool blink = false;
  bool blink_dark = false;  ///< `blink` is on, and the cursor's cell has all dots on just now

  double contrast = kNominalContrast;  ///< 0 to 1
  std::optional<double> backlight;  ///< 0 to 1, only where the module itself switches the backlight

  std::uint8_t address = 0;  ///< the address counter
  Memory memory = Memory::Ddram;

  std::array<std::uint8_t, 16> icons{};  ///< the ST7032's icon RAM, five bits an address
  bool icons_on = false;

  /// [row][column]: the DDRAM address that each cell shows, where it is `driven`.
  std::vector<std::vector<std::uint8_t>> addresses;
  bool two_lines = false;  ///< N, of the last function set
};

}  // namespace lcdbus::model
