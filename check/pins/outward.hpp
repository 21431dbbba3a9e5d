// Gives each wire the outermost name that it has, since pins are at the outside of a design.
#pragma once

#include <vector>

#include "check/pins/recording.hpp"

namespace lcdbus::check {

/// A wire that is mapped or plainly named stays. Another becomes the same net, or a line with the
/// same waveform, in the outermost scope that has one.
void move_outward(Wiring& wiring, const Recording& recording,
                  const std::vector<const Signal*>& signals);

/// The needed wire that is furthest out; null if they are all tied.
[[nodiscard]] const Signal* outermost_signal(const Wiring& wiring);

}  // namespace lcdbus::check
