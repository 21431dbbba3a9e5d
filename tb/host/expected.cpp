#include "expected.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "lcdbus/detail/mirror.hpp"
#include "lcdbus/detail/timing.hpp"
#include "lcdbus/model/module_names.hpp"

namespace lcdbus::host {
namespace {

std::string link_name(Link link) {
  const char* const names[] = {"", "parallel8", "parallel4", "spi", "uart", "i2c", "backpack"};
  return count(link) < std::size(names) ? names[count(link)] : "";
}

/// The smallest generic glass that holds this one, or else the widest.
std::string parallel_panel(const Panel& panel) {
  if (panel.rows == 1 && panel.columns <= 8) {
    return "nhd-0108cz";
  }
  const model::Panel* best = nullptr;
  for (const model::Panel& each : model::panels()) {
    const bool holds = each.chip == model::Chip::Hd44780u && each.columns >= panel.columns &&
                       each.rows >= panel.rows &&
                       (each.layout == model::Layout::Split) == (panel.lines == Lines::Split);
    if (holds && (best == nullptr || each.columns * each.rows < best->columns * best->rows)) {
      best = &each;
    }
  }
  return best != nullptr ? std::string(best->name) : "hd44780-40x2";
}

std::string panel_name(const Panel& panel) {
  switch (panel.chip.family) {
    case Family::St7032:
      return "nhd-c0216cz";
    case Family::St7032i:
      return panel.columns <= 8 ? "aqm0802" : panel.backlight ? "nhd-c0216ciz" : "aqm1602";
    case Family::Bridge:
      return "nhd-0216s3z";
    case Family::Hd44780:
      break;
  }
  return parallel_panel(panel);
}

model::PortOrder model_order(const PortOrder& order) {
  const auto if_wired = [](int bit) {
    return bit == PortOrder::kNone ? std::nullopt : std::optional(bit);
  };
  return {order.rs,
          if_wired(order.rw),
          order.e,
          {order.db4, order.db5, order.db6, order.db7},
          if_wired(order.backlight),
          order.backlight_active_low};
}

int baud_of(const Settings& settings) {
  const std::vector<int> rates = model::bridge_baud_rates();
  const auto made =
      static_cast<int>(count(settings.clock) / (settings.rate.step + detail::kLeastClocks));
  return *std::min_element(rates.begin(), rates.end(), [made](int a, int b) {
    return std::abs(a - made) < std::abs(b - made);
  });
}

/// Four wires' traffic drives a module that has eight. A driver whose glass is as large as the RAM,
/// as that of LiquidCrystal.h is, suits any glass.
bool can_drive(const model::Hookup& expected, const model::Hookup& actual) {
  const auto is_hd44780 = [](const model::Hookup& each) {
    return has_link(*each.panel, model::Link::Parallel8);
  };
  const model::Panel& glass = *expected.panel;
  return (is_hd44780(expected) ? is_hd44780(actual) : glass.chip == actual.panel->chip) &&
         (expected.link == actual.link ||
          (expected.link == model::Link::Parallel4 && actual.link == model::Link::Parallel8)) &&
         (!is_hd44780(expected) || glass.columns == detail::kLineCells ||
          (glass.columns == actual.panel->columns && glass.rows == actual.panel->rows));
}

std::string in_words(const model::Hookup& hookup) {
  return std::string(hookup.panel->name) + " on " + std::string(name(hookup.link));
}

}  // namespace

Setup setup_expected_by(const Settings& settings) {
  if (settings.status != Status::Ok) {
    return {};
  }
  Setup setup{panel_name(settings.panel), link_name(settings.link), count(settings.clock)};
  if (settings.panel.chip.rom == Rom::A02) {
    setup.rom = model::Rom::A02;
  }
  if (settings.link == Link::Backpack) {
    setup.options.backpack = {settings.address, model_order(settings.order)};
  } else if (settings.link == Link::Uart) {
    setup.options.bridge.baud = baud_of(settings);
  } else if (settings.link == Link::I2c) {
    setup.options.bridge.i2c_address = settings.address;
  }
  if (!settings.panel.supply.booster) {
    setup.options.supply_volts = 5;
  }
  return setup;
}

std::string mismatch(const Settings& settings, const model::Display& display,
                     std::uint32_t clock_hz) {
  if (settings.status != Status::Ok) {
    return std::string("the firmware's settings are refused: ") + describe(settings.status);
  }
  const auto differs = [](const std::string& expected, const std::string& actual) {
    return "the firmware is set up for " + expected + ", but the bench has " + actual;
  };
  const model::Hookup expected =
      model::hookup_named(panel_name(settings.panel), link_name(settings.link));
  const model::Hookup actual{&display.panel(), display.link()};
  if (!can_drive(expected, actual)) {
    return differs(in_words(expected), in_words(actual));
  }
  if ((settings.panel.chip.rom == Rom::A02) != (actual.panel->rom == model::Rom::A02)) {
    return differs(settings.panel.chip.rom == Rom::A02 ? "ROM a02" : "ROM a00",
                   "ROM " + std::string(name(actual.panel->rom)));
  }
  const double ratio = static_cast<double>(count(settings.clock)) / clock_hz;
  return std::abs(ratio - 1) < 0.01
             ? ""
             : differs("a clock of " + std::to_string(count(settings.clock)) + " Hz",
                       "one of " + std::to_string(clock_hz) + " Hz");
}

}  // namespace lcdbus::host
