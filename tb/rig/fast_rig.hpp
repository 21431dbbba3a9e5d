// The fast model of the peripheral in place of the RTL, with the timing of a classic Wishbone
// master.
#pragma once

#include "lcdbus/model/peripheral.hpp"
#include "tb/rig/rig.hpp"

namespace lcdbus::tb {

class FastRig final : public Rig {
 public:
  explicit FastRig(const RigOptions& options)
      : Rig(options),
        peripheral_(running_at(options.clock), board_),
        // A master that pauses at random has no loop of equal turns to move on.
        longest_skip_(options.longest_pause == 0 ? count(options.clock) / 1000 : 0) {
    peripheral_.reset();
  }

  std::uint32_t read(std::uint32_t offset) override {
    run_clocks(pause());
    const std::uint32_t word = peripheral_.read(offset & kWordMask);
    peripheral_.set_longest_skip(0);
    return word;
  }

  /// Several calls in a row may each read STATUS once, which looks like a loop and is none.
  void expect_polling() override { peripheral_.set_longest_skip(longest_skip_); }

  void write(std::uint32_t offset, std::uint32_t value, unsigned lanes) override {
    run_clocks(pause());
    peripheral_.write(offset & kWordMask, value, lanes);
  }

  void run_clocks(std::uint64_t clocks) override {
    peripheral_.run_until(peripheral_.now() + clocks);
  }

  void reset() override { peripheral_.reset(); }
  bool irq() const override { return peripheral_.irq(); }
  std::uint64_t clocks() const override { return peripheral_.now(); }

 private:
  static constexpr std::uint32_t kWordMask = 0x3C;

  /// Like the Verilated `wb`, it has the default parameters whatever its clock.
  static model::Parameters running_at(Hertz clock) {
    model::Parameters parameters;
    parameters.actual_hz = count(clock);
    return parameters;
  }

  model::Peripheral peripheral_;
  model::Edge longest_skip_;
};

}  // namespace lcdbus::tb
