#include "lcdbus/model/peripheral.hpp"

#include <utility>

#include "core.hpp"
#include "status_loop.hpp"

namespace lcdbus::model {

struct Peripheral::State {
  State(const Parameters& parameters, Board& board) : core(parameters, board) {}

  peripheral::Core core;
  peripheral::StatusLoop loop;
};

Peripheral::Peripheral(const Parameters& parameters, Board& board)
    : state_(std::make_unique<State>(parameters, board)) {}

Peripheral::~Peripheral() = default;

std::uint32_t Peripheral::read(std::uint32_t offset) {
  if (offset == LCDBUS__STATUS_offset) {
    state_->loop.skip_turns(state_->core);
  } else {
    state_->loop.interrupt();
  }
  const std::uint32_t word = peek(offset);
  run_until(now() + kAccessClocks);
  return word;
}

void Peripheral::write(std::uint32_t offset, std::uint32_t value, unsigned lanes) {
  const Edge end = now() + kAccessClocks;
  state_->loop.interrupt();
  if (lanes != 0) {
    state_->core.write(offset, value, lanes == kAllLanes);
  }
  run_until(end);
}

std::uint32_t Peripheral::peek(std::uint32_t offset) const { return state_->core.read(offset); }

Edge Peripheral::now() const { return state_->core.now(); }

void Peripheral::run_until(Edge edge) { state_->core.run_until(edge); }

void Peripheral::reset() { state_->core.reset(); }

Board& Peripheral::board() {
  state_->core.disturb();
  return state_->core.wires().board(now());
}

bool Peripheral::irq() const { return state_->core.irq(); }

Edge Peripheral::irq_steady_until() const {
  return state_->core.may_interrupt() ? state_->core.due() : kNever;
}

void Peripheral::on_irq_change(std::function<void(Edge)> listener) {
  state_->core.on_irq_change = std::move(listener);
}

void Peripheral::set_longest_skip(Edge clocks) { state_->loop.longest_skip = clocks; }

void Peripheral::skip_busy_polls(bool skips) { state_->core.wires().may_skip = skips; }

}  // namespace lcdbus::model
