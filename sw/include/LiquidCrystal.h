// The calls of Arduino's LiquidCrystal library, with that library's behaviour, on lcdbus. This is
// C++17; docs/arduino.md is its guide. Its macros say where the display is.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/lcd.hpp"

#if __has_include(<Print.h>)
#include <Print.h>
#else
#include "lcdbus/detail/arduino_print.hpp"
#endif

namespace lcdbus::detail::sketch {

#ifdef LCDBUS_BASE
inline constexpr uintptr_t kBase = LCDBUS_BASE;
#else
inline constexpr uintptr_t kBase = 0x80000000;
#endif

#ifdef LCDBUS_CLOCK_HZ
inline constexpr Hertz kClock{LCDBUS_CLOCK_HZ};
#else
inline constexpr Hertz kClock = 50_MHz;
#endif

#ifdef LCDBUS_PANEL
inline constexpr Panel kPanel = LCDBUS_PANEL;
#else
inline constexpr Panel kPanel = kGeneric16x2;
#endif

#ifdef LCDBUS_LINK
inline constexpr Link kLink = Link::LCDBUS_LINK;
#else
// The traffic of four wires also drives a module that has all eight.
inline constexpr Link kLink =
    kPanel.chip.family == Family::Hd44780 ? Link::Parallel4 : Link::Default;
#endif

#ifdef LCDBUS_ADDRESS
inline constexpr Bridge kAddress{Bridge{}.baud, LCDBUS_ADDRESS};
#else
inline constexpr Bridge kAddress{};
#endif

inline constexpr Settings kSettings = configure(kPanel, kClock, kLink, Pacing::Safe, kAddress);
static_assert(kSettings.status == Status::Ok,
              "LCDBUS_PANEL must have LCDBUS_LINK, and LCDBUS_CLOCK_HZ be 1 to 200 MHz");

/// begin() makes it anew, since only then is the size of the glass known.
struct Driver : Lcd<Mmio<kBase>, kRunTimeFor<kPanel.chip.family, kSettings.link>> {
  constexpr explicit Driver(const Settings& chosen) : Lcd({}, chosen) {}
  static void* operator new(size_t /*size*/, Driver* place) { return place; }
};

}  // namespace lcdbus::detail::sketch

// NOLINTBEGIN(readability-identifier-naming): Arduino's names

#define LCD_5x8DOTS 0x00
#define LCD_5x10DOTS 0x04

class LiquidCrystal : public Print {
 public:
  /// The pins are the peripheral's, so the numbers that a sketch gives are not used.
  template <class... Pins>
  constexpr LiquidCrystal(Pins... /*pins*/)
      : lcd_(kSettings) {}  // NOLINT(google-explicit-constructor)

  void begin(uint8_t columns, uint8_t rows, uint8_t font = LCD_5x8DOTS) {
    lcdbus::Settings settings = kSettings;
    lcdbus::Panel& glass = settings.panel;
    glass.columns = columns;
    glass.rows = rows;
    lcdbus::detail::announce(settings);
    // The driver is given all of the controller's RAM as its glass, so that nothing is out of
    // range.
    const bool two_lines = rows > 1 || kFamily == lcdbus::Family::Bridge;
    glass.columns = two_lines ? kLine : 2 * kLine;
    glass.rows = two_lines ? 2 : 1;
    glass.lines = two_lines                                                   ? lcdbus::Lines::Two
                  : font != LCD_5x8DOTS && kFamily == lcdbus::Family::Hd44780 ? lcdbus::Lines::Tall
                                                                              : lcdbus::Lines::One;
    new (&lcd_) Driver(settings);
    rows_ = static_cast<uint8_t>(lcdbus::detail::larger(lcdbus::detail::smaller(rows, 4), 1));
    setRowOffsets(0, kSecondLine, columns, kSecondLine + columns);
    cell_ = row_ = 0;
    forward_ = wants_forward_ = true;
    raw_ = false;
    status_ = lcd_.begin();
    note(lcd_.set_wrap(false));
  }

  /// As on the controller, this also makes text run from left to right.
  void clear() {
    note(forward_ ? lcdbus::Status::Ok : lcd().left_to_right());
    forward_ = true;
    note(lcd().clear());
    go_to(0, 0);
  }
  void home() {
    note(lcd().home());
    go_to(0, 0);
  }

  /// A row past the last is the last. A column past the glass is in the RAM beside it.
  void setCursor(uint8_t column, uint8_t row) {
    lcd();
    row = row < rows_ ? row : static_cast<uint8_t>(rows_ - 1);
    go_to(cell_at(static_cast<unsigned>(column + offsets_[row])), row);
  }
  void setRowOffsets(int first, int second, int third, int fourth) {
    uint8_t* offset = offsets_;
    const int given[] = {first, second, third, fourth};
    for (const int each : given) {
      *offset++ = static_cast<uint8_t>(each);
    }
  }

  void display() { note(lcd().display()); }
  void noDisplay() { note(lcd().no_display()); }
  void cursor() { note(lcd().cursor()); }
  void noCursor() { note(lcd().no_cursor()); }
  void blink() { note(lcd().blink()); }
  void noBlink() { note(lcd().no_blink()); }
  void backlight() { note(lcd().backlight()); }
  void noBacklight() { note(lcd().no_backlight()); }
  void scrollDisplayLeft() { note(lcd().scroll_display_left()); }
  void scrollDisplayRight() { note(lcd().scroll_display_right()); }
  void leftToRight() { set_direction(true); }
  void rightToLeft() { set_direction(false); }
  void autoscroll() { set_autoscroll(true); }
  void noAutoscroll() { set_autoscroll(false); }

  void createChar(uint8_t slot, const uint8_t* rows) {
    note(lcd().create_char(slot % lcdbus::kGlyphSlots, rows));
  }

  /// Every byte is a cell, and text runs on through the controller's RAM, not from row to row.
  size_t write(uint8_t code) override {
    const lcdbus::Status status = raw_ ? lcd().data(code) : lcd().write(code);
    note(status);
    if (!raw_) {
      const unsigned next = cell_ + (forward_ ? 1U : 2 * kLine - 1U);
      go_to(next < 2 * kLine ? next : next - 2 * kLine, row_);
    }
    return status == lcdbus::Status::Ok ? 1 : 0;
  }
  size_t write(int code) { return write(static_cast<uint8_t>(code)); }
  using Print::write;

  /// Goes to the start of the next row, and from the last to the first.
  size_t println() {
    lcd();
    setCursor(0, static_cast<uint8_t>(row_ + 1 < rows_ ? row_ + 1 : 0));
    return 2;
  }
  template <class Value, class... Format>
  size_t println(const Value& value, Format... format) {
    const size_t done = print(value, format...);
    return done + println();
  }

  /// An instruction of the HD44780. After one that the driver cannot follow, bytes go wherever the
  /// controller puts them, until setCursor(), clear() or home().
  void command(uint8_t code) {
    namespace hd44780 = lcdbus::detail::hd44780;
    if (code >= hd44780::kSetDdram) {
      lcd();
      go_to(cell_at(code), row_);
    } else if (code < hd44780::kEntryMode) {
      code == hd44780::kClear ? clear() : home();
    } else {
      raw_ = kFamily != lcdbus::Family::Bridge;
      note(raw_ ? lcd().command(code) : lcdbus::Status::Unsupported);
    }
  }

  void flush() override { note(lcd().wait_idle()); }

  // Arduino's library has neither of these.

  /// The first failure since begin(), or Ok.
  lcdbus::Status status() const { return status_; }
  void recover() { status_ = lcd().recover(); }

 private:
  using Driver = lcdbus::detail::sketch::Driver;
  static constexpr const lcdbus::Settings& kSettings = lcdbus::detail::sketch::kSettings;
  static constexpr lcdbus::Family kFamily = kSettings.panel.chip.family;
  static constexpr uint8_t kLine = lcdbus::detail::kLineCells;
  static constexpr uint8_t kSecondLine = lcdbus::detail::hd44780::kSecondLine;

  /// Arduino's constructor starts a display of 16x1, so a sketch need not call begin().
  Driver& lcd() {
    if (rows_ == 0) {
      begin(16, 1);
    }
    return lcd_;
  }

  void note(lcdbus::Status status) { status_ = status_ == lcdbus::Status::Ok ? status : status_; }

  /// An address that the RAM lacks counts as the next that it has.
  unsigned cell_at(unsigned address) const {
    address %= 2U * kSecondLine;
    if (lcd_.rows() == 2 && address >= kLine) {
      address = kLine + lcdbus::detail::excess(address, kSecondLine);
    }
    return address < 2 * kLine ? address : 0;
  }

  void go_to(unsigned cell, uint8_t row) {
    const unsigned line = cell >= lcd_.columns() ? 1 : 0;
    const unsigned column = line != 0 ? cell - kLine : cell;
    const lcdbus::Position now = lcd_.position();
    if (raw_ || now.column != column || now.row != line) {
      note(lcd_.set_cursor(column, line));
    }
    cell_ = static_cast<uint8_t>(cell);
    row_ = row;
    raw_ = false;
  }

  void set_direction(bool forward) {
    const lcdbus::Status status = lcd().left_to_right(forward);
    note(status);
    forward_ = wants_forward_ = forward || status != lcdbus::Status::Ok;
  }

  /// The library sends both bits of the entry mode, and so undoes what clear() did to the other.
  void set_autoscroll(bool on) {
    note(lcd().autoscroll(on));
    if (forward_ != wants_forward_) {
      set_direction(wants_forward_);
    }
  }

  Driver lcd_;
  lcdbus::Status status_ = lcdbus::Status::Ok;
  uint8_t offsets_[4] = {};
  uint8_t rows_ = 0;  // before begin()
  uint8_t row_ = 0;   // of the last setCursor() or println()
  uint8_t cell_ = 0;  // that the address counter is on, in a RAM without its gap
  bool forward_ = true;
  bool wants_forward_ = true;
  bool raw_ = false;
};

// NOLINTEND(readability-identifier-naming)
