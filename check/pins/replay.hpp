// Plays a waveform into the golden model.
#pragma once

#include <cstdint>
#include <functional>

#include "check/pins/recording.hpp"
#include "check/pins/wiring.hpp"
#include "lcdbus/model/display.hpp"

namespace lcdbus::check {

/// The pins at one instant. In the masks, bit N stands for wire N of the wiring.
struct Levels {
  model::Pins pins;
  std::uint16_t high = 0;  ///< driven high
  std::uint16_t floating = 0;
  std::uint16_t unknown = 0;
};

/// `Waveform::read`, or `Recording::play`.
using Source = std::function<model::Time(const Listener&)>;
/// Told of each instant at which a level changes, before the display is. The first time, `before`
/// and `after` are both the initial levels.
using Observer = std::function<void(model::Time, const Levels& before, const Levels& after)>;

/// A floating pin reads high, as the panel's pull-ups make it. An unknown one keeps its last level,
/// and E is low until the host first drives it.
/// Gives the time of the end.
model::Time replay(const Source& source, const Wiring& wiring, model::Display& display,
                   const Observer& observer = {});

/// The same for the first `most` changes of a recording, with its times multiplied by `stretch`.
void replay(const Recording& recording, const Wiring& wiring, model::Display& display,
            std::size_t most = SIZE_MAX, double stretch = 1);

/// Options under which the display takes every byte, whenever it comes.
[[nodiscard]] model::Options forgiving(model::Options options);

/// The last screen with text that the recording would leave on a panel that is never too slow.
[[nodiscard]] model::Screen intended_screen(const Recording& recording, const Wiring& wiring,
                                            const model::Options& options, double stretch = 1);

/// Calls `play`, and gives the display's screen, or if that is blank the last that was cleared.
[[nodiscard]] model::Screen last_text(model::Display& display, const std::function<void()>& play);

}  // namespace lcdbus::check
