// A list as text. fmt::join does this too, but has each unit that calls it compile the formatters
// that are otherwise in fmt's library, which takes seconds.
#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

namespace lcdbus::check {

/// Each item in the format `each`, with the separator between them.
template <class Items>
[[nodiscard]] std::string joined(const Items& items, std::string_view separator,
                                 std::string_view each = "{}") {
  std::string text;
  std::string_view before;
  for (const auto& item : items) {
    text.append(before).append(fmt::format(fmt::runtime(each), item));
    before = separator;
  }
  return text;
}

}  // namespace lcdbus::check
