// Lcd: sending only what differs. Included by lcd.hpp.
#pragma once

namespace lcdbus {

// One pass over DDRAM, from the address counter round to it again, so that the first move is often
// not needed. A gap is written through where that is quicker than a move. Gives the time taken.
template <class Bus, const Settings& kSettings>
uint32_t Lcd<Bus, kSettings>::sweep(const uint8_t* wanted, Sweep mode) {
  const uint32_t cell_time = device_.duration(Timing::Ordinary, 0);
  const uint32_t move_time = device_.duration(Timing::Ordinary, 2);
  const bool blank = mode == Sweep::CostAfterClear;
  unsigned counter = blank ? 0 : mirror_.counter;
  unsigned cell = counter < kMostCells ? counter : 0;
  uint32_t time = 0;
  for (unsigned left = kMostCells; left != 0; --left, cell = cell + 1 < kMostCells ? cell + 1 : 0) {
    if (wanted[cell] == (blank ? detail::kBlank : mirror_.cells[cell])) {
      continue;
    }
    if (cell - counter > traits().longest_gap) {
      time += move_time;
      counter = cell;
    }
    for (; counter <= cell; ++counter) {
      time += cell_time;
      if (mode == Sweep::Send && !send_cell(counter, wanted[counter])) {
        return time;
      }
    }
  }
  return time;
}

template <class Bus, const Settings& kSettings>
bool Lcd<Bus, kSettings>::send_cell(unsigned cell, uint8_t code) {
  move_counter(cell);
  if (device_.make_room(1)) {
    device_.data(code);
    mirror_.cells[cell] = code;
    ++mirror_.counter;
  }
  return device_.ok();
}

// What DDRAM holds once the glass shows `codes`.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::lay_out(const uint8_t* codes, uint8_t* cells) const {
  for (unsigned cell = 0; cell < kMostCells; ++cell) {
    cells[cell] = mirror_.cells[cell];
  }
  for (unsigned row = 0; row < rows(); ++row) {
    for (unsigned column = 0; column < columns(); ++column) {
      cells[cell_at(column, row)] = device_.as_text(*codes++);
    }
  }
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::open_for_a_screen() {
  if (mirror_.entry != detail::hd44780::kIncrement) {
    return Status::Unsupported;
  }
  open(0);
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::update(const uint8_t* codes) {
  const Status opened = open_for_a_screen();
  return opened == Status::Ok ? send_screen(codes) : opened;
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::send_screen(const uint8_t* codes) {
  constexpr uint8_t kOtherBlank = 0xA0;
  uint8_t wanted[kMostCells];
  lay_out(codes, wanted);
  for (unsigned row = 0; mirror_.stale && row < rows(); ++row) {
    for (unsigned column = 0; column < columns(); ++column) {
      const unsigned cell = cell_at(column, row);
      mirror_.cells[cell] = wanted[cell] == detail::kBlank ? kOtherBlank : detail::kBlank;
    }
  }
  mirror_.stale = false;

  // A clear would also undo scrolling, and wipe the row that double height hides.
  const uint32_t with_clear =
      device_.duration(Timing::Clear, 1) + sweep(wanted, Sweep::CostAfterClear);
  if (mirror_.shift == 0 && !double_height() && with_clear < sweep(wanted, Sweep::Cost) &&
      device_.make_room(device_.cost(0))) {
    controller().clear(device_);
    mirror_.clear_text();
    mirror_.counter = 0;
  }
  sweep(wanted, Sweep::Send);
  return show_cursor();
}

}  // namespace lcdbus
