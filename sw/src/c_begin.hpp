// From an lcdbus_config_t to a driver for one family. Included by lcdbus.cpp.
#pragma once

#include "c_panels.hpp"
#include "c_state.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): a C name
struct lcdbus_plan : lcdbus::detail::Plan {};

namespace lcdbus::c {

template <const Settings& kFamily>
Written put_on(State& state, const uint8_t* codes, size_t size, detail::Bytes meaning) {
  return seen_as<Lcd<Bus, kFamily>>(state.lcd).put(codes, size, meaning);
}

/// With no panel, one of no size makes begin() say so.
template <Family kFamily>
lcdbus_plan plan_of(const lcdbus_config_t& config) {
  Panel panel{};
  if (config.panel != nullptr) {
    copy_panel(panel, *config.panel);
  }
  return {detail::plan_for(kFamily, panel, Pacing{config.pacing})};
}

/// `settings` has a backpack's pin order.
template <const Settings& kFamily, const auto& kRoutes>
Lcd<Bus, kFamily>& make(lcdbus_t* lcd, const lcdbus_config_t& config, const detail::Plan& plan,
                        Settings& settings, uint8_t address) {
  constexpr bool kIsBridge = kFamily.panel.chip.family == Family::Bridge;
  const detail::Rates rates{kIsBridge && config.baud != 0 ? Baud{config.baud} : Bridge{}.baud,
                            Hertz{kIsBridge ? 0 : config.baud}};
  const detail::Route* route = route_among(plan.panel.chip.family, Link{config.link}, kRoutes);
  settings.clock = Hertz{config.clock_hz};
  settings.address = address != 0 ? address : kRoutes[0].usual_address;
  settings.status = detail::complete(settings, plan, route, rates);
  State* const made = new (lcd) State({config.base, config.read, config.write}, settings,
                                      Tables<kFamily>::kParts, put_on<kFamily>);
  return seen_as<Lcd<Bus, kFamily>>(made->lcd);
}

template <const Settings& kFamily, const auto& kRoutes>
Status begin(lcdbus_t* lcd, const lcdbus_config_t& config, const detail::Plan& plan) {
  Settings settings{};
  return make<kFamily, kRoutes>(lcd, config, plan, settings, config.i2c_address).begin();
}

inline Status begin_backpack(lcdbus_t* lcd, const lcdbus_config_t& config, const detail::Plan& plan,
                             const PortOrder& order) {
  const bool searches = config.i2c_address == LCDBUS_FIND_ADDRESS;
  Settings settings{};
  settings.order = order;
  auto& made = make<kRunTimeFor<Family::Hd44780, Link::Backpack>, detail::kBackpackRoutes>(
      lcd, config, plan, settings, searches ? 0 : config.i2c_address);
  const Status found = searches ? made.find_address() : Status::Ok;
  return found == Status::Ok ? made.begin() : found;
}

}  // namespace lcdbus::c
