// From a panel, a clock and a few choices to register values and waits, at compile time or run
// time. `clock` is the peripheral's; round a fractional rate up. Every time is rounded up too.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/routes.hpp"
#include "lcdbus/detail/settings_types.hpp"

namespace lcdbus {
namespace detail {

/// Settings that hold only what every caller chooses.
constexpr Settings choices(const Panel& panel, Hertz clock, Link link, Pacing pacing) {
  return {Status::Ok, link, pacing, 0, 0, 0, {}, clock, {}, {}, panel, 0, kCommonOrder};
}

}  // namespace detail

/// Any panel on any of its links. A backpack or an ST7032i is at its usual address, and at 100 kHz.
constexpr Settings configure(const Panel& panel, Hertz clock, Link link = Link::Default,
                             Pacing pacing = Pacing::Safe, Bridge bridge = {}) {
  Settings settings = detail::choices(panel, clock, link, pacing);
  const detail::Route* route = detail::find_route(panel.chip.family, link);
  const bool usual = route != nullptr && bridge.address == Bridge{}.address;
  settings.address = usual ? route->usual_address : bridge.address;
  settings.status = detail::complete(settings, route, {bridge.baud, {}});
  return settings;
}

/// A parallel panel behind a backpack.
constexpr Settings configure(const Panel& panel, Hertz clock, const BackpackOptions& backpack,
                             Pacing pacing = Pacing::Safe) {
  Settings settings = detail::choices(panel, clock, Link::Backpack, pacing);
  settings.address = backpack.address;
  settings.order = backpack.order;
  settings.status = detail::complete(
      settings, detail::route_among(panel.chip.family, Link::Backpack, detail::kBackpackRoutes),
      {{}, backpack.rate});
  return settings;
}

/// An ST7032i at a rate from 10 to 400 kHz.
constexpr Settings configure_i2c(const Panel& panel, Hertz clock, Hertz rate,
                                 Pacing pacing = Pacing::Safe) {
  Settings settings = detail::choices(panel, clock, Link::I2c, pacing);
  const detail::Route* route = detail::find_route(panel.chip.family, Link::I2c);
  settings.address = route != nullptr ? route->usual_address : 0;
  settings.status = detail::complete(settings, route, {{}, rate});
  return settings;
}

/// In place of constant settings: the Lcd takes its settings as a constructor argument.
inline constexpr Settings kRunTime{};

}  // namespace lcdbus
