// The driver's copy of what the controller should hold.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/instructions.hpp"

namespace lcdbus {

inline constexpr unsigned kGlyphSlots = 8;
inline constexpr unsigned kGlyphRows = 8;
inline constexpr unsigned kIconAddresses = 16;
inline constexpr unsigned kMostCells = 80;

namespace detail {

inline constexpr unsigned kLineCells = 40;  // in two-line mode

struct Mirror {
  uint8_t column;  // of the cursor; past the row's end while a wrap is due
  uint8_t row;
  uint8_t counter;  // the cell that the controller's address counter is on, or kNowhere
  uint8_t shift;    // how far the display is shifted left, in its line
  uint8_t entry;    // I/D and S
  uint8_t control;  // D, C and B
  uint8_t contrast;
  uint8_t brightness;  // 1 is off
  uint8_t defined;     // a bit for each glyph slot that has been loaded
  uint8_t borrowed;    // those of them that were loaded on demand, and may be used again
  bool wrap;
  bool tall;
  bool icons_on;
  bool stale;                 // a raw call or an information screen may have changed the text
  uint8_t cells[kMostCells];  // DDRAM without its gap: the second line starts at 40
  uint8_t glyphs[kGlyphSlots * kGlyphRows];
  uint8_t icons[kIconAddresses];

  static constexpr uint8_t kNowhere = 0xFF;

  void clear_text() {
    for (uint8_t& cell : cells) {
      cell = kBlank;
    }
    stale = false;
  }
};

}  // namespace detail
}  // namespace lcdbus
