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
  Safe,      // waits for the slowest part of the family, and allows for slow edges
  Typical,   // the sheet's figures, with no margin
  BusyFlag,  // polls; needs a parallel link with R/W wired, and alone allows reads
};

/// What the serial bridge has stored from earlier use.
struct Bridge {
  Baud baud = 9600_baud;
  uint8_t address = 0x28;  // 7 bits
};

/// Waits in ticks. On SPI and I2C they already allow for the time that the next byte takes.
struct Timing {
  enum Wait : uint8_t {
    Ordinary,
    Clear,
    // The bridge's other commands.
    Glyph,
    Contrast,
    Information,
    BaudInformation,
    Store,  // after a change of rate the next byte may be quicker, so this allows for no overlap
    // Start-up, which is never polled and never overlaps a transfer.
    PowerOn,
    FirstWakeUp,
    NextWakeUp,  // also the ST7032's reset pulse
    Follower,
    Count
  };

  static constexpr bool overlaps(unsigned wait) { return wait < Store; }

  uint32_t ticks[Count];
};

/// Parallel times, each as a timing field: clocks, minus 2.
struct EdgeFields {
  uint32_t setup;
  uint32_t pulse;
  uint32_t cycle;
};

/// A serial link's speed.
struct Rate {
  uint32_t step;        // the SERIAL register
  uint32_t byte_ticks;  // how long a byte takes, rounded down
};

struct Settings {
  Status status;  // Ok, or why this choice is impossible
  Link link;
  Pacing pacing;
  uint8_t address;
  uint32_t tick;      // the TICK register
  uint32_t parallel;  // the PARALLEL register
  EdgeFields least;   // the limits with no margin, which a FIXED_TIMING peripheral must meet
  Hertz clock;
  Rate rate;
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

/// The figures that a chip's own may not go below; all zero where those stand as they are.
constexpr Chip envelope(const Settings& settings) {
  const bool applies =
      settings.panel.chip.family == Family::Hd44780 && settings.pacing != Pacing::Typical;
  return applies ? kAnyHd44780 : Chip{};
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

/// A sheet counts from when the supply is up, which may be well after the CPU has started. So all
/// but typical pacing wait a quarter longer.
constexpr uint32_t power_on_wait(const Settings& settings) {
  const uint32_t own = count(settings.panel.chip.power_on);
  if (own == 0 || settings.pacing == Pacing::Typical) {
    return own;
  }
  const uint32_t wait = larger(own, count(envelope(settings).power_on));
  return wait + smaller(wait / 4, UINT32_MAX - wait);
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
  return {nearest.quotient - kLeastClocks,
          scale(10 * nearest.quotient, 1, tick + kLeastClocks).quotient};
}

/// Users report that the bridge loses SPI bytes that come close together, even inside a command,
/// and Newhaven's own example waits 150 us after each. Safe pacing does as the example does.
constexpr bool spaces_bytes(const Settings& settings) {
  return settings.panel.chip.family == Family::Bridge && settings.link == Link::Spi &&
         settings.pacing == Pacing::Safe;
}

/// Sets the rate of SPI or I2C, and gives the clocks that a byte takes.
constexpr uint32_t time_clock(Settings& settings) {
  // ST7032: half of tCSH, which also covers tSLW and tSAH. Bridge: SPI 100 kHz, I2C 50 kHz.
  const uint32_t st7032 = settings.pacing == Pacing::Typical ? 175 : 200;
  const bool quick = settings.panel.chip.family == Family::St7032;
  settings.rate.step = field(settings.clock, quick ? st7032 : 5000);
  const uint32_t step = settings.rate.step + kLeastClocks;
  const uint32_t byte_clocks = settings.link == Link::Spi ? 19 * step : 36 * step;
  settings.rate.byte_ticks = scale(byte_clocks, 1, settings.tick + kLeastClocks).quotient;
  return byte_clocks;
}

/// A serial byte may be shifted while the one before it executes, so `overlap` comes off each wait.
constexpr Status time_waits(Settings& settings, uint32_t overlap) {
  const Chip& chip = settings.panel.chip;
  const bool typical = settings.pacing == Pacing::Typical;
  const bool polled = settings.pacing == Pacing::BusyFlag;
  const Waits& waits = typical ? chip.typical : chip.safe;
  const Waits least = envelope(settings).safe;
  // The bridge's table is in multiples of its character time, 100 us.
  const uint32_t unit =
      polled ? count(chip.first_poll) : larger(count(waits.ordinary), count(least.ordinary));
  const uint32_t nanoseconds[Timing::Count] = {
      unit,
      polled ? count(chip.first_poll) : larger(count(waits.clear), count(least.clear)),
      typical ? 2 * unit
              : 4 * unit,  // the sheet's time is less than its nine writes to the LCD take
      5 * unit,
      40 * unit,
      100 * unit,
      30 * unit,
      power_on_wait(settings),
      larger(4'100'000, count(chip.safe.clear)),  // the first wake-up may complete a Home
      larger(100'000, count(chip.safe.ordinary)),
      200'000'000,
  };
  for (unsigned wait = 0; wait < Timing::Count; ++wait) {
    const uint32_t left =
        excess(clocks(settings.clock, nanoseconds[wait]), Timing::overlaps(wait) ? overlap : 0);
    uint32_t& ticks = settings.timing.ticks[wait];
    ticks = larger(1, scale_up(left, 1, settings.tick + kLeastClocks));
    const bool used = wait <= Timing::Clear || chip.family == Family::Bridge;
    if (used && wait < Timing::PowerOn && ticks > kLongestWait) {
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
  uint32_t overlap = 0;
  if (settings.link == Link::Uart) {
    settings.rate = rate_code(baud) != 0 ? uart_rate(settings.clock, settings.tick, baud) : Rate{};
    if (settings.rate.byte_ticks == 0) {
      return Status::BadRate;
    }
  } else if (family != Family::Hd44780) {
    const uint32_t byte_clocks = time_clock(settings);
    overlap = spaces_bytes(settings) ? 0 : byte_clocks;
  } else if (time_edges(settings) != Status::Ok) {
    return Status::OutOfRange;
  }
  return time_waits(settings, overlap);
}

}  // namespace detail

/// `clock` is the peripheral's; round a fractional rate up. Every time is rounded up too.
constexpr Settings configure(const Panel& panel, Hertz clock, Link link = Link::Default,
                             Pacing pacing = Pacing::Safe, Bridge bridge = {}) {
  Settings settings{Status::Ok, link, pacing, bridge.address, 0, 0, {}, clock, {}, {}, panel};
  settings.status = detail::complete(settings, bridge.baud);
  return settings;
}

/// In place of constant settings: the Lcd takes its settings as a constructor argument.
inline constexpr Settings kRunTime{};

}  // namespace lcdbus
