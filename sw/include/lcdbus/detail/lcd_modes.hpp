// Lcd: display modes, glyphs, and the functions of one family. Included by lcd.hpp.
#pragma once

namespace lcdbus {

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_control(unsigned bit, bool on) {
  const bool reveals_cursor = on && bit != detail::hd44780::kDisplayOn;
  if (open(0) && reveals_cursor) {
    place_counter();
  }
  if (controller_.reserve(controller_.cost(0))) {
    mirror_.control = static_cast<uint8_t>(on ? mirror_.control | bit : mirror_.control & ~bit);
    controller_.display_control(mirror_, ~bit);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_entry(unsigned bit, bool on) {
  const auto entry = static_cast<uint8_t>(on ? mirror_.entry | bit : mirror_.entry & ~bit);
  // The bridge has one entry mode, and asking for that one is no error.
  if (controller_.bridged()) {
    return entry == mirror_.entry ? Status::Ok : Status::Unsupported;
  }
  if (open(1)) {
    mirror_.entry = entry;
    controller_.entry_mode(entry);
    return follow_modes();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::scroll(bool left) {
  if (open(controller_.cost(0))) {
    controller_.shift(left);
    count_shift(left);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_light(unsigned level) {
  if (!settings().panel.backlight) {
    return Status::Unsupported;
  }
  if (open(controller_.cost(1), level >= 1 && level <= detail::bridge::kMostBrightness)) {
    mirror_.brightness = static_cast<uint8_t>(level);
    controller_.brightness(mirror_);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_contrast(unsigned level) {
  const bool in_range = controller_.bridged() ? level >= 1 && level <= detail::bridge::kMostContrast
                                              : level <= detail::st7032::kMostContrast;
  if (has(Family::Hd44780)) {
    return Status::Unsupported;
  }
  if (open(controller_.bridged() ? 3 : 4, in_range)) {
    mirror_.contrast = static_cast<uint8_t>(level);
    controller_.contrast(mirror_);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::create_char(unsigned slot, const uint8_t* rows) {
  if (settings().panel.lines == Lines::Tall) {
    return Status::Unsupported;
  }
  if (open(2 * controller_.cost(1) + kGlyphRows, slot < kGlyphSlots)) {
    for (unsigned row = 0; row < kGlyphRows; ++row) {
      mirror_.glyphs[slot * kGlyphRows + row] = rows[row] & detail::kDotMask;
    }
    mirror_.defined = static_cast<uint8_t>(mirror_.defined | 1U << slot);
    mirror_.borrowed = static_cast<uint8_t>(mirror_.borrowed & ~(1U << slot));
    controller_.load_glyph(mirror_, slot);
    restore_counter();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_double_height(bool on) {
  if (!has(Family::St7032)) {
    return Status::Unsupported;
  }
  // A recovery in double height cannot reach the second line, so it is written on the way back.
  const bool reveals = mirror_.tall && !on;
  if (open(reveals ? 5 + detail::kLineCells : 2)) {
    mirror_.tall = on;
    controller_.instruction(controller_.function(mirror_));
    if (reveals) {
      repaint(detail::kLineCells);
      controller_.entry_mode(mirror_.entry);
    }
    controller_.instruction(detail::hd44780::kHome);
    return rewind();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_icon(unsigned address, unsigned segments) {
  if (!has(Family::St7032)) {
    return Status::Unsupported;
  }
  if (open(5, address < kIconAddresses && segments <= detail::kDotMask)) {
    mirror_.icons[address] = static_cast<uint8_t>(segments);
    controller_.load_icon(mirror_, address);
    restore_counter();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::show_icons(bool on) {
  if (!has(Family::St7032)) {
    return Status::Unsupported;
  }
  if (open(4)) {
    mirror_.icons_on = on;
    controller_.contrast(mirror_);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_baud(Baud baud) {
  if (!controller_.bridged()) {
    return Status::Unsupported;
  }
  if (open_waiting()) {
    controller_.change_baud(baud);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_i2c_address(unsigned address) {
  if (!controller_.bridged()) {
    return Status::Unsupported;
  }
  if (open_waiting(address <= 0x7F)) {
    controller_.change_address(static_cast<uint8_t>(address));
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::show(Information screen) {
  const auto code = static_cast<uint8_t>(detail::bridge::kShowVersion + count(screen));
  if (!controller_.bridged()) {
    return Status::Unsupported;
  }
  return screen <= Information::Address ? command(code) : Status::OutOfRange;
}

}  // namespace lcdbus
