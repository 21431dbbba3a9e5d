// Lcd: text and the cursor. Included by lcd.hpp.
#pragma once

namespace lcdbus {

template <class Bus, const Settings& kSettings>
unsigned Lcd<Bus, kSettings>::line_cells() const {
  return lines() >= Lines::Two || double_height() ? detail::kLineCells : kMostCells;
}

template <class Bus, const Settings& kSettings>
unsigned Lcd<Bus, kSettings>::cell_at(unsigned column, unsigned row) const {
  const unsigned half = columns() / 2;
  if (lines() == Lines::Split && column >= half) {
    return detail::kLineCells + column - half;
  }
  if (device_.rows() > 2 && row >= 2) {
    column += columns();
    column -= column >= detail::kLineCells ? detail::kLineCells : 0;
  }
  return (row & 1U) != 0 ? column + detail::kLineCells : column;
}

template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::move_counter(unsigned cell) {
  if (cell != mirror_.counter && device_.make_room_for_a_move()) {
    mirror_.counter = static_cast<uint8_t>(cell);
    controller().set_address(device_, device_.address_of(mirror_, cell));
  }
}

// With no next cell, the counter rests on the last one.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::place_counter() {
  move_counter(mirror_.cursor.row < rows() ? cell_at(mirror_.cursor.column, mirror_.cursor.row)
                                           : cell_at(columns() - 1, rows() - 1));
}

// An invisible cursor needs no move until there is a cell to write. A visible one that the queue
// has no room for moves with the next call, so that this one is not repeated for its sake.
template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::show_cursor() {
  if ((mirror_.control & (detail::hd44780::kUnderline | detail::hd44780::kBlink)) != 0 &&
      device_.has_room(device_.cost(1))) {
    place_counter();
  }
  return status();
}

// After the address counter has been used for something else.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::restore_counter() {
  mirror_.counter = detail::Mirror::kNowhere;
  place_counter();
}

// After a Clear or a Home.
template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::rewind() {
  mirror_.cursor = detail::Cursor::at(first_column(), 0);
  mirror_.counter = 0;
  mirror_.shift = 0;
  return show_cursor();
}

template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::count_shift(bool left) {
  const unsigned shift = mirror_.shift + (left ? 1 : line_cells() - 1);
  mirror_.shift = static_cast<uint8_t>(shift - (shift >= line_cells() ? line_cells() : 0));
}

// What put() does after a cell, for text that does not simply run left to right and wrap.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::step_in_other_modes(void* lcd) {
  Lcd& self = *static_cast<Lcd*>(lcd);
  detail::Mirror& mirror = self.mirror_;
  detail::Cursor& at = mirror.cursor;
  if (self.scrolling()) {
    self.count_shift(self.forward());
  }
  if (!self.forward()) {
    // The datasheets promise the step up from the first line to the second, but not the step down.
    const unsigned cell = mirror.counter - 1U;
    mirror.counter =
        cell == detail::kLineCells ? detail::Mirror::kNowhere : static_cast<uint8_t>(cell - 1);
  }
  at.column = static_cast<uint8_t>(self.forward() ? at.column + 1U : at.column - 1U);
  at.wrapped = false;
  if (at.column >= self.width()) {
    at.column = static_cast<uint8_t>(self.forward() ? 0 : self.width() - 1);
    at.wrapped = self.wrapping();
    at.row = static_cast<uint8_t>(at.row + (at.wrapped ? 1 : 0));
  }
}

// Only a program that changes a mode links the code for it.
template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::follow_modes() {
  other_step_ = forward() && wrapping() ? nullptr : step_in_other_modes;
  mirror_.first_column = static_cast<uint8_t>(forward() ? 0 : columns() - 1);
  detail::Cursor& at = mirror_.cursor;
  // The cell after a full row is the next row's first if text wraps, and else just off the glass.
  if (!at.wrapped && at.column >= width()) {
    at.row = static_cast<uint8_t>(detail::smaller(at.row + 1U, rows()));
    at.wrapped = true;
  }
  if (at.wrapped && wrapping()) {
    at.column = first_column();
  } else if (at.wrapped) {
    at.column = static_cast<uint8_t>(!forward()            ? width() - 1
                                     : columns() < width() ? columns()
                                                           : 0);
    --at.row;
    at.wrapped = false;
  }
  return show_cursor();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_wrap(bool wrap) {
  if (!open(0)) {
    return status();
  }
  mirror_.run_on = !wrap;
  return follow_modes();
}

template <class Bus, const Settings& kSettings>
inline void Lcd<Bus, kSettings>::step_over(unsigned cells) {
  mirror_.counter = static_cast<uint8_t>(mirror_.counter + cells);
  if (other_step_ != nullptr) {
    other_step_(this);
  } else {
    mirror_.cursor.step_over(cells, columns());
  }
}

// Through a transport that makes several entries of a byte. Says whether it was written.
template <class Bus, const Settings& kSettings>
unsigned Lcd<Bus, kSettings>::put_cell(uint8_t code) {
  if (!device_.make_room(1)) {
    return 0;
  }
  mirror_.cells[mirror_.counter] = code;
  step_over(1);
  device_.data(code);
  return 1;
}

// Writes cells that lie side by side in DDRAM, up to a code below `least_plain`, and says how many.
// This loop is most of the CPU time of a screen, so it looks at each byte once.
template <class Bus, const Settings& kSettings>
unsigned Lcd<Bus, kSettings>::put_run(const uint8_t* codes, size_t size, unsigned least_plain) {
  place_counter();
  if (mirror_.cursor.row >= rows()) {
    device_.fail(Status::Clipped);
  }
  if (device_.further_entries() != 0) {
    return put_cell(*codes);
  }
  const bool left_half = lines() == Lines::Split && mirror_.cursor.column < columns() / 2;
  const size_t rest =
      other_step_ != nullptr ? 1 : (left_half ? columns() / 2 : columns()) - mirror_.cursor.column;
  const uint32_t most =
      detail::smaller(device_.room(), static_cast<uint32_t>(size < rest ? size : rest));
  if (!device_.ok()) {
    return 0;
  }
  const uint32_t word = device_.paced(LCDBUS__QUEUE__KIND__DATA);
  uint8_t* copy = &mirror_.cells[mirror_.counter];
  const uint8_t* at = codes;
  for (uint8_t code = *at;;) {
    code = device_.as_text(code);
    *copy++ = code;
    device_.write(LCDBUS__QUEUE_offset, word | code);
    if (++at == codes + most || (code = *at) < least_plain) {
      break;
    }
  }
  const auto run = static_cast<unsigned>(at - codes);
  device_.use_room(run);
  step_over(run);
  return run;
}

template <class Bus, const Settings& kSettings>
Written Lcd<Bus, kSettings>::put(const uint8_t* codes, size_t size, detail::Bytes meaning) {
  const unsigned least_plain = count(meaning);
  size_t done = 0;
  for (device_.open(); device_.ok() && done != size;) {
    const uint8_t code = codes[done];
    if (code == 0 && size == detail::kUpToZero) {
      break;
    }
    if (least_plain != 0 && (code == '\n' || code == '\r')) {
      mirror_.cursor.start_row(code == '\n', rows(), first_column());
      ++done;
    } else {
      done += put_run(codes + done, size - done, least_plain);
    }
  }
  return {show_cursor(), done};
}

// Text may need a move between any two cells, but has at most four rows.
template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::reserve(size_t cells) {
  if (open(0) && cells != 0) {
    place_counter();
    const auto bytes = static_cast<uint32_t>(cells);
    device_.make_room(bytes + detail::smaller(bytes - 1, 4) * device_.cost(1));
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::clear() {
  if (open(device_.cost(0) + (forward() ? 0 : 1))) {
    controller().clear(device_);
    if (!forward()) {
      controller().entry_mode(device_, mirror_.entry);  // Clear has set I/D
    }
    mirror_.clear_text();
    return rewind();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::home() {
  if (open(device_.cost(0))) {
    controller().home(device_);
    return rewind();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::move_cursor(detail::Cursor to) {
  move_counter(cell_at(to.column, to.row));
  if (device_.ok()) {
    mirror_.cursor = to;
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_cursor(unsigned column, unsigned row) {
  return open(0, column < width() && row < rows()) ? move_cursor(detail::Cursor::at(column, row))
                                                   : status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::step_cursor(Step step) {
  const detail::Cursor to = mirror_.cursor.beside(step == Step::Right, width());
  const bool erase = step == Step::Erase;
  const uint32_t move = device_.cost(1);
  if (erase && mirror_.entry != detail::hd44780::kIncrement) {
    return Status::Unsupported;
  }
  if (!open(erase ? 2 * move + 1 : move, to.row < rows())) {
    return status();
  }
  if (erase) {
    send_cell(cell_at(to.column, to.row), detail::kBlank);
  }
  return move_cursor(to);
}

}  // namespace lcdbus
