// The panel layer: from a controller's state to the cells of the glass.
#pragma once

#include "controller/hd44780.hpp"
#include "lcdbus/model/screen.hpp"

namespace lcdbus::model {

/// Whether the controller's 80 characters can be wired to a glass of this shape.
[[nodiscard]] bool has_drivable_geometry(const Panel& panel);

/// Whether part of the glass is wired to the controller's second line.
[[nodiscard]] bool uses_second_line(const Panel& panel);

/// What the glass shows once the oscillator has run for `uptime`, blinking every `blink_phase`.
[[nodiscard]] Screen show(const Panel& panel, const Hd44780& chip, Time uptime, Time blink_phase);

}  // namespace lcdbus::model
