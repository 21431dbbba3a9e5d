// Pin-level SystemC modules around the golden model, one for each kind of link. Their port types
// are those of Verilator's SystemC output. Every line has a pull-up.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <systemc>

#include "lcdbus/systemc/kernel.hpp"

namespace lcdbus::systemc {

/// What the panels share. The changes of one instant reach the model together, whatever their
/// delta cycles, and so the panel answers one unit of the time resolution after an edge.
class PinPanel : public sc_core::sc_module {
 public:
  /// The model, brought up to the kernel's time.
  [[nodiscard]] model::Display& display() {
    catch_up();
    return display_;
  }

 protected:
  PinPanel(const sc_core::sc_module_name& module_name, const model::Panel& panel, model::Link link,
           const model::Options& options)
      : sc_module(module_name), display_(panel, link, options), link_(link), chip_(panel.chip) {
    SC_METHOD(follow);  // a subclass adds its inputs to this process's sensitivity
    sensitive << wake_;
  }

  /// Drives the outputs, and gives the levels at the panel's pins.
  virtual model::Pins exchange(const model::Drive& drive) = 0;

  [[nodiscard]] model::Link link() const { return link_; }
  [[nodiscard]] model::Chip chip() const { return chip_; }

 private:
  SC_HAS_PROCESS(PinPanel);

  void end_of_simulation() override { catch_up(); }

  void catch_up() {
    const model::Time now = time_.now();
    if (changed_ && *changed_ < now) {
      display_.set_pins(*changed_, *pins_);
      changed_.reset();
    }
    display_.advance(now);
    reporter_.report(name(), display_);
  }

  void follow() {
    catch_up();
    const model::Time now = time_.now();
    const model::Pins pins = exchange(display_.drive());
    if (pins != pins_) {
      pins_ = pins;
      changed_ = now;
    }
    const model::Time next = changed_ ? now + model::Time{1} : display_.next_drive_change();
    if (next != model::Time::max()) {
      wake_.notify(time_.to_kernel(next - now));
    }
  }

  model::Display display_;
  model::Link link_;
  model::Chip chip_;
  detail::TimeBase time_;
  detail::Reporter reporter_;
  sc_core::sc_event wake_;
  std::optional<model::Pins> pins_;
  std::optional<model::Time> changed_;  // the model has yet to see the levels of this instant
};

class ParallelPanel : public PinPanel {
 public:
  sc_core::sc_in<bool> e{"e"}, rs{"rs"}, rw{"rw"};
  sc_core::sc_in<std::uint32_t> db{"db"};  ///< from the host; a 4-bit link uses bits 7 to 4
  sc_core::sc_in<bool> db_oe{"db_oe"};     ///< the host drives the bus
  sc_core::sc_out<std::uint32_t> db_line{"db_line"};  ///< the resolved bus

  ParallelPanel(const sc_core::sc_module_name& module_name, const model::Panel& panel,
                model::Link width = model::Link::Parallel8, const model::Options& options = {})
      : PinPanel(module_name, panel, width, options) {
    if (width != model::Link::Parallel8 && width != model::Link::Parallel4) {
      throw std::invalid_argument("a ParallelPanel's link must be parallel8 or parallel4");
    }
    sensitive << e << rs << rw << db << db_oe;
  }

 private:
  model::Pins exchange(const model::Drive& drive) override {
    const std::uint32_t open = link() == model::Link::Parallel4 ? 0x0FU : 0U;
    const std::uint32_t bus = db_oe ? db.read() : drive.db | (drive.db_mask ^ 0xFFU);
    model::Pins pins;
    pins.e = e;
    pins.rs = rs;
    pins.rw = rw;
    pins.db_oe = db_oe;
    pins.db = static_cast<std::uint8_t>(bus | open);
    db_line = pins.db;
    return pins;
  }
};

/// The ST7032 or the PIC bridge. The bridge ignores `rs` and `rst_n`.
class SpiPanel : public PinPanel {
 public:
  sc_core::sc_in<bool> cs_n{"cs_n"}, sck{"sck"}, sdi{"sdi"}, rs{"rs"}, rst_n{"rst_n"};

  SpiPanel(const sc_core::sc_module_name& module_name, const model::Panel& panel,
           const model::Options& options = {})
      : PinPanel(module_name, panel, model::Link::Spi, options) {
    sensitive << cs_n << sck << sdi << rs << rst_n;
  }

 private:
  model::Pins exchange(const model::Drive& /*drive*/) override {
    model::Pins pins;
    const bool st7032 = chip() == model::Chip::St7032;
    (st7032 ? pins.csb : pins.ss_n) = cs_n;
    (st7032 ? pins.scl : pins.sck) = sck;
    (st7032 ? pins.si : pins.sdi) = sdi;
    pins.rs = rs;
    pins.rst_n = rst_n;
    return pins;
  }
};

class UartPanel : public PinPanel {
 public:
  sc_core::sc_in<bool> rx{"rx"};

  UartPanel(const sc_core::sc_module_name& module_name, const model::Panel& panel,
            const model::Options& options = {})
      : PinPanel(module_name, panel, model::Link::Uart, options) {
    sensitive << rx;
  }

 private:
  model::Pins exchange(const model::Drive& /*drive*/) override {
    model::Pins pins;
    pins.rx = rx;
    return pins;
  }
};

/// The PIC bridge, an ST7032i with its reset pin tied high, or a parallel panel behind the backpack
/// that the options describe.
class I2cPanel : public PinPanel {
 public:
  sc_core::sc_in<bool> scl_oe{"scl_oe"}, sda_oe{"sda_oe"};  ///< others pull the line low
  sc_core::sc_out<bool> scl{"scl"}, sda{"sda"};             ///< the resolved lines

  I2cPanel(const sc_core::sc_module_name& module_name, const model::Panel& panel,
           const model::Options& options = {})
      : PinPanel(module_name, panel,
                 has_link(panel, model::Link::Backpack) ? model::Link::Backpack : model::Link::I2c,
                 options) {
    sensitive << scl_oe << sda_oe;
  }

 private:
  model::Pins exchange(const model::Drive& drive) override {
    model::Pins pins;
    pins.scl = !scl_oe;
    pins.sda = !sda_oe && !drive.sda_low;
    scl = pins.scl;
    sda = pins.sda;
    return pins;
  }
};

}  // namespace lcdbus::systemc
