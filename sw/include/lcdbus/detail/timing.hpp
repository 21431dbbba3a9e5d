// From the datasheets' times to register values and waits.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/arithmetic.hpp"
#include "lcdbus/detail/plan.hpp"
#include "lcdbus/generated/lcdbus_registers.h"

namespace lcdbus::detail {

inline constexpr uint32_t kLeastClocks = 2;  // a timing field counts clocks beyond these
inline constexpr uint32_t kLongestField = LCDBUS__PARALLEL__SETUP_bm;
inline constexpr uint32_t kLongestWait = LCDBUS__QUEUE__WAIT_bm >> LCDBUS__QUEUE__WAIT_bp;

constexpr uint32_t clocks(Hertz clock, uint32_t nanoseconds) {
  return scale_up(nanoseconds, count(clock), 1'000'000'000);
}

/// The timing field that gives at least this time.
constexpr uint32_t field(Hertz clock, uint32_t nanoseconds) {
  return excess(clocks(clock, nanoseconds), kLeastClocks);
}

/// The bridge's parameter for a rate, or 0.
constexpr uint8_t rate_code(Baud baud) {
  uint8_t code = 8;
  while (code != 0 && kBridgeRates[code - 1] != baud) {
    --code;
  }
  return code;
}

/// The figures that an HD44780's own may not go below; all zero where those stand as they are.
constexpr Chip envelope(const Settings& settings) {
  return settings.pacing != Pacing::Typical ? kAnyHd44780 : Chip{};
}

constexpr EdgeFields edge_fields(const Settings& settings, uint32_t margin) {
  const Edges least = envelope(settings).edges;
  const auto field_for = [&](Nanoseconds Edges::*edge) {
    return field(settings.clock,
                 larger(count(settings.panel.chip.edges.*edge), count(least.*edge)) + margin);
  };
  return {field_for(settings.link == Link::Parallel4 ? &Edges::setup4 : &Edges::setup8),
          field_for(settings.pacing == Pacing::BusyFlag ? &Edges::read_pulse : &Edges::write_pulse),
          field_for(&Edges::cycle)};
}

constexpr Status time_edges(Settings& settings) {
  constexpr uint32_t kSlowEdge = 25;  // the longest rise time that the sheets allow
  constexpr uint32_t kHold =
      20;  // the longest holds: tAH at 3 V, and the NT7605's read data (tDHR)
  const uint32_t margin = settings.pacing == Pacing::Typical ? 0 : kSlowEdge;
  const auto [setup, pulse, cycle] = edge_fields(settings, margin);
  const uint32_t recover = larger(field(settings.clock, kHold + margin),
                                  excess(cycle, setup + pulse + 2 * kLeastClocks));
  settings.least = edge_fields(settings, 0);
  settings.parallel = setup << LCDBUS__PARALLEL__SETUP_bp | pulse << LCDBUS__PARALLEL__PULSE_bp |
                      recover << LCDBUS__PARALLEL__RECOVER_bp;
  return (setup | pulse | recover) > kLongestField ? Status::OutOfRange : Status::Ok;
}

/// The UART's rate. Its byte_ticks is 0 if it would be over 2 % off.
constexpr Rate uart_rate(Hertz clock, uint32_t tick, Baud baud) {
  const uint32_t half = count(baud) / 2;
  const Division nearest = scale(count(clock) + half, 1, count(baud));
  const uint32_t exact_clock = count(clock) + half - nearest.remainder;
  const uint32_t error = larger(half, nearest.remainder) - smaller(half, nearest.remainder);
  if (50 * error > exact_clock) {
    return {0, 0};
  }
  return {nearest.quotient - kLeastClocks, divide_down(10 * nearest.quotient, tick + kLeastClocks)};
}

/// Users report that the bridge loses SPI bytes that come close together, even inside a command,
/// and Newhaven's own example waits 150 us after each. Safe pacing does as the example does.
constexpr bool spaces_bytes(const Settings& settings) {
  return settings.panel.chip.family == Family::Bridge && settings.link == Link::Spi &&
         settings.pacing == Pacing::Safe;
}

/// Sets the step of SPI, and gives the clocks that a byte takes.
[[gnu::always_inline]] constexpr uint32_t time_spi(Settings& settings, uint32_t step_nanoseconds) {
  settings.rate.step = field(settings.clock, step_nanoseconds);
  const uint32_t byte_clocks = 19 * (settings.rate.step + kLeastClocks);
  settings.rate.byte_ticks = divide_down(byte_clocks, settings.tick + kLeastClocks);
  return byte_clocks;
}

/// Sets the shortest step of I2C that keeps to `rate` and to its mode of UM10204. Gives the clocks
/// that surely pass from one byte to the same point of the next, besides the wait between them.
constexpr uint32_t time_i2c(Settings& settings, Hertz rate, uint32_t bytes_for_a_character) {
  constexpr uint32_t kShortestStep = 3;
  const bool fast = rate > 100_kHz;
  // The engine takes this long to see an edge through its spike filter. The filter is longer above
  // 50 MHz, but only if CLK_HZ has been raised from its default.
  const uint32_t edge = settings.clock < 20_MHz ? 5 : settings.clock < 40_MHz ? 6 : 7;
  const uint32_t period = divide_up(count(settings.clock), count(rate));
  const uint32_t low = clocks(settings.clock, fast ? 1300 : 4700);        // tLOW
  const uint32_t start_hold = clocks(settings.clock, fast ? 600 : 4000);  // tHD;STA
  const uint32_t two_steps = larger(excess(low, edge), start_hold);
  const uint32_t step =
      larger(larger(kShortestStep, (two_steps + 1) / 2), (excess(period, 2 * edge) + 3) / 4);
  const uint32_t byte_clocks = 9 * (4 * step + 2 * edge) - edge;
  settings.rate = {step - kLeastClocks,
                   divide_down(bytes_for_a_character * byte_clocks, settings.tick + kLeastClocks)};
  return byte_clocks;
}

/// A serial byte may be shifted while the one before it executes, so `overlap`, in clocks, comes
/// off the waits after a byte. Each is rounded up, and is at least one tick.
constexpr void time_waits(Settings& settings, const Plan& plan, uint32_t overlap) {
  for (unsigned wait = 0; wait < Timing::Count; ++wait) {
    overlap = Timing::overlaps(wait) ? overlap : 0;
    const uint32_t whole = larger(clocks(settings.clock, plan.nanoseconds[wait]), overlap + 1);
    settings.timing.ticks[wait] = divide_up(whole - overlap, settings.tick + kLeastClocks);
  }
}

/// Refuses a wait that does not fit the queue entry of its byte. No named panel has one.
constexpr void hold_waits_to_an_entry(Settings& settings) {
  for (unsigned wait = 0; wait < Timing::PowerOn; ++wait) {
    if (settings.status == Status::Ok && settings.timing.ticks[wait] > kLongestWait) {
      settings.status = Status::OutOfRange;
    }
  }
}

}  // namespace lcdbus::detail
