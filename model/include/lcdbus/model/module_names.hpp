// Modules by the names that are printed on them, or that they are sold under.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdbus/model/panel.hpp"

namespace lcdbus::model {

/// Its letters and digits, in lower case.
[[nodiscard]] std::string plain_name(std::string_view name);

/// Takes "NHD-0216BZ-FL-GBW", "LCD1602", "2004A" and "16x2", in any case. Null for no known module.
/// Throws std::invalid_argument, with advice, for a 40x4.
[[nodiscard]] const Panel* panel_sold_as(std::string_view name);

/// Whether the name is such as "LCD1602-I2C".
[[nodiscard]] bool is_sold_with_a_backpack(std::string_view name);

/// The usual such names of the generic modules: "LCD1602", "1602A", "16x2".
[[nodiscard]] std::vector<std::string> sold_names();

/// A link's name in any case, or "4-bit", "8-bit" or "pcf8574".
[[nodiscard]] std::optional<Link> link_called(std::string_view name);

struct Hookup {
  const Panel* panel;
  Link link;
};

/// An empty link is the module's default. Throws std::invalid_argument, which lists the choices.
[[nodiscard]] Hookup hookup_named(std::string_view panel_name, std::string_view link_name);

}  // namespace lcdbus::model
