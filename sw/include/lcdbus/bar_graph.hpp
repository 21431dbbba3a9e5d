// A horizontal bar, with a resolution of one dot.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/lcd.hpp"

namespace lcdbus {
namespace detail {

template <class Target>
Status draw_bar(Target& target, unsigned dots, Cell& cell, Cell kept) {
  Glyph rows;
  for (uint8_t& row : rows) {
    row = static_cast<uint8_t>(0x3E0U >> dots & kDotMask);
  }
  return target.draw(rows, cell, kept);
}

}  // namespace detail

/// Fills `value` / `most` of the next `cells` cells of an Lcd or a ScreenBuffer. The partly filled
/// cell borrows a glyph slot, as does the full one unless the ROM is A00; with no slot free, the
/// bar is rounded to whole cells. `most` is at most 2^30.
template <class Target>
Status bar_graph(Target& target, size_t cells, uint32_t value, uint32_t most) {
  constexpr unsigned kDots = 5;
  constexpr uint8_t kA00Block = 0xFF;
  if (cells > kMostCells || most == 0 || most > 1U << 30U || value > most) {
    return Status::OutOfRange;
  }
  const detail::Division exact = detail::scale(kDots * static_cast<uint32_t>(cells), value, most);
  const detail::Division filled =
      detail::scale(exact.quotient + (2 * exact.remainder >= most ? 1 : 0), 1, kDots);

  // Glyphs are loaded before any cell is written, so that a call that would block can be repeated.
  const bool has_block = target.settings().panel.chip.rom == Rom::A00;
  detail::Cell full{has_block ? kA00Block : uint8_t{'#'}, 0};
  detail::Cell partial{2 * filled.remainder > kDots ? full.code : detail::kBlank, 0};
  Status status = Status::Ok;
  if (filled.quotient != 0 && !has_block) {
    status = detail::draw_bar(target, kDots, full, partial);
  }
  if (filled.remainder != 0 && detail::can_go_on(status)) {
    status = detail::draw_bar(target, filled.remainder, partial, full);
  }
  status = detail::can_go_on(status) ? target.reserve(cells) : status;
  for (size_t cell = 0; cell < cells && status == Status::Ok; ++cell) {
    status = target.write_cell(cell < filled.quotient    ? full
                               : cell == filled.quotient ? partial
                                                         : detail::Cell{detail::kBlank, 0});
  }
  return status;
}

}  // namespace lcdbus
