// Lcd: start-up, reads and raw access. Included by lcd.hpp.
#pragma once

namespace lcdbus {

template <class Bus, const Settings& kSettings>
bool Lcd<Bus, kSettings>::open(uint32_t bytes, bool in_range) {
  device_.open();
  if (!in_range) {
    device_.fail(Status::OutOfRange);
  }
  return device_.make_room(bytes);
}

template <class Bus, const Settings& kSettings>
bool Lcd<Bus, kSettings>::open_waiting(bool in_range) {
  open(0, in_range);
  device_.allow_waiting();
  return device_.ok();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::begin() {
  mirror_.reset();
  mirror_.entry = detail::hd44780::kIncrement;
  mirror_.control = detail::hd44780::kDisplayOn;
  mirror_.brightness = detail::bridge::kMostBrightness;
  if (lines() == Lines::Tall) {
    mirror_.tall = true;
  }
  other_step_ = nullptr;

  device_.connect();
  controller().wake(device_, mirror_, true);
  controller().clear(device_);
  controller().entry_mode(device_, mirror_.entry);
  controller().display_control(device_, mirror_, 0);
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::wait_idle() {
  device_.open();
  device_.wait_idle();
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::find_address() {
  constexpr unsigned kAddresses = 16;
  if (settings().link != Link::Backpack) {
    return Status::Unsupported;
  }
  const auto is_absent = [this](unsigned address) {
    device_.set_address(static_cast<uint8_t>(address));
    device_.connect();
    detail::Expander<Device>::lower_e(device_, mirror_.brightness != 1);
    device_.wait_idle();
    return status() == Status::Nack;
  };
  device_.connect();
  device_.pause(device_.ticks(Timing::PowerOn));
  device_.wait_idle();
  bool absent = is_absent(settings().address);
  for (unsigned tried = 0; absent && tried < kAddresses; ++tried) {
    // The PCF8574's addresses and the PCF8574A's in turn, each from the top.
    const unsigned address = (tried % 2 == 0 ? 0x27 : 0x3F) - tried / 2;
    absent = address == settings().address || is_absent(address);
  }
  if (absent) {
    device_.set_address(settings().address);
  }
  device_.shut();
  return status();
}

template <class Bus, const Settings& kSettings>
uint8_t Lcd<Bus, kSettings>::fetch(unsigned set_address) {
  mirror_.counter = detail::Mirror::kNowhere;
  return Hd44780::read(device_, set_address);
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::read(unsigned column, unsigned row, uint8_t& code) {
  if (!can_read()) {
    return Status::Unsupported;
  }
  if (open_waiting(column < line_cells() && row < rows())) {
    const unsigned cell = cell_at(column, row);
    code = fetch(detail::hd44780::kSetDdram | device_.address_of(mirror_, cell));
    restore_counter();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::read_char(unsigned slot, uint8_t* rows) {
  if (!can_read()) {
    return Status::Unsupported;
  }
  if (open_waiting(slot < kGlyphSlots)) {
    for (unsigned row = 0; row < kGlyphRows; ++row) {
      rows[row] = fetch(detail::hd44780::kSetCgram | slot * kGlyphRows | row) & detail::kDotMask;
    }
    restore_counter();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::read_address(uint8_t& address) {
  if (!can_read()) {
    return Status::Unsupported;
  }
  if (open_waiting()) {
    address = Hd44780::read_address(device_);
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::command(uint8_t code, const uint8_t* parameters, size_t size) {
  if (open(device_.cost(static_cast<uint32_t>(size)), size <= traits().most_parameters)) {
    controller().command(device_, code, parameters, size);
    mirror_.counter = detail::Mirror::kNowhere;
    mirror_.stale = true;
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::data(uint8_t byte) {
  if (open(1, device_.as_text(byte) == byte)) {
    device_.data(byte);
    mirror_.counter = detail::Mirror::kNowhere;
    mirror_.stale = true;
  }
  return status();
}

}  // namespace lcdbus
