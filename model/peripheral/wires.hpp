// The board as the fast model's engines see it: levels at numbered clock edges.
#pragma once

#include <cstdint>

#include "lcdbus/model/board.hpp"
#include "lcdbus/model/clock.hpp"

namespace lcdbus::model::peripheral {

class Wires {
 public:
  Wires(Clock clock, Board& board) : clock_(clock), board_(board) {}

  /// Set these, then call `drive`.
  HostPins out;
  /// Whether busy-flag polls may be left out at all.
  bool may_skip = false;

  /// The panel has taken every byte, and so is busy for as long as the last one makes it.
  [[nodiscard]] bool predictable() const { return may_skip && board_.is_sound(); }

  void drive(Edge edge) { board_.drive(clock_.time_of(edge), out); }

  [[nodiscard]] Board& board(Edge edge) {
    board_.advance(clock_.time_of(edge));
    return board_;
  }

  [[nodiscard]] std::uint8_t db(Edge edge) { return board(edge).inputs().db; }
  [[nodiscard]] bool sda(Edge edge) { return board(edge).inputs().sda; }
  /// With `out` as it is set, whether driven yet or not.
  [[nodiscard]] bool scl() const { return out.scl_oe == 0 && !board_.faults().scl_low; }

 private:
  Clock clock_;
  Board& board_;
};

}  // namespace lcdbus::model::peripheral
