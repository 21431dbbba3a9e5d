// The 6800-style parallel bus, 8 or 4 bits wide.
#pragma once

#include <cstdint>
#include <optional>

#include "controller/parallel_controller.hpp"
#include "datasheet.hpp"
#include "link/decoder.hpp"
#include "link/wake_up.hpp"

namespace lcdbus::model {

class ParallelDecoder final : public Decoder {
 public:
  ParallelDecoder(Context& context, ParallelController& controller, Link link, bool has_db_oe);

  void change(Time now, const Pins& before, const Pins& after) override;
  [[nodiscard]] Drive drive(Time now) const override;
  [[nodiscard]] Time next_drive_change(Time now) const override;

 private:
  /// The access in progress: one E pulse in 8-bit mode, two in 4-bit mode.
  struct Access {
    bool second_pulse = false;
    bool rs = false;  ///< at the first pulse, as are `read` and `high_nibble`
    bool read = false;
    std::uint8_t high_nibble = 0;
    std::optional<bool> admitted;
    std::optional<std::uint8_t> answer;  ///< the byte that a read gives
  };

  /// What the panel puts on the bus: garbage until `valid`, and nothing from `released`.
  struct Output {
    std::uint8_t value = 0;
    std::uint8_t mask = 0;
    Time valid = Time::max();
    Time released = Time::min();
    bool contended = false;
  };

  void e_rose(Time now, const Pins& pins);
  void e_fell(Time now, const Pins& pins);
  void address_changed(Time now, const Pins& before, const Pins& after);
  void follow_data(Time now, const Pins& before, const Pins& after);
  void check_contention(Time now, const Pins& pins);
  void check_data_setup(Time now, const Pins& pins);
  void start_output(Time now, bool rs);
  void latch(Time now, const Pins& pins);
  void check_pair(Time now, const Pins& pins);
  bool admit(Time start, Time latched);
  [[nodiscard]] const Figure& address_setup() const;
  [[nodiscard]] bool host_drives(const Pins& pins) const { return pins.db_oe || !has_db_oe_; }
  /// The data lines that are wired and, in the present mode, used.
  [[nodiscard]] std::uint8_t lines() const;

  Checker* checker_;
  ParallelController* controller_;
  const ParallelTiming* timing_;
  bool four_wires_;
  bool has_db_oe_;

  std::optional<Time> e_rose_;
  std::optional<Time> address_changed_;
  std::optional<Time> high_data_changed_;
  std::optional<Time> low_data_changed_;
  // The last fall of E, for as long as the hold that follows it has not ended.
  std::optional<Time> address_held_from_;
  std::optional<Time> data_held_from_;
  std::optional<Time> output_held_from_;
  std::uint8_t held_lines_ = 0;

  Access access_;
  Output output_;
  WakeUpWatch wake_up_;
};

}  // namespace lcdbus::model
