// Every function of the driver, for `make size`. The arguments come from memory that the compiler
// cannot see into, so that it folds none of them away. It is measured, not run.
#include "lcdbus/bar_graph.hpp"
#include "lcdbus/console.hpp"
#include "lcdbus/lcd.hpp"
#include "lcdbus/screen_buffer.hpp"
#include "lcdbus/utf8.hpp"
#include "panel.hpp"

using Display = lcdbus::Lcd<lcdbus::Mmio<0x8000'0000>, kSettings>;
static Display lcd;

extern "C" void program(unsigned a, unsigned b, uint8_t* bytes, const char* text, bool* flag) {
  lcdbus::ScreenBuffer<Display> buffer(lcd);
  const bool on = *flag;
  (void)lcd.begin();
  (void)lcd.print(text);
  (void)lcd.print(static_cast<int>(a), *reinterpret_cast<lcdbus::Format*>(bytes));
  (void)lcd.write(bytes, a);
  (void)lcd.try_print(text, a);
  (void)lcd.try_write(bytes, a);
  (void)lcd.clear();
  (void)lcd.home();
  (void)lcd.set_cursor(a, b);
  (void)lcd.cursor_left();
  (void)lcd.cursor_right();
  (void)lcd.backspace();
  (void)lcd.set_wrap(on);
  (void)lcd.display(on);
  (void)lcd.cursor(on);
  (void)lcd.blink(on);
  (void)lcd.scroll_display_left();
  (void)lcd.scroll_display_right();
  (void)lcd.left_to_right(on);
  (void)lcd.autoscroll(on);
  (void)lcd.backlight(on);
  (void)lcd.set_brightness(a);
  (void)lcd.set_contrast(a);
  (void)lcd.create_char(a, bytes);
  (void)lcd.set_double_height(on);
  (void)lcd.set_icon(a, b);
  (void)lcd.show_icons(on);
  (void)lcd.set_baud(lcdbus::Baud{a});
  (void)lcd.set_i2c_address(a);
  (void)lcd.show(static_cast<lcdbus::Information>(a));
  (void)lcd.read(a, b, *bytes);
  (void)lcd.read_char(a, bytes);
  (void)lcd.read_address(*bytes);
  (void)lcd.command(*bytes, bytes, a);
  (void)lcd.data(*bytes);
  (void)lcd.recover();
  (void)lcd.verify(flag);
  (void)lcd.wait_idle();
  lcd.enable_interrupts(a);
  (void)buffer.set_cursor(a, b);
  (void)buffer.print(text);
  (void)lcdbus::print_utf8(buffer, text);
  (void)lcdbus::bar_graph(buffer, a, a, b);
  (void)buffer.flush();
  (void)buffer.try_flush();
#ifndef NO_CONSOLE
  (void)lcdbus::Console(lcd).write(text, a);
#endif
}
