// The datasheets' limits. docs/rules.md names the source of each.
#pragma once

#include <string_view>

#include "lcdbus/model/panel.hpp"
#include "lcdbus/model/time.hpp"

namespace lcdbus::model {

/// A least time, with the symbol that its datasheet gives it.
struct Figure {
  Time time;
  std::string_view symbol;
  std::string_view owner{};  ///< whose datasheet, if not the controller's: "the PCF8574"
};

struct ParallelTiming {
  Figure cycle;
  Figure write_pulse;
  Figure read_pulse;
  Figure address_setup_8bit;
  Figure address_setup_4bit;
  Figure address_hold;
  Figure data_setup;
  Figure data_hold;
  Figure read_delay;  ///< a maximum
  Figure read_hold;
};

struct ExecutionTiming {
  Time ordinary;
  Time clear;  ///< and home
};

/// For each of `parallel_chips()`.
[[nodiscard]] const ParallelTiming& parallel_timing(Chip chip);

/// For every chip but the PIC bridge, whose times are in its table of commands.
[[nodiscard]] ExecutionTiming execution_timing(Chip chip, Corner corner);

[[nodiscard]] Time power_on_wait(Chip chip);

/// tADD: how long after BF clears the address counter follows a RAM access.
[[nodiscard]] Time address_update_delay(Corner corner);

/// How long a blinking cell of an HD44780-family chip stays in each phase.
[[nodiscard]] Time blink_phase(Corner corner);

}  // namespace lcdbus::model
