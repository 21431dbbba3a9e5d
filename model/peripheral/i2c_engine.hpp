// The fast model's I2C engine. Every bit, START and STOP is one cell, as rtl/engines/lcdbus_i2c.v
// draws it.
#pragma once

#include <algorithm>

#include "engines.hpp"

namespace lcdbus::model::peripheral {

class I2cEngine {
 public:
  /// The rate sets the length of the spike filter.
  explicit I2cEngine(std::uint32_t clk_hz) : seen_after_(clk_hz / 20'000'000 + 5) {}

  Edge due = kNever;

  /// No transfer is open.
  [[nodiscard]] bool idle() const { return cell_ == Cell::None; }
  /// No cell is under way, so that `send` or `close` may follow.
  [[nodiscard]] bool between() const { return due == kNever; }

  /// These two begin a cell at the edge after `now`, or as soon after it as the timer allows.
  void send(Edge now, const Settings& settings) {
    resume(idle() ? Cell::Start : first_cell_of_a_byte(settings), now, settings);
  }
  void close(Edge now, const Settings& settings) { resume(Cell::Stop, now, settings); }

  Outcome step(const Request& request, const Settings& settings, Wires& wires) {
    const Edge now = due;
    due += settings.step();
    Outcome outcome;
    switch (phase_) {
      case Phase::Hold:
        wires.out.sda_oe = pulls(request, settings);
        phase_ = Phase::Setup;
        break;
      case Phase::Setup:
        release_clock(now, settings, wires);
        break;
      case Phase::Stretched:
        await_clock(now);
        phase_ = wires.scl() ? first_high_phase() : phase_;
        due = wires.scl() ? now + settings.step() : due;
        break;
      case Phase::Expired:
        outcome = {cell_ != Cell::Stop, 0, LCDBUS__STATUS__TIMEOUT_bm};
        wires.out.sda_oe = false;
        rest(Cell::None, now);
        break;
      case Phase::Turn:
        wires.out.sda_oe = cell_ == Cell::Start && wires.sda(now);
        phase_ = Phase::High;
        break;
      case Phase::Lead:
        phase_ = Phase::Turn;
        break;
      case Phase::High:
        sda_ = cell_ == Cell::Start ? wires.out.sda_oe != 0 : wires.sda(now);
        phase_ = Phase::Sampled;
        break;
      case Phase::Sampled:
        outcome = end_cell(now, settings, wires);
        break;
    }
    wires.drive(now);
    return outcome;
  }

 private:
  enum class Cell { None, Start, Address, Control, Data, Stop };
  enum class Phase { Hold, Setup, Stretched, Expired, Lead, Turn, High, Sampled };

  static constexpr unsigned kAckBit = 8;
  static constexpr unsigned kLastRecoveryClock = 9;
  static constexpr unsigned kLongestStretch = 4096;  // steps

  [[nodiscard]] bool in_byte() const { return cell_ >= Cell::Address && cell_ <= Cell::Data; }
  [[nodiscard]] Phase first_high_phase() const { return in_byte() ? Phase::High : Phase::Lead; }

  static Cell first_cell_of_a_byte(const Settings& settings) {
    return settings.sends_control_bytes() ? Cell::Control : Cell::Data;
  }

  [[nodiscard]] bool pulls(const Request& request, const Settings& settings) const {
    const unsigned control = request.command ? 0x80 : 0xC0;
    const unsigned header = cell_ == Cell::Control ? control : settings.i2c_address() << 1U;
    const unsigned byte = cell_ == Cell::Data ? request.data : header;
    return cell_ == Cell::Stop || (in_byte() && index_ != kAckBit && (byte << index_ & 0x80U) == 0);
  }

  void resume(Cell cell, Edge now, const Settings& settings) {
    cell_ = cell;
    index_ = 0;
    due = std::max(std::max(now + 1, rested_) + 1, seen_low_) + settings.step();
  }

  void rest(Cell cell, Edge now) {
    cell_ = cell;
    phase_ = Phase::Hold;
    due = kNever;
    rested_ = now + 2;
  }

  // The high time counts from when SCL is seen high. It takes a clock more to restart the timer,
  // unless a step ends just then.
  void release_clock(Edge now, const Settings& settings, Wires& wires) {
    const Edge seen = wires.scl() ? 2 : seen_after_ + (seen_after_ % settings.step() != 0 ? 1 : 0);
    wires.out.scl_oe = false;
    stretch_ = 0;
    phase_ = wires.scl() ? first_high_phase() : Phase::Stretched;
    due = now + settings.step() + (wires.scl() ? seen : 0);
  }

  void await_clock(Edge now) {
    if (++stretch_ == kLongestStretch) {
      phase_ = Phase::Expired;
      due = now + 1;
    }
  }

  Outcome end_cell(Edge now, const Settings& settings, Wires& wires) {
    const unsigned index = index_++;
    phase_ = Phase::Hold;
    const bool gives_up = cell_ == Cell::Start && !sda_ && index == kLastRecoveryClock;
    if (cell_ == Cell::Stop || gives_up) {
      const bool stuck = gives_up || !wires.sda(now);
      rest(Cell::None, now);
      return {gives_up, 0, stuck ? LCDBUS__STATUS__STUCK_bm : 0U};
    }
    wires.out.scl_oe = true;
    seen_low_ = now + seen_after_;
    due = seen_low_ + settings.step();
    if (in_byte() && (index == kAckBit ? sda_ : !sda_ && !wires.out.sda_oe)) {
      cell_ = Cell::Stop;
      const std::uint32_t error = sda_ ? LCDBUS__STATUS__NACK_bm : LCDBUS__STATUS__STUCK_bm;
      return {true, 0, error};
    }
    if (cell_ == Cell::Data && index == kAckBit) {
      rest(Cell::Data, now);
      return {true, 0, 0};
    }
    if (cell_ == Cell::Start ? sda_ : index == kAckBit) {
      cell_ = cell_ == Cell::Start     ? Cell::Address
              : cell_ == Cell::Address ? first_cell_of_a_byte(settings)
                                       : Cell::Data;
      index_ = 0;
    }
    return {};
  }

  Edge seen_after_;  // from an edge of SCL until the engine can act on it
  Edge seen_low_ = 0;
  Cell cell_ = Cell::None;
  Phase phase_ = Phase::Hold;
  unsigned index_ = 0;  // bit of the byte, or clocks spent on recovery
  unsigned stretch_ = 0;
  bool sda_ = true;  // as sampled in this cell
  Edge rested_ = 0;
};

}  // namespace lcdbus::model::peripheral
