// Lcd: start-up, reads and raw access. Included by lcd.hpp.
#pragma once

namespace lcdbus {

template <class Bus, const Settings& kSettings>
bool Lcd<Bus, kSettings>::open(uint32_t entries, bool supported, bool in_range) {
  controller_.open();
  if (!supported || !in_range) {
    controller_.fail(supported ? Status::OutOfRange : Status::Unsupported);
  }
  return controller_.reserve(entries);
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::begin() {
  mirror_.entry = detail::hd44780::kIncrement;
  mirror_.control = detail::hd44780::kDisplayOn;
  mirror_.contrast =
      controller_.bridged() ? detail::bridge::kDefaultContrast : detail::st7032::kDefaultContrast;
  mirror_.brightness = detail::bridge::kMostBrightness;
  mirror_.defined = 0;
  mirror_.borrowed = 0;
  mirror_.wrap = true;
  mirror_.tall = settings().panel.lines == Lines::Tall;
  mirror_.icons_on = false;
  if (has(Family::St7032)) {
    for (uint8_t& icon : mirror_.icons) {
      icon = 0;
    }
  }
  mirror_.clear_text();
  rewind();

  controller_.connect();
  controller_.wake(mirror_, true);
  controller_.either(detail::hd44780::kClear, detail::bridge::kClear);
  controller_.entry_mode(mirror_.entry);
  controller_.display_control(mirror_, ~0U);
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::wait_idle() {
  open(0);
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
  if (open(0, can_read(), column < line_cells() && row < rows())) {
    const unsigned cell = cell_at({static_cast<uint8_t>(column), static_cast<uint8_t>(row)});
    code = fetch(detail::hd44780::kSetDdram | controller_.address_of(mirror_, cell));
    restore_counter();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::read_char(unsigned slot, uint8_t* rows) {
  if (open(0, can_read(), slot < kGlyphSlots)) {
    for (unsigned row = 0; row < kGlyphRows; ++row) {
      rows[row] = fetch(detail::hd44780::kSetCgram | slot * kGlyphRows | row) & detail::kDotMask;
    }
    restore_counter();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::read_address(uint8_t& address) {
  if (open(0, can_read())) {
    address = controller_.read_address();
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::command(uint8_t code, const uint8_t* parameters, size_t size) {
  const size_t most = controller_.bridged() ? 1 + kGlyphRows : 0;
  if (open(controller_.cost(static_cast<uint32_t>(size)), true, size <= most)) {
    controller_.bridged() ? controller_.command(code, parameters, size)
                          : controller_.instruction(code);
    mirror_.counter = detail::Mirror::kNowhere;
    mirror_.stale = true;
  }
  return status();
}

template <class Bus, const Settings& kSettings>
Status Lcd<Bus, kSettings>::data(uint8_t byte) {
  if (open(1, true, controller_.as_text(byte) == byte)) {
    controller_.data(byte);
    mirror_.counter = detail::Mirror::kNowhere;
    mirror_.stale = true;
  }
  return status();
}

}  // namespace lcdbus
