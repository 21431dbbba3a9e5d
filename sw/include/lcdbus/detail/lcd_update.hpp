// Lcd: sending only what differs, and lending glyph slots. Included by lcd.hpp.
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

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::update(const uint8_t* codes) {
  if (mirror_.entry != detail::hd44780::kIncrement) {
    return Status::Unsupported;
  }
  if (!open(0)) {
    return status();
  }
  constexpr uint8_t kOtherBlank = 0xA0;
  uint8_t wanted[kMostCells];
  for (unsigned cell = 0; cell < kMostCells; ++cell) {
    wanted[cell] = mirror_.cells[cell];
  }
  for (unsigned row = 0; row < rows(); ++row) {
    for (unsigned column = 0; column < columns(); ++column) {
      const unsigned cell = cell_at(column, row);
      wanted[cell] = device_.as_text(*codes++);
      if (mirror_.stale) {
        mirror_.cells[cell] = wanted[cell] == detail::kBlank ? kOtherBlank : detail::kBlank;
      }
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

// Slots are lent from the top down, away from those that a program defines first.
template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::borrow_char(const uint8_t* rows, uint8_t& code, unsigned keep) {
  const unsigned taken = keep | detail::slots_in(mirror_.cells, kMostCells) |
                         (mirror_.defined & ~unsigned{mirror_.borrowed});
  unsigned choice = kGlyphSlots;
  for (unsigned slot = 0; slot < kGlyphSlots; ++slot) {
    if ((mirror_.borrowed >> slot & 1U) != 0 && mirror_.glyph_is(slot, rows)) {
      code = static_cast<uint8_t>(slot);
      return Status::Ok;
    }
    // An empty slot is better than one whose glyph may be wanted again.
    const bool worse =
        mirror_.has_glyph(slot) && choice != kGlyphSlots && !mirror_.has_glyph(choice);
    choice = (taken >> slot & 1U) == 0 && !worse ? slot : choice;
  }
  const Status status = choice == kGlyphSlots ? Status::NoSlot : create_char(choice, rows);
  if (status == Status::Ok) {
    mirror_.borrowed = static_cast<uint8_t>(mirror_.borrowed | 1U << choice);
    code = static_cast<uint8_t>(choice);
  }
  return status;
}

}  // namespace lcdbus
