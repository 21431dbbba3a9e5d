// The fast model's pacer: one entry's transfer, its wait and its busy-flag polls. A wait of any
// length is one addition.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "busy_times.hpp"
#include "engines.hpp"
#include "i2c_engine.hpp"

namespace lcdbus::model::peripheral {

/// A word written to QUEUE.
struct Entry {
  std::uint32_t word = 0;

  [[nodiscard]] std::uint8_t data() const { return static_cast<std::uint8_t>(word); }
  [[nodiscard]] std::uint32_t kind() const {
    return (word & LCDBUS__QUEUE__KIND_bm) >> LCDBUS__QUEUE__KIND_bp;
  }
  [[nodiscard]] bool polls() const { return (word & LCDBUS__QUEUE__POLL_bm) != 0; }
  [[nodiscard]] bool pauses() const {
    return kind() == LCDBUS__QUEUE__KIND__WAIT || kind() == LCDBUS__QUEUE__KIND__PINS;
  }
  [[nodiscard]] bool reads() const {
    return kind() == LCDBUS__QUEUE__KIND__READ_DATA || kind() == LCDBUS__QUEUE__KIND__READ_STATUS;
  }
  [[nodiscard]] Edge ticks() const {
    const Edge named = word >> LCDBUS__QUEUE__WAIT_bp;
    return named != 0 ? named : kind() == LCDBUS__QUEUE__KIND__DATA ? 128 : 8192;
  }
  [[nodiscard]] bool fits(const Settings& settings) const {
    return settings.is_parallel()
               ? kind() <= LCDBUS__QUEUE__KIND__PINS
               : !polls() && (kind() <= LCDBUS__QUEUE__KIND__COMMAND || pauses());
  }
};

class Pacer {
 public:
  /// With no engine for an ST7032, its reset pin rests high. The engines are in reset up to and
  /// including the edge `held`.
  explicit Pacer(const Parameters& built, Edge held = 0)
      : has_reset_(built.enable_spi || built.enable_i2c), held_(held), i2c_(built.clk_hz) {}

  BusyTimes busy_times;

  /// An entry is in progress.
  [[nodiscard]] bool active() const { return phase_ != Phase::Idle; }
  [[nodiscard]] bool link_idle() const { return i2c_.idle(); }
  [[nodiscard]] std::uint8_t read_data() const { return read_data_; }

  /// The next edge at which `clock` has work.
  [[nodiscard]] Edge due() const {
    return std::min({parallel_.due, shift_.due, i2c_.due, outcome_due_, wait_due_, pins_due_});
  }

  void take(Edge now, Entry entry, const Settings& settings) {
    entry_ = entry;
    polling_ = false;
    poll_next_ = entry.polls();
    if (entry.pauses()) {
      pins_due_ = entry.kind() == LCDBUS__QUEUE__KIND__PINS ? now + 1 : kNever;
      busy_times.interrupt();
      wait(now, settings);
    } else {
      const bool nibble = entry.kind() == LCDBUS__QUEUE__KIND__NIBBLE;
      send(now, {entry.data(), entry.kind() % 2 != 0, entry.reads(), nibble}, settings);
    }
  }

  /// Does what is due at this edge, and gives the STATUS flags that it raises.
  std::uint32_t clock(Edge now, const Settings& settings, Wires& wires) {
    std::uint32_t raised = 0;
    if (now == outcome_due_) {
      raised |= take_outcome(now, settings, wires);
    }
    if (now == pins_due_) {
      pins_due_ = kNever;
      wires.out.backlight = (entry_.data() & 1U) != 0;
      wires.out.rst_n = (entry_.data() & 2U) == 0 || !has_reset_;
      wires.drive(now);
    }
    if (now == wait_due_) {
      raised |= end_wait(now, settings);
    }
    step(parallel_, now, settings, wires);
    step(shift_, now, settings, wires);
    step(i2c_, now, settings, wires);
    return raised;
  }

  /// After every edge: an I2C engine between cells takes a byte, or ends its transfer.
  void serve_i2c(Edge now, bool queue_empty, const Settings& settings) {
    if (settings.link() != LCDBUS__CONFIG__LINK__I2C || !i2c_.between()) {
      return;
    }
    if (phase_ == Phase::Sending && !outcome_.done) {
      i2c_.send(std::max(now, held_), settings);
    } else if (!i2c_.idle() && (active() ? entry_.pauses() : queue_empty)) {
      i2c_.close(now, settings);
    }
  }

 private:
  enum class Phase { Idle, Sending, Waiting };

  static constexpr Edge kPollTimeout = 16384;  // ticks
  static constexpr Edge kTicksAfterReady = 3;

  template <class Engine>
  void step(Engine& engine, Edge now, const Settings& settings, Wires& wires) {
    if (now == engine.due) {
      outcome_ = engine.step(request_, settings, wires);
      if (outcome_.done || outcome_.errors != 0) {
        outcome_due_ = now + 1;
      }
    }
  }

  void send(Edge now, const Request& request, const Settings& settings) {
    phase_ = Phase::Sending;
    request_ = request;
    if (settings.is_parallel()) {
      parallel_.start(std::max(now, held_));
    } else if (settings.link() != LCDBUS__CONFIG__LINK__I2C) {
      shift_.start(std::max(now, held_));
    }
  }

  static Edge end_of_wait(Edge now, Edge ticks, const Settings& settings) {
    return now + 2 + ticks * settings.tick();
  }

  void wait(Edge now, const Settings& settings) {
    phase_ = Phase::Waiting;
    wait_due_ = end_of_wait(now, entry_.ticks(), settings);
    timeout_ = wait_due_ + kPollTimeout * settings.tick();
  }

  std::uint32_t take_outcome(Edge now, const Settings& settings, const Wires& wires) {
    const Outcome outcome = std::exchange(outcome_, {});
    outcome_due_ = kNever;
    if (outcome.done && polling_) {
      phase_ = Phase::Waiting;
      poll_next_ = (outcome.byte & 0x80U) != 0;
      wait_due_ = poll_next_ ? now + 1 : end_of_wait(now, kTicksAfterReady, settings);
      if (wires.predictable()) {
        skip_polls(now, busy_times.see(now, poll_next_), settings);
      }
    } else if (outcome.done) {
      busy_times.begin(now, request_);
      wait(now, settings);
      if (request_.read) {
        read_data_ = outcome.byte;
        return LCDBUS__STATUS__READ_READY_bm;
      }
    }
    return outcome.errors;
  }

  void skip_polls(Edge now, Edge busy_until, const Settings& settings) {
    constexpr Edge kLeastGap = 3;  // from the fall of E to the next poll
    const Edge until = std::min(busy_until, timeout_);
    if (!poll_next_ || until <= now) {
      return;
    }
    const Edge pulse = settings.setup() + settings.pulse();
    const bool four_bit = settings.link() == LCDBUS__CONFIG__LINK__PARALLEL4;
    const Edge period = pulse + std::max(settings.recover(), kLeastGap) +
                        (four_bit ? pulse + settings.recover() : 0);
    const Edge skipped = (until - now) / period * period;
    wait_due_ += skipped;
    parallel_.postpone(skipped);
  }

  std::uint32_t end_wait(Edge now, const Settings& settings) {
    wait_due_ = kNever;
    if (poll_next_ && now < timeout_) {
      polling_ = true;
      send(now, {entry_.data(), true, true, false}, settings);
      return 0;
    }
    phase_ = Phase::Idle;
    return poll_next_ ? LCDBUS__STATUS__TIMEOUT_bm : 0;
  }

  bool has_reset_;
  Edge held_;
  ParallelEngine parallel_;
  ShiftEngine shift_;
  I2cEngine i2c_;
  Phase phase_ = Phase::Idle;
  Entry entry_;
  Request request_;
  Outcome outcome_;
  bool polling_ = false;    // the request is a poll
  bool poll_next_ = false;  // one follows the wait
  std::uint8_t read_data_ = 0;
  Edge outcome_due_ = kNever;
  Edge wait_due_ = kNever;
  Edge pins_due_ = kNever;
  Edge timeout_ = kNever;
};

}  // namespace lcdbus::model::peripheral
