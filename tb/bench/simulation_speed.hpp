// How fast the simulation runs on this host, as ratios within one run. CI never calls this.
#pragma once

namespace lcdbus::tb {

/// Prints each figure. False if one misses its target.
[[nodiscard]] bool measure_simulation_speed();

}  // namespace lcdbus::tb
