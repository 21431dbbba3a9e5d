// Modules by the names that are printed on them, or that they are sold under.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lcdbus/model/panel.hpp"

namespace lcdbus::cli {

/// Takes "NHD-0216BZ-FL-GBW", "LCD1602", "2004A" and "16x2", in any case. Null for no known module.
/// Throws std::invalid_argument, with advice, for a 40x4.
[[nodiscard]] const model::Panel* panel_sold_as(std::string_view name);

/// Whether the name is such as "LCD1602-I2C".
[[nodiscard]] bool is_sold_with_a_backpack(std::string_view name);

/// The usual such names of the generic modules: "LCD1602", "1602A", "16x2".
[[nodiscard]] std::vector<std::string> sold_names();

}  // namespace lcdbus::cli
