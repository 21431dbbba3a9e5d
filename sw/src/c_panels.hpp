// Between the C API's descriptions of panels and the C++ ones. Included by lcdbus.cpp.
#pragma once

#include <stddef.h>

#include "lcdbus/lcdbus.h"
#include "lcdbus/settings.hpp"

namespace lcdbus::c {

static_assert(count(Link::Backpack) == LCDBUS_BACKPACK && count(Rom::A02) == LCDBUS_ROM_A02 &&
              PortOrder::kNone == LCDBUS_NO_BIT && count(Pacing::BusyFlag) == LCDBUS_BUSY_FLAG &&
              count(Lines::Split) == LCDBUS_SPLIT_LINE);

// A released struct can gain no member, so the high half of `family` chooses one of these.
inline constexpr GlassSupply kSupplies[] = {
    {}, kNhdC0216ciz.supply, kAqm0802.supply, kAqm1602.supply, at_5_volts(kAqm1602).supply};
inline constexpr unsigned kSupplyCount = sizeof kSupplies / sizeof kSupplies[0];
inline constexpr unsigned kSupplyShift = 4;

constexpr unsigned supply_number(const GlassSupply& supply) {
  unsigned number = 0;
  while (kSupplies[number].contrast != supply.contrast || kSupplies[number].ratio != supply.ratio) {
    ++number;
  }
  return number;
}

constexpr lcdbus_panel_t describe_in_c(const Panel& panel) {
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

constexpr Family family_of(const lcdbus_panel_t& panel) {
  return static_cast<Family>(panel.family % (1U << kSupplyShift));
}

/// The C struct has the members of a Panel in their order, up to the supply.
inline void copy_panel(Panel& panel, const lcdbus_panel_t& c) {
  static_assert(offsetof(Panel, supply) == sizeof c &&
                offsetof(Panel, columns) == offsetof(lcdbus_panel_t, columns));
  __builtin_memcpy(static_cast<void*>(&panel), &c, sizeof c);
  panel.chip.family = family_of(c);
  __builtin_memcpy(static_cast<void*>(&panel.supply),
                   &kSupplies[detail::smaller(c.family >> kSupplyShift, kSupplyCount - 1)],
                   sizeof panel.supply);
}

constexpr lcdbus_port_order_t describe_in_c(const PortOrder& o) {
  return {o.rs, o.rw, o.e, o.db4, o.db5, o.db6, o.db7, o.backlight, o.backlight_active_low};
}

constexpr PortOrder order_from_c(const lcdbus_port_order_t& c) {
  return {c.rs, c.rw, c.e, c.db4, c.db5, c.db6, c.db7, c.backlight, c.backlight_active_low};
}

}  // namespace lcdbus::c
