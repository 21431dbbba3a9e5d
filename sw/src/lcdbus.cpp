// The C API: the C++ driver, with its settings chosen at run time.
#include "lcdbus/lcdbus.h"

#include "c_begin.hpp"
#include "lcdbus/bar_graph.hpp"

#undef lcdbus_begin

// The alphabets of lcdbus_print_utf8() and the console, beyond Latin-1.
#ifndef LCDBUS_ALPHABETS
#define LCDBUS_ALPHABETS &kLatinExtended, &kGreek, &kCyrillic
#endif

namespace lcdbus::c {
namespace {

constexpr Alphabets kAlphabets{LCDBUS_ALPHABETS};

void give(size_t* place, size_t value) {
  if (place != nullptr) {
    *place = value;
  }
}

lcdbus_status_t tell(Written written, size_t* taken) {
  give(taken, written.count);
  return to_c(written.status);
}

Format from_c(lcdbus_format_t c) {
  return {c.base != 0 ? c.base : uint8_t{10}, c.width, c.places, c.fill != 0 ? c.fill : ' '};
}

Written put_in_buffer(State& state, const uint8_t* codes, size_t size, detail::Bytes meaning) {
  const auto* const text = reinterpret_cast<const char*>(codes);
  return state.buffer().put(codes, size == detail::kUpToZero ? detail::length(text) : size,
                            meaning);
}

lcdbus_status_t try_put(lcdbus_t* lcd, const void* bytes, size_t size, detail::Bytes meaning,
                        size_t* taken) {
  const auto put = [&] { return state(lcd).put(bytes, size, meaning); };
  return tell(driver(lcd).without_waiting(put), taken);
}

/// Calls `act` with the buffer or the display, whichever is in use.
template <class Act>
lcdbus_status_t on_target(lcdbus_t* lcd, const Act& act) {
  return to_c(state(lcd).on_target(act));
}

}  // namespace

extern "C" {

#define LCDBUS_DEFINE_PANEL(name, panel)                                        \
  static_assert((panel).chip.family == Family::Hd44780 || has_two_rows(panel)); \
  extern const lcdbus_panel_t lcdbus_##name = describe_in_c(panel);             \
  extern const lcdbus_plan lcdbus_plan_##name = {                               \
      detail::plan_for((panel).chip.family, panel, Pacing::Safe)}

LCDBUS_DEFINE_PANEL(nhd_0216bz, kNhd0216bz);
LCDBUS_DEFINE_PANEL(nhd_0108cz, kNhd0108cz);
LCDBUS_DEFINE_PANEL(nhd_c0216az, kNhdC0216az);
LCDBUS_DEFINE_PANEL(nhd_c0216cz, kNhdC0216cz);
LCDBUS_DEFINE_PANEL(nhd_0216s3z, kNhd0216s3z);
LCDBUS_DEFINE_PANEL(generic_8x2, kGeneric8x2);
LCDBUS_DEFINE_PANEL(generic_16x1, kGeneric16x1);
LCDBUS_DEFINE_PANEL(generic_16x2, kGeneric16x2);
LCDBUS_DEFINE_PANEL(generic_16x4, kGeneric16x4);
LCDBUS_DEFINE_PANEL(generic_20x2, kGeneric20x2);
LCDBUS_DEFINE_PANEL(generic_20x4, kGeneric20x4);
LCDBUS_DEFINE_PANEL(generic_40x2, kGeneric40x2);
LCDBUS_DEFINE_PANEL(nhd_c0216ciz, kNhdC0216ciz);
LCDBUS_DEFINE_PANEL(aqm0802, kAqm0802);
LCDBUS_DEFINE_PANEL(aqm1602, kAqm1602);
LCDBUS_DEFINE_PANEL(aqm1602_5v, at_5_volts(kAqm1602));

extern const lcdbus_port_order_t lcdbus_common_order = describe_in_c(kCommonOrder);
extern const lcdbus_port_order_t lcdbus_lcm1602_order = describe_in_c(kLcm1602Order);
extern const lcdbus_port_order_t lcdbus_mjkdz_order = describe_in_c(kMjkdzOrder);
extern const lcdbus_port_order_t lcdbus_lcdxio_order = describe_in_c(kLcdxioOrder);

const char* lcdbus_describe(lcdbus_status_t status) {
  return describe(static_cast<Status>(status));
}

lcdbus_status_t lcdbus_begin(lcdbus_t* lcd, const lcdbus_config_t* config) {
  switch (config->panel != nullptr ? family_of(*config->panel) : Family::Hd44780) {
    case Family::St7032:
      return lcdbus_begin_st7032(lcd, config);
    case Family::St7032i:
      return lcdbus_begin_st7032i(lcd, config);
    case Family::Bridge:
      return lcdbus_begin_bridge(lcd, config);
    case Family::Hd44780:
      break;
  }
  return config->link == LCDBUS_BACKPACK ? lcdbus_begin_backpack(lcd, config, &lcdbus_common_order)
                                         : lcdbus_begin_parallel(lcd, config);
}

lcdbus_status_t lcdbus_begin_parallel(lcdbus_t* lcd, const lcdbus_config_t* config) {
  return begin<Parallel>(lcd, *config);
}
lcdbus_status_t lcdbus_begin_st7032(lcdbus_t* lcd, const lcdbus_config_t* config) {
  return begin<St7032>(lcd, *config);
}
lcdbus_status_t lcdbus_begin_st7032i(lcdbus_t* lcd, const lcdbus_config_t* config) {
  return begin<St7032i>(lcd, *config);
}
lcdbus_status_t lcdbus_begin_bridge(lcdbus_t* lcd, const lcdbus_config_t* config) {
  return begin<PicBridge>(lcd, *config);
}
lcdbus_status_t lcdbus_begin_backpack(lcdbus_t* lcd, const lcdbus_config_t* config,
                                      const lcdbus_port_order_t* order) {
  return begin<Backpack>(lcd, *config, order != nullptr ? order_from_c(*order) : kCommonOrder);
}

#define LCDBUS_DEFINE_START(family, Kind)                                                       \
  lcdbus_status_t LCDBUS_START(family) {                                                        \
    return begin_usual<Kind>(                                                                   \
        lcd, {base, nullptr, clock_hz, link, LCDBUS_SAFE, i2c_address, baud, nullptr, nullptr}, \
        *plan);                                                                                 \
  }

LCDBUS_DEFINE_START(parallel, Parallel)
LCDBUS_DEFINE_START(backpack, Backpack)
LCDBUS_DEFINE_START(st7032, St7032)
LCDBUS_DEFINE_START(st7032i, St7032i)
LCDBUS_DEFINE_START(bridge, PicBridge)

lcdbus_status_t lcdbus_restart(lcdbus_t* lcd) {
  return to_c(state(lcd).made() ? driver(lcd).begin() : Status::NotStarted);
}

unsigned lcdbus_columns(lcdbus_t* lcd) { return driver(lcd).columns(); }
unsigned lcdbus_rows(lcdbus_t* lcd) { return driver(lcd).rows(); }

lcdbus_status_t lcdbus_print(lcdbus_t* lcd, const char* text) {
  return to_c(state(lcd).print(text, detail::kUpToZero));
}

lcdbus_status_t lcdbus_print_utf8(lcdbus_t* lcd, const char* text, size_t size, size_t* taken,
                                  size_t* replaced) {
  const Printed printed = print_utf8(state(lcd), text, size, kAlphabets);
  give(replaced, printed.replaced);
  return tell({printed.status, printed.count}, taken);
}

lcdbus_status_t lcdbus_print_number(lcdbus_t* lcd, long value, lcdbus_format_t format) {
  return to_c(state(lcd).print(value, from_c(format)));
}

lcdbus_status_t lcdbus_print_unsigned(lcdbus_t* lcd, unsigned long value, lcdbus_format_t format) {
  return to_c(state(lcd).print(value, from_c(format)));
}

lcdbus_status_t lcdbus_write(lcdbus_t* lcd, const uint8_t* codes, size_t size) {
  return to_c(state(lcd).put(codes, size, detail::Bytes::Cells).status);
}

lcdbus_status_t lcdbus_bar_graph(lcdbus_t* lcd, unsigned cells, uint32_t value, uint32_t most) {
  return to_c(bar_graph(state(lcd), cells, value, most));
}

lcdbus_status_t lcdbus_clear(lcdbus_t* lcd) {
  if (state(lcd).has_screen) {
    state(lcd).buffer().clear();
  }
  return state(lcd).buffered() ? LCDBUS_OK : to_c(driver(lcd).clear());
}

lcdbus_status_t lcdbus_set_cursor(lcdbus_t* lcd, unsigned column, unsigned row) {
  return on_target(lcd, [=](auto& to) { return to.set_cursor(column, row); });
}
lcdbus_status_t lcdbus_cursor_left(lcdbus_t* lcd) {
  return on_target(lcd, [](auto& to) { return to.cursor_left(); });
}
lcdbus_status_t lcdbus_cursor_right(lcdbus_t* lcd) {
  return on_target(lcd, [](auto& to) { return to.cursor_right(); });
}
lcdbus_status_t lcdbus_backspace(lcdbus_t* lcd) {
  return on_target(lcd, [](auto& to) { return to.backspace(); });
}

lcdbus_status_t lcdbus_home(lcdbus_t* lcd) {
  const Status status = driver(lcd).home();
  return status == Status::Ok && state(lcd).buffered() ? lcdbus_set_cursor(lcd, 0, 0)
                                                       : to_c(status);
}

void lcdbus_position(lcdbus_t* lcd, unsigned* column, unsigned* row) {
  const Position position = state(lcd).on_target([](auto& to) { return to.position(); });
  *column = position.column;
  *row = position.row;
}

void lcdbus_use_buffer(lcdbus_t* lcd, bool on) {
  State& self = state(lcd);
  self.put_now = on && self.made() ? put_in_buffer : self.put_on_display;
}
lcdbus_status_t lcdbus_flush(lcdbus_t* lcd) {
  return to_c(state(lcd).made() ? state(lcd).buffer().flush() : Status::NotStarted);
}

lcdbus_status_t lcdbus_console_put(lcdbus_t* lcd, char byte) {
  return lcdbus_console_write(lcd, &byte, 1);
}

lcdbus_status_t lcdbus_console_write(lcdbus_t* lcd, const char* text, size_t size) {
  if (!state(lcd).made()) {
    return LCDBUS_NOT_STARTED;
  }
  Screen& screen = state(lcd).screen();
  for (; size != 0; --size) {
    screen.teletype.take(screen.buffer, *text++, kAlphabets);
  }
  return to_c(detail::Teletype::show(screen.buffer, driver(lcd)));
}

lcdbus_status_t lcdbus_set_wrap(lcdbus_t* lcd, bool on) { return to_c(driver(lcd).set_wrap(on)); }

lcdbus_status_t lcdbus_display(lcdbus_t* lcd, bool on) { return to_c(driver(lcd).display(on)); }
lcdbus_status_t lcdbus_cursor(lcdbus_t* lcd, bool on) { return to_c(driver(lcd).cursor(on)); }
lcdbus_status_t lcdbus_blink(lcdbus_t* lcd, bool on) { return to_c(driver(lcd).blink(on)); }
lcdbus_status_t lcdbus_left_to_right(lcdbus_t* lcd, bool on) {
  return to_c(driver(lcd).left_to_right(on));
}
lcdbus_status_t lcdbus_autoscroll(lcdbus_t* lcd, bool on) {
  return to_c(driver(lcd).autoscroll(on));
}
lcdbus_status_t lcdbus_backlight(lcdbus_t* lcd, bool on) { return to_c(driver(lcd).backlight(on)); }
lcdbus_status_t lcdbus_scroll_display_left(lcdbus_t* lcd) {
  return to_c(driver(lcd).scroll_display_left());
}
lcdbus_status_t lcdbus_scroll_display_right(lcdbus_t* lcd) {
  return to_c(driver(lcd).scroll_display_right());
}
lcdbus_status_t lcdbus_set_brightness(lcdbus_t* lcd, unsigned level) {
  return to_c(driver(lcd).set_brightness(level));
}
lcdbus_status_t lcdbus_set_contrast(lcdbus_t* lcd, unsigned level) {
  return to_c(driver(lcd).set_contrast(level));
}

lcdbus_status_t lcdbus_create_char(lcdbus_t* lcd, unsigned slot, const uint8_t* rows) {
  return to_c(driver(lcd).create_char(slot, rows));
}
lcdbus_status_t lcdbus_borrow_char(lcdbus_t* lcd, const uint8_t* rows, uint8_t* code) {
  return to_c(state(lcd).buffer().borrow_char(rows, *code));
}

lcdbus_status_t lcdbus_set_double_height(lcdbus_t* lcd, bool on) {
  return to_c(driver(lcd).set_double_height(on));
}
lcdbus_status_t lcdbus_set_icon(lcdbus_t* lcd, unsigned address, unsigned segments) {
  return to_c(driver(lcd).set_icon(address, segments));
}
lcdbus_status_t lcdbus_show_icons(lcdbus_t* lcd, bool on) {
  return to_c(driver(lcd).show_icons(on));
}

lcdbus_status_t lcdbus_set_baud(lcdbus_t* lcd, uint32_t baud) {
  return to_c(driver(lcd).set_baud(Baud{baud}));
}
lcdbus_status_t lcdbus_set_i2c_address(lcdbus_t* lcd, unsigned address) {
  return to_c(driver(lcd).set_i2c_address(address));
}
lcdbus_status_t lcdbus_show(lcdbus_t* lcd, unsigned screen) {
  return to_c(driver(lcd).show(static_cast<Information>(detail::smaller(screen, UINT8_MAX))));
}

lcdbus_status_t lcdbus_find_address(lcdbus_t* lcd) {
  return to_c(state(lcd).made() ? driver(lcd).find_address() : Status::NotStarted);
}
unsigned lcdbus_i2c_address(lcdbus_t* lcd) { return driver(lcd).i2c_address(); }

lcdbus_status_t lcdbus_read(lcdbus_t* lcd, unsigned column, unsigned row, uint8_t* code) {
  return to_c(driver(lcd).read(column, row, *code));
}
lcdbus_status_t lcdbus_read_char(lcdbus_t* lcd, unsigned slot, uint8_t* rows) {
  return to_c(driver(lcd).read_char(slot, rows));
}
lcdbus_status_t lcdbus_read_address(lcdbus_t* lcd, uint8_t* address) {
  return to_c(driver(lcd).read_address(*address));
}
lcdbus_status_t lcdbus_command(lcdbus_t* lcd, uint8_t code, const uint8_t* parameters,
                               size_t size) {
  return to_c(driver(lcd).command(code, parameters, size));
}
lcdbus_status_t lcdbus_data(lcdbus_t* lcd, uint8_t byte) { return to_c(driver(lcd).data(byte)); }

lcdbus_status_t lcdbus_recover(lcdbus_t* lcd) { return to_c(driver(lcd).recover()); }
lcdbus_status_t lcdbus_verify(lcdbus_t* lcd, bool* repaired) {
  return to_c(driver(lcd).verify(repaired));
}

lcdbus_status_t lcdbus_wait_idle(lcdbus_t* lcd) {
  return state(lcd).made() ? state(lcd).wait_idle(driver(lcd)) : LCDBUS_NOT_STARTED;
}
lcdbus_status_t lcdbus_try_print(lcdbus_t* lcd, const char* text, size_t size, size_t* taken) {
  return try_put(lcd, text, size, detail::Bytes::Text, taken);
}
lcdbus_status_t lcdbus_try_write(lcdbus_t* lcd, const uint8_t* codes, size_t size, size_t* taken) {
  return try_put(lcd, codes, size, detail::Bytes::Cells, taken);
}
bool lcdbus_set_blocking(lcdbus_t* lcd, bool blocking) {
  state(lcd).reserve_if_hurried = [](State& self, size_t cells) {
    return self.buffered() ? Status::Ok : self.lcd.reserve(cells);
  };
  return driver(lcd).set_blocking(blocking);
}
void lcdbus_set_yield(void (*yield)()) { yield_hook = yield; }
void lcdbus_enable_interrupts(lcdbus_t* lcd, uint32_t causes) {
  driver(lcd).enable_interrupts(causes);
}

}  // extern "C"
}  // namespace lcdbus::c
