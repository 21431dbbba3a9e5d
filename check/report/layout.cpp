#include "check/report/layout.hpp"

#include <algorithm>

namespace lcdbus::check {
namespace {

constexpr std::size_t kGap = 2;

bool starts_a_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }

/// How many bytes the first `columns` characters take.
std::size_t bytes_of(std::string_view text, std::size_t columns) {
  std::size_t at = 0;
  for (; at < text.size() && (columns != 0 || !starts_a_character(text[at])); ++at) {
    columns -= starts_a_character(text[at]) ? 1U : 0U;
  }
  return at;
}

std::vector<std::size_t> widths_of(const Table& table, std::size_t columns) {
  std::vector<std::size_t> widths(columns);
  for (const auto& row : table) {
    for (std::size_t i = 0; i < columns; ++i) {
      widths[i] = std::max(widths[i], row[i].size());
    }
  }
  return widths;
}

/// The first cells of the row, each with the gap after it.
std::string cells(const std::vector<std::string>& row, const std::vector<std::size_t>& widths,
                  std::string_view sides) {
  std::string text;
  for (std::size_t i = 0; i < widths.size(); ++i) {
    const std::string padding(widths[i] - row[i].size(), ' ');
    text += (sides[i] == '>' ? padding + row[i] : row[i] + padding) + std::string(kGap, ' ');
  }
  return text;
}

std::string as_line(std::string text) {
  text.erase(text.find_last_not_of(' ') + 1);
  return text + '\n';
}

}  // namespace

std::string wrap(std::string_view text, std::size_t width, std::size_t indent) {
  std::string lines;
  for (std::size_t room = width; width > indent && bytes_of(text, room) < text.size();
       room = width - indent) {
    std::size_t end = bytes_of(text, room);
    const std::size_t space = text.rfind(' ', end);
    const std::size_t comma = text.rfind(',', end - 1);
    if (space != text.npos && (2 * space > end || comma == text.npos || comma < space)) {
      end = std::max<std::size_t>(space, 1);
    } else if (comma != text.npos) {
      end = comma + 1;
    }
    lines += as_line(std::string(text.substr(0, end))) + std::string(indent, ' ');
    text.remove_prefix(std::min(text.find_first_not_of(' ', end), text.size()));
  }
  return lines + as_line(std::string(text));
}

std::string lay_out(const Table& table, std::string_view sides, std::size_t width) {
  std::vector<std::size_t> widths = widths_of(table, sides.size());
  while (width != 0 && widths.size() > 1 &&
         cells(table.at(0), widths, sides).size() > width + kGap) {
    widths.pop_back();
  }
  std::string text;
  for (const auto& row : table) {
    text += as_line(cells(row, widths, sides));
  }
  return text;
}

std::string lay_out_prose(const Table& table, std::string_view sides, std::size_t width) {
  constexpr std::size_t kLeastRoom = 40;
  const std::vector<std::size_t> widths = widths_of(table, sides.size() - 1);
  std::string text;
  for (const auto& row : table) {
    const std::string head = cells(row, widths, sides);
    if (width == 0 || head.size() + kLeastRoom <= width) {
      text += wrap(head + row.back(), width, head.size());
    } else {
      text +=
          row.front().empty() ? "" : wrap(head.substr(0, head.find_last_not_of(' ') + 1), width);
      text += wrap("  " + row.back(), width);
    }
  }
  return text;
}

}  // namespace lcdbus::check
