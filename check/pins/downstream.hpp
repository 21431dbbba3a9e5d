// Follows a choice of parallel pins further towards the panel.
//
// The same levels pass through several signals of a design, and a fault shows only in the last. The
// search prefers what makes sense, so alone it would report on the healthy side of the fault.
#pragma once

#include <vector>

#include "check/pins/choice.hpp"

namespace lcdbus::check {

/// Replaces a wire by a later copy of it, or by a damaged or dead one that is named as a pin or
/// lies further out, beside the other pins. Where neither tells, the damaged copy becomes the
/// rival, and the dead one is named in a note.
void follow_to_the_pins(Choice& choice, const Recording& recording,
                        const std::vector<const Signal*>& signals, const Family& family);

}  // namespace lcdbus::check
