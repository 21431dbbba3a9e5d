// What configure() takes and gives. Programs include settings.hpp.
#pragma once

#include <stdint.h>

#include "lcdbus/backpack.hpp"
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
  uint32_t config;  // the CONFIG register, less the address
  PortOrder order;  // of a backpack
};

namespace detail {

/// How much of an Lcd's settings its template argument gives.
enum class Known : uint8_t { Nothing, Family, Everything };

constexpr Known known_of(const Settings& settings) {
  if (settings.status == Status::NotStarted) {
    return Known::Family;
  }
  return settings.link == Link::Default ? Known::Nothing : Known::Everything;
}

/// The settings, refused if they are for another family or link than the Lcd was compiled for.
constexpr Settings held_to(const Settings& compiled, Settings settings) {
  const Family family = compiled.panel.chip.family;
  const bool has_link = compiled.link != Link::Default ? settings.link == compiled.link
                                                       : settings.link != Link::Backpack;
  if (known_of(compiled) == Known::Family && (settings.panel.chip.family != family || !has_link)) {
    settings.status = Status::BadLink;
  }
  return settings;
}

}  // namespace detail
}  // namespace lcdbus
