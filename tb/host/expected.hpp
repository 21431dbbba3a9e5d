// The module that the firmware's settings describe.
#pragma once

#include <string>

#include "lcdbus/host.hpp"
#include "lcdbus/settings.hpp"

namespace lcdbus::host {

/// The known module that is nearest to the firmware's, as the firmware has wired it.
[[nodiscard]] Setup setup_expected_by(const Settings& settings);

/// How the panel and the clock differ from what the settings are for; empty if they do not.
[[nodiscard]] std::string mismatch(const Settings& settings, const model::Display& display,
                                   std::uint32_t clock_hz);

}  // namespace lcdbus::host
