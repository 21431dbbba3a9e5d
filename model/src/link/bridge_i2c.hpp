// The PIC bridge's I2C: every byte that is written goes to the firmware.
#pragma once

#include <chrono>

#include "controller/pic_bridge.hpp"
#include "link/i2c.hpp"

namespace lcdbus::model {

class BridgeI2c final : public I2cTarget {
 public:
  BridgeI2c(Checker& checker, PicBridge& controller)
      : I2cTarget(checker, timing(), Moment::LastBit), controller_(&controller) {}

 private:
  /// The module sheet gives the rate alone.
  static I2cTiming timing() {
    I2cTiming timing = standard_mode();
    timing.period = {std::chrono::microseconds{20}, "50 kHz"};
    timing.period_hint = "this module loses characters at the usual 100 kHz";
    return timing;
  }

  [[nodiscard]] unsigned address() const override { return controller_->settings().i2c_address; }
  void take(Time now, std::uint8_t byte) override { controller_->receive(now, byte, false); }

  /// Its address can change, so any other is in doubt.
  void overhear(Time now, unsigned called, bool acknowledged) override {
    report_address(now, acknowledged ? Severity::Warning : Severity::Error, called, acknowledged,
                   "the module keeps a changed address until it starts with another link jumpered");
  }

  PicBridge* controller_;
};

}  // namespace lcdbus::model
