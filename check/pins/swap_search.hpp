// Tries a labelled parallel wiring with its wires in other orders.
#pragma once

#include "check/pins/proposal.hpp"

namespace lcdbus::check {

/// Sets the proposal's `meant` if some other order makes sense, and much more than its own.
void look_for_swap(Proposal& proposal, const Recording& recording, const Family& family);

}  // namespace lcdbus::check
