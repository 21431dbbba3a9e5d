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

/// Sets the supply to 5 V, with a note, if an ST7032i's start-up leaves the booster off and gives a
/// glass that can be read at 5 V.
void guess_supply(const Recording& recording, Wiring& wiring, model::Options& options);

}  // namespace lcdbus::check
