// An I2C target that never stretches the clock: the bus's framing and its times. What the bytes
// mean is up to each kind of module.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "checker.hpp"
#include "link/decoder.hpp"

namespace lcdbus::model {

struct I2cTiming {
  Figure period;
  Figure high;
  Figure low;
  Figure data_setup;
  Figure start_setup;
  Figure start_hold;
  Figure stop_setup;
  Figure bus_free;
  std::string_view period_hint;
};

/// UM10204's two modes, as limits of `owner`; that is empty for the controller itself.
[[nodiscard]] I2cTiming standard_mode(std::string_view owner = {});
[[nodiscard]] I2cTiming fast_mode();

class I2cTarget : public Decoder {
 public:
  void change(Time now, const Pins& before, const Pins& after) override;
  [[nodiscard]] Drive drive(Time /*now*/) const override { return {0, 0, pulls_sda_}; }

 protected:
  /// When a written byte takes effect.
  enum class Moment { LastBit, Acknowledge, EndOfAcknowledge };

  I2cTarget(Checker& checker, const I2cTiming& timing, Moment moment);

  [[nodiscard]] virtual unsigned address() const = 0;
  /// A write to this target begins.
  virtual void open() {}
  virtual void take(Time now, std::uint8_t byte) = 0;
  /// The next byte of a read; nothing if the target cannot be read.
  [[nodiscard]] virtual std::optional<std::uint8_t> give(Time /*now*/) { return std::nullopt; }
  /// The host has called another address. Other targets may share the bus, and a host may search
  /// it, so by default this is an error only if it keeps calling one that nobody has, and never
  /// this one.
  virtual void overhear(Time now, unsigned called, bool acknowledged);

  /// `usual_cause` is the hint unless the address is this target's, shifted.
  void report_address(Time now, Severity severity, unsigned called, bool acknowledged,
                      std::string_view usual_cause);

 private:
  enum class Phase {
    Idle,     ///< no transfer, or another target's: clocks mean nothing
    Address,  ///< up to the end of the address's acknowledge
    Write,
    Read,
  };

  void start(Time now);
  void stop(Time now);
  void clock_rose(Time now, bool sda_before, bool sda_after);
  void clock_fell(Time now);
  void acknowledge_rose(Time now, bool acknowledged);
  void refuse_address(Time now, bool acknowledged);
  void take_if(Moment moment, Time now);

  Checker* checker_;
  I2cTiming timing_;
  Moment moment_;
  Phase phase_ = Phase::Idle;
  int clocks_ = 0;  ///< rising edges in this byte; the ninth is the acknowledge
  std::uint8_t byte_ = 0;
  std::optional<std::uint8_t> answer_;  ///< the byte that is being read
  bool pulls_sda_ = false;
  bool was_called_ = false;
  std::bitset<128> unanswered_;

  std::optional<Time> started_;  ///< until the first fall of SCL
  std::optional<Time> stopped_;
  std::optional<Time> clock_rose_;  ///< within this transfer
  std::optional<Time> clock_fell_;
  std::optional<Time> data_changed_;
};

}  // namespace lcdbus::model
