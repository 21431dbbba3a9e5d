#include "tb/regress/grid.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace lcdbus::tb {

Grid::Grid(const model::Panel& panel)
    : panel_(&panel), ring_(panel.rows == 1 && panel.layout == model::Layout::Lines ? 80 : 40) {
  clear();
}

std::uint8_t& Grid::cell(int column, int row, int shift) {
  const bool right_half = panel_->layout == model::Layout::Split && column >= panel_->columns / 2;
  const int offset = right_half ? column - panel_->columns / 2 : column + row / 2 * panel_->columns;
  const int place = ((offset + shift) % ring_ + ring_) % ring_;
  return rings_.at(right_half || row % 2 != 0 ? 1 : 0).at(static_cast<std::size_t>(place));
}

bool Grid::put(std::uint8_t code) {
  if (row_ >= panel_->rows) {
    return false;
  }
  cell(column_, row_) = code;
  shift_ += autoscroll_ ? direction_ : 0;
  column_ += direction_;
  just_wrapped_ = wraps() && (column_ < 0 || column_ == width());
  row_ += just_wrapped_ ? 1 : 0;
  column_ = (column_ + width()) % width();
  return true;
}

void Grid::new_line() {
  move_to(first_column(), std::min(row_ + (just_wrapped_ ? 0 : 1), panel_->rows));
}

void Grid::clear() {
  rings_.fill(std::vector<std::uint8_t>(static_cast<std::size_t>(ring_), ' '));
  home();
}

void Grid::home() {
  move_to(first_column(), 0);
  shift_ = 0;
}

void Grid::move_to(int column, int row) {
  column_ = column;
  row_ = row;
  just_wrapped_ = false;
}

bool Grid::step(int by) {
  const int place = row_ * width() + column_ + by;
  if (place < 0 || place >= panel_->rows * width()) {
    return false;
  }
  move_to(place % width(), place / width());
  return true;
}

bool Grid::erase() {
  const bool moved = step(-1);
  if (moved) {
    cell(column_, row_) = ' ';
  }
  return moved;
}

void Grid::set_autoscroll(bool enabled) {
  autoscroll_ = enabled;
  keep_cursor_inside();
}

void Grid::set_wrap(bool enabled) {
  wrap_ = enabled;
  keep_cursor_inside();
}

void Grid::set_direction(int direction) {
  direction_ = direction;
  keep_cursor_inside();
}

// Past the end of a row is the start of the next while text wraps, and off the glass while it does
// not.
void Grid::keep_cursor_inside() {
  const bool past_the_end = just_wrapped_ || column_ >= width();
  const int full_row = just_wrapped_ ? row_ - 1 : row_;
  if (past_the_end && wraps()) {
    move_to(first_column(), std::min(full_row + 1, panel_->rows));
    just_wrapped_ = true;
  } else if (past_the_end) {
    move_to((direction_ > 0 ? panel_->columns : ring_ - 1) % ring_, full_row);
  }
}

bool Grid::holds(std::uint8_t code) const {
  return std::any_of(rings_.begin(), rings_.end(), [code](const auto& ring) {
    return std::count(ring.begin(), ring.end(), code) != 0;
  });
}

std::string Grid::difference(const model::Screen& screen) {
  const std::uint8_t& under_cursor =
      row_ < panel_->rows ? cell(column_, row_) : cell(panel_->columns - 1, panel_->rows - 1);
  std::optional<model::Cell> cursor;
  for (int row = 0; row < panel_->rows; ++row) {
    for (int column = 0; column < panel_->columns; ++column) {
      const std::uint8_t& wanted = cell(column, row, shift_);
      const std::uint8_t shown =
          screen.codes[static_cast<std::size_t>(row)][static_cast<std::size_t>(column)];
      if (shown != wanted) {
        return fmt::format("column {} of row {} shows {:#04x}, not {:#04x}", column, row, shown,
                           wanted);
      }
      cursor = &wanted == &under_cursor ? model::Cell{row, column} : cursor;
    }
  }
  for (std::size_t slot = 0; slot < glyphs.size(); ++slot) {
    if (glyphs[slot] &&
        !std::equal(glyphs[slot]->begin(), glyphs[slot]->end(), &screen.cgram[8 * slot])) {
      return fmt::format("glyph {} is wrong", slot);
    }
  }
  if (screen.visible != on || screen.underline != underline || screen.blink != blink) {
    return "the display, underline or blink switch is wrong";
  }
  return (underline || blink) && screen.cursor != cursor ? "the cursor is in the wrong place" : "";
}

}  // namespace lcdbus::tb
