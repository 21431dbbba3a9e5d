// The ST7032: an HD44780 with a second instruction table, for its glass's supply and its icons.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/controllers/hd44780.hpp"

namespace lcdbus::detail {

template <class Device>
struct St7032 : Hd44780<Device> {
  using Hd44780<Device>::function;
  using Hd44780<Device>::instruction;

  static constexpr Traits kTraits = [] {
    Traits traits{};
    traits.most_contrast = st7032::kMostContrast;
    traits.contrast_bytes = 4;
    traits.extended = true;
    return traits;
  }();

  static void wake(Device& device, Mirror& mirror, bool afresh) {
    if (afresh) {
      mirror.contrast = device.settings().panel.supply.contrast;
      device.push(entry(LCDBUS__QUEUE__KIND__PINS, kResetPin, device.ticks(Timing::NextWakeUp)));
    }
    device.transport().power_up(device, afresh || mirror.is_lit());
    select_table(device, mirror, 0);
    set_supply(device, mirror, true);
    device.pause(device.ticks(Timing::Follower));
  }

  /// This also sets the icons' switch.
  static void contrast(Device& device, const Mirror& mirror) { set_supply(device, mirror, false); }

  static void load_icon(Device& device, const Mirror& mirror, unsigned address) {
    select_table(device, mirror, st7032::kTableOne);
    instruction(device, st7032::kSetIcon | address);
    device.data(mirror.icons[address]);
    select_table(device, mirror, 0);
  }

 private:
  static void select_table(Device& device, const Mirror& mirror, unsigned table) {
    instruction(device, function(device, mirror) | table);
  }

  /// Leaves instruction table 0 selected.
  static void set_supply(Device& device, const Mirror& mirror, bool whole) {
    const GlassSupply& supply = device.settings().panel.supply;
    select_table(device, mirror, st7032::kTableOne);
    if (whole) {
      instruction(device, st7032::kOscillator);
    }
    instruction(device, st7032::kContrastLow | (mirror.contrast & 0x0FU));
    instruction(device, st7032::kPower | (supply.booster ? st7032::kBoosterOn : 0U) |
                            (mirror.icons_on ? st7032::kIconsOn : 0U) | mirror.contrast >> 4U);
    if (whole) {
      instruction(device, st7032::kFollowerOn | supply.ratio);
    }
    select_table(device, mirror, 0);
  }
};

}  // namespace lcdbus::detail
