// The object that json_report() prints, for a writer that builds on it.
#pragma once

#include <nlohmann/json.hpp>

#include "check/report/report.hpp"

namespace lcdbus::check {

using Json = nlohmann::ordered_json;

[[nodiscard]] Json json_object(const Report& report);

}  // namespace lcdbus::check
