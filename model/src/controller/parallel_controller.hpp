// The SPLC780D, ST7066U, NT7605 and HD44780U, which differ only in their figures.
#pragma once

#include <cstdint>
#include <optional>

#include "context.hpp"
#include "controller/busy_timer.hpp"
#include "controller/controller.hpp"
#include "controller/hd44780.hpp"

namespace lcdbus::model {

class ParallelController final : public Controller {
 public:
  /// A whole access: one E pulse, or a pair.
  struct Access {
    bool rs;
    bool read;
    std::uint8_t byte;  ///< as written, or as it was read
    bool dropped;
    bool lone_nibble;  ///< the low half of `byte` is not wired
  };

  ParallelController(Context& context, std::optional<Time> power_on);

  [[nodiscard]] bool four_bit() const { return chip_.registers().format.four_bit; }

  /// Whether an access other than a status read is taken. It is latched as E falls, if it is a
  /// write.
  [[nodiscard]] bool admit(Time start, Time latched) { return timer_.admit(start, latched); }
  /// The busy flag and address counter, for a status read that starts now.
  [[nodiscard]] std::uint8_t poll(Time now);
  [[nodiscard]] std::uint8_t data() const { return chip_.data_register(); }
  void complete(Time now, const Access& access);

  void assume_initialised(Link link) override;
  [[nodiscard]] Screen screen(Time now) const override;

 private:
  void log(Time now, const Access& access) const;

  Context* context_;
  Hd44780 chip_;
  BusyTimer timer_;
  // After a RAM access, status reads give the old address until tADD after BF clears.
  std::uint8_t old_address_ = 0;
  Time old_address_until_ = Time::min();
};

}  // namespace lcdbus::model
