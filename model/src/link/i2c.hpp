// The PIC bridge's I2C: a write-only target that never stretches the clock.
#pragma once

#include <cstdint>
#include <optional>

#include "checker.hpp"
#include "controller/pic_bridge.hpp"
#include "link/decoder.hpp"

namespace lcdbus::model {

class I2cDecoder final : public Decoder {
 public:
  I2cDecoder(Checker& checker, PicBridge& controller);

  void change(Time now, const Pins& before, const Pins& after) override;
  [[nodiscard]] Drive drive(Time /*now*/) const override { return {0, 0, acknowledging_}; }

 private:
  enum class Phase {
    Idle,     ///< no transfer, or another target's: clocks mean nothing
    Address,  ///< up to the end of the address's acknowledge
    Data,
  };

  void start(Time now);
  void stop(Time now);
  void clock_rose(Time now, bool sda_before, bool sda_after);
  void clock_fell(Time now);
  [[nodiscard]] bool is_own_address() const;
  void report_address(Time now, bool acknowledged);

  Checker* checker_;
  PicBridge* controller_;
  Phase phase_ = Phase::Idle;
  int clocks_ = 0;  ///< rising edges in this byte; the ninth is the acknowledge
  std::uint8_t byte_ = 0;
  bool acknowledging_ = false;

  std::optional<Time> started_;  ///< until the first fall of SCL
  std::optional<Time> stopped_;
  std::optional<Time> clock_rose_;  ///< within this transfer
  std::optional<Time> clock_fell_;
  std::optional<Time> data_changed_;
};

}  // namespace lcdbus::model
