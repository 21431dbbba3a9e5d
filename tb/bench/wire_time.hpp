// Simulated times on the wire. They are exact, so CI can hold them to their targets.
#pragma once

#include <string>

namespace lcdbus::tb {

/// Prints each figure. False if one misses its target, or is worse than in the file `baseline`.
[[nodiscard]] bool measure_wire_times(const std::string& baseline);

}  // namespace lcdbus::tb
