// Lcd: bringing a disturbed display back to what the driver knows it should show. Included by
// lcd.hpp.
#pragma once

namespace lcdbus {

// Writes the cells from `first` to the end of DDRAM, and leaves the plain entry mode set.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::repaint(unsigned first) {
  controller_.entry_mode(detail::hd44780::kIncrement);
  controller_.set_address(controller_.address_of(mirror_, first));
  for (unsigned cell = first; cell < (double_height() ? detail::kLineCells : kMostCells); ++cell) {
    controller_.data(mirror_.cells[cell]);
  }
}

// Nothing here clears or turns off, so a healthy display is written over with what it has.
template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::recover() {
  if (mirror_.brightness == 0) {
    return Status::NotStarted;
  }
  controller_.connect();
  controller_.wake(mirror_, false);
  controller_.either(detail::hd44780::kHome, detail::bridge::kHome);
  repaint(0);
  controller_.entry_mode(mirror_.entry);
  for (unsigned slot = 0; slot < kGlyphSlots; ++slot) {
    if (mirror_.has_glyph(slot)) {
      controller_.load_glyph(mirror_, slot);
    }
  }
  for (unsigned address = 0; has(Family::St7032) && address < kIconAddresses; ++address) {
    controller_.load_icon(mirror_, address);
  }

  const bool left = 2U * mirror_.shift <= line_cells();
  for (unsigned steps = left ? mirror_.shift : line_cells() - mirror_.shift; steps != 0; --steps) {
    controller_.shift(left);
  }
  restore_counter();
  controller_.display_control(mirror_);
  mirror_.stale = false;
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::verify(bool* repaired) {
  if (!can_read()) {
    return Status::Unsupported;
  }
  bool intact = open_waiting();
  for (unsigned cell = 0; intact && cell < kMostCells; ++cell) {
    const unsigned address = controller_.address_of(mirror_, cell);
    intact = fetch(detail::hd44780::kSetDdram | address) == mirror_.cells[cell];
  }
  for (unsigned row = 0; intact && row < sizeof mirror_.glyphs; ++row) {
    intact = !mirror_.has_glyph(row / kGlyphRows) ||
             fetch(detail::hd44780::kSetCgram | row) == mirror_.glyphs[row];
  }
  // Modes cannot be read, and a brown-out of a blank screen changes nothing else.
  controller_.instruction(controller_.function(mirror_));
  controller_.entry_mode(mirror_.entry);
  controller_.display_control(mirror_);
  restore_counter();
  // What damages RAM can as well have changed the nibble phase or the scrolling.
  const bool damaged = !intact || !controller_.ok();
  if (repaired != nullptr) {
    *repaired = damaged;
  }
  return damaged ? recover() : Status::Ok;
}

}  // namespace lcdbus
