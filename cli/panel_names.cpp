#include "cli/panel_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "check/pins/pin_names.hpp"
#include "check/waveform/text.hpp"

namespace lcdbus::cli {
namespace {

using check::waveform::starts_with;

/// What follows a part's stem says only how its glass and backlight look.
const model::Panel* named_part(const std::string& plain) {
  for (const model::Panel& panel : model::panels()) {
    const std::string stem = check::plain_name(panel.name);
    if (panel.chip != model::Chip::Hd44780u &&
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
  const int first =
      check::waveform::parse_int(size.substr(0, cross == size.npos ? 2 : cross)).value_or(0);
  const int second =
      check::waveform::parse_int(size.substr(cross == size.npos ? 2 : cross + 1)).value_or(0);
  return {std::max(first, second), std::min(first, second)};
}

}  // namespace

bool is_sold_with_a_backpack(std::string_view name) {
  const std::string plain = check::plain_name(name);
  return plain != without_backpack(plain) && named_part(without_backpack(plain)) == nullptr;
}

std::vector<std::string> sold_names() {
  std::vector<std::string> names;
  for (const model::Panel& panel : model::panels()) {
    if (panel.chip == model::Chip::Hd44780u) {
      const std::string code = fmt::format("{:02}{:02}", panel.columns, panel.rows);
      names.insert(names.end(),
                   {"LCD" + code, code + "A", fmt::format("{}x{}", panel.columns, panel.rows)});
    }
  }
  return names;
}

const model::Panel* panel_sold_as(std::string_view name) {
  std::string spelt(name);
  for (const std::string_view cross : {"×", "*"}) {
    if (const std::size_t at = spelt.find(cross); at != spelt.npos) {
      spelt.replace(at, cross.size(), "x");
    }
  }
  const std::string plain = without_backpack(check::plain_name(spelt));
  if (const model::Panel* part = named_part(plain)) {
    return part;
  }
  const auto [columns, rows] = size_in(plain);
  if (columns == 40 && rows == 4) {
    throw std::invalid_argument(
        "a 40x4 has two controllers, each with its own E; check each half as a 40x2, with --panel "
        "hd44780-40x2 --map e=NAME");
  }
  return model::find_panel(columns == 8 && rows == 1
                               ? "nhd-0108cz"
                               : "hd44780-" + std::to_string(columns) + "x" + std::to_string(rows));
}

}  // namespace lcdbus::cli
