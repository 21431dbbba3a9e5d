// SPI: most significant bit first, sampled on the rising clock edge, under an active-low select.
#pragma once

#include <cstdint>
#include <optional>

#include "checker.hpp"
#include "controller/pic_bridge.hpp"
#include "controller/st7032.hpp"
#include "link/decoder.hpp"

namespace lcdbus::model {

/// The shift register, and the rules that both chips have.
class SpiShifter {
 public:
  struct Lines {
    bool Pins::*select_n;
    bool Pins::*clock;
    bool Pins::*data;
  };

  /// What happened in one instant.
  struct Events {
    bool selected = false;
    bool released = false;
    bool sampled = false;     ///< a rising edge took a bit
    bool clock_fell = false;  ///< while selected
    bool data_changed = false;
    std::optional<std::uint8_t> byte;  ///< the bit was the eighth
  };

  SpiShifter(Checker& checker, Lines lines, Figure period);

  [[nodiscard]] Events change(Time now, const Pins& before, const Pins& after);

 private:
  Checker* checker_;
  Lines lines_;
  Figure period_;
  std::optional<Time> clock_rose_;
  unsigned shifted_ = 0;
  int bits_ = 0;
};

/// The ST7032's four-line serial interface, in mode 0 or 3, and its reset pin.
class St7032Decoder final : public Decoder {
 public:
  /// `from_power_on`: the levels that it begins with are those at power-on.
  St7032Decoder(Checker& checker, St7032& controller, bool from_power_on);

  void begin(Time now, const Pins& pins) override;
  void change(Time now, const Pins& before, const Pins& after) override;

 private:
  void check_sample(Time now, bool last_bit);

  Checker* checker_;
  St7032* controller_;
  SpiShifter shifter_;
  bool awaits_select_;

  // Each is the edge that a pending check measures from.
  std::optional<Time> select_fell_;
  std::optional<Time> clock_rose_;
  std::optional<Time> clock_fell_;
  std::optional<Time> data_changed_;
  std::optional<Time> rs_changed_;
  std::optional<Time> data_held_from_;
  std::optional<Time> rs_held_from_;
};

/// The PIC bridge's SPI: mode 3, one byte a select.
class PicSpiDecoder final : public Decoder {
 public:
  PicSpiDecoder(Checker& checker, PicBridge& controller);

  void change(Time now, const Pins& before, const Pins& after) override;

 private:
  void check_sample(Time now, const SpiShifter::Events& events);

  Checker* checker_;
  PicBridge* controller_;
  SpiShifter shifter_;
  bool clock_idled_low_ = false;
  bool select_has_byte_ = false;
};

}  // namespace lcdbus::model
