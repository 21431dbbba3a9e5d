// Judges two lines as the I2C bus of a backpack or of an ST7032i, among whatever else is on it.
#pragma once

#include "check/pins/proposal.hpp"

namespace lcdbus::check {

/// The proposal's wiring has the backpack's address and order, as chosen or as found.
[[nodiscard]] Proposal assess_backpack(const Recording& recording, const Wiring& wiring,
                                       const BackpackChoice& chosen);
[[nodiscard]] Proposal assess_st7032i(const Recording& recording, const Wiring& wiring,
                                      const model::Options& options);

}  // namespace lcdbus::check
