// A simulated peripheral on a board with its panel. Time passes only inside these calls.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "check/waveform/vcd_writer.hpp"
#include "lcdbus/generated/lcdbus_registers.h"
#include "lcdbus/model/board.hpp"
#include "lcdbus/model/display.hpp"
#include "lcdbus/units.hpp"
#include "tb/rig/clock.hpp"

namespace lcdbus::tb {

using model::Board;
using model::Faults;
using model::HostPins;

struct RigOptions {
  const model::Panel* panel = nullptr;
  model::Link link{};
  Hertz clock = 50_MHz;
  model::Options model;
  std::optional<Hertz> i2c_rate;     ///< to a backpack or an ST7032i, if not 100 kHz
  std::optional<std::string> vcd;    ///< the panel's pins
  std::optional<std::string> trace;  ///< the whole design, as FST
  std::function<void(model::Time, const model::Pins&)> on_pins{};  ///< told what `vcd` is
  /// Chooses the registers' values before reset, and the bus master's pauses.
  std::uint32_t seed = 1;
  /// The master pauses for up to this many clocks between, and where its bus allows within,
  /// accesses.
  unsigned longest_pause = 0;
  bool skips_idle_time = true;        ///< false has a Verilated top take every clock
  std::vector<std::string> plusargs;  ///< for a Verilated top
};

/// A new rig has been reset for one clock. A breach of the bus protocol throws std::logic_error.
class Rig {
 public:
  explicit Rig(const RigOptions& options);
  Rig(const Rig&) = delete;
  Rig& operator=(const Rig&) = delete;
  virtual ~Rig() = default;

  static constexpr unsigned kAllLanes = 0xF;

  [[nodiscard]] virtual std::uint32_t read(std::uint32_t offset) = 0;
  virtual void write(std::uint32_t offset, std::uint32_t value, unsigned lanes) = 0;
  virtual void run_clocks(std::uint64_t clocks) = 0;
  virtual void reset() = 0;
  /// The driver is waiting: its next access reads STATUS again, and so on until that changes.
  virtual void expect_polling() {}
  [[nodiscard]] virtual bool irq() const = 0;
  /// Rising edges so far.
  [[nodiscard]] virtual std::uint64_t clocks() const = 0;

  void write(std::uint32_t offset, std::uint32_t value) { write(offset, value, kAllLanes); }
  void run_for(model::Time time) { run_clocks(first_edge(clock_, time)); }
  [[nodiscard]] model::Time now() const { return edge_time(clock_, clocks()); }
  [[nodiscard]] Hertz clock() const { return clock_; }

  /// The board, brought up to now. What is done to it counts from the next clock.
  [[nodiscard]] Board& board() {
    board_.advance(now());
    next_event_edge_ = 0;
    return board_;
  }
  [[nodiscard]] model::Display& display() { return board().display(); }

  /// Noise on E: one pulse of a microsecond.
  void stray_pulse() {
    board().faults().e_high = true;
    run_for(std::chrono::microseconds{1});
    board().faults().e_high = false;
    run_for(std::chrono::microseconds{1});
  }

  /// The panel loses its supply for an instant.
  void brown_out() { display().power_cycle(now()); }

  /// Sees each entry that the driver queues.
  std::function<void(std::uint32_t)> on_queue_write;

  /// Ends the waveforms, and throws if one could not be written.
  virtual void finish();

  /// A number of clocks for the master to do nothing: often none.
  unsigned pause() {
    return longest_pause_ == 0 || (random_() & 1U) != 0
               ? 0
               : static_cast<unsigned>(random_() % (longest_pause_ + 1));
  }

 private:
  std::optional<check::VcdWriter> vcd_;  // before the board, which writes to it
  std::minstd_rand random_;
  unsigned longest_pause_;

 protected:
  Board board_;
  Hertz clock_;
  std::uint64_t next_event_edge_ = 0;  ///< the board needs no attention before this edge
};

/// The driver's bus policy for a rig.
struct RigBus {
  Rig* rig;

  [[nodiscard]] std::uint32_t read(std::uint32_t offset) const { return rig->read(offset); }
  void write(std::uint32_t offset, std::uint32_t value) const {
    if (offset == LCDBUS__QUEUE_offset && rig->on_queue_write) {
      rig->on_queue_write(value);
    }
    rig->write(offset, value);
  }
  void yield() const { rig->expect_polling(); }
};

}  // namespace lcdbus::tb
