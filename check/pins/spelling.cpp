#include "check/pins/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "check/joined.hpp"
#include "check/waveform/text.hpp"

namespace lcdbus::check {
namespace {

constexpr std::size_t kMostListed = 24;
constexpr std::size_t kShortLine = 72;

/// One item of a map: "db", "tb.lcd_d" and "[7:4]".
struct Item {
  std::string pin;
  std::string name;
  std::string suffix;
  bool inverted = false;
};

int index_of(const Signal& signal, int bit) {
  return signal.right + (signal.left < signal.right ? -bit : bit);
}

/// All the data lines as one slice, if they are numbered in a row.
std::optional<Item> whole_bus(const Wiring& wiring) {
  std::vector<Numbered> lines;
  for (const Wire& wire : wiring.wires) {
    if (wire.role->level == nullptr) {
      const std::optional<Numbered> line = numbered(wire.line);
      if (!line || wire.line.inverted || (!lines.empty() && line->stem != lines[0].stem)) {
        return std::nullopt;
      }
      lines.push_back(*line);
    }
  }
  if (lines.size() != 4 && lines.size() != 8) {
    return std::nullopt;
  }
  const int step = lines[1].number - lines[0].number;
  const auto breaks = [step](const Numbered& a, const Numbered& b) {
    return b.number - a.number != step;
  };
  if (std::abs(step) != 1 ||
      std::adjacent_find(lines.begin(), lines.end(), breaks) != lines.end()) {
    return std::nullopt;
  }
  return Item{"db", lines[0].stem, fmt::format("[{}:{}]", lines[0].number, lines.back().number)};
}

std::vector<Item> items_of(const Wiring& wiring) {
  const std::optional<Item> bus = whole_bus(wiring);
  std::vector<Item> items;
  for (const auto& [role, line, mapped] : wiring.wires) {
    if (role->level == nullptr && bus) {
      continue;
    }
    if (line.signal == nullptr) {
      items.push_back({std::string(role->name), "", spell(line)});
    } else {
      const std::string name = full_name(*line.signal);
      items.push_back({std::string(role->name), name,
                       full_name(*line.signal, line.bit).substr(name.size()), line.inverted});
    }
  }
  if (bus) {
    items.push_back(*bus);
  }
  return items;
}

std::string as_a_map(const std::vector<Item>& items) {
  std::vector<std::string> texts;
  for (const Item& item : items) {
    texts.push_back(item.pin + (item.inverted ? "=!" : "=") + item.name + item.suffix);
  }
  return joined(texts, ",");
}

/// The shortest end of the path that no other signal or numbered group has.
std::string shortest_name(const std::string& path, const std::vector<Signal>& signals) {
  std::vector<std::string> others;
  const std::string_view leaf = std::string_view(path).substr(path.rfind('.') + 1);
  for (const Signal& signal : signals) {
    if (signal.name.find(leaf) != std::string::npos) {
      const std::optional<Numbered> group = numbered({&signal});
      others.push_back(full_name(signal));
      others.push_back(group ? group->stem : path);
    }
  }
  for (std::size_t dot = path.rfind('.'); dot != path.npos && dot != 0;
       dot = path.rfind('.', dot - 1)) {
    std::string end = path.substr(dot + 1);
    const auto rivals = [&](const std::string& other) {
      return other != path && closeness(other, end) > 1;
    };
    if (std::none_of(others.begin(), others.end(), rivals)) {
      return end;
    }
  }
  return path;
}

}  // namespace

std::string full_name(const Signal& signal, std::optional<int> bit) {
  std::string name = signal.scope.empty() ? signal.name : signal.scope + "." + signal.name;
  if (bit && (signal.width > 1 || signal.has_range)) {
    name += fmt::format("[{}]", index_of(signal, *bit));
  }
  return name;
}

std::string spell(const Line& line) {
  if (line.signal == nullptr) {
    return line.inverted ? "high" : "low";
  }
  return (line.inverted ? "!" : "") + full_name(*line.signal, line.bit);
}

std::optional<int> bit_of(const Signal& signal, int index) {
  const std::int64_t offset = std::int64_t{index} - signal.right;
  const std::int64_t bit = signal.left < signal.right ? -offset : offset;
  return bit >= 0 && bit < signal.width ? std::optional(static_cast<int>(bit)) : std::nullopt;
}

std::optional<int> data_bit_of(const Signal& signal, int db_bit) {
  const int above_lowest = db_bit - (8 - signal.width);
  if ((signal.width != 4 && signal.width != 8) || above_lowest < 0) {
    return std::nullopt;
  }
  return bit_of(signal, std::min(signal.left, signal.right) + above_lowest);
}

std::optional<Numbered> numbered(const Line& line) {
  constexpr int kLargest = 9999;
  if (line.signal == nullptr) {
    return std::nullopt;
  }
  const std::string name = full_name(*line.signal);
  if (line.signal->width > 1 || line.signal->has_range) {
    const int index = index_of(*line.signal, line.bit);
    return index >= 0 && index <= kLargest ? std::optional(Numbered{name, index}) : std::nullopt;
  }
  const std::size_t digits = name.find_last_not_of("0123456789") + 1;
  const std::optional<int> number = waveform::parse_int(std::string_view(name).substr(digits));
  if (!number || *number > kLargest) {
    return std::nullopt;
  }
  return Numbered{std::string(waveform::trim(std::string_view(name).substr(0, digits))), *number};
}

bool are_numbered_alike(const Line& a, const Line& b) {
  const std::optional<Numbered> first = numbered(a);
  const std::optional<Numbered> second = numbered(b);
  return first && second && first->stem == second->stem;
}

int closeness(std::string_view path, std::string_view wanted) {
  if (wanted.size() > path.size()) {
    return 0;
  }
  const std::size_t start = path.size() - wanted.size();
  if (start != 0 && std::string_view("./|").find(path[start - 1]) == std::string_view::npos) {
    return 0;
  }
  if (path.substr(start) == wanted) {
    return start == 0 ? 3 : 2;
  }
  return lower_case(path.substr(start)) == lower_case(wanted) ? 1 : 0;
}

std::string listing(const std::vector<std::string>& names) {
  if (names.size() <= kMostListed) {
    return names.empty() ? "no signals" : joined(names, ", ");
  }
  const std::vector<std::string> first(names.begin(), names.begin() + kMostListed);
  return fmt::format("{} and {} more", joined(first, ", "), names.size() - kMostListed);
}

std::string listing(const std::vector<Signal>& signals) {
  std::vector<std::string> names(signals.size());
  for (std::size_t at = 0; at < std::min(signals.size(), kMostListed); ++at) {
    const Signal& signal = signals[at];
    names[at] = signal.width == 1
                    ? full_name(signal, 0)
                    : fmt::format("{}[{}:{}]", full_name(signal), signal.left, signal.right);
  }
  return listing(names);
}

std::string spell(const Wiring& wiring, const std::vector<Signal>& signals) {
  std::vector<Item> items = items_of(wiring);
  if (as_a_map(items).size() > kShortLine) {
    for (Item& item : items) {
      item.name = item.name.empty() ? "" : shortest_name(item.name, signals);
    }
  }
  return as_a_map(items);
}

std::string map_option(const Wiring& wiring, const std::vector<Signal>& signals) {
  const std::string map = spell(wiring, signals);
  const auto is_plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 ||
           std::string_view("_.,=/").find(static_cast<char>(letter)) < 5;
  };
  if (std::all_of(map.begin(), map.end(), is_plain)) {
    return "--map " + map;
  }
  std::string quoted;
  for (const char letter : map) {
    quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  }
  return "--map '" + quoted + "'";
}

std::string pin_label(std::string_view pin) {
  std::string label(pin == "rw" ? "r/w" : pin == "rst_n" ? "rst" : pin == "ss_n" ? "ss" : pin);
  std::transform(label.begin(), label.end(), label.begin(),
                 [](unsigned char letter) { return static_cast<char>(std::toupper(letter)); });
  return label;
}

}  // namespace lcdbus::check
