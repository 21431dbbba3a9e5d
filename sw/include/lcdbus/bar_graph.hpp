// A horizontal bar, with a resolution of one dot.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/lcd.hpp"

namespace lcdbus {

/// Fills `value` / `most` of the next `cells` cells of an Lcd or a ScreenBuffer. The partly filled
/// cell borrows a glyph slot, as does the full one on the ST7032; with no slot free, the bar is
/// rounded to whole cells. `most` is at most 2^30.
template <class Target>
Status bar_graph(Target& target, size_t cells, uint32_t value, uint32_t most) {
  constexpr unsigned kDots = 5;
  constexpr uint8_t kA00Block = 0xFF;
  if (cells > kMostCells || most == 0 || most > 1U << 30U || value > most) {
    return Status::OutOfRange;
  }
  const detail::Division exact = detail::scale(kDots * static_cast<uint32_t>(cells), value, most);
  unsigned dots = exact.quotient + (2 * exact.remainder >= most ? 1 : 0);

  // Glyphs are loaded before any cell is written, so that a call that would block can be repeated.
  uint8_t codes[kMostCells];
  unsigned keep = 0;
  const bool has_block = target.settings().panel.chip.rom == Rom::A00;
  const uint8_t block = has_block ? kA00Block : '#';
  for (size_t cell = 0; cell < cells; ++cell) {
    const unsigned filled = detail::smaller(dots, kDots);
    dots -= filled;
    codes[cell] = 2 * filled > kDots ? block : detail::kBlank;
    if (filled != 0 && (filled != kDots || !has_block)) {
      Glyph rows;
      for (uint8_t& row : rows) {
        row = static_cast<uint8_t>(0x3E0U >> filled & detail::kDotMask);
      }
      const Status status = target.borrow_char(rows, codes[cell], keep);
      if (!detail::can_go_on(status)) {
        return status;
      }
      keep = status == Status::Ok ? 1U << codes[cell] : 0;  // at most two glyphs are used
    }
  }
  const Status room = target.reserve(cells);
  return room != Status::Ok ? room : target.write(codes, cells);
}

}  // namespace lcdbus
