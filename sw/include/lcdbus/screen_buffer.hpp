// A screen in memory: draw it afresh as often as you like, and flush() sends what has changed.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/lcd.hpp"

namespace lcdbus {
namespace detail {

struct Constant {};

}  // namespace detail

/// Text is placed as on the Lcd itself, and the calls of the same names mean the same.
template <class Display>
class ScreenBuffer : public detail::NumberPrinter<ScreenBuffer<Display>> {
 public:
  explicit ScreenBuffer(Display& display) : lcd_(display) { clear(); }
  /// For a static object that needs no constructor to run. On the stack it may call memset.
  constexpr ScreenBuffer(Display& display, detail::Constant /*tag*/) : lcd_(display), frame_{} {
    clear();
  }

  constexpr void clear() {
    blank_from(0);
    cursor_ = {};
  }

  /// Moves each row up by one, and the cursor with its row. The first row is lost.
  void scroll_up() {
    unsigned cell = 0;
    for (; cell + lcd_.columns() < kMostCells; ++cell) {
      frame_.set(cell, frame_.get(cell + lcd_.columns()));
    }
    blank_from(cell);
    cursor_ = detail::Cursor::at(cursor_.column, detail::excess(cursor_.row, 1));
  }

  Status set_cursor(unsigned column, unsigned row) {
    if (!has_cell(column, row)) {
      return Status::OutOfRange;
    }
    cursor_ = detail::Cursor::at(column, row);
    return Status::Ok;
  }

  Position position() const { return cursor_.position(); }
  Status cursor_left() { return step_cursor(false); }
  Status cursor_right() { return step_cursor(true); }

  Status backspace() {
    const Status status = cursor_left();
    if (status == Status::Ok) {
      frame_.set(cell_at(cursor_.column, cursor_.row), {detail::kBlank, 0});
    }
    return status;
  }

  Status write(uint8_t code) { return write_cell({code, 0}); }

  Status write(const uint8_t* codes, size_t size) {
    return put(codes, size, detail::Bytes::Cells).status;
  }

  using detail::NumberPrinter<ScreenBuffer>::print;
  Status print(const char* text) { return print(text, detail::length(text)); }
  Status print(const char* text, size_t size) {
    return put(reinterpret_cast<const uint8_t*>(text), size, detail::Bytes::Text).status;
  }

  /// Gives the drawn glyphs their slots, and sends the cells that differ.
  Status flush() { return lcd_.update(frame_); }
  /// Sends what the queue has room for. After WouldBlock, call it again, with or without changes.
  Status try_flush() {
    return lcd_.without_waiting([this] { return flush(); });
  }

  /// As the Lcd's, and it also takes no slot whose code is in this buffer.
  Status borrow_char(const uint8_t* rows, uint8_t& code, unsigned keep = 0) {
    return lcd_.borrow_char(rows, code, keep | detail::slots_in(frame_.codes, kMostCells));
  }

  // For print_utf8(), bar_graph(), Console and the C API.

  Written put(const uint8_t* codes, size_t size, detail::Bytes meaning) {
    for (size_t done = 0; done != size; ++done) {
      const uint8_t code = codes[done];
      if (meaning == detail::Bytes::Text && (code == '\n' || code == '\r')) {
        cursor_.start_row(code == '\n', lcd_.rows());
      } else if (write(code) != Status::Ok) {
        return {Status::Clipped, done};
      }
    }
    return {Status::Ok, size};
  }

  bool is_full() const { return cursor_.row >= lcd_.rows(); }
  bool has_wrapped() const { return cursor_.wrapped; }
  constexpr const Settings& settings() const { return lcd_.settings(); }
  static Status reserve(size_t /*cells*/) { return Status::Ok; }

  Status draw(const uint8_t* rows, detail::Cell& cell, detail::Cell kept) {
    return frame_.add_drawing(rows, cell, kept, lcd_.lendable_slots()) ? Status::Ok
                                                                       : Status::NoSlot;
  }

  Status write_cell(detail::Cell content) {
    if (!has_cell(cursor_.column, cursor_.row)) {
      return Status::Clipped;
    }
    frame_.set(cell_at(cursor_.column, cursor_.row), content);
    cursor_.step_over(1, lcd_.columns());
    return Status::Ok;
  }

 private:
  /// By adding, since a small CPU would link a library routine to multiply.
  unsigned cell_at(unsigned column, unsigned row) const {
    const unsigned columns = lcd_.columns();
    return column + ((row & 1U) != 0 ? columns : 0) + (row >= 2 ? 2 * columns : 0);
  }

  /// A panel that begin() refuses may have any size.
  bool has_cell(unsigned column, unsigned row) const {
    return column < lcd_.columns() && row < lcd_.rows() && cell_at(column, row) < kMostCells;
  }

  constexpr void blank_from(unsigned cell) {
    for (; cell < kMostCells; ++cell) {
      frame_.set(cell, {detail::kBlank, 0});
    }
  }

  Status step_cursor(bool right) {
    const detail::Cursor to = cursor_.beside(right, lcd_.columns());
    return set_cursor(to.column, to.row);
  }

  Display& lcd_;
  detail::Cursor cursor_{};
  detail::Frame frame_;
};

}  // namespace lcdbus
