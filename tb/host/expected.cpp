#include "expected.hpp"

#include <algorithm>
#include <cstdlib>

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

std::string mismatch(const Settings& settings, const model::Display& display) {
  if (settings.status != Status::Ok) {
    return std::string("the firmware's settings are refused: ") + describe(settings.status);
  }
  const auto [panel, link] =
      model::hookup_named(panel_name(settings.panel), link_name(settings.link));
  const bool on_fewer_wires =
      link == model::Link::Parallel4 && display.link() == model::Link::Parallel8;
  const bool same_family =
      panel->chip == display.panel().chip || (has_link(*panel, model::Link::Parallel8) &&
                                              has_link(display.panel(), model::Link::Parallel8));
  if (same_family && (link == display.link() || on_fewer_wires)) {
    return "";
  }
  const auto describe = [](const model::Panel& module, model::Link on) {
    return std::string(module.name) + " on " + std::string(name(on));
  };
  return "the firmware is set up for " + describe(*panel, link) + ", but the bench has " +
         describe(display.panel(), display.link());
}

}  // namespace lcdbus::host
