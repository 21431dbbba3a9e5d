// Finds R/W among channels that have no names, where it never moves and so shows no behaviour.
#pragma once

#include <vector>

#include "check/pins/proposal.hpp"

namespace lcdbus::check {

/// Only a channel that is numbered next to E or RS counts, as R/W lies between them on the module.
/// One that stays low becomes R/W. One that stays high is named in a note, since as R/W it would
/// turn every write into a read.
void look_for_still_rw(Wiring& wiring, const Recording& recording,
                       const std::vector<const Signal*>& signals, const Family& family);

}  // namespace lcdbus::check
