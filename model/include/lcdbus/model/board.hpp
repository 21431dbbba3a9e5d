// The circuit board: wires the peripheral's pins to the golden model, resolves the shared lines,
// and can be given the faults that real wiring has.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <utility>

#include "lcdbus/model/display.hpp"

namespace lcdbus::model {

/// The peripheral's outputs, a byte each as Verilator keeps them, so that they compare quickly.
struct HostPins {
  std::uint8_t e = 0;
  std::uint8_t rs = 0;
  std::uint8_t rw = 0;
  std::uint8_t db = 0;
  std::uint8_t db_oe = 0;
  std::uint8_t spi_cs_n = 1;
  std::uint8_t spi_sck = 1;
  std::uint8_t spi_sdo = 0;
  std::uint8_t spi_rs = 0;
  std::uint8_t rst_n = 1;
  std::uint8_t uart_tx = 1;
  std::uint8_t scl_oe = 0;
  std::uint8_t sda_oe = 0;
  std::uint8_t backlight = 0;
};

/// The peripheral's inputs. Every line has a pull-up.
struct HostInputs {
  std::uint8_t db = 0xFF;
  bool scl = true;
  bool sda = true;
};

struct Faults {
  bool unplugged = false;    ///< the panel sees no change, and drives nothing
  bool rw_grounded = false;  ///< the panel's R/W is tied low
  bool db7_high = false;     ///< the peripheral reads DB7 high
  bool e_high = false;       ///< noise holds the panel's E high
  bool scl_low = false;      ///< some device holds the line
  bool sda_low = false;
  bool ack_lost = false;  ///< the peripheral never sees the panel pull SDA
};

class Board {
 public:
  /// A probe is given the panel's pins at time 0, and whenever they change.
  using Probe = std::function<void(Time, const Pins&)>;

  /// Throws as Display's constructor does.
  Board(const Panel& panel, Link link, const Options& options = {}, Probe probe = {});

  /// The peripheral's outputs change. Lets the time before them pass first.
  void drive(Time time, const HostPins& pins);
  void advance(Time time);
  /// When `inputs()` may next change with no change of the outputs.
  [[nodiscard]] Time next_event() const;
  /// No fault is present or planned, and the panel is known to have taken every byte so far.
  [[nodiscard]] bool is_sound() const;

  /// Runs `action` at `time`. It may change `faults()` and use `display()`.
  void at(Time time, std::function<void()> action);
  /// Calls `watcher` whenever the panel's pins change, with the levels before and after.
  using Watcher = std::function<void(Time, const Pins&, const Pins&)>;
  void watch(Watcher watcher) { watcher_ = std::move(watcher); }

  /// A change made outside an action takes effect at the next call of `advance` or `drive`.
  [[nodiscard]] Faults& faults() { return faults_; }
  [[nodiscard]] Display& display() { return display_; }
  [[nodiscard]] const Display& display() const { return display_; }
  [[nodiscard]] const HostInputs& inputs() const { return inputs_; }
  [[nodiscard]] const HostPins& host() const { return host_; }

 private:
  void run_events(Time until);
  void settle(Time time);
  [[nodiscard]] Pins resolve();

  Display display_;
  bool reports_every_loss_;
  Probe probe_;
  std::multimap<Time, std::function<void()>> actions_;
  Watcher watcher_;
  Faults faults_;
  HostPins host_;
  HostInputs inputs_;
  Pins pins_;
};

}  // namespace lcdbus::model
