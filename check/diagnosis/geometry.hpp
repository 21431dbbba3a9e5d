// Guesses the module from its traffic.
#pragma once

#include <string>

#include "check/pins/recording.hpp"
#include "lcdbus/model/display.hpp"

namespace lcdbus::check {

struct PanelGuess {
  const model::Panel* panel = nullptr;
  std::string note;  ///< what was assumed, and why
};

/// On a parallel link, the smallest usual glass that shows the addresses written.
[[nodiscard]] PanelGuess guess_panel(const Recording& recording, const Wiring& wiring,
                                     const model::Options& options);

/// Whether an ST7032's start-up leaves the booster off, and gives a glass that can be read at 5 V.
[[nodiscard]] bool starts_for_five_volts(const Recording& recording, const Wiring& wiring,
                                         model::Options options);

}  // namespace lcdbus::check
