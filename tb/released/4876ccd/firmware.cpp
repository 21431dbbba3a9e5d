// Every call of the C++ API, with constant settings and with settings chosen at run time.
#include <initializer_list>

#include "lcdbus/bar_graph.hpp"
#include "lcdbus/lcd.hpp"
#include "lcdbus/screen_buffer.hpp"
#include "lcdbus/utf8.hpp"
#include "programs.h"

namespace lcdbus {
namespace {

struct OwnBus {
  static uint32_t read(uint32_t offset) { return released_read(offset); }
  static void write(uint32_t offset, uint32_t value) { released_write(offset, value); }
};

constexpr Panel wide_and_slow() {
  Panel panel = kGeneric20x2;
  panel.columns = 24;
  panel.chip.safe = {80_us, 3_ms};
  return panel;
}
static_assert(configure(wide_and_slow(), 12_MHz).status == Status::Ok);
static_assert(configure(Panel{kHd44780u, 8, 1, Lines::Tall, true}, 1000_kHz).status == Status::Ok);
static_assert(configure(kNhd0216bz, 50_MHz, Link::I2c).status == Status::BadLink);
static_assert(kNhd0108cz.rows + kNhdC0216az.rows + kGeneric8x2.rows + kGeneric16x1.rows +
                  kGeneric16x2.rows + kGeneric16x4.rows + kGeneric20x4.rows + kGeneric40x2.rows ==
              18);

constexpr Chip kOwnChip{Family::Hd44780,
                        Rom::A00,
                        {38_us, 1520_us},
                        {100_us, 4100_us},
                        15_ms,
                        0_us,
                        {500_ns, 230_ns, 230_ns, 40_ns, 40_ns}};
constexpr auto kSettings =
    configure({kOwnChip, 16, 2, Lines::Two, true}, 2_MHz, Link::Parallel4, Pacing::BusyFlag);

// These two are for a real CPU, so they are only built.
[[maybe_unused]] Lcd<Mmio<0x8000'0000>, kSettings> mapped;
[[maybe_unused]] Lcd<MmioAt> mapped_at({0x8000'0000}, kSettings);

/// A braced list is evaluated from left to right.
int faults(std::initializer_list<Status> statuses) {
  int count = 0;
  for (const Status status : statuses) {
    count += status == Status::Ok ? 0 : 1;
  }
  return count;
}

template <class Display>
int end(Display& lcd, const char* text) {
  return faults({lcd.clear(), lcd.print(text), lcd.wait_idle()});
}

int parallel() {
  Lcd<OwnBus, kSettings> lcd;
  const Glyph glyph = {1, 2, 3, 4, 5, 6, 7, 8};
  uint8_t code = 0;
  int count = faults(
      {lcd.begin(), lcd.create_char(0, glyph), lcd.borrow_char(glyph, code), lcd.print('c'),
       lcd.print(215, {10, 5, 1}), lcd.print(3U, {16, 2, 0, '0'}), lcd.print("ab", 1), lcd.write(0),
       lcd.write(glyph, 1), print_utf8(lcd, "é").status, lcd.try_print("t", 1).status,
       lcd.try_write(glyph, 1).status, lcd.cursor_left(), lcd.cursor_right(), lcd.backspace()});
  const Position position = lcd.position();
  count += position.column == 13 && position.row == 0 ? 0 : 1;
  count += faults({lcd.set_cursor(0, 1),
                   bar_graph(lcd, 4, 1, 3),
                   lcd.home(),
                   lcd.set_wrap(true),
                   lcd.no_display(),
                   lcd.display(),
                   lcd.cursor(),
                   lcd.no_cursor(),
                   lcd.blink(),
                   lcd.no_blink(),
                   lcd.scroll_display_left(),
                   lcd.scroll_display_right(),
                   lcd.right_to_left(),
                   lcd.left_to_right(),
                   lcd.autoscroll(),
                   lcd.no_autoscroll(),
                   lcd.no_backlight(),
                   lcd.backlight(),
                   lcd.wait_idle(),
                   lcd.reserve(4)});

  ScreenBuffer frame(lcd);
  frame.clear();
  Glyph rows = {};
  bool repaired = true;
  count +=
      faults({frame.set_cursor(0, 0), frame.print("Buffer"), frame.print(7), frame.write(1),
              print_utf8(frame, "ü").status, bar_graph(frame, 2, 1, 3), frame.flush(),
              frame.try_flush(), lcd.read_address(code), lcd.read(0, 0, code),
              lcd.read_char(0, rows), lcd.verify(&repaired), lcd.command(0x80), lcd.data('!'),
              lcd.recover(), lcd.wait_idle(), lcd.without_waiting([&] { return lcd.home(); })});
  lcd.enable_interrupts(QueueLow | QueueIdle | ReadReady | AnyError);
  const bool right = code == 'B' && rows[7] == 8 && !repaired && lcd.set_blocking(true) &&
                     lcd.columns() == 16 && lcd.rows() == 2 && lcd.settings().clock == 2_MHz &&
                     *describe(Status::Timeout) != 0;
  return count + (right ? 0 : 1) + end(lcd, "Parallel");
}

int st7032() {
  Lcd<OwnBus> lcd({}, configure(kNhdC0216cz, 2_MHz, Link::Spi, Pacing::Typical));
  const int count = faults({lcd.begin(), lcd.set_contrast(32), lcd.set_double_height(false),
                            lcd.set_icon(1, 0x10), lcd.show_icons(true)});
  return count + end(lcd, "ST7032");
}

int bridge() {
  Lcd<OwnBus> lcd({},
                  configure(kNhd0216s3z, 2_MHz, Link::Uart, Pacing::Safe, Bridge{9600_baud, 0x28}));
  const int count = faults({lcd.begin(), lcd.set_brightness(4), lcd.set_baud(19200_baud),
                            lcd.set_i2c_address(0x30), lcd.show(Information::Version)});
  return count + end(lcd, "Bridge");
}

}  // namespace
}  // namespace lcdbus

int released_cpp_parallel() { return lcdbus::parallel(); }
int released_cpp_st7032() { return lcdbus::st7032(); }
int released_cpp_bridge() { return lcdbus::bridge(); }
