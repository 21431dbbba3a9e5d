// The driver: one API for every panel. docs/driver.md is its guide.
//
//   constexpr auto kSettings = lcdbus::configure(lcdbus::kNhd0216bz, 50_MHz);
//   lcdbus::Lcd<lcdbus::Mmio<0x8000'0000>, kSettings> lcd;
//
// Calls queue their work and return; they wait only while the queue is full. A fault on the link
// is returned by the next call, and by every call after it until recover() or begin().
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/bus.hpp"
#include "lcdbus/detail/controller.hpp"
#include "lcdbus/detail/mirror.hpp"
#include "lcdbus/settings.hpp"
#include "lcdbus/status.hpp"

namespace lcdbus {

/// Rows from the top; bit 4 is the leftmost dot.
using Glyph = uint8_t[kGlyphRows];

struct Position {
  uint8_t column;
  uint8_t row;
};

enum class Information : uint8_t { Version, Baud, Address };

template <class Bus, const Settings& kSettings = kRunTime>
class Lcd {
 public:
  /// With constant settings.
  template <bool kConstant = kSettings.link != Link::Default>
  constexpr explicit Lcd(const Bus& bus = Bus{}) : controller_(bus, {}) {
    static_assert(kConstant, "give settings here or as a template argument");
  }
  /// With settings chosen at run time; begin() reports an impossible choice.
  constexpr Lcd(const Bus& bus, const Settings& settings) : controller_(bus, {settings}) {}

  /// Starts the panel from any state: blank, on, lit, with no cursor.
  Status begin();

  // Text. Bytes are codes of the panel's ROM; Utf8 in utf8.hpp takes Unicode.

  /// Newline starts the next row and carriage return the same one. Every other byte is a cell.
  Status print(const char* text) { return put_text(text, SIZE_MAX, true).status; }
  Status print(const char* text, size_t size) { return put_text(text, size, false).status; }
  /// Every byte is a cell.
  Status write(const uint8_t* codes, size_t size);
  Status write(uint8_t code) { return write(&code, 1); }
  Status clear();
  /// Moves the cursor to the first cell, and undoes any scrolling.
  Status home();

  // Cursor.

  Status set_cursor(unsigned column, unsigned row);
  Status cursor_left() { return step_cursor(false); }
  Status cursor_right() { return step_cursor(true); }
  /// Blanks the cell left of the cursor and moves there.
  Status backspace();
  /// Where the next cell goes. The row is rows() once the last cell has been written.
  Position position() const;
  /// With wrapping off, text runs on in the controller's line, where scrolling can show it.
  void set_wrap(bool wrap) { mirror_.wrap = wrap; }

  // Modes.

  Status display() { return set_control(detail::hd44780::kDisplayOn, true); }
  Status no_display() { return set_control(detail::hd44780::kDisplayOn, false); }
  Status cursor() { return set_control(detail::hd44780::kUnderline, true); }
  Status no_cursor() { return set_control(detail::hd44780::kUnderline, false); }
  Status blink() { return set_control(detail::hd44780::kBlink, true); }
  Status no_blink() { return set_control(detail::hd44780::kBlink, false); }
  Status scroll_display_left() { return scroll(true); }
  Status scroll_display_right() { return scroll(false); }
  Status left_to_right() { return set_entry(detail::hd44780::kIncrement, true); }
  Status right_to_left() { return set_entry(detail::hd44780::kIncrement, false); }
  /// Each cell written scrolls the display. Text does not wrap meanwhile.
  Status autoscroll() { return set_entry(detail::hd44780::kAutoShift, true); }
  Status no_autoscroll() { return set_entry(detail::hd44780::kAutoShift, false); }
  Status backlight() { return set_light(detail::bridge::kMostBrightness); }
  Status no_backlight() { return set_light(1); }
  /// Bridge: 1 (off) to 8.
  Status set_brightness(unsigned level);
  /// ST7032: 0 to 63. Bridge: 1 to 50.
  Status set_contrast(unsigned level);

  // Glyphs.

  /// Defines the glyph of code `slot`, 0 to 7. The cursor stays where it is.
  Status create_char(unsigned slot, const uint8_t* rows);

  // ST7032 only.

  /// One row of tall characters, showing row 0. Moves the cursor to the first cell.
  Status set_double_height(bool on);
  /// Five segments at each address from 0 to 15.
  Status set_icon(unsigned address, unsigned segments);
  Status show_icons(bool on);

  // Bridge only. It stores the rate and the address; these two wait until it has.

  Status set_baud(Baud baud);
  Status set_i2c_address(unsigned address);
  /// Replaces the text, until clear() or recover().
  Status show(Information screen);

  // Reads, with busy-flag pacing only. They wait for their result.

  Status read(unsigned column, unsigned row, uint8_t& code);
  Status read_char(unsigned slot, uint8_t* rows);
  Status read_address(uint8_t& address);

  // Raw access, with the right wait. The driver does not follow what these change.

  /// An instruction; on the bridge, the byte after the prefix and its parameters.
  Status command(uint8_t code, const uint8_t* parameters = nullptr, size_t size = 0);
  Status data(uint8_t byte);

  // Waiting, and not waiting.

  /// Waits until the queue has run out, and so reports any fault in what was queued.
  Status wait_idle();
  /// While this is off, a call that the queue has no room for returns WouldBlock and does nothing.
  void set_blocking(bool blocking) { controller_.set_blocking(blocking); }
  /// `causes` is a combination of Interrupt values, or 0.
  void enable_interrupts(uint32_t causes) { controller_.write(LCDBUS__IRQ_ENABLE_offset, causes); }

  // The panel.

  constexpr const Settings& settings() const { return controller_.settings(); }
  constexpr unsigned columns() const { return settings().panel.columns; }
  unsigned rows() const { return double_height() ? 1 : settings().panel.rows; }

 private:
  bool has(Family family) const { return controller_.family() == family; }
  bool double_height() const { return has(Family::St7032) && mirror_.tall; }
  bool forward() const { return (mirror_.entry & detail::hd44780::kIncrement) != 0; }
  bool scrolling() const { return (mirror_.entry & detail::hd44780::kAutoShift) != 0; }
  bool wrapping() const { return mirror_.wrap && !scrolling(); }
  unsigned line_cells() const;
  unsigned width() const { return wrapping() ? columns() : line_cells(); }
  uint8_t first_column() const { return static_cast<uint8_t>(forward() ? 0 : columns() - 1); }
  unsigned cell_at(Position position) const;

  /// Opens a call of at most `entries` entries. False if it must not go ahead.
  bool open(uint32_t entries, bool supported = true, bool in_range = true);
  Status status() const { return controller_.status(); }

  void move_counter(unsigned cell);
  void place_counter();
  void show_cursor();
  void restore_counter();
  void rewind();
  void count_shift(bool left);
  size_t put_run(const uint8_t* codes, size_t size);
  size_t put(const uint8_t* codes, size_t size);
  Written put_text(const char* text, size_t size, bool terminated);
  Status step_cursor(bool right);
  Status scroll(bool left);
  Status set_control(unsigned bit, bool on);
  Status set_entry(unsigned bit, bool on);
  Status set_light(unsigned level);
  uint8_t fetch(unsigned set_address);
  bool can_read() const { return settings().pacing == Pacing::BusyFlag; }

  detail::Controller<Bus, kSettings> controller_;
  detail::Mirror mirror_{};
};

}  // namespace lcdbus

#include "lcdbus/detail/lcd_modes.hpp"
#include "lcdbus/detail/lcd_session.hpp"
#include "lcdbus/detail/lcd_text.hpp"
