// What the dots and the picture both need to know of the glass's wiring.
#pragma once

#include "lcdbus/model/screen.hpp"

namespace lcdbus::model {

/// Whether the controller scans the whole cell: in a line, or as the lower half of double height.
[[nodiscard]] bool is_scanned(const Screen& screen, Cell cell);

}  // namespace lcdbus::model
