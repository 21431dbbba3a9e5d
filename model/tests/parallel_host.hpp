// A host on the parallel bus. Its default times suit every chip at every corner.
#pragma once

#include "host.hpp"

namespace lcdbus::model::test {

class ParallelHost : public Host {
 public:
  using Host::Host;

  /// A host whose panel is past its power-on wait, and still in the reset state.
  static ParallelHost powered(std::string_view panel = "hd44780-16x2", const Options& options = {},
                              Link link = Link::Parallel8) {
    ParallelHost host(panel, link, options);
    host.wait(50ms);
    return host;
  }

  /// A host whose panel is initialised: two lines, display on.
  static ParallelHost ready(std::string_view panel = "hd44780-16x2", const Options& options = {},
                            Link link = Link::Parallel8) {
    ParallelHost host = powered(panel, options, link);
    host.initialise();
    return host;
  }

  void initialise() {
    pulse(false, 0x30);
    pulse(false, 0x30, 4100us);
    pulse(false, 0x30, 100us);
    four_bit = display.link() == Link::Parallel4;
    if (four_bit) {
      pulse(false, 0x20, 100us);
    }
    commands({static_cast<std::uint8_t>(four_bit ? 0x28 : 0x38), 0x08, 0x01, 0x06, 0x0C});
  }

  /// One write pulse, which rises `gap` after now. It returns as E falls.
  void pulse(bool rs, std::uint8_t db, Time gap = 5ms) {
    raise(rs, false, db, gap);
    wait(1us);
    set(&Pins::e, false);
  }

  /// One read pulse. It returns what the panel drove, as E falls.
  std::uint8_t read_pulse(bool rs, Time gap = 5ms) {
    raise(rs, true, pins.db, gap);
    wait(1us);
    const std::uint8_t db = display.drive().db;
    set(&Pins::e, false);
    return db;
  }

  /// Sets up the lines half-way through `gap`, and raises E at its end.
  void raise(bool rs, bool rw, std::uint8_t db, Time gap) {
    wait(gap / 2);
    pins.rs = rs;
    pins.rw = rw;
    pins.db_oe = !rw;
    pins.db = db;
    apply();
    wait(gap - gap / 2);
    set(&Pins::e, true);
  }

  void write(bool rs, std::uint8_t byte, Time gap = 5ms) {
    pulse(rs, byte, gap);
    if (four_bit) {
      pulse(rs, static_cast<std::uint8_t>(byte << 4U), 1us);
    }
  }

  int read(bool rs, Time gap = 5ms) {
    const int first_pulse = read_pulse(rs, gap);
    return four_bit ? first_pulse | read_pulse(rs, 1us) >> 4U : first_pulse;
  }

  int status(Time gap = 5ms) { return read(false, gap); }

  void commands(Bytes bytes) {
    for (const std::uint8_t byte : bytes) {
      write(false, byte);
    }
  }

  void print(std::string_view text, Time gap = 5ms) {
    for (const char letter : text) {
      write(true, static_cast<std::uint8_t>(letter), gap);
    }
  }

  bool four_bit = false;
};

}  // namespace lcdbus::model::test
