// Lcd: custom glyphs, and lending their slots. Included by lcd.hpp.
#pragma once

namespace lcdbus {

// These two are not in the controllers' table, which every C program links.
template <class Bus, const Settings& kSettings>
void Lcd<Bus, kSettings>::send_glyph(unsigned slot) {
  if (is_bridge()) {
    PicBridge::load_glyph(device_, mirror_, slot);
  } else {
    Hd44780::load_glyph(device_, mirror_, slot);
  }
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::load_glyph(unsigned slot, const uint8_t* rows, bool lent) {
  if (!has_glyphs()) {
    return Status::Unsupported;
  }
  if (open(2 * device_.cost(1) + kGlyphRows, slot < kGlyphSlots)) {
    mirror_.glyphs.store(slot, rows, lent);
    send_glyph(slot);
    restore_counter();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::borrow_char(const uint8_t* rows, uint8_t& code, unsigned keep) {
  unsigned slot = mirror_.glyphs.find(rows);
  Status status = Status::Ok;
  if (slot == detail::kNoSlot) {
    slot = mirror_.glyphs.choose(keep | detail::slots_in(mirror_.cells, kMostCells));
    status = slot == detail::kNoSlot ? Status::NoSlot : load_glyph(slot, rows, true);
  }
  if (status == Status::Ok) {
    code = static_cast<uint8_t>(slot);
  }
  return status;
}

// A slot stays as it is only if its code is in the frame, or in the RAM beside the glass.
template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::update(const detail::Frame& frame) {
  if (const Status opened = open_for_a_screen(); opened != Status::Ok) {
    return opened;
  }
  uint8_t codes[kMostCells];
  lay_out(frame.codes, codes);
  const unsigned taken = has_glyphs() ? detail::slots_in(codes, kMostCells) : detail::kAllSlots;
  const Status given = frame.give_slots(
      mirror_.glyphs, taken, codes,
      [this](unsigned slot, const uint8_t* rows) { return load_glyph(slot, rows, true); });
  return given == Status::Ok ? send_screen(codes) : given;
}

}  // namespace lcdbus
