// Finds which of some lines is RS, and which each data line, when nothing tells their order.
#pragma once

#include <vector>

#include "check/pins/sampler.hpp"

namespace lcdbus::check {

/// Completes `fixed`, which has E, from the pool. Gives the few most promising wirings.
[[nodiscard]] std::vector<Wiring> likely_orders(Sampler& sampler, const Family& family,
                                                const Wiring& fixed, const std::vector<Line>& pool);

}  // namespace lcdbus::check
