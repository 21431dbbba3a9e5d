// The module that the firmware's settings describe.
#pragma once

#include <string>

#include "lcdbus/host.hpp"
#include "lcdbus/settings.hpp"

namespace lcdbus::host {

/// The known module that is nearest to the firmware's, as the firmware has wired it.
[[nodiscard]] Setup setup_expected_by(const Settings& settings);

/// Why this panel cannot work with these settings; empty if it can.
[[nodiscard]] std::string mismatch(const Settings& settings, const model::Display& display);

}  // namespace lcdbus::host
