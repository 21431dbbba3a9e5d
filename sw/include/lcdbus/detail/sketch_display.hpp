// The display of LiquidCrystal.h. It takes an HD44780's instructions, as Arduino's library sends
// them, and makes the driver's calls of them; so they work on every panel, and recover() can undo a
// fault.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/lcd.hpp"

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

class Display {
 public:
  /// begin() makes it anew, since only then is the number of lines known.
  struct Driver : Lcd<Mmio<kBase>, kRunTimeFor<kPanel.chip.family, kSettings.link>> {
    constexpr explicit Driver(const Settings& chosen) : Lcd({}, chosen) {}
    static void* operator new(size_t /*size*/, Driver* place) { return place; }
  };

  Driver lcd{kSettings};
  Status status = Status::Ok;  ///< the first failure

  void note(Status outcome) { status = status == Status::Ok ? outcome : status; }

  void begin(uint8_t columns, uint8_t rows, bool tall) {
    Settings settings = kSettings;
    Panel& glass = settings.panel;
    glass.columns = columns;
    glass.rows = rows;
    announce(settings);
    // The driver is given all of the controller's RAM as its glass, so that nothing is out of
    // range.
    const bool two_lines = rows > 1 || kFamily == Family::Bridge;
    glass.columns = two_lines ? kLineCells : kMostCells;
    glass.rows = two_lines ? 2 : 1;
    glass.lines = two_lines                            ? Lines::Two
                  : tall && kFamily == Family::Hd44780 ? Lines::Tall
                                                       : Lines::One;
    new (&lcd) Driver(settings);
    cell_ = 0;
    forward_ = true;
    in_glyphs_ = second_table_ = false;
    status = lcd.begin();
    note(lcd.set_wrap(false));
  }

  void command(uint8_t code) {
    if (code >= hd44780::kSetDdram) {
      go_to(cell_at(code - hd44780::kSetDdram));
    } else if (code >> 5U == 1 || (second_table_ && code >= kShift)) {
      pass_on(code);
    } else if (code >= hd44780::kSetCgram) {
      in_glyphs_ = true;
      glyph_row_ = code - hd44780::kSetCgram;
    } else if (code >= kShift) {
      shift(code);
    } else if (code >= hd44780::kDisplayControl) {
      note(lcd.display((code & hd44780::kDisplayOn) != 0));
      note(lcd.cursor((code & hd44780::kUnderline) != 0));
      note(lcd.blink((code & hd44780::kBlink) != 0));
    } else if (code >= hd44780::kEntryMode) {
      set_direction((code & hd44780::kIncrement) != 0);
      note(lcd.autoscroll((code & hd44780::kAutoShift) != 0));
    } else if (code != 0) {
      rewind(code == hd44780::kClear);
    }
  }

  Status data(uint8_t byte) {
    Status outcome = Status::Ok;
    if (in_glyphs_) {
      const unsigned slot = glyph_row_ / kGlyphRows;
      glyphs_[slot][glyph_row_ % kGlyphRows] = byte;
      outcome = lcd.create_char(slot, glyphs_[slot]);
      glyph_row_ = (forward_ ? glyph_row_ + 1 : glyph_row_ - 1) % sizeof glyphs_;
    } else {
      outcome = lcd.write(byte);
      step(forward_);
    }
    note(outcome);
    return outcome;
  }

  void create_char(unsigned slot, const uint8_t* rows) {
    copy_dots(glyphs_[slot], rows);
    note(lcd.create_char(slot, rows));
  }

 private:
  static constexpr Family kFamily = kPanel.chip.family;
  static constexpr uint8_t kShift = 0x10;
  static constexpr uint8_t kOfTheDisplay = 0x08;  // S/C
  static constexpr uint8_t kRight = 0x04;         // R/L

  /// An address that the RAM lacks counts as the next that it has.
  unsigned cell_at(unsigned address) const {
    if (lcd.rows() == 2 && address >= kLineCells) {
      address = kLineCells + excess(address, hd44780::kSecondLine);
    }
    return address < kMostCells ? address : 0;
  }

  void go_to(unsigned cell) {
    const unsigned line = cell >= lcd.columns() ? 1 : 0;
    const unsigned column = line != 0 ? cell - kLineCells : cell;
    if (lcd.position().column != column || lcd.position().row != line) {
      note(lcd.set_cursor(column, line));
    }
    cell_ = cell;
    in_glyphs_ = false;
  }

  void step(bool right) {
    const unsigned next = cell_ + (right ? 1 : kMostCells - 1);
    go_to(next < kMostCells ? next : next - kMostCells);
  }

  void shift(uint8_t code) {
    const bool right = (code & kRight) != 0;
    if ((code & kOfTheDisplay) != 0) {
      note(right ? lcd.scroll_display_right() : lcd.scroll_display_left());
    } else {
      step(right);
    }
  }

  void set_direction(bool forward) {
    const Status outcome = lcd.left_to_right(forward);
    note(outcome);
    forward_ = forward || outcome != Status::Ok;
  }

  /// A clear also makes text run from left to right.
  void rewind(bool clears) {
    if (clears && !forward_) {
      set_direction(true);
    }
    note(clears ? lcd.clear() : lcd.home());
    go_to(0);
  }

  /// A function set, or an instruction of the ST7032's second table.
  void pass_on(uint8_t code) {
    if (code >> 5U == 1) {
      second_table_ = kFamily != Family::Hd44780 && (code & st7032::kTableOne) != 0;
    }
    note(kFamily != Family::Bridge ? lcd.command(code) : Status::Unsupported);
  }

  Glyph glyphs_[kGlyphSlots] = {};
  unsigned glyph_row_ = 0;
  unsigned cell_ = 0;  // that the address counter is on, in a RAM without its gap
  bool forward_ = true;
  bool in_glyphs_ = false;  // the address counter is in CGRAM
  bool second_table_ = false;
};

/// There is one peripheral, however many objects a sketch makes or copies.
inline Display display;

}  // namespace lcdbus::detail::sketch
