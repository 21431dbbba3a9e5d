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

/// A bit for each glyph slot that these codes show. Codes 8 to 15 show slots 0 to 7 again.
inline unsigned slots_in(const uint8_t* codes, unsigned size) {
  unsigned slots = 0;
  for (; size != 0; --size, ++codes) {
    slots |= *codes < 2 * kGlyphSlots ? 1U << *codes % kGlyphSlots : 0U;
  }
  return slots;
}

struct Mirror {
  uint8_t column;  // of the cursor
  uint8_t row;
  uint8_t counter;  // the cell that the controller's address counter is on, or kNowhere
  uint8_t shift;    // how far the display is shifted left, in its line
  uint8_t entry;    // I/D and S
  uint8_t control;  // D, C and B
  uint8_t contrast;
  uint8_t brightness;    // 1 is off; 0 before begin()
  uint8_t defined;       // a bit for each glyph slot that has been loaded
  uint8_t borrowed;      // those of them that were loaded on demand, and may be used again
  uint8_t first_column;  // where a new row starts, in this writing direction
  bool wrapped;          // the last cell written filled its row
  bool run_on;           // text does not wrap
  bool tall;
  bool icons_on;
  bool stale;  // a raw call or an information screen may have changed the text
  uint8_t glyphs[kGlyphSlots * kGlyphRows];
  uint8_t icons[kIconAddresses];
  uint8_t cells[kMostCells];  // DDRAM without its gap: the second line starts at 40

  static constexpr uint8_t kNowhere = 0xFF;

  bool is_lit() const { return brightness > 1; }
  bool has_glyph(unsigned slot) const { return (defined >> slot & 1U) != 0; }

  bool glyph_is(unsigned slot, const uint8_t* rows) const {
    unsigned same = 0;
    while (same < kGlyphRows && glyphs[slot * kGlyphRows + same] == (rows[same] & kDotMask)) {
      ++same;
    }
    return same == kGlyphRows;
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
