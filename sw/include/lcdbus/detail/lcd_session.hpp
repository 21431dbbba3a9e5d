// Lcd: start-up, reads and raw access. Included by lcd.hpp.
#pragma once

namespace lcdbus {

template <class Bus, const Settings& kSettings>
bool Lcd<Bus, kSettings>::open(uint32_t entries, bool in_range) {
  controller_.open();
  if (!in_range) {
    controller_.fail(Status::OutOfRange);
  }
  return controller_.reserve(entries);
}

template <class Bus, const Settings& kSettings>
bool Lcd<Bus, kSettings>::open_waiting(bool in_range) {
  open(0, in_range);
  controller_.allow_waiting();
  return controller_.ok();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::begin() {
  mirror_.reset();
  mirror_.entry = detail::hd44780::kIncrement;
  mirror_.control = detail::hd44780::kDisplayOn;
  mirror_.contrast =
      controller_.bridged() ? detail::bridge::kDefaultContrast : detail::st7032::kDefaultContrast;
  mirror_.brightness = detail::bridge::kMostBrightness;
  if (settings().panel.lines == Lines::Tall) {
    mirror_.tall = true;
  }
  other_step_ = nullptr;

  controller_.connect();
  controller_.wake(mirror_, true);
  controller_.either(detail::hd44780::kClear, detail::bridge::kClear);
  controller_.entry_mode(mirror_.entry);
  controller_.display_control(mirror_);
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::wait_idle() {
  controller_.open();
  controller_.wait_idle();
  return status();
}

// Setting the address first loads the data register, so the byte is never a stale one.
template <class Bus, const Settings& kSettings>
uint8_t Lcd<Bus, kSettings>::fetch(unsigned set_address) {
  controller_.instruction(set_address);
  mirror_.counter = detail::Mirror::kNowhere;
  return controller_.fetch(controller_.paced(LCDBUS__QUEUE__KIND__READ_DATA));
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::read(unsigned column, unsigned row, uint8_t& code) {
  if (!can_read()) {
    return Status::Unsupported;
  }
  if (open_waiting(column < line_cells() && row < rows())) {
    const unsigned cell = cell_at(column, row);
    code = fetch(detail::hd44780::kSetDdram | controller_.address_of(mirror_, cell));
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
    address = controller_.read_address();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::command(uint8_t code, const uint8_t* parameters, size_t size) {
  const size_t most = controller_.bridged() ? 1 + kGlyphRows : 0;
  if (open(controller_.cost(static_cast<uint32_t>(size)), size <= most)) {
    controller_.bridged() ? controller_.command(code, parameters, size)
                          : controller_.instruction(code);
    mirror_.counter = detail::Mirror::kNowhere;
    mirror_.stale = true;
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::data(uint8_t byte) {
  if (open(1, controller_.as_text(byte) == byte)) {
    controller_.data(byte);
    mirror_.counter = detail::Mirror::kNowhere;
    mirror_.stale = true;
  }
  return status();
}

}  // namespace lcdbus
