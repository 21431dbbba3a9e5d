// The wires between the TLM model's engines and the golden model. Every line has a pull-up.
#pragma once

#include <cstdint>

#include "lcdbus/model/display.hpp"
#include "lcdbus/systemc/clock.hpp"

namespace lcdbus::systemc {

/// Faults of the wiring, with which to test firmware's error handling.
struct Faults {
  bool unplugged = false;  ///< the panel sees no change, and drives nothing
  bool scl_low = false;    ///< some device holds the line
  bool sda_low = false;
};

namespace detail {

/// The peripheral's outputs, at their levels after reset.
struct Outputs {
  bool e = false;
  bool rs = false;
  bool rw = false;
  bool db_oe = false;
  std::uint8_t db = 0;
  bool cs_n = true;
  bool sck = true;
  bool sdo = false;
  bool spi_rs = false;
  bool rst_n = true;
  bool tx = true;
  bool pull_scl = false;
  bool pull_sda = false;
  bool backlight = false;
};

class Wires {
 public:
  Wires(Clock clock, const model::Panel& panel, model::Link link, const model::Options& options)
      : clock_(clock),
        display_(panel, link, options),
        link_(link),
        chip_(panel.chip),
        checked_(options.waived.empty() && !options.ignore_timing) {
    pins_ = resolve();
    display_.set_pins(model::Time{0}, pins_);
  }

  /// Set these, then call `drive`.
  Outputs out;
  /// Whether busy-flag polls may be left out at all.
  bool may_skip = true;

  /// The panel has taken every byte, and so is busy for as long as the last one makes it.
  [[nodiscard]] bool predictable() const {
    return may_skip && checked_ && !faults_.unplugged && display_.findings().empty();
  }

  void drive(Edge edge) {
    const model::Time time = clock_.time_of(edge);
    follow_acknowledge(time);
    settle(time);
  }

  void set_faults(Edge edge, const Faults& faults) {
    advance(edge);
    faults_ = faults;
    drive(edge);
  }

  [[nodiscard]] model::Display& display(Edge edge) {
    advance(edge);
    return display_;
  }
  [[nodiscard]] const model::Display& display() const { return display_; }

  /// DB, while the peripheral does not drive it. Call it before E ends a read: a panel that is out
  /// of nibble phase latches what it drives itself.
  std::uint8_t db(Edge edge) {
    const model::Drive panel = panel_drive(edge);
    read_db_ = static_cast<std::uint8_t>(panel.db | ~panel.db_mask | open_bits());
    settle(clock_.time_of(edge));
    return read_db_;
  }
  [[nodiscard]] bool scl() const { return !out.pull_scl && !faults_.scl_low; }
  [[nodiscard]] bool sda(Edge edge) { return !panel_drive(edge).sda_low && sda_released(); }

 private:
  [[nodiscard]] bool sda_released() const { return !out.pull_sda && !faults_.sda_low; }
  [[nodiscard]] int open_bits() const { return link_ == model::Link::Parallel4 ? 0x0F : 0; }

  void advance(Edge edge) {
    const model::Time time = clock_.time_of(edge);
    follow_acknowledge(time);
    display_.advance(time);
  }

  model::Drive panel_drive(Edge edge) {
    advance(edge);
    return faults_.unplugged ? model::Drive{} : display_.drive();
  }

  // SDA is the one line on which the panel must see what it drives itself.
  void follow_acknowledge(model::Time until) {
    while (link_ == model::Link::I2c && display_.next_drive_change() <= until) {
      const model::Time time = display_.next_drive_change();
      display_.advance(time);
      settle_sda(time);
    }
  }

  void settle_sda(model::Time time) {
    while (!faults_.unplugged && pins_.sda != (host_sda_ && !display_.drive().sda_low)) {
      pins_.sda = !pins_.sda;
      display_.set_pins(time, pins_);
    }
  }

  void settle(model::Time time) {
    const model::Pins pins = resolve();
    host_sda_ = sda_released();
    if (pins != pins_ && !faults_.unplugged) {
      pins_ = pins;
      display_.set_pins(time, pins);
      if (link_ == model::Link::I2c) {
        settle_sda(time);
      }
    }
  }

  [[nodiscard]] model::Pins resolve() const {
    model::Pins pins;
    if (link_ == model::Link::I2c) {
      pins.scl = scl();
      pins.sda = sda_released() && !display_.drive().sda_low;
    } else if (link_ == model::Link::Uart) {
      pins.rx = out.tx;
    } else if (chip_ == model::Chip::St7032) {
      pins.rst_n = out.rst_n;
      pins.rs = out.spi_rs;
      pins.csb = out.cs_n;
      pins.scl = out.sck;
      pins.si = out.sdo;
    } else if (link_ == model::Link::Spi) {
      pins.ss_n = out.cs_n;
      pins.sck = out.sck;
      pins.sdi = out.sdo;
    } else {
      pins.e = out.e;
      pins.rs = out.rs;
      pins.rw = out.rw;
      pins.db_oe = out.db_oe;
      pins.db = static_cast<std::uint8_t>(out.db_oe ? out.db | open_bits() : read_db_);
    }
    return pins;
  }

  Clock clock_;
  model::Display display_;
  model::Link link_;
  model::Chip chip_;
  bool checked_;  // every byte that the panel drops is a finding
  Faults faults_;
  model::Pins pins_;
  std::uint8_t read_db_ = 0xFF;
  bool host_sda_ = true;  // as last driven
};

}  // namespace detail
}  // namespace lcdbus::systemc
