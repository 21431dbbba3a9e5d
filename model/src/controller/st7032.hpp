// The ST7032: an HD44780 with a second instruction table, and its own LCD supply.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "context.hpp"
#include "controller/busy_timer.hpp"
#include "controller/controller.hpp"
#include "controller/hd44780.hpp"

namespace lcdbus::model {

class St7032 final : public SerialController {
 public:
  St7032(Context& context, std::optional<Time> power_on, double supply_volts);

  /// Gives the level of the reset pin; the same level may be given again.
  void set_reset(Time now, bool asserted);
  /// The same for an edge, which is checked.
  void follow_reset(Time now, bool asserted);

  void receive(Time now, std::uint8_t byte, bool rs) override;
  void assume_initialised(Link link) override;
  [[nodiscard]] Screen screen(Time now) const override;

 private:
  /// What the ST7032 adds to the HD44780. The defaults are the reset state.
  struct Extension {
    bool table_one = false;  // IS
    unsigned frequency = 4;  // F2 to F0
    bool icons_on = false;   // Ion
    bool booster = false;    // Bon
    bool follower = false;   // Fon
    unsigned ratio = 2;      // Rab2 to Rab0
    unsigned contrast = 32;  // C5 to C0
    std::optional<Time> follower_since;
  };

  [[nodiscard]] bool admit(Time now);
  [[nodiscard]] bool is_extended(std::uint8_t instruction) const;
  void execute(Time now, std::uint8_t instruction);
  void execute_extended(Time now, std::uint8_t instruction);
  void set_power(Time now, std::uint8_t instruction);
  void function_set(Time now, std::uint8_t instruction);
  [[nodiscard]] double lcd_volts() const;
  [[nodiscard]] std::string describe(std::uint8_t instruction) const;

  Context* context_;
  double supply_volts_;
  Hd44780 chip_;
  BusyTimer timer_;
  Extension extension_;
  bool in_reset_ = false;
  std::optional<Time> reset_began_;
  std::optional<Time> reset_ended_;  ///< until the first byte after it
};

}  // namespace lcdbus::model
