// A screen in memory: draw it afresh as often as you like, and flush() sends what has changed.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/lcd.hpp"

namespace lcdbus {

/// Text is placed as on the Lcd itself, and the calls of the same names mean the same.
template <class Display>
class ScreenBuffer : public detail::NumberPrinter<ScreenBuffer<Display>> {
 public:
  explicit ScreenBuffer(Display& display) : lcd_(display) { clear(); }

  void clear() {
    for (uint8_t& cell : cells_) {
      cell = detail::kBlank;
    }
    row_start_ = 0;
    column_ = 0;
  }

  Status set_cursor(unsigned column, unsigned row) {
    if (column >= lcd_.columns() || row >= lcd_.rows()) {
      return Status::OutOfRange;
    }
    row_start_ = start_of(row);
    column_ = column;
    return Status::Ok;
  }

  Status write(uint8_t code) {
    if (column_ == lcd_.columns()) {
      next_row();
    }
    if (row_start_ + column_ >= detail::smaller(start_of(lcd_.rows()), kMostCells)) {
      return Status::Clipped;
    }
    cells_[row_start_ + column_++] = code;
    return Status::Ok;
  }

  Status write(const uint8_t* codes, size_t size) {
    Status status = Status::Ok;
    for (; size != 0 && status == Status::Ok; --size) {
      status = write(*codes++);
    }
    return status;
  }

  using detail::NumberPrinter<ScreenBuffer>::print;
  Status print(const char* text) { return print(text, detail::length(text)); }

  Status print(const char* text, size_t size) {
    Status status = Status::Ok;
    for (; size != 0 && status == Status::Ok; --size, ++text) {
      if (*text == '\n') {
        next_row();
      } else if (*text == '\r') {
        column_ = 0;
      } else {
        status = write(static_cast<uint8_t>(*text));
      }
    }
    return status;
  }

  Status flush() { return lcd_.update(cells_); }
  /// Sends what the queue has room for. After WouldBlock, call it again, with or without changes.
  Status try_flush() {
    return lcd_.without_waiting([this] { return flush(); });
  }

  // For print_utf8() and bar_graph().

  constexpr const Settings& settings() const { return lcd_.settings(); }
  static Status reserve(size_t /*cells*/) { return Status::Ok; }
  Status borrow_char(const uint8_t* rows, uint8_t& code, unsigned keep = 0) {
    return lcd_.borrow_char(rows, code, keep | detail::slots_in(cells_, kMostCells));
  }

 private:
  /// By adding, since a small CPU would link a library routine to multiply.
  unsigned start_of(unsigned row) const {
    const unsigned columns = lcd_.columns();
    return ((row & 1U) != 0 ? columns : 0) + (row >= 2 ? columns << (row >> 1U) : 0);
  }

  void next_row() {
    row_start_ = detail::smaller(row_start_ + lcd_.columns(), kMostCells);
    column_ = 0;
  }

  Display& lcd_;
  unsigned row_start_ = 0;
  unsigned column_ = 0;
  uint8_t cells_[kMostCells];  // row by row
};

}  // namespace lcdbus
