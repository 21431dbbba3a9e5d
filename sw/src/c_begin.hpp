// From an lcdbus_config_t to a driver for one family. Included by lcdbus.cpp.
#pragma once

#include "c_panels.hpp"
#include "c_tables.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): a C name
struct lcdbus_plan : lcdbus::detail::Plan {};

namespace lcdbus::c {

/// With no panel, one of no size makes begin() say so.
template <Family kFamily>
detail::Plan plan_of(const lcdbus_config_t& config) {
  Panel panel{};
  if (config.panel != nullptr) {
    copy_panel(panel, *config.panel);
  }
  return detail::plan_for(kFamily, panel, Pacing{config.pacing});
}

constexpr bool has_two_rows(const Panel& panel) {
  return panel.rows == 2 && panel.lines == Lines::Two;
}

/// What one of the begin functions serves.
template <const auto& kItsRoutes, Link kLink = Link::Default>
struct Kind {
  static constexpr const auto& kRoutes = kItsRoutes;
  static constexpr Family kFamily = kRoutes[0].family;
  static constexpr bool kIsBackpack = kLink == Link::Backpack;

  // The template arguments of its two drivers. Every named panel of a serial family has two rows.
  static constexpr const Settings& kAny = kRunTimeFor<kFamily, kLink>;
  static constexpr Settings kUsual = [] {
    Settings settings = kAny;
    settings.panel.rows = kFamily == Family::Hd44780 ? 0 : 2;
    settings.panel.lines = Lines::Two;
    return settings;
  }();
};

using Parallel = Kind<detail::kParallelRoutes>;
using Backpack = Kind<detail::kBackpackRoutes, Link::Backpack>;
using St7032 = Kind<detail::kSt7032Routes, Link::Spi>;
using St7032i = Kind<detail::kSt7032iRoutes, Link::I2c>;
using PicBridge = Kind<detail::kBridgeRoutes>;

// In place of memset and memcpy, which a small program then does not link.

template <class Object>
[[gnu::always_inline]] inline void zero(Object& object) {
  for (size_t at = 0; at < sizeof object; ++at) {
    reinterpret_cast<uint8_t*>(&object)[at] = 0;
  }
}

template <class Object>
[[gnu::always_inline]] inline void copy(Object& to, const Object& from) {
  for (size_t at = 0; at < sizeof to; ++at) {
    reinterpret_cast<uint8_t*>(&to)[at] = reinterpret_cast<const uint8_t*>(&from)[at];
  }
}

/// Empties `lcd`, and ties it to one family's code.
template <class Tables>
AnyDevice& install(lcdbus_t* lcd) {
  zero(*lcd);
  State& made = state(lcd);
  made.put_now = made.put_on_display = Tables::put;
  made.wait_idle = Tables::wait_idle;
  AnyDevice::Parts& parts = made.lcd.device();
  parts = Tables::kParts;
  return made.lcd.device();
}

/// The first that serves, or else the last. The compiler sees that a lone route is a constant.
template <size_t kSize>
[[gnu::always_inline]] inline const detail::Route& likeliest(const detail::Route (&routes)[kSize],
                                                             Family family, Link link) {
  size_t at = 0;
  while (at + 1 < kSize && !routes[at].serves(family, link)) {
    ++at;
  }
  return routes[at];
}

/// Fills settings that are all zero. They are worked out where they stay, because to build and copy
/// them takes a tenth of a small program.
template <class Kind>
[[gnu::always_inline]] inline void work_out(Settings& settings, const lcdbus_config_t& config,
                                            const detail::Plan& plan, const PortOrder& order) {
  copy(settings.panel, plan.panel);
  settings.pacing = Pacing{config.pacing};
  settings.clock = Hertz{config.clock_hz};
  settings.address = config.i2c_address != 0 ? config.i2c_address : Kind::kRoutes[0].usual_address;
  if constexpr (Kind::kIsBackpack) {
    settings.order = order;
    if (config.i2c_address == LCDBUS_FIND_ADDRESS) {
      settings.address = Kind::kRoutes[0].usual_address;
    }
  }

  constexpr bool kIsBridge = Kind::kFamily == Family::Bridge;
  const detail::Rates rates{kIsBridge && config.baud != 0 ? Baud{config.baud} : Bridge{}.baud,
                            Hertz{kIsBridge ? 0 : config.baud}};
  const Family family = plan.panel.chip.family;
  const detail::Route& route = likeliest(Kind::kRoutes, family, Link{config.link});
  settings.status = route.serves(family, Link{config.link})
                        ? detail::complete(settings, plan, route, rates)
                        : Status::BadLink;
}

template <class Kind, class Tables>
lcdbus_status_t start(lcdbus_t* lcd, const lcdbus_config_t& config) {
  auto& own = seen_as<typename Tables::Own>(driver(lcd));
  Status found = Status::Ok;
  if constexpr (Kind::kIsBackpack) {
    found = config.i2c_address == LCDBUS_FIND_ADDRESS ? own.find_address() : Status::Ok;
  }
  return to_c(found == Status::Ok ? own.begin() : found);
}

/// Any panel of the family, with any pacing and on any bus.
template <class Kind>
lcdbus_status_t begin(lcdbus_t* lcd, const lcdbus_config_t& config,
                      const PortOrder& order = kCommonOrder) {
  using Code = Tables<Bus, Kind::kAny>;
  AnyDevice& device = install<Code>(lcd);
  device.bus() = {{{config.base}, config.read, config.write}};
  work_out<Kind>(device.blank_settings(), config, plan_of<Kind::kFamily>(config), order);
  detail::hold_waits_to_an_entry(device.blank_settings());
  return start<Kind, Code>(lcd, config);
}

/// A named panel with safe pacing, on memory-mapped registers.
template <class Kind>
[[gnu::always_inline]] inline lcdbus_status_t begin_usual(lcdbus_t* lcd,
                                                          const lcdbus_config_t& config,
                                                          const detail::Plan& plan) {
  using Code = Tables<MappedBus, Kind::kUsual>;
  AnyDevice& device = install<Code>(lcd);
  device.bus().base = config.base;
  work_out<Kind>(device.blank_settings(), config, plan, kCommonOrder);
  return start<Kind, Code>(lcd, config);
}

}  // namespace lcdbus::c
