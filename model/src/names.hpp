// Tables that are indexed by an enumeration.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace lcdbus::model {

template <typename Table, typename Enum>
[[nodiscard]] constexpr auto& entry_for(Table& table, Enum value) {
  return table.at(static_cast<std::size_t>(value));
}

template <typename Enum, typename Table>
[[nodiscard]] std::optional<Enum> find_name(const Table& names, std::string_view text) {
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names.at(index) == text) {
      return static_cast<Enum>(index);
    }
  }
  return std::nullopt;
}

}  // namespace lcdbus::model
