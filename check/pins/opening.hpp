// The first traffic on the pins that were chosen, and what it says about them.
#pragma once

#include <vector>

#include "check/pins/i2c_traffic.hpp"
#include "check/pins/proposal.hpp"

namespace lcdbus::check {

struct Opening {
  std::vector<Transfer> transfers;         ///< on I2C, to any address
  std::vector<Strobe> strobes;             ///< the writes of a parallel link or a backpack
  bool has_short_strobes = false;          ///< they are as short as spikes, but the host meant them
  model::Time until = model::Time::max();  ///< where it ends, if the file goes on
};

[[nodiscard]] Opening read_opening(const Recording& recording, const Wiring& wiring);

/// The bridge is what is left when no other module fits, which alone is no reason to blame it. So
/// this throws std::invalid_argument if others answer, and nobody calls its address.
void require_a_bridge_on_the_bus(const Opening& opening, unsigned address, bool is_whole);

/// A capture that starts late may start between two nibbles. This leaves the first one out.
void skip_half_a_byte(const Opening& opening, Wiring& wiring);

}  // namespace lcdbus::check
