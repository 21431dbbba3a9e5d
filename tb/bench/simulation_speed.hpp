// The work whose instructions scripts/bench-speed.sh counts.
#pragma once

#include <cstdint>

namespace lcdbus::tb {

/// Starts a panel and prints so many full screens through the Verilated RTL, with the golden model
/// or with nothing on its pins. Gives the clocks that it took.
[[nodiscard]] std::uint64_t print_screens(bool with_model, int screens);

}  // namespace lcdbus::tb
