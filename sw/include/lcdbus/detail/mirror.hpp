// The driver's copy of what the controller should hold.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/cursor.hpp"
#include "lcdbus/detail/glyph_slots.hpp"
#include "lcdbus/detail/instructions.hpp"

namespace lcdbus {

inline constexpr unsigned kIconAddresses = 16;
inline constexpr unsigned kMostCells = 80;

namespace detail {

inline constexpr unsigned kLineCells = 40;  // in two-line mode

struct Mirror {
  Cursor cursor;
  uint8_t counter;  // the cell that the controller's address counter is on, or kNowhere
  uint8_t shift;    // how far the display is shifted left, in its line
  uint8_t entry;    // I/D and S
  uint8_t control;  // D, C and B
  uint8_t contrast;
  uint8_t brightness;    // 1 is off; 0 before begin()
  uint8_t first_column;  // where a new row starts, in this writing direction
  bool run_on;           // text does not wrap
  bool tall;
  bool icons_on;
  bool stale;  // a raw call or an information screen may have changed the text
  GlyphSlots glyphs;
  uint8_t icons[kIconAddresses];
  uint8_t cells[kMostCells];  // DDRAM without its gap: the second line starts at 40

  static constexpr uint8_t kNowhere = 0xFF;

  bool is_lit() const { return brightness > 1; }

  bool is_blank() const {
    unsigned others = 0;
    for (const uint8_t cell : cells) {
      others |= cell ^ kBlank;
    }
    return others == 0;
  }

  /// Blank cells, and zero for the rest.
  void reset() {
    auto* const bytes = reinterpret_cast<uint8_t*>(this);
    for (unsigned at = 0; at < sizeof *this; ++at) {
      bytes[at] = at < sizeof *this - sizeof cells ? 0 : kBlank;
    }
  }

  void clear_text() {
    for (uint8_t& cell : cells) {
      cell = kBlank;
    }
    stale = false;
  }
};

}  // namespace detail
}  // namespace lcdbus
