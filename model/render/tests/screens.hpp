// Screens built directly, for testing what draws and reports them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "lcdbus/model/screen.hpp"

namespace lcdbus::model::test {

/// A visible screen whose first row starts with the bytes of `codes`.
inline Screen screen_with(std::string_view panel, std::string_view codes = "") {
  Screen screen;
  screen.panel = find_panel(panel);
  const auto rows = static_cast<std::size_t>(screen.panel->rows);
  const auto columns = static_cast<std::size_t>(screen.panel->columns);
  screen.codes.assign(rows, std::vector<std::uint8_t>(columns, ' '));
  screen.driven.assign(rows, std::vector<bool>(columns, true));
  screen.visible = true;
  std::copy(codes.begin(), codes.end(), screen.codes[0].begin());
  return screen;
}

}  // namespace lcdbus::model::test
