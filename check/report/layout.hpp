// Text in columns and within a terminal's width. A width of 0 means no limit.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbus::check {

using Table = std::vector<std::vector<std::string>>;

/// One paragraph, with its line end. Later lines are indented. A word is broken only after a comma,
/// or if it is wider than a line.
[[nodiscard]] std::string wrap(std::string_view text, std::size_t width, std::size_t indent = 2);

/// Columns two spaces apart. `sides` has '<' or '>' for each column: the side that lines up.
/// Columns that do not fit are left off.
[[nodiscard]] std::string lay_out(const Table& table, std::string_view sides,
                                  std::size_t width = 0);

/// The same where the last column is prose. It is wrapped, or goes below if it has too little room.
[[nodiscard]] std::string lay_out_prose(const Table& table, std::string_view sides,
                                        std::size_t width);

}  // namespace lcdbus::check
