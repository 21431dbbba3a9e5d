#include "lcdbus/model/module_names.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <stdexcept>
#include <utility>

namespace lcdbus::model {
namespace {

bool starts_with(std::string_view text, std::string_view start) {
  return text.rfind(start, 0) == 0;
}

int number_or_zero(std::string_view digits) {
  int number = 0;
  const char* const end = digits.data() + digits.size();
  return std::from_chars(digits.data(), end, number).ptr == end ? number : 0;
}

template <class Items, class Name>
std::string listed(const Items& items, const Name& name_of) {
  std::string list;
  for (const auto& item : items) {
    list.append(list.empty() ? "" : ", ").append(name_of(item));
  }
  return list;
}

/// For a message, where a control character would act on the terminal.
std::string in_quotes(std::string_view word) {
  std::string shown(word);
  std::replace_if(
      shown.begin(), shown.end(), [](unsigned char byte) { return byte < ' ' || byte > '~'; }, '?');
  return "'" + shown + "'";
}

/// What follows a part's stem says only how its glass and backlight look.
const Panel* named_part(const std::string& plain) {
  for (const Panel& panel : panels()) {
    const std::string stem = plain_name(panel.name);
    if (panel.chip != Chip::Hd44780u &&
        (starts_with(plain, stem) ||
         (starts_with(stem, "nhd") && starts_with(plain, stem.substr(3))))) {
      return &panel;
    }
  }
  return nullptr;
}

std::string without_backpack(std::string plain) {
  for (const std::string_view word : {"i2c", "iic", "pcf8574", "backpack"}) {
    if (const std::size_t at = plain.find(word); at != plain.npos) {
      plain.erase(at, word.size());
    }
  }
  return plain;
}

/// Columns and rows from "hd44780-16x2", "2x16", "LCD1602" or "QC2004A"; zeros for anything else.
std::pair<int, int> size_in(std::string_view plain) {
  plain.remove_prefix(starts_with(plain, "hd44780") ? 7 : 0);
  const std::size_t digits = plain.find_first_of("0123456789");
  // These families have sizes in their names too, but other controllers.
  for (const char* other : {"nhd", "aqm", "weh", "oled"}) {
    if (plain.find(other) != plain.npos) {
      return {};
    }
  }
  if (digits > 4) {
    return {};
  }
  const std::string_view size =
      plain.substr(digits, plain.find_first_not_of("0123456789x", digits) - digits);
  const std::size_t cross = size.find('x');
  if (cross == size.npos && size.size() != 4) {
    return {};
  }
  const int first = number_or_zero(size.substr(0, cross == size.npos ? 2 : cross));
  const int second = number_or_zero(size.substr(cross == size.npos ? 2 : cross + 1));
  return {std::max(first, second), std::min(first, second)};
}

}  // namespace

std::string plain_name(std::string_view name) {
  std::string plain;
  for (const char each : name) {
    if (const auto letter = static_cast<unsigned char>(each); std::isalnum(letter) != 0) {
      plain += static_cast<char>(std::tolower(letter));
    }
  }
  return plain;
}

bool is_sold_with_a_backpack(std::string_view name) {
  const std::string plain = plain_name(name);
  return plain != without_backpack(plain) && named_part(without_backpack(plain)) == nullptr;
}

std::vector<std::string> sold_names() {
  std::vector<std::string> names;
  for (const Panel& panel : panels()) {
    if (panel.chip == Chip::Hd44780u) {
      const std::string code = std::to_string(10000 + 100 * panel.columns + panel.rows).substr(1);
      names.insert(names.end(), {"LCD" + code, code + "A",
                                 std::to_string(panel.columns) + "x" + std::to_string(panel.rows)});
    }
  }
  return names;
}

const Panel* panel_sold_as(std::string_view name) {
  std::string spelt(name);
  for (const std::string_view cross : {"×", "*"}) {
    if (const std::size_t at = spelt.find(cross); at != spelt.npos) {
      spelt.replace(at, cross.size(), "x");
    }
  }
  const std::string plain = without_backpack(plain_name(spelt));
  if (const Panel* part = named_part(plain)) {
    return part;
  }
  const auto [columns, rows] = size_in(plain);
  if (columns == 40 && rows == 4) {
    throw std::invalid_argument(
        "a 40x4 has two controllers, each with its own E; check each half as a 40x2, with --panel "
        "hd44780-40x2 --map e=NAME");
  }
  return find_panel(columns == 8 && rows == 1
                        ? "nhd-0108cz"
                        : "hd44780-" + std::to_string(columns) + "x" + std::to_string(rows));
}

std::optional<Link> link_called(std::string_view name) {
  const std::string plain = plain_name(name);
  return parse_link(plain == "4bit"      ? "parallel4"
                    : plain == "8bit"    ? "parallel8"
                    : plain == "pcf8574" ? "backpack"
                                         : plain);
}

Hookup hookup_named(std::string_view panel_name, std::string_view link_name) {
  const Panel* const panel = panel_sold_as(panel_name);
  if (panel == nullptr) {
    throw std::invalid_argument("unknown panel " + in_quotes(panel_name) + "; choose from " +
                                listed(panels(), [](const Panel& each) { return each.name; }));
  }
  if (link_name.empty()) {
    return {panel, is_sold_with_a_backpack(panel_name) ? Link::Backpack : panel->links.front()};
  }
  const std::optional<Link> link = link_called(link_name);
  if (!link || !has_link(*panel, *link)) {
    throw std::invalid_argument(std::string(panel->name) + " has no link " + in_quotes(link_name) +
                                "; choose from " +
                                listed(panel->links, [](Link each) { return name(each); }));
  }
  return {panel, *link};
}

}  // namespace lcdbus::model
