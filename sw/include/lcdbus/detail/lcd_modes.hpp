// Lcd: display modes, and the functions of one family. Included by lcd.hpp.
#pragma once

namespace lcdbus {

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_control(unsigned bit, bool on) {
  const bool reveals_cursor = on && bit != detail::hd44780::kDisplayOn;
  if (open(0) && reveals_cursor) {
    place_counter();
  }
  if (device_.make_room(device_.cost(0))) {
    mirror_.control = static_cast<uint8_t>(on ? mirror_.control | bit : mirror_.control & ~bit);
    controller().display_control(device_, mirror_, ~bit);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_entry(unsigned bit, bool on) {
  const auto entry = static_cast<uint8_t>(on ? mirror_.entry | bit : mirror_.entry & ~bit);
  // Asking for the mode that it has is no error.
  if (traits().one_entry_mode) {
    return entry == mirror_.entry ? Status::Ok : Status::Unsupported;
  }
  if (open(1)) {
    mirror_.entry = entry;
    controller().entry_mode(device_, entry);
    return follow_modes();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::scroll(bool left) {
  if (open(device_.cost(0))) {
    controller().shift(device_, left);
    count_shift(left);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_light(unsigned level) {
  if (!settings().panel.backlight) {
    return Status::Unsupported;
  }
  if (open(device_.cost(1), level >= 1 && level <= detail::bridge::kMostBrightness)) {
    mirror_.brightness = static_cast<uint8_t>(level);
    controller().brightness(device_, mirror_);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_contrast(unsigned level) {
  if (traits().most_contrast == 0) {
    return Status::Unsupported;
  }
  if (open(traits().contrast_bytes,
           level >= traits().least_contrast && level <= traits().most_contrast)) {
    mirror_.contrast = static_cast<uint8_t>(level);
    controller().contrast(device_, mirror_);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_double_height(bool on) {
  if (!traits().extended) {
    return Status::Unsupported;
  }
  // A recovery in double height cannot reach the second line, so it is written on the way back.
  const bool reveals = mirror_.tall && !on;
  if (open(reveals ? 5 + detail::kLineCells : 2)) {
    mirror_.tall = on;
    Hd44780::instruction(device_, Hd44780::function(device_, mirror_));
    if (reveals) {
      repaint(detail::kLineCells);
      controller().entry_mode(device_, mirror_.entry);
    }
    controller().home(device_);
    return rewind();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_icon(unsigned address, unsigned segments) {
  if (!traits().extended) {
    return Status::Unsupported;
  }
  if (open(5, address < kIconAddresses && segments <= detail::kDotMask)) {
    mirror_.icons[address] = static_cast<uint8_t>(segments);
    St7032::load_icon(device_, mirror_, address);
    restore_counter();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::show_icons(bool on) {
  if (!traits().extended) {
    return Status::Unsupported;
  }
  if (open(4)) {
    mirror_.icons_on = on;
    controller().contrast(device_, mirror_);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_baud(Baud baud) {
  if (!is_bridge()) {
    return Status::Unsupported;
  }
  if (open_waiting()) {
    PicBridge::change_baud(device_, baud);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::set_i2c_address(unsigned address) {
  if (!is_bridge()) {
    return Status::Unsupported;
  }
  if (open_waiting(address <= 0x7F)) {
    PicBridge::change_address(device_, static_cast<uint8_t>(address));
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::show(Information screen) {
  const auto code = static_cast<uint8_t>(detail::bridge::kShowVersion + count(screen));
  if (!is_bridge()) {
    return Status::Unsupported;
  }
  return screen <= Information::Address ? command(code) : Status::OutOfRange;
}

}  // namespace lcdbus
