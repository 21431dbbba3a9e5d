// The busy rules that all controllers share: the power-on wait, and execution time.
#pragma once

#include <optional>
#include <string_view>

#include "context.hpp"
#include "datasheet.hpp"

namespace lcdbus::model {

class BusyTimer {
 public:
  BusyTimer(Context& context, std::optional<Time> power_on);

  /// Whether a byte that comes now is taken. One that is not is reported.
  [[nodiscard]] bool admit(Time now) { return admit(now, now); }
  /// The same for an access that starts now, and is taken in at `latched`.
  [[nodiscard]] bool admit(Time now, Time latched);

  /// Starts an execution. `what` is a literal that names it in findings: "a data write".
  void start(Time now, Time duration, std::string_view what);
  /// Starts an HD44780-family instruction, or a RAM access.
  void start_instruction(Time now, std::uint8_t instruction);
  void start_ram_access(Time now, std::string_view what);

  [[nodiscard]] bool busy(Time now) const { return now < ready_; }
  [[nodiscard]] Time ready() const { return ready_; }
  /// When the latest execution started.
  [[nodiscard]] std::optional<Time> started() const { return started_; }
  /// How long the oscillator has run; from time 0 if power-on is unknown.
  [[nodiscard]] Time uptime(Time now) const { return now - power_on_.value_or(Time::zero()); }

 private:
  [[nodiscard]] ExecutionTiming timing() const;

  Context* context_;
  std::optional<Time> power_on_;
  bool powering_up_ = true;
  std::optional<Time> started_;
  Time ready_ = Time::min();
  std::string_view what_;
};

}  // namespace lcdbus::model
