// The C API: one instance of the C++ driver, with its settings chosen at run time.
#include "lcdbus/lcdbus.h"

#include "lcdbus/bar_graph.hpp"
#include "lcdbus/lcd.hpp"
#include "lcdbus/screen_buffer.hpp"
#include "lcdbus/utf8.hpp"

#undef lcdbus_begin

namespace lcdbus {
namespace {

struct CBus {
  uintptr_t base;
  uint32_t (*reader)(uintptr_t);
  void (*writer)(uintptr_t, uint32_t);

  uint32_t read(uint32_t offset) const {
    return reader != nullptr ? reader(base + offset) : MmioAt{base}.read(offset);
  }
  void write(uint32_t offset, uint32_t value) const {
    writer != nullptr ? writer(base + offset, value) : MmioAt{base}.write(offset, value);
  }
};

/// Sends text to the display or to its buffer, so that the code for text exists once.
struct State : detail::NumberPrinter<State> {
  Lcd<CBus> lcd;
  ScreenBuffer<Lcd<CBus>> buffer{lcd};
  bool buffered = false;
  bool made = true;  // false in an lcdbus_t that is still all zero, whose buffer has no display

  State(const CBus& bus, const Settings& settings, const Lcd<CBus>::Parts& parts)
      : lcd(bus, settings, parts) {}

  // A freestanding compiler has no <new>.
  static void* operator new(size_t /*size*/, lcdbus_t* place) { return place; }

  using NumberPrinter::print;
  Status print(const char* text, size_t size) {
    return buffered ? buffer.print(text, size) : lcd.print(text, size);
  }
  Status write(const uint8_t* codes, size_t size) {
    return buffered ? buffer.write(codes, size) : lcd.write(codes, size);
  }
  Status reserve(size_t cells) { return buffered ? Status::Ok : lcd.reserve(cells); }
  Status borrow_char(const uint8_t* rows, uint8_t& code, unsigned keep) {
    return made ? buffer.borrow_char(rows, code, keep) : Status::NotStarted;
  }
  const Settings& settings() const { return lcd.settings(); }
};

static_assert(sizeof(State) <= sizeof(lcdbus_t));
static_assert(alignof(lcdbus_t) % alignof(State) == 0);
static_assert(count(Status::Stuck) == LCDBUS_STUCK && count(Link::Backpack) == LCDBUS_BACKPACK &&
              count(Rom::A02) == LCDBUS_ROM_A02 && PortOrder::kNone == LCDBUS_NO_BIT &&
              count(Pacing::BusyFlag) == LCDBUS_BUSY_FLAG &&
              count(Lines::Split) == LCDBUS_SPLIT_LINE);

State& state(lcdbus_t* lcd) { return *__builtin_launder(reinterpret_cast<State*>(lcd)); }
Lcd<CBus>& driver(lcdbus_t* lcd) { return state(lcd).lcd; }
lcdbus_status_t to_c(Status status) { return static_cast<lcdbus_status_t>(status); }

void give(size_t* place, size_t value) {
  if (place != nullptr) {
    *place = value;
  }
}

lcdbus_status_t to_c(Written written, size_t* taken) {
  give(taken, written.count);
  return to_c(written.status);
}

// A released struct can gain no member, so the high half of `family` chooses one of these.
constexpr GlassSupply kSupplies[] = {
    {}, kNhdC0216ciz.supply, kAqm0802.supply, kAqm1602.supply, at_5_volts(kAqm1602).supply};
constexpr unsigned kSupplyCount = sizeof kSupplies / sizeof kSupplies[0];
constexpr unsigned kSupplyShift = 4;

constexpr unsigned supply_number(const GlassSupply& supply) {
  unsigned number = 0;
  while (kSupplies[number].contrast != supply.contrast || kSupplies[number].ratio != supply.ratio) {
    ++number;
  }
  return number;
}

constexpr lcdbus_panel_t to_c(const Panel& panel) {
  const Chip& chip = panel.chip;
  return {static_cast<uint8_t>(count(chip.family) | supply_number(panel.supply) << kSupplyShift),
          static_cast<uint8_t>(chip.rom),
          count(chip.typical.ordinary),
          count(chip.typical.clear),
          count(chip.safe.ordinary),
          count(chip.safe.clear),
          count(chip.power_on),
          count(chip.first_poll),
          count(chip.edges.cycle),
          count(chip.edges.write_pulse),
          count(chip.edges.read_pulse),
          count(chip.edges.setup8),
          count(chip.edges.setup4),
          panel.columns,
          panel.rows,
          static_cast<uint8_t>(panel.lines),
          panel.backlight};
}

Panel from_c(const lcdbus_panel_t& c) {
  using Ns = Nanoseconds;
  return {{static_cast<Family>(c.family % (1U << kSupplyShift)),
           Rom{c.rom},
           {Ns{c.typical_ordinary}, Ns{c.typical_clear}},
           {Ns{c.safe_ordinary}, Ns{c.safe_clear}},
           Ns{c.power_on},
           Ns{c.first_poll},
           {Ns{c.cycle}, Ns{c.write_pulse}, Ns{c.read_pulse}, Ns{c.setup8}, Ns{c.setup4}}},
          c.columns,
          c.rows,
          Lines{c.lines},
          c.backlight,
          kSupplies[detail::smaller(c.family >> kSupplyShift, kSupplyCount - 1)]};
}

constexpr lcdbus_port_order_t to_c(const PortOrder& o) {
  return {o.rs, o.rw, o.e, o.db4, o.db5, o.db6, o.db7, o.backlight, o.backlight_active_low};
}

PortOrder from_c(const lcdbus_port_order_t& c) {
  return {c.rs, c.rw, c.e, c.db4, c.db5, c.db6, c.db7, c.backlight, c.backlight_active_low};
}

/// With no panel, one of no size makes begin() say so.
Settings choices_of(const lcdbus_config_t& config) {
  return detail::choices(config.panel != nullptr ? from_c(*config.panel) : Panel{},
                         Hertz{config.clock_hz}, Link{config.link}, Pacing{config.pacing});
}

/// Completes the settings, and makes the driver.
Lcd<CBus>& make(lcdbus_t* lcd, const lcdbus_config_t& config, Settings& settings,
                const detail::Route* route, const Lcd<CBus>::Parts& parts) {
  const bool bridge = settings.panel.chip.family == Family::Bridge;
  const detail::Rates rates{config.baud != 0 ? Baud{config.baud} : Bridge{}.baud,
                            Hertz{bridge ? 0 : config.baud}};
  if (route != nullptr && settings.address == 0) {
    settings.address = route->usual_address;
  }
  settings.status = detail::complete(settings, route, rates);
  return (new (lcd) State({config.base, config.read, config.write}, settings, parts))->lcd;
}

template <Family kFamily, const auto& kRoutes>
lcdbus_status_t begin_as(lcdbus_t* lcd, const lcdbus_config_t& config) {
  static constexpr auto kParts = Lcd<CBus>::Parts::of<kFamily>();
  Settings settings = choices_of(config);
  settings.address = config.i2c_address;
  const detail::Route* route = route_among(settings.panel.chip.family, settings.link, kRoutes);
  return to_c(make(lcd, config, settings, route, kParts).begin());
}

Format from_c(lcdbus_format_t c) {
  return {c.base != 0 ? c.base : uint8_t{10}, c.width, c.places, c.fill != 0 ? c.fill : ' '};
}

}  // namespace

extern "C" {

extern const lcdbus_panel_t lcdbus_nhd_0216bz = to_c(kNhd0216bz);
extern const lcdbus_panel_t lcdbus_nhd_0108cz = to_c(kNhd0108cz);
extern const lcdbus_panel_t lcdbus_nhd_c0216az = to_c(kNhdC0216az);
extern const lcdbus_panel_t lcdbus_nhd_c0216cz = to_c(kNhdC0216cz);
extern const lcdbus_panel_t lcdbus_nhd_0216s3z = to_c(kNhd0216s3z);
extern const lcdbus_panel_t lcdbus_generic_8x2 = to_c(kGeneric8x2);
extern const lcdbus_panel_t lcdbus_generic_16x1 = to_c(kGeneric16x1);
extern const lcdbus_panel_t lcdbus_generic_16x2 = to_c(kGeneric16x2);
extern const lcdbus_panel_t lcdbus_generic_16x4 = to_c(kGeneric16x4);
extern const lcdbus_panel_t lcdbus_generic_20x2 = to_c(kGeneric20x2);
extern const lcdbus_panel_t lcdbus_generic_20x4 = to_c(kGeneric20x4);
extern const lcdbus_panel_t lcdbus_generic_40x2 = to_c(kGeneric40x2);
extern const lcdbus_panel_t lcdbus_nhd_c0216ciz = to_c(kNhdC0216ciz);
extern const lcdbus_panel_t lcdbus_aqm0802 = to_c(kAqm0802);
extern const lcdbus_panel_t lcdbus_aqm1602 = to_c(kAqm1602);
extern const lcdbus_panel_t lcdbus_aqm1602_5v = to_c(at_5_volts(kAqm1602));

extern const lcdbus_port_order_t lcdbus_common_order = to_c(kCommonOrder);
extern const lcdbus_port_order_t lcdbus_lcm1602_order = to_c(kLcm1602Order);
extern const lcdbus_port_order_t lcdbus_mjkdz_order = to_c(kMjkdzOrder);
extern const lcdbus_port_order_t lcdbus_lcdxio_order = to_c(kLcdxioOrder);

const char* lcdbus_describe(lcdbus_status_t status) {
  return describe(static_cast<Status>(status));
}

lcdbus_status_t lcdbus_begin(lcdbus_t* lcd, const lcdbus_config_t* config) {
  switch (choices_of(*config).panel.chip.family) {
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
  return begin_as<Family::Hd44780, detail::kParallelRoutes>(lcd, *config);
}
lcdbus_status_t lcdbus_begin_st7032(lcdbus_t* lcd, const lcdbus_config_t* config) {
  return begin_as<Family::St7032, detail::kSt7032Routes>(lcd, *config);
}
lcdbus_status_t lcdbus_begin_st7032i(lcdbus_t* lcd, const lcdbus_config_t* config) {
  return begin_as<Family::St7032i, detail::kSt7032iRoutes>(lcd, *config);
}
lcdbus_status_t lcdbus_begin_bridge(lcdbus_t* lcd, const lcdbus_config_t* config) {
  return begin_as<Family::Bridge, detail::kBridgeRoutes>(lcd, *config);
}

lcdbus_status_t lcdbus_begin_backpack(lcdbus_t* lcd, const lcdbus_config_t* config,
                                      const lcdbus_port_order_t* order) {
  static constexpr auto kParts = Lcd<CBus>::Parts::of<Family::Hd44780, Link::Backpack>();
  const bool searches = config->i2c_address == LCDBUS_FIND_ADDRESS;
  Settings settings = choices_of(*config);
  settings.address = searches ? 0 : config->i2c_address;
  settings.order = order != nullptr ? from_c(*order) : kCommonOrder;
  const detail::Route* route =
      route_among(settings.panel.chip.family, settings.link, detail::kBackpackRoutes);
  Lcd<CBus>& made = make(lcd, *config, settings, route, kParts);
  const Status found = searches ? made.find_address() : Status::Ok;
  return to_c(found == Status::Ok ? made.begin() : found);
}

lcdbus_status_t lcdbus_restart(lcdbus_t* lcd) {
  return to_c(state(lcd).made ? driver(lcd).begin() : Status::NotStarted);
}

unsigned lcdbus_columns(lcdbus_t* lcd) { return driver(lcd).columns(); }
unsigned lcdbus_rows(lcdbus_t* lcd) { return driver(lcd).rows(); }

lcdbus_status_t lcdbus_print(lcdbus_t* lcd, const char* text) {
  return to_c(state(lcd).print(text, detail::length(text)));
}

lcdbus_status_t lcdbus_print_utf8(lcdbus_t* lcd, const char* text, size_t size, size_t* taken,
                                  size_t* replaced) {
  const Printed printed = print_utf8(state(lcd), text, size);
  give(replaced, printed.replaced);
  return to_c({printed.status, printed.count}, taken);
}

lcdbus_status_t lcdbus_print_number(lcdbus_t* lcd, long value, lcdbus_format_t format) {
  return to_c(state(lcd).print(value, from_c(format)));
}

lcdbus_status_t lcdbus_print_unsigned(lcdbus_t* lcd, unsigned long value, lcdbus_format_t format) {
  return to_c(state(lcd).print(value, from_c(format)));
}

lcdbus_status_t lcdbus_write(lcdbus_t* lcd, const uint8_t* codes, size_t size) {
  return to_c(state(lcd).write(codes, size));
}

lcdbus_status_t lcdbus_bar_graph(lcdbus_t* lcd, unsigned cells, uint32_t value, uint32_t most) {
  return to_c(bar_graph(state(lcd), cells, value, most));
}

lcdbus_status_t lcdbus_clear(lcdbus_t* lcd) {
  state(lcd).buffer.clear();
  return state(lcd).buffered ? LCDBUS_OK : to_c(driver(lcd).clear());
}

lcdbus_status_t lcdbus_set_cursor(lcdbus_t* lcd, unsigned column, unsigned row) {
  return to_c(state(lcd).buffered ? state(lcd).buffer.set_cursor(column, row)
                                  : driver(lcd).set_cursor(column, row));
}

void lcdbus_use_buffer(lcdbus_t* lcd, bool on) { state(lcd).buffered = on && state(lcd).made; }
lcdbus_status_t lcdbus_flush(lcdbus_t* lcd) {
  return to_c(state(lcd).made ? state(lcd).buffer.flush() : Status::NotStarted);
}

lcdbus_status_t lcdbus_home(lcdbus_t* lcd) { return to_c(driver(lcd).home()); }
lcdbus_status_t lcdbus_cursor_left(lcdbus_t* lcd) { return to_c(driver(lcd).cursor_left()); }
lcdbus_status_t lcdbus_cursor_right(lcdbus_t* lcd) { return to_c(driver(lcd).cursor_right()); }
lcdbus_status_t lcdbus_backspace(lcdbus_t* lcd) { return to_c(driver(lcd).backspace()); }
lcdbus_status_t lcdbus_set_wrap(lcdbus_t* lcd, bool on) { return to_c(driver(lcd).set_wrap(on)); }

void lcdbus_position(lcdbus_t* lcd, unsigned* column, unsigned* row) {
  const Position position = driver(lcd).position();
  *column = position.column;
  *row = position.row;
}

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
  return to_c(state(lcd).borrow_char(rows, *code, 0));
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
  return to_c(state(lcd).made ? driver(lcd).find_address() : Status::NotStarted);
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

lcdbus_status_t lcdbus_wait_idle(lcdbus_t* lcd) { return to_c(driver(lcd).wait_idle()); }
lcdbus_status_t lcdbus_try_print(lcdbus_t* lcd, const char* text, size_t size, size_t* taken) {
  return to_c(driver(lcd).try_print(text, size), taken);
}
lcdbus_status_t lcdbus_try_write(lcdbus_t* lcd, const uint8_t* codes, size_t size, size_t* taken) {
  return to_c(driver(lcd).try_write(codes, size), taken);
}
bool lcdbus_set_blocking(lcdbus_t* lcd, bool blocking) {
  return driver(lcd).set_blocking(blocking);
}
void lcdbus_enable_interrupts(lcdbus_t* lcd, uint32_t causes) {
  driver(lcd).enable_interrupts(causes);
}

}  // extern "C"
}  // namespace lcdbus
