// From a panel, a clock and a few choices to register values and waits, at compile time or run
// time.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/arithmetic.hpp"
#include "lcdbus/generated/lcdbus_registers.h"
#include "lcdbus/panels.hpp"
#include "lcdbus/status.hpp"
#include "lcdbus/units.hpp"

namespace lcdbus {

enum class Pacing : uint8_t {
  Safe,      // waits for the slowest part, and allows for slow edges
  Typical,   // the sheet's figures, with no margin
  BusyFlag,  // polls; needs a parallel link with R/W wired, and alone allows reads
};

/// What the serial bridge has stored from earlier use.
struct Bridge {
  Baud baud = 9600_baud;
  uint8_t address = 0x28;  // 7 bits
};

/// Waits in ticks, and the serial rate that they allow for.
struct Timing {
  enum Wait : uint8_t {
    Ordinary,
    Clear,
    // The bridge's other commands.
    Glyph,
    Contrast,
    Store,
    Information,
    BaudInformation,
    // Start-up, which is never polled and never overlaps a transfer.
    PowerOn,
    FirstWakeUp,
    NextWakeUp,  // also the ST7032's reset pulse
    Follower,
    Count
  };

  uint32_t step;  // the SERIAL register
  uint32_t ticks[Count];
};

/// Parallel times, each as a timing field: clocks, minus 2.
struct EdgeFields {
  uint32_t setup;
  uint32_t pulse;
  uint32_t cycle;
};

struct Settings {
  Status status;  // Ok, or why this choice is impossible
  Link link;
  Pacing pacing;
  uint8_t address;
  uint32_t tick;      // the TICK register
  uint32_t parallel;  // the PARALLEL register
  EdgeFields least;   // the sheet's limits, which a FIXED_TIMING peripheral must meet
  Hertz clock;
  Timing timing;
  Panel panel;
};

namespace detail {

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

constexpr bool has_link(Family family, Link link) {
  if (link == Link::Parallel8 || link == Link::Parallel4) {
    return family == Family::Hd44780;
  }
  return family == Family::Bridge ? link <= Link::I2c
                                  : family == Family::St7032 && link == Link::Spi;
}

/// The rows must fit the controller's 80 cells without overlap.
constexpr bool has_geometry(const Panel& panel) {
  const uint32_t widest = panel.rows == 1 ? 80 : panel.rows == 2 ? 40 : 20;
  return panel.columns != 0 && panel.columns <= widest && panel.rows >= 1 && panel.rows <= 4 &&
         (panel.lines == Lines::Two ? panel.columns <= 40 : panel.rows == 1);
}

/// The bridge's parameter for a rate, or 0.
constexpr uint8_t rate_code(Baud baud) {
  uint8_t code = 8;
  while (code != 0 && kBridgeRates[code - 1] != baud) {
    --code;
  }
  return code;
}

constexpr EdgeFields edge_fields(const Settings& settings, uint32_t margin) {
  const Edges& edges = settings.panel.chip.edges;
  const bool reads = settings.pacing == Pacing::BusyFlag;
  const Nanoseconds setup = settings.link == Link::Parallel4 ? edges.setup4 : edges.setup8;
  return {field(settings.clock, count(setup) + margin),
          field(settings.clock, count(reads ? edges.read_pulse : edges.write_pulse) + margin),
          field(settings.clock, count(edges.cycle) + margin)};
}

constexpr Status time_edges(Settings& settings) {
  constexpr uint32_t kSlowEdge = 25;  // the longest rise time that the sheets allow
  constexpr uint32_t kHold = 20;      // the longest hold: the NT7605's own read data (tDHR)
  const uint32_t margin = settings.pacing == Pacing::Typical ? 0 : kSlowEdge;
  const auto [setup, pulse, cycle] = edge_fields(settings, margin);
  const uint32_t recover = larger(field(settings.clock, kHold + margin),
                                  excess(cycle, setup + pulse + 2 * kLeastClocks));
  settings.least = edge_fields(settings, 0);
  settings.parallel = setup << LCDBUS__PARALLEL__SETUP_bp | pulse << LCDBUS__PARALLEL__PULSE_bp |
                      recover << LCDBUS__PARALLEL__RECOVER_bp;
  return (setup | pulse | recover) > kLongestField ? Status::OutOfRange : Status::Ok;
}

/// Clocks in a UART bit, or 0 if the bridge has no such rate or it would be over 2 % off.
constexpr uint32_t bit_clocks(Hertz clock, Baud baud) {
  if (rate_code(baud) == 0) {
    return 0;
  }
  const Division exact = scale(count(clock), 1, count(baud));
  const bool up = 2 * exact.remainder >= count(baud);
  const uint32_t error = up ? count(baud) - exact.remainder : exact.remainder;
  const uint32_t exact_clock = up ? count(clock) + error : count(clock) - error;
  return 50 * error > exact_clock ? 0 : exact.quotient + (up ? 1 : 0);
}

/// Clocks in a step of the serial timer.
constexpr uint32_t step_clocks(const Settings& settings, Baud baud) {
  if (settings.link == Link::Uart) {
    return bit_clocks(settings.clock, baud);
  }
  // ST7032: half of tCSH, which also covers tSLW and tSAH. Bridge: SPI 100 kHz, I2C 50 kHz.
  const uint32_t st7032 = settings.pacing == Pacing::Typical ? 175 : 200;
  const bool quick = settings.panel.chip.family == Family::St7032;
  return kLeastClocks + field(settings.clock, quick ? st7032 : 5000);
}

constexpr uint32_t steps_in_byte(Link link) {
  return link == Link::Spi ? 19 : link == Link::Uart ? 10 : link == Link::I2c ? 36 : 0;
}

/// Sets the serial rate and the waits. A serial byte may be shifted while the one before it
/// executes, so the time that a byte takes comes off each wait.
constexpr Status time_waits(const Settings& settings, Baud baud, Timing& timing) {
  const Chip& chip = settings.panel.chip;
  const uint32_t step = step_clocks(settings, baud);
  if (step == 0) {
    return Status::BadRate;
  }
  timing.step = step - kLeastClocks;
  const uint32_t byte_clocks = steps_in_byte(settings.link) * step;

  const bool typical = settings.pacing == Pacing::Typical;
  const bool polled = settings.pacing == Pacing::BusyFlag;
  const Waits& waits = typical ? chip.typical : chip.safe;
  // The bridge's table is in multiples of its character time, 100 us.
  const uint32_t unit = count(polled ? chip.first_poll : waits.ordinary);
  const uint32_t nanoseconds[Timing::Count] = {
      unit,
      count(polled ? chip.first_poll : waits.clear),
      2 * unit,
      5 * unit,
      30 * unit,
      40 * unit,
      100 * unit,
      count(chip.power_on),
      larger(4'100'000, count(chip.safe.clear)),  // the first wake-up may complete a Home
      larger(100'000, count(chip.safe.ordinary)),
      200'000'000,
  };
  for (unsigned wait = 0; wait < Timing::Count; ++wait) {
    // After a change of rate the next byte may be quicker, so Store allows for no overlap.
    const bool overlaps = wait < Timing::PowerOn && wait != Timing::Store;
    const uint32_t left =
        excess(clocks(settings.clock, nanoseconds[wait]), overlaps ? byte_clocks : 0);
    timing.ticks[wait] = larger(1, scale_up(left, 1, settings.tick + kLeastClocks));
    const bool used = wait <= Timing::Clear || chip.family == Family::Bridge;
    if (used && wait < Timing::PowerOn && timing.ticks[wait] > kLongestWait) {
      return Status::OutOfRange;
    }
  }
  return Status::Ok;
}

constexpr Status complete(Settings& settings, Baud baud) {
  const Family family = settings.panel.chip.family;
  if (settings.link == Link::Default) {
    settings.link = family == Family::Hd44780  ? Link::Parallel8
                    : family == Family::St7032 ? Link::Spi
                                               : Link::Uart;
  }
  if (!has_link(family, settings.link)) {
    return Status::BadLink;
  }
  if (settings.clock < 1_MHz || settings.clock > 200_MHz) {
    return Status::BadClock;
  }
  if (settings.pacing == Pacing::BusyFlag && family != Family::Hd44780) {
    return Status::Unsupported;
  }
  if (!has_geometry(settings.panel) || settings.address > 0x7F ||
      settings.pacing > Pacing::BusyFlag) {
    return Status::OutOfRange;
  }
  settings.tick = field(settings.clock, 1000);
  const Status edges = family == Family::Hd44780 ? time_edges(settings) : Status::Ok;
  return edges != Status::Ok ? edges : time_waits(settings, baud, settings.timing);
}

}  // namespace detail

/// `clock` is the peripheral's; round a fractional rate up. Every time is rounded up too.
constexpr Settings configure(const Panel& panel, Hertz clock, Link link = Link::Default,
                             Pacing pacing = Pacing::Safe, Bridge bridge = {}) {
  Settings settings{Status::Ok, link, pacing, bridge.address, 0, 0, {}, clock, {}, panel};
  settings.status = detail::complete(settings, bridge.baud);
  return settings;
}

/// In place of constant settings: the Lcd takes its settings as a constructor argument.
inline constexpr Settings kRunTime{};

}  // namespace lcdbus
