// Lcd: bringing a disturbed display back to what the driver knows it should show. Included by
// lcd.hpp.
#pragma once

namespace lcdbus {

// Writes the cells from `first` to the end of DDRAM, and leaves the plain entry mode set.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::repaint(unsigned first) {
  controller().entry_mode(device_, detail::hd44780::kIncrement);
  controller().set_address(device_, device_.address_of(mirror_, first));
  for (unsigned cell = first; cell < (double_height() ? detail::kLineCells : kMostCells); ++cell) {
    device_.data(mirror_.cells[cell]);
  }
}

// From the home position, the shorter way round.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::restore_shift() {
  const bool left = 2U * mirror_.shift <= line_cells();
  for (unsigned steps = left ? mirror_.shift : line_cells() - mirror_.shift; steps != 0; --steps) {
    controller().shift(device_, left);
  }
}

// Nothing here clears or turns off, so a healthy display is written over with what it has.
template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::recover() {
  if (mirror_.brightness == 0) {
    return Status::NotStarted;
  }
  device_.connect();
  controller().wake(device_, mirror_, false);
  controller().home(device_);
  repaint(0);
  controller().entry_mode(device_, mirror_.entry);
  for (unsigned slot = 0; slot < kGlyphSlots; ++slot) {
    if (mirror_.glyphs.has(slot)) {
      send_glyph(slot);
    }
  }
  for (unsigned address = 0; traits().extended && address < kIconAddresses; ++address) {
    St7032::load_icon(device_, mirror_, address);
  }
  restore_shift();
  restore_counter();
  controller().display_control(device_, mirror_, 0);
  mirror_.stale = false;
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::verify(bool* repaired) {
  if (!can_read()) {
    return Status::Unsupported;
  }
  bool intact = open_waiting();
  // After a brown-out the controller has one line, and so lacks the second one's addresses.
  Hd44780::instruction(device_, Hd44780::function(device_, mirror_));
  for (unsigned cell = 0; intact && cell < kMostCells; ++cell) {
    const unsigned address = device_.address_of(mirror_, cell);
    intact = fetch(detail::hd44780::kSetDdram | address) == mirror_.cells[cell];
  }
  for (unsigned row = 0; intact && row < kGlyphSlots * kGlyphRows; ++row) {
    const unsigned slot = row / kGlyphRows;
    intact = !mirror_.glyphs.has(slot) ||
             fetch(detail::hd44780::kSetCgram | row) == mirror_.glyphs.rows[slot][row % kGlyphRows];
  }
  // Modes and scrolling cannot be read, and a brown-out of a blank screen changes nothing else.
  controller().entry_mode(device_, mirror_.entry);
  controller().display_control(device_, mirror_, 0);
  if (mirror_.shift != 0 && mirror_.is_blank()) {
    controller().home(device_);
    restore_shift();
  }
  restore_counter();
  // What damages RAM can as well have changed the nibble phase or the scrolling.
  const bool damaged = !intact || !device_.ok();
  if (repaired != nullptr) {
    *repaired = damaged;
  }
  return damaged ? recover() : Status::Ok;
}

}  // namespace lcdbus
