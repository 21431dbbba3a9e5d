// From a panel, a clock and a few choices to register values and waits, at compile time or run
// time. `clock` is the peripheral's; round a fractional rate up. Every time is rounded up too.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/routes.hpp"
#include "lcdbus/detail/settings_types.hpp"

namespace lcdbus {
namespace detail {

constexpr Settings settings_for(const Panel& panel, Hertz clock, Pacing pacing, Link link,
                                const Route* route, Rates rates, uint8_t address,
                                const PortOrder& order = kCommonOrder) {
  Settings settings{};
  settings.link = link;
  settings.clock = clock;
  settings.address = address;
  settings.order = order;
  settings.panel = panel;
  settings.pacing = pacing;
  const Plan plan = plan_for(panel.chip.family, panel, pacing);
  settings.status = route != nullptr ? complete(settings, plan, *route, rates) : Status::BadLink;
  hold_waits_to_an_entry(settings);
  return settings;
}

}  // namespace detail

/// Any panel on any of its links. A backpack or an ST7032i is at its usual address, and at 100 kHz.
constexpr Settings configure(const Panel& panel, Hertz clock, Link link = Link::Default,
                             Pacing pacing = Pacing::Safe, Bridge bridge = {}) {
  const detail::Route* route = detail::find_route(panel.chip.family, link);
  const bool usual = route != nullptr && bridge.address == Bridge{}.address;
  return detail::settings_for(panel, clock, pacing, link, route, {bridge.baud, {}},
                              usual ? route->usual_address : bridge.address);
}

/// A parallel panel behind a backpack.
constexpr Settings configure(const Panel& panel, Hertz clock, const BackpackOptions& backpack,
                             Pacing pacing = Pacing::Safe) {
  const detail::Route* route =
      detail::route_among(panel.chip.family, Link::Backpack, detail::kBackpackRoutes);
  return detail::settings_for(panel, clock, pacing, Link::Backpack, route, {{}, backpack.rate},
                              backpack.address, backpack.order);
}

/// An ST7032i at a rate from 10 to 400 kHz.
constexpr Settings configure_i2c(const Panel& panel, Hertz clock, Hertz rate,
                                 Pacing pacing = Pacing::Safe) {
  const detail::Route* route = detail::find_route(panel.chip.family, Link::I2c);
  return detail::settings_for(panel, clock, pacing, Link::I2c, route, {{}, rate},
                              route != nullptr ? route->usual_address : 0);
}

/// In place of constant settings: the Lcd takes its settings as a constructor argument.
inline constexpr Settings kRunTime{};

/// The same for one family of controller, and perhaps one link, so that no other is linked. For an
/// HD44780, the default is either parallel link.
template <Family kFamily, Link kLink = Link::Default>
inline constexpr Settings kRunTimeFor = [] {
  Settings settings{};
  settings.status = Status::NotStarted;
  settings.link = kLink;
  settings.panel.chip.family = kFamily;
  return settings;
}();

}  // namespace lcdbus
