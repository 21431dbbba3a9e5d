// The calls of Arduino's LiquidCrystal library, with that library's behaviour, on lcdbus. This is
// C++17. docs/arduino.md is its guide, and has the macros that say where the display is.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/detail/sketch_display.hpp"

#if __has_include(<Print.h>)
#include <Print.h>
#else
#include "lcdbus/detail/arduino_print.hpp"
#endif

// NOLINTBEGIN(readability-identifier-naming): Arduino's names

// The HD44780's instructions and their bits, for command().
// clang-format off
inline constexpr uint8_t
    LCD_CLEARDISPLAY = 0x01, LCD_RETURNHOME = 0x02,
    LCD_ENTRYMODESET = 0x04, LCD_ENTRYLEFT = 0x02, LCD_ENTRYRIGHT = 0,
                             LCD_ENTRYSHIFTINCREMENT = 0x01, LCD_ENTRYSHIFTDECREMENT = 0,
    LCD_DISPLAYCONTROL = 0x08, LCD_DISPLAYON = 0x04, LCD_DISPLAYOFF = 0, LCD_CURSORON = 0x02,
                               LCD_CURSOROFF = 0, LCD_BLINKON = 0x01, LCD_BLINKOFF = 0,
    LCD_CURSORSHIFT = 0x10, LCD_DISPLAYMOVE = 0x08, LCD_CURSORMOVE = 0, LCD_MOVERIGHT = 0x04,
                            LCD_MOVELEFT = 0,
    LCD_FUNCTIONSET = 0x20, LCD_8BITMODE = 0x10, LCD_4BITMODE = 0, LCD_2LINE = 0x08, LCD_1LINE = 0,
                            LCD_5x10DOTS = 0x04, LCD_5x8DOTS = 0,
    LCD_SETCGRAMADDR = 0x40, LCD_SETDDRAMADDR = 0x80;
// clang-format on

class LiquidCrystal : public Print {
 public:
  /// The pins are the peripheral's, so the numbers that a sketch gives are not used.
  template <class... Pins>
  constexpr LiquidCrystal(int /*rs*/, int /*enable*/, Pins... /*others*/) {}

  void begin(uint8_t columns, uint8_t rows, uint8_t font = LCD_5x8DOTS) {
    rows_ = static_cast<uint8_t>(lcdbus::detail::larger(lcdbus::detail::smaller(rows, 4), 1));
    row_ = 0;
    control_ = LCD_DISPLAYON;
    entry_ = LCD_ENTRYLEFT;
    setRowOffsets(0, kSecondLine, columns, kSecondLine + columns);
    lcdbus::detail::sketch::display.begin(columns, rows_, font != LCD_5x8DOTS);
  }

  void clear() {
    command(LCD_CLEARDISPLAY);
    row_ = 0;
  }
  void home() {
    command(LCD_RETURNHOME);
    row_ = 0;
  }

  /// A row past the last is the last. A column past the glass is in the RAM beside it.
  void setCursor(uint8_t column, uint8_t row) {
    panel();
    row_ = row < rows_ ? row : static_cast<uint8_t>(rows_ - 1);
    command(static_cast<uint8_t>(LCD_SETDDRAMADDR | (column + offsets_[row_])));
  }
  void setRowOffsets(int first, int second, int third, int fourth) {
    uint8_t* offset = offsets_;
    const int given[] = {first, second, third, fourth};
    for (const int each : given) {
      *offset++ = static_cast<uint8_t>(each);
    }
  }

  void display() { change(LCD_DISPLAYCONTROL, control_, LCD_DISPLAYON, true); }
  void noDisplay() { change(LCD_DISPLAYCONTROL, control_, LCD_DISPLAYON, false); }
  void cursor() { change(LCD_DISPLAYCONTROL, control_, LCD_CURSORON, true); }
  void noCursor() { change(LCD_DISPLAYCONTROL, control_, LCD_CURSORON, false); }
  void blink() { change(LCD_DISPLAYCONTROL, control_, LCD_BLINKON, true); }
  void noBlink() { change(LCD_DISPLAYCONTROL, control_, LCD_BLINKON, false); }
  void leftToRight() { change(LCD_ENTRYMODESET, entry_, LCD_ENTRYLEFT, true); }
  void rightToLeft() { change(LCD_ENTRYMODESET, entry_, LCD_ENTRYLEFT, false); }
  void autoscroll() { change(LCD_ENTRYMODESET, entry_, LCD_ENTRYSHIFTINCREMENT, true); }
  void noAutoscroll() { change(LCD_ENTRYMODESET, entry_, LCD_ENTRYSHIFTINCREMENT, false); }
  void scrollDisplayLeft() { command(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVELEFT); }
  void scrollDisplayRight() { command(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT); }

  void createChar(uint8_t slot, const uint8_t* rows) {
    panel().create_char(slot % lcdbus::kGlyphSlots, rows);
  }
  void command(uint8_t code) { panel().command(code); }

  /// Every byte is a cell, and text runs on through the controller's RAM, not from row to row.
  size_t write(uint8_t code) override { return panel().data(code) == lcdbus::Status::Ok ? 1 : 0; }
  // So that write(0) is no null pointer.
  size_t write(int code) { return write(static_cast<uint8_t>(code)); }
  size_t write(unsigned code) { return write(static_cast<uint8_t>(code)); }
  size_t write(long code) { return write(static_cast<uint8_t>(code)); }
  size_t write(unsigned long code) { return write(static_cast<uint8_t>(code)); }
  using Print::write;

  /// What println() adds goes to the start of the next row, and from the last to the first.
  size_t write(const uint8_t* codes, size_t size) override {
    if (size != 2 || codes[0] != '\r' || codes[1] != '\n') {
      return Print::write(codes, size);
    }
    panel();
    setCursor(0, static_cast<uint8_t>(row_ + 1 < rows_ ? row_ + 1 : 0));
    return size;
  }

  void flush() override { note(panel().lcd.wait_idle()); }

  // Arduino's library has none of these.

  void backlight() { note(panel().lcd.backlight()); }
  void noBacklight() { note(panel().lcd.no_backlight()); }
  /// The first failure since begin() or recover(), or Ok.
  static lcdbus::Status status() { return lcdbus::detail::sketch::display.status; }
  void recover() { panel().status = panel().lcd.recover(); }

 private:
  static constexpr uint8_t kSecondLine = lcdbus::detail::hd44780::kSecondLine;

  /// Arduino's constructor starts a display of 16x1, so a sketch need not call begin().
  lcdbus::detail::sketch::Display& panel() {
    if (rows_ == 0) {
      begin(16, 1);
    }
    return lcdbus::detail::sketch::display;
  }

  void note(lcdbus::Status outcome) { panel().note(outcome); }

  /// Sends all the bits of a mode, as the library does, with one of them changed.
  void change(uint8_t instruction, uint8_t& bits, uint8_t bit, bool on) {
    panel();
    bits = static_cast<uint8_t>(on ? bits | bit : bits & ~bit);
    command(instruction | bits);
  }

  uint8_t offsets_[4] = {};
  uint8_t rows_ = 0;  // before begin()
  uint8_t row_ = 0;   // of the last setCursor() or println()
  uint8_t control_ = 0;
  uint8_t entry_ = 0;
};

// NOLINTEND(readability-identifier-naming)
