// The fast model of the peripheral. It counts clocks as the RTL does, but visits only the edges at
// which something changes, so a wait of any length costs nothing.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "lcdbus/model/board.hpp"
#include "lcdbus/model/clock.hpp"

namespace lcdbus::model {

/// The parameters of the bus tops, with the same defaults and ranges.
struct Parameters {
  std::uint32_t clk_hz = 50'000'000;
  bool enable_parallel = true;
  bool enable_spi = true;
  bool enable_uart = true;
  bool enable_i2c = true;
  std::uint32_t fifo_depth = 64;
  bool fixed_timing = false;
  /// The clock's real rate, if that is not what the core was built for.
  std::uint32_t actual_hz = 0;

  [[nodiscard]] std::uint32_t running_hz() const { return actual_hz != 0 ? actual_hz : clk_hz; }
};

class Peripheral {
 public:
  static constexpr unsigned kAllLanes = 0xF;
  static constexpr Edge kAccessClocks = 2;

  /// Keeps a reference to `board`. Throws std::invalid_argument for a bad parameter.
  Peripheral(const Parameters& parameters, Board& board);
  Peripheral(const Peripheral&) = delete;
  Peripheral& operator=(const Peripheral&) = delete;
  ~Peripheral();

  /// An access takes `kAccessClocks`. Offsets count bytes, and name a whole word.
  [[nodiscard]] std::uint32_t read(std::uint32_t offset);
  void write(std::uint32_t offset, std::uint32_t value, unsigned lanes = kAllLanes);
  /// A register as it is now. It takes no time.
  [[nodiscard]] std::uint32_t peek(std::uint32_t offset) const;

  /// The state is that after this edge.
  [[nodiscard]] Edge now() const;
  /// Does nothing for an edge that has passed.
  void run_until(Edge edge);
  /// One clock of reset. The panel keeps its state.
  void reset();

  /// The board, brought up to now, for a caller who may change it or its panel.
  [[nodiscard]] Board& board();

  [[nodiscard]] bool irq() const;
  /// The interrupt does not change before this edge, unless a register is written.
  [[nodiscard]] Edge irq_steady_until() const;
  /// Sets the one listener, which is given each edge at which the interrupt changes.
  void on_irq_change(std::function<void(Edge)> listener);

  /// A loop that keeps reading the same STATUS is moved on by whole turns, to the first read that
  /// would see a change. One read then lasts at most so many clocks; at first that is none.
  void set_longest_skip(Edge clocks);
  /// Leaves out the busy-flag polls whose answer is known, which the panel then does not see.
  void skip_busy_polls(bool skips);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lcdbus::model
