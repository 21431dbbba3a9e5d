// What the glass should show, kept as a plain grid. It knows nothing of addresses or instructions.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lcdbus/model/screen.hpp"

namespace lcdbus::tb {

class Grid {
 public:
  using Dots = std::array<std::uint8_t, 8>;

  explicit Grid(const model::Panel& panel);

  /// False if there is no cell left.
  bool put(std::uint8_t code);
  void new_line();
  void clear();
  void home();
  void move_to(int column, int row);
  /// One cell on or back in reading order; false at either end of the screen.
  bool step(int by);
  /// False if there is no cell before the cursor.
  bool erase();
  void scroll(int left) { shift_ += left; }
  void set(int column, int row, std::uint8_t code) { cell(column, row) = code; }
  void set_direction(int direction);
  void set_autoscroll(bool enabled);
  void set_wrap(bool enabled);

  [[nodiscard]] bool plain() const { return direction_ > 0 && !autoscroll_; }
  [[nodiscard]] std::uint8_t at(int column, int row) { return cell(column, row); }
  [[nodiscard]] bool holds(std::uint8_t code) const;

  /// How the screen differs from the grid; empty if it does not.
  [[nodiscard]] std::string difference(const model::Screen& screen);

  bool on = true;
  bool underline = false;
  bool blink = false;
  std::array<std::optional<Dots>, 8> glyphs;

 private:
  [[nodiscard]] bool wraps() const { return wrap_ && !autoscroll_; }
  [[nodiscard]] int width() const { return wraps() ? panel_->columns : ring_; }
  [[nodiscard]] int first_column() const { return direction_ > 0 ? 0 : panel_->columns - 1; }
  std::uint8_t& cell(int column, int row, int shift = 0);
  void keep_cursor_inside();

  const model::Panel* panel_;
  int ring_;  ///< a row is a window on a ring of this many cells, which rows 2 and 3 share with 0
              ///< and 1
  std::array<std::vector<std::uint8_t>, 2> rings_;
  int column_ = 0;
  int row_ = 0;
  int shift_ = 0;
  int direction_ = 1;
  bool just_wrapped_ = false;
  bool wrap_ = true;
  bool autoscroll_ = false;
};

}  // namespace lcdbus::tb
