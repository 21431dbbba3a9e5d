// The ways to reach each family of controller: one row for each, with a function that times it.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/detail/timing.hpp"

namespace lcdbus::detail {

/// What the caller has chosen; an I2C rate of 0 is the link's usual one.
struct Rates {
  Baud uart;
  Hertz i2c;
};

constexpr Status time_parallel(Settings& settings, const Plan& plan, Rates /*rates*/) {
  time_waits(settings, plan, 0);
  return time_edges(settings);
}

constexpr Status time_on_i2c(Settings& settings, const Plan& plan, Hertz chosen, Hertz usual,
                             Hertz fastest, uint32_t bytes_for_a_character) {
  const Hertz rate = count(chosen) != 0 ? chosen : usual;
  if (rate < 10_kHz || rate > fastest) {
    return Status::BadRate;
  }
  time_waits(settings, plan, time_i2c(settings, rate, bytes_for_a_character));
  return Status::Ok;
}

/// Each of a character's four bytes has a wait of at least one tick, so the ticks are short.
constexpr Status time_backpack(Settings& settings, const Plan& plan, Rates rates) {
  settings.tick = field(settings.clock, 250);
  return is_valid(settings.order) ? time_on_i2c(settings, plan, rates.i2c, 100_kHz, 100_kHz, 4)
                                  : Status::OutOfRange;
}

/// The step is half of tCSH, which also covers tSLW and tSAH.
[[gnu::always_inline]] constexpr Status time_st7032(Settings& settings, const Plan& plan,
                                                    Rates /*rates*/) {
  time_waits(settings, plan, time_spi(settings, settings.pacing == Pacing::Typical ? 175 : 200));
  return Status::Ok;
}

constexpr Status time_st7032i(Settings& settings, const Plan& plan, Rates rates) {
  return time_on_i2c(settings, plan, rates.i2c, 100_kHz, 400_kHz, 2);
}

constexpr Status time_bridge_uart(Settings& settings, const Plan& plan, Rates rates) {
  if (rate_code(rates.uart) != 0) {
    settings.rate = uart_rate(settings.clock, settings.tick, rates.uart);
  }
  time_waits(settings, plan, 0);
  return settings.rate.byte_ticks != 0 ? Status::Ok : Status::BadRate;
}

constexpr Status time_bridge_spi(Settings& settings, const Plan& plan, Rates /*rates*/) {
  const uint32_t byte_clocks = time_spi(settings, 5000);  // 100 kHz
  time_waits(settings, plan, spaces_bytes(settings) ? 0 : byte_clocks);
  return Status::Ok;
}

constexpr Status time_bridge_i2c(Settings& settings, const Plan& plan, Rates rates) {
  return time_on_i2c(settings, plan, rates.i2c, 50_kHz, 50_kHz, 1);
}

struct Route {
  Family family;
  Link link;
  uint8_t usual_address;
  uint16_t config;
  Status (*time)(Settings&, const Plan&, Rates);

  [[gnu::always_inline]] constexpr bool serves(Family wanted, Link over) const {
    return family == wanted && (link == over || over == Link::Default);
  }
};

inline constexpr uint16_t kI2cWithControlBytes =
    LCDBUS__CONFIG__LINK__I2C | LCDBUS__CONFIG__CONTROL_BYTES_bm;

// They are in groups, so that a C program can link one alone. A family's first link is its default.
// clang-format off
inline constexpr Route kParallelRoutes[] = {
    {Family::Hd44780, Link::Parallel8, 0,    LCDBUS__CONFIG__LINK__PARALLEL8, time_parallel},
    {Family::Hd44780, Link::Parallel4, 0,    LCDBUS__CONFIG__LINK__PARALLEL4, time_parallel}};
inline constexpr Route kBackpackRoutes[] = {
    {Family::Hd44780, Link::Backpack,  0x27, LCDBUS__CONFIG__LINK__I2C,       time_backpack}};
inline constexpr Route kSt7032Routes[] = {
    {Family::St7032,  Link::Spi,       0,    LCDBUS__CONFIG__LINK__SPI,       time_st7032}};
inline constexpr Route kSt7032iRoutes[] = {
    {Family::St7032i, Link::I2c,       0x3E, kI2cWithControlBytes,            time_st7032i}};
inline constexpr Route kBridgeRoutes[] = {
    {Family::Bridge,  Link::Uart,      0x28, LCDBUS__CONFIG__LINK__UART,      time_bridge_uart},
    {Family::Bridge,  Link::Spi,       0x28, LCDBUS__CONFIG__LINK__SPI,       time_bridge_spi},
    {Family::Bridge,  Link::I2c,       0x28, LCDBUS__CONFIG__LINK__I2C,       time_bridge_i2c}};
// clang-format on

/// The first in these groups that fits, or null.
template <size_t kSize, class... More>
constexpr const Route* route_among(Family family, Link link, const Route (&group)[kSize],
                                   const More&... more) {
  for (const Route& route : group) {
    if (route.serves(family, link)) {
      return &route;
    }
  }
  if constexpr (sizeof...(more) != 0) {
    return route_among(family, link, more...);
  }
  return nullptr;
}

constexpr const Route* find_route(Family family, Link link) {
  return route_among(family, link, kParallelRoutes, kBackpackRoutes, kSt7032Routes, kSt7032iRoutes,
                     kBridgeRoutes);
}

/// Works out the rest of settings that have the panel, the pacing, the clock, the address and the
/// pin order.
[[gnu::always_inline]] constexpr Status complete(Settings& settings, const Plan& plan,
                                                 const Route& route, Rates rates) {
  settings.link = route.link;
  settings.config = route.config;
  if (settings.clock < 1_MHz || settings.clock > 200_MHz) {
    return Status::BadClock;
  }
  if (settings.pacing == Pacing::BusyFlag && route.config > LCDBUS__CONFIG__LINK__PARALLEL4) {
    return Status::Unsupported;
  }
  if (!plan.is_possible || settings.address > 0x7F) {
    return Status::OutOfRange;
  }
  settings.tick = field(settings.clock, 1000);
  return route.time(settings, plan, rates);
}

}  // namespace lcdbus::detail
