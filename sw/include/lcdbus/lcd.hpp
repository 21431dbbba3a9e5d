// The driver: one API for every panel. docs/driver.md is its guide.
//
//   inline constexpr auto kSettings = lcdbus::configure(lcdbus::kNhd0216bz, 50_MHz);
//   inline lcdbus::Lcd<lcdbus::Mmio<0x8000'0000>, kSettings> lcd;
//
// Calls queue their work and return; they wait only while the queue is full. A fault on the link
// is returned by the next call, and by every call after it until recover() or begin().
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/bus.hpp"
#include "lcdbus/detail/device.hpp"
#include "lcdbus/detail/frame.hpp"
#include "lcdbus/detail/mirror.hpp"
#include "lcdbus/number.hpp"
#include "lcdbus/settings.hpp"
#include "lcdbus/status.hpp"

namespace lcdbus {

enum class Information : uint8_t { Version, Baud, Address };

namespace detail {

/// In text, newline and carriage return move the cursor. Each value is the least code that is
/// surely a cell.
enum class Bytes : unsigned { Cells = 0, Text = '\r' + 1 };
inline constexpr size_t kUpToZero = SIZE_MAX;

}  // namespace detail

template <class Bus, const Settings& kSettings = kRunTime>
class Lcd : public detail::NumberPrinter<Lcd<Bus, kSettings>> {
  using Device = detail::Device<Bus, kSettings>;

 public:
  /// With constant settings.
  template <bool kConstant = detail::known_of(kSettings) == detail::Known::Everything>
  constexpr explicit Lcd(const Bus& bus = Bus{}) : device_(bus, kSettings, {}) {
    static_assert(kConstant, "give settings here or as a template argument");
  }
  /// With settings chosen at run time; begin() reports an impossible choice.
  /// It links every family, unless the template argument is `kRunTimeFor` one.
  template <class Parts = typename Device::Parts>
  constexpr Lcd(const Bus& bus, const Settings& settings)
      : device_(bus, detail::held_to(kSettings, settings), Parts::of(settings)) {}

  /// Starts the panel from any state: blank, on, lit, with no cursor.
  Status begin();

  // Text. Bytes are codes of the panel's ROM; print_utf8() in utf8.hpp takes Unicode.

  /// Newline starts the next row and carriage return the same one. Every other byte is a cell.
  Status print(const char* text) { return put_text(text, detail::kUpToZero).status; }
  Status print(const char* text, size_t size) { return put_text(text, size).status; }
  /// A character, or a number with an optional Format.
  using detail::NumberPrinter<Lcd>::print;
  /// Every byte is a cell.
  Status write(const uint8_t* codes, size_t size) {
    return put(codes, size, detail::Bytes::Cells).status;
  }
  Status write(uint8_t code) { return write(&code, 1); }
  Status clear();
  /// Moves the cursor to the first cell, and undoes any scrolling.
  Status home();
  /// Makes the screen show `codes`, row by row, in the least time.
  Status update(const uint8_t* codes);

  // Cursor.

  Status set_cursor(unsigned column, unsigned row);
  Status cursor_left() { return step_cursor(Step::Left); }
  Status cursor_right() { return step_cursor(Step::Right); }
  /// Blanks the cell left of the cursor and moves there.
  Status backspace() { return step_cursor(Step::Erase); }
  /// Where the next cell goes. The row is rows() once the last cell has been written.
  Position position() const { return mirror_.cursor.position(); }
  /// With wrapping off, text runs on in the controller's line, where scrolling can show it.
  Status set_wrap(bool wrap);

  // Modes.

  Status display(bool on = true) { return set_control(detail::hd44780::kDisplayOn, on); }
  Status no_display() { return display(false); }
  Status cursor(bool on = true) { return set_control(detail::hd44780::kUnderline, on); }
  Status no_cursor() { return cursor(false); }
  Status blink(bool on = true) { return set_control(detail::hd44780::kBlink, on); }
  Status no_blink() { return blink(false); }
  Status scroll_display_left() { return scroll(true); }
  Status scroll_display_right() { return scroll(false); }
  Status left_to_right(bool on = true) { return set_entry(detail::hd44780::kIncrement, on); }
  Status right_to_left() { return left_to_right(false); }
  /// Each cell written scrolls the display. Text does not wrap meanwhile.
  Status autoscroll(bool on = true) { return set_entry(detail::hd44780::kAutoShift, on); }
  Status no_autoscroll() { return autoscroll(false); }
  Status backlight(bool on = true) { return set_light(on ? detail::bridge::kMostBrightness : 1); }
  Status no_backlight() { return backlight(false); }
  /// Bridge: 1 (off) to 8.
  Status set_brightness(unsigned level) {
    return traits().dimmable ? set_light(level) : Status::Unsupported;
  }
  /// ST7032: 0 to 63; the panel's `supply` has the value at the start. Bridge: 1 to 50.
  Status set_contrast(unsigned level);

  // Glyphs.

  /// Defines the glyph of code `slot`, 0 to 7. The cursor stays where it is.
  Status create_char(unsigned slot, const uint8_t* rows) { return load_glyph(slot, rows, false); }
  /// Gives the code of a slot that has this glyph, loading one if need be. It takes no slot that
  /// create_char() defined, that is in the display's RAM, or that has its bit set in `keep`.
  Status borrow_char(const uint8_t* rows, uint8_t& code, unsigned keep = 0);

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

  // Backpack only.

  /// Looks for the expander at its 16 addresses: the configured one, 0x27, 0x3F, and then the
  /// others. It writes one byte to the first device that answers, and gives Nack if none does.
  /// Follow it with begin(), which uses the address that was found.
  Status find_address();
  uint8_t i2c_address() const { return device_.address(); }

  // Reads, with busy-flag pacing only. They wait for their result.

  Status read(unsigned column, unsigned row, uint8_t& code);
  Status read_char(unsigned slot, uint8_t* rows);
  Status read_address(uint8_t& address);

  // Raw access, with the right wait. The driver does not follow what these change.

  /// An instruction; on the bridge, the byte after the prefix and its parameters.
  Status command(uint8_t code, const uint8_t* parameters = nullptr, size_t size = 0);
  Status data(uint8_t byte);

  // Recovery. These wait for room in the queue.

  /// Restores modes, glyphs and text after noise, a reset or a brown-out, and clears a fault.
  Status recover();
  /// Reads the RAM back, and recovers if it differs. Needs busy-flag pacing.
  Status verify(bool* repaired = nullptr);

  // Waiting, and not waiting.

  /// Waits until the queue has run out, and so reports any fault in what was queued. When not
  /// blocking, it says whether it has.
  Status wait_idle();
  /// These take as many bytes as the queue has room for.
  Written try_print(const char* text, size_t size) {
    return without_waiting([&] { return put_text(text, size); });
  }
  Written try_write(const uint8_t* codes, size_t size) {
    return without_waiting([&] { return put(codes, size, detail::Bytes::Cells); });
  }
  /// Runs `calls`, and gives its result. In it, a call whose command the queue has no room for
  /// returns WouldBlock, and can be repeated.
  template <class Calls>
  auto without_waiting(const Calls& calls) {
    const bool before = set_blocking(false);
    const auto result = calls();
    set_blocking(before);
    return result;
  }
  /// The same until further notice. Gives the setting that it replaces.
  bool set_blocking(bool blocking) { return device_.set_blocking(blocking); }
  /// WouldBlock if not blocking and so many cells of text might not fit the queue at once.
  Status reserve(size_t cells);
  /// `causes` is a combination of Interrupt values, or 0. It is a compiler barrier: the handler
  /// sees whatever was stored before the call, and the code after it whatever the handler has
  /// stored.
  void enable_interrupts(uint32_t causes) {
    detail::compiler_barrier();
    device_.write(LCDBUS__IRQ_ENABLE_offset, causes);
    detail::compiler_barrier();
  }

  // The panel.

  constexpr const Settings& settings() const { return device_.settings(); }
  constexpr unsigned columns() const { return settings().panel.columns; }
  unsigned rows() const { return double_height() ? 1 : device_.rows(); }

  // For ScreenBuffer, print_utf8(), bar_graph() and the C API.

  Device& device() { return device_; }
  /// A size of kUpToZero ends at the first zero.
  Written put(const uint8_t* codes, size_t size, detail::Bytes meaning);
  Status update(const detail::Frame& frame);
  unsigned lendable_slots() const { return has_glyphs() ? mirror_.glyphs.lendable() : 0; }
  /// Makes `cell` show these dots, unless no slot is free. `kept` is still to be written.
  Status draw(const uint8_t* rows, detail::Cell& cell, detail::Cell kept) {
    return borrow_char(rows, cell.code, detail::slots_in(&kept.code, 1));
  }
  Status write_cell(detail::Cell cell) { return write(cell.code); }

 private:
  // For the calls that only one of them has.
  using Hd44780 = detail::Hd44780<Device>;
  using St7032 = detail::St7032<Device>;
  using PicBridge = detail::PicBridge<Device>;

  decltype(auto) controller() const { return device_.controller(); }
  constexpr const detail::Traits& traits() const { return device_.traits(); }
  constexpr bool is_bridge() const { return device_.family() == Family::Bridge; }
  constexpr Lines lines() const { return device_.lines(); }
  bool double_height() const { return device_.double_height(mirror_); }
  // Where there is one entry mode, saying so lets the compiler drop the others.
  bool forward() const {
    return traits().one_entry_mode || (mirror_.entry & detail::hd44780::kIncrement) != 0;
  }
  bool scrolling() const {
    return !traits().one_entry_mode && (mirror_.entry & detail::hd44780::kAutoShift) != 0;
  }
  bool wrapping() const { return !mirror_.run_on && !scrolling(); }
  unsigned line_cells() const;
  unsigned width() const { return wrapping() ? columns() : line_cells(); }
  uint8_t first_column() const { return traits().one_entry_mode ? 0 : mirror_.first_column; }
  unsigned cell_at(unsigned column, unsigned row) const;

  /// Opens a call of at most so many bytes. False if it must not go ahead.
  bool open(uint32_t bytes, bool in_range = true);
  bool open_waiting(bool in_range = true);
  Status status() const { return device_.status(); }

  void move_counter(unsigned cell);
  void place_counter();
  Status show_cursor();
  void restore_counter();
  [[gnu::noinline]] Status move_cursor(detail::Cursor to);
  Status rewind();
  void count_shift(bool left);
  static void step_in_other_modes(void* lcd);
  [[gnu::noinline]] Status follow_modes();
  [[gnu::always_inline]] void step_over(unsigned cells);
  unsigned put_cell(uint8_t code);
  unsigned put_run(const uint8_t* codes, size_t size, unsigned least_plain);
  Written put_text(const char* text, size_t size) {
    return put(reinterpret_cast<const uint8_t*>(text), size, detail::Bytes::Text);
  }
  enum class Step : uint8_t { Left, Right, Erase };
  Status step_cursor(Step step);
  Status scroll(bool left);
  Status set_control(unsigned bit, bool on);
  Status set_entry(unsigned bit, bool on);
  Status set_light(unsigned level);
  bool has_glyphs() const { return lines() != Lines::Tall; }
  void send_glyph(unsigned slot);
  Status load_glyph(unsigned slot, const uint8_t* rows, bool lent);
  Status open_for_a_screen();
  Status send_screen(const uint8_t* codes);
  void lay_out(const uint8_t* codes, uint8_t* cells) const;
  enum class Sweep : uint8_t { Cost, CostAfterClear, Send };
  uint32_t sweep(const uint8_t* wanted, Sweep mode);
  bool send_cell(unsigned cell, uint8_t code);
  void repaint(unsigned first);
  void restore_shift();
  uint8_t fetch(unsigned set_address);
  bool can_read() const { return settings().pacing == Pacing::BusyFlag; }

  Device device_;
  void (*other_step_)(void*) = nullptr;
  detail::Mirror mirror_{};
};

}  // namespace lcdbus

#include "lcdbus/detail/lcd_glyphs.hpp"
#include "lcdbus/detail/lcd_modes.hpp"
#include "lcdbus/detail/lcd_recovery.hpp"
#include "lcdbus/detail/lcd_session.hpp"
#include "lcdbus/detail/lcd_text.hpp"
#include "lcdbus/detail/lcd_update.hpp"
