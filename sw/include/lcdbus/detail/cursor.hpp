// Where the next cell of text goes, on an Lcd or in a ScreenBuffer.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/arithmetic.hpp"

namespace lcdbus {

struct Position {
  uint8_t column;
  uint8_t row;
};

namespace detail {

/// Past the last cell, `row` is the number of rows.
struct Cursor {
  uint8_t column;
  uint8_t row;
  bool wrapped;  // the last cell written filled its row

  static constexpr Cursor at(unsigned column, unsigned row) {
    return {static_cast<uint8_t>(column), static_cast<uint8_t>(row), false};
  }

  constexpr Position position() const { return {column, row}; }

  /// A newline or a carriage return. Both act on the row that a wrap has just left, so a newline
  /// after a full row skips none.
  constexpr void start_row(bool next, unsigned rows, uint8_t first_column = 0) {
    row = static_cast<uint8_t>(smaller(row + (next ? 1U : 0U) - (wrapped ? 1U : 0U), rows));
    column = first_column;
    wrapped = false;
  }

  /// After cells were written from left to right, at most to the row's end.
  constexpr void step_over(unsigned cells, unsigned columns) {
    const unsigned next = column + cells;
    wrapped = next == columns;
    column = static_cast<uint8_t>(wrapped ? 0 : next);
    row = static_cast<uint8_t>(row + (wrapped ? 1 : 0));
  }

  /// The neighbour in reading order. At either end of the screen its row is out of range.
  constexpr Cursor beside(bool right, unsigned columns) const {
    const unsigned next = right ? column + 1U : column - 1U;
    if (next < columns) {
      return at(next, row);
    }
    return right ? at(0, row + 1U) : at(columns - 1, row - 1U);
  }
};

}  // namespace detail
}  // namespace lcdbus
