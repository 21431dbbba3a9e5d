// What follows from a panel and a pacing alone, whatever the link and the clock. For the panels
// that the C API has by name, the compiler works it out.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/arithmetic.hpp"
#include "lcdbus/detail/settings_types.hpp"

namespace lcdbus::detail {

struct Plan {
  Panel panel;
  bool is_possible;
  uint32_t nanoseconds[Timing::Count];  // 0 for a wait that the controller does not have
};

inline constexpr uint32_t kWakeUpGap = 100'000;

constexpr void plan_hd44780(Plan& plan, Pacing pacing) {
  const Chip& chip = plan.panel.chip;
  uint32_t* const wait = plan.nanoseconds;
  if (pacing == Pacing::BusyFlag) {
    wait[Timing::Ordinary] = wait[Timing::Clear] = count(chip.first_poll);
  } else if (pacing == Pacing::Safe) {
    wait[Timing::Ordinary] = larger(wait[Timing::Ordinary], count(kAnyHd44780.safe.ordinary));
    wait[Timing::Clear] = larger(wait[Timing::Clear], count(kAnyHd44780.safe.clear));
  }
  if (pacing != Pacing::Typical && wait[Timing::PowerOn] != 0) {
    wait[Timing::PowerOn] = larger(wait[Timing::PowerOn], count(kAnyHd44780.power_on));
  }
  wait[Timing::FirstWakeUp] = larger(4'100'000, count(chip.safe.clear));  // it may complete a Home
  wait[Timing::NextWakeUp] = larger(kWakeUpGap, count(chip.safe.ordinary));
}

constexpr void plan_st7032(Plan& plan) {
  plan.nanoseconds[Timing::NextWakeUp] = kWakeUpGap;
  plan.nanoseconds[Timing::Follower] = 200'000'000;
}

/// The bridge's table is in multiples of its character time, 100 us.
constexpr void plan_bridge(Plan& plan, Pacing pacing) {
  uint32_t* const wait = plan.nanoseconds;
  const uint32_t unit = wait[Timing::Ordinary];
  // The sheet's time is less than its nine writes to the LCD take.
  wait[Timing::Glyph] = pacing == Pacing::Typical ? 2 * unit : 4 * unit;
  wait[Timing::Contrast] = 5 * unit;
  wait[Timing::Information] = 40 * unit;
  wait[Timing::BaudInformation] = 100 * unit;
  wait[Timing::Store] = 30 * unit;
}

/// The rows must fit the controller's 80 cells without overlap.
constexpr bool has_geometry(const Panel& panel) {
  const uint32_t widest = panel.rows == 1 ? 80 : panel.rows == 2 ? 40 : 20;
  return panel.columns != 0 && panel.columns <= widest && panel.rows >= 1 && panel.rows <= 4 &&
         (panel.lines == Lines::Two ? panel.columns <= 40 : panel.rows == 1);
}

/// `family` is the panel's. It is given apart so that a caller who knows it links no other.
[[gnu::always_inline]] constexpr Plan plan_for(Family family, const Panel& panel, Pacing pacing) {
  Plan plan{panel, false, {}};
  plan.is_possible = has_geometry(panel) && pacing <= Pacing::BusyFlag &&
                     panel.supply.contrast <= 63 && panel.supply.ratio <= 7;
  const Waits& waits = pacing == Pacing::Typical ? panel.chip.typical : panel.chip.safe;
  plan.nanoseconds[Timing::Ordinary] = count(waits.ordinary);
  plan.nanoseconds[Timing::Clear] = count(waits.clear);
  uint32_t& power_on = plan.nanoseconds[Timing::PowerOn] = count(panel.chip.power_on);
  if (family == Family::Hd44780) {
    plan_hd44780(plan, pacing);
  } else if (family == Family::Bridge) {
    plan_bridge(plan, pacing);
  } else {
    plan_st7032(plan);
  }
  // A sheet counts from when the supply is up, which may be well after the CPU has started. So all
  // but typical pacing wait a quarter longer.
  if (pacing != Pacing::Typical) {
    power_on += smaller(power_on / 4, UINT32_MAX - power_on);
  }
  return plan;
}

}  // namespace lcdbus::detail
