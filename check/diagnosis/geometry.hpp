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

}  // namespace lcdbus::check
