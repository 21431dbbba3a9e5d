// Lcd: text and the cursor. Included by lcd.hpp.
#pragma once

namespace lcdbus {

template <class Bus, const Settings& kSettings>
unsigned Lcd<Bus, kSettings>::line_cells() const {
  return settings().panel.lines >= Lines::Two || double_height() ? detail::kLineCells : kMostCells;
}

template <class Bus, const Settings& kSettings>
unsigned Lcd<Bus, kSettings>::cell_at(Position position) const {
  const unsigned half = columns() / 2;
  if (settings().panel.lines == Lines::Split && position.column >= half) {
    return detail::kLineCells + position.column - half;
  }
  unsigned offset =
      position.column + (settings().panel.rows > 2 && position.row >= 2 ? columns() : 0);
  offset -= offset >= line_cells() ? line_cells() : 0;
  return offset + ((position.row & 1U) != 0 ? detail::kLineCells : 0);
}

// A wrap is put off until the next cell, so that a newline after a full row skips no row.
template <class Bus, const Settings& kSettings>
Position Lcd<Bus, kSettings>::position() const {
  if (mirror_.column < width()) {
    return {mirror_.column, mirror_.row};
  }
  if (wrapping()) {
    return {first_column(), static_cast<uint8_t>(detail::smaller(mirror_.row + 1U, rows()))};
  }
  const bool before_first = mirror_.column > kMostCells;
  return {static_cast<uint8_t>(before_first ? width() - 1 : 0), mirror_.row};
}

template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::move_counter(unsigned cell) {
  if (cell != mirror_.counter && controller_.reserve(controller_.cost(1))) {
    controller_.set_address(controller_.address_of(mirror_, cell));
    mirror_.counter = static_cast<uint8_t>(cell);
  }
}

template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::place_counter() {
  const Position next = position();
  if (next.row < rows()) {
    move_counter(cell_at(next));
  }
}

// An invisible cursor needs no move until there is a cell to write.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::show_cursor() {
  if ((mirror_.control & (detail::hd44780::kUnderline | detail::hd44780::kBlink)) != 0) {
    place_counter();
  }
}

// After the address counter has been used for something else. With no next cell, it goes to the
// last one, so that it never stays in CGRAM.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::restore_counter() {
  const Position last{static_cast<uint8_t>(columns() - 1), static_cast<uint8_t>(rows() - 1)};
  const Position next = position();
  mirror_.counter = detail::Mirror::kNowhere;
  move_counter(cell_at(next.row < rows() ? next : last));
}

template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::rewind() {
  mirror_.column = 0;
  mirror_.row = 0;
  mirror_.counter = 0;
  mirror_.shift = 0;
}

template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::count_shift(bool left) {
  const unsigned shift = mirror_.shift + (left ? 1 : line_cells() - 1);
  mirror_.shift = static_cast<uint8_t>(shift - (shift >= line_cells() ? line_cells() : 0));
}

// Writes as many cells as lie side by side in DDRAM and fit the queue, and says how many.
template <class Bus, const Settings& kSettings>
size_t Lcd<Bus, kSettings>::put_run(const uint8_t* codes, size_t size) {
  const Position next = position();
  if (next.row >= rows()) {
    controller_.fail(Status::Clipped);
    return 0;
  }
  const unsigned cell = cell_at(next);
  move_counter(cell);

  // Only plain wrapped text goes in runs; the other modes take one cell at a time.
  size_t run = 1;
  if (forward() && wrapping()) {
    const bool left_half = settings().panel.lines == Lines::Split && next.column < columns() / 2;
    const size_t rest = (left_half ? columns() / 2 : columns()) - next.column;
    run = size < rest ? size : rest;
  }
  controller_.reserve(1);
  run = controller_.claim(static_cast<uint32_t>(run));
  if (run == 0) {
    return 0;
  }
  const uint32_t word = controller_.paced(LCDBUS__QUEUE__KIND__DATA);
  uint8_t* copy = &mirror_.cells[cell];
  for (const uint8_t* const end = codes + run; codes != end; ++codes) {
    const uint8_t code = controller_.as_text(*codes);
    *copy++ = code;
    controller_.write(LCDBUS__QUEUE_offset, word | code);
  }

  mirror_.row = next.row;
  mirror_.column = static_cast<uint8_t>(forward() ? next.column + run : next.column - 1U);
  // The datasheets promise the step up from the first line to the second, but not the step down.
  mirror_.counter = forward()                    ? static_cast<uint8_t>(cell + run)
                    : cell == detail::kLineCells ? detail::Mirror::kNowhere
                                                 : static_cast<uint8_t>(cell - 1);
  if (scrolling()) {
    count_shift(forward());
  }
  return run;
}

template <class Bus, const Settings& kSettings>
size_t Lcd<Bus, kSettings>::put(const uint8_t* codes, size_t size) {
  size_t done = 0;
  while (done != size && controller_.ok()) {
    done += put_run(codes + done, size - done);
  }
  return done;
}

template <class Bus, const Settings& kSettings>
Written Lcd<Bus, kSettings>::put_text(const char* text, size_t size, bool terminated) {
  const auto* bytes = reinterpret_cast<const uint8_t*>(text);
  const auto ends_run = [terminated](uint8_t byte) {
    return byte <= '\r' && (byte == '\n' || byte == '\r' || (byte == 0 && terminated));
  };
  size_t done = 0;
  open(0);
  while (controller_.ok()) {
    size_t end = done;
    while (end != size && !ends_run(bytes[end])) {
      ++end;
    }
    done += put(bytes + done, end - done);
    if (!controller_.ok() || done == size || bytes[done] == 0) {
      break;
    }
    mirror_.column = first_column();
    if (bytes[done++] == '\n' && mirror_.row < rows()) {
      ++mirror_.row;
    }
  }
  show_cursor();
  return {status(), done};
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::write(const uint8_t* codes, size_t size) {
  open(0);
  put(codes, size);
  show_cursor();
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::clear() {
  if (open(controller_.cost(0) + (forward() ? 0 : 1))) {
    controller_.either(detail::hd44780::kClear, detail::bridge::kClear);
    if (!forward()) {
      controller_.entry_mode(mirror_.entry);  // Clear has set I/D
    }
    mirror_.clear_text();
    rewind();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::home() {
  if (open(controller_.cost(0))) {
    controller_.either(detail::hd44780::kHome, detail::bridge::kHome);
    rewind();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_cursor(unsigned column, unsigned row) {
  if (open(0, true, column < width() && row < rows())) {
    const Position target{static_cast<uint8_t>(column), static_cast<uint8_t>(row)};
    move_counter(cell_at(target));
    if (controller_.ok()) {
      mirror_.column = target.column;
      mirror_.row = target.row;
    }
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::step_cursor(bool right) {
  const auto column = static_cast<uint8_t>(right ? mirror_.column + 1U : mirror_.column - 1U);
  if (open(controller_.cost(1), true, column < width() && mirror_.row < rows())) {
    const unsigned cell = cell_at({column, mirror_.row});
    const bool adjacent = column != 0 && column != width() - 1 &&
                          mirror_.counter == (right ? cell - 1 : cell + 1) && cell != 0;
    if (adjacent) {
      right ? controller_.either(detail::hd44780::kCursorRight, detail::bridge::kCursorRight)
            : controller_.either(detail::hd44780::kCursorLeft, detail::bridge::kCursorLeft);
      mirror_.counter = static_cast<uint8_t>(cell);
    }
    move_counter(cell);
    mirror_.column = column;
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::backspace() {
  const auto column = static_cast<uint8_t>(mirror_.column - 1U);
  const bool plain = forward() && !scrolling();
  if (open(2 * controller_.cost(1) + 1, plain, column < width() && mirror_.row < rows())) {
    const unsigned cell = cell_at({column, mirror_.row});
    if (controller_.bridged() && mirror_.counter == cell + 1 && column != width() - 1) {
      controller_.command(detail::bridge::kBackspace);
      mirror_.counter = static_cast<uint8_t>(cell);
    } else {
      move_counter(cell);
      controller_.data(detail::kBlank);
      mirror_.counter = detail::Mirror::kNowhere;
      move_counter(cell);
    }
    mirror_.cells[cell] = detail::kBlank;
    mirror_.column = column;
  }
  return status();
}

}  // namespace lcdbus
