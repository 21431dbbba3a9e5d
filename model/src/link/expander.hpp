// A backpack's PCF8574: each byte that is written becomes the levels of the parallel pins, which
// then go to the same decoder as a host's own would.
#pragma once

#include <cstdint>
#include <optional>

#include "lcdbus/model/backpack.hpp"
#include "link/i2c.hpp"
#include "link/parallel.hpp"

namespace lcdbus::model {

class Expander final : public I2cTarget {
 public:
  /// `from_power_on`: the port is known to be as power-on leaves it.
  Expander(Context& context, ParallelController& controller, const Backpack& board,
           bool from_power_on);

  void advance(Time now, const Pins& pins) override;
  void add_to(Screen& screen) const override;

 private:
  struct Update {
    Time due;
    std::uint8_t port;
  };

  [[nodiscard]] unsigned address() const override { return board_.address; }
  void take(Time now, std::uint8_t byte) override;
  [[nodiscard]] std::optional<std::uint8_t> give(Time now) override;

  void set_port(Time now, std::uint8_t port);
  [[nodiscard]] Pins pins_of(std::uint8_t port) const;

  Checker* checker_;
  Backpack board_;
  ParallelDecoder panel_;
  bool from_power_on_;
  std::uint8_t port_ = 0xFF;
  bool e_is_from_power_on_ = true;  ///< the controller never saw it rise, so it is no access
  Pins pins_;                       ///< as the controller sees them
  std::optional<Update> update_;
};

}  // namespace lcdbus::model
