#include "check/pins/pin_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "check/pins/sort_stably.hpp"
#include "check/pins/spelling.hpp"
#include "check/waveform/text.hpp"
#include "lcdbus/model/module_names.hpp"

namespace lcdbus::check {
namespace {

using waveform::trim;

constexpr int kValueBits = 64;
constexpr std::size_t kMostToCompare = 32;

std::string pin_of(const std::string& item) {
  return model::plain_name(std::string_view(item).substr(0, item.find('=')));
}

bool is_whole_bus(const std::string& pin, const PinRole& role) {
  return role.level == nullptr && std::count(role.aliases.begin(), role.aliases.end(), pin) != 0;
}

/// A pin goes by any of the names that a signal would be found by: EN, R/W, D4, MOSI.
bool names(const std::string& pin, const PinRole& role) {
  if (role.level != nullptr) {
    return pin == model::plain_name(role.name) ||
           std::count(role.aliases.begin(), role.aliases.end(), pin) != 0;
  }
  return is_whole_bus(pin, role) || (!pin.empty() && pin.back() == '0' + role.db_bit &&
                                     is_whole_bus(pin.substr(0, pin.size() - 1), role));
}

/// "port[11:8]" or "port[3]", taken apart.
struct Slice {
  std::string_view stem;
  int left = 0;
  int right = 0;
};

std::optional<Slice> slice_of(std::string_view wanted) {
  const std::size_t open = wanted.rfind('[');
  if (open == wanted.npos || wanted.back() != ']') {
    return std::nullopt;
  }
  const std::string_view range = wanted.substr(open + 1, wanted.size() - open - 2);
  const std::optional<int> left = waveform::parse_int(range.substr(0, range.find_first_of(":.")));
  const std::optional<int> right = waveform::parse_int(range.substr(range.find_last_of(":.") + 1));
  if (!left || !right || *left < 0 || *right < 0) {
    return std::nullopt;
  }
  return Slice{trim(wanted.substr(0, open)), *left, *right};
}

/// Gathers the lines that a name fits best, each wire once.
class Best {
 public:
  void offer(const Signal& signal, std::optional<int> bit, int close) {
    if (!bit || *bit >= kValueBits || close < closeness_) {
      return;
    }
    if (close > closeness_) {
      lines_.clear();
      seen_.clear();
      closeness_ = close;
    }
    if (seen_.emplace(signal.net, *bit).second) {
      lines_.push_back({&signal, *bit});
    }
  }

  [[nodiscard]] std::vector<Line> outermost_first() {
    sort_stably(lines_, [](const Line& a, const Line& b) {
      return a.signal->scope.size() < b.signal->scope.size();
    });
    return lines_;
  }

 private:
  int closeness_ = 1;
  std::vector<Line> lines_;
  std::set<std::pair<std::size_t, int>> seen_;
};

/// Offers the signal if it is, or has, number `index` of the group that `stem` names.
void offer_numbered(Best& best, const Signal& signal, std::string_view stem, int index) {
  if (signal.width > 1 || signal.has_range) {
    best.offer(signal, bit_of(signal, index), closeness(full_name(signal), stem));
  } else if (const std::optional<Numbered> line = numbered({&signal});
             line && line->number == index) {
    best.offer(signal, 0, closeness(line->stem, stem));
  }
}

std::vector<Line> one_bit(std::string_view wanted, const std::vector<Signal>& signals) {
  Best best;
  const std::optional<Slice> slice = slice_of(wanted);
  for (const Signal& signal : signals) {
    if (signal.width == 1) {
      best.offer(signal, 0, closeness(full_name(signal), wanted));
    }
    if (slice && slice->left == slice->right) {
      offer_numbered(best, signal, slice->stem, slice->left);
    }
  }
  return best.outermost_first();
}

/// A slice has DB7 on its left. A bus that is named whole has it at its highest index.
std::vector<Line> bit_of_bus(std::string_view wanted, int db_bit,
                             const std::vector<Signal>& signals) {
  Best best;
  const std::optional<Slice> slice = slice_of(wanted);
  const int span = slice ? std::abs(slice->left - slice->right) : 0;
  for (const Signal& signal : signals) {
    best.offer(signal, data_bit_of(signal, db_bit), closeness(full_name(signal), wanted));
    if ((span == 3 || span == 7) && 7 - db_bit <= span) {
      const int step = slice->left > slice->right ? -1 : 1;
      offer_numbered(best, signal, slice->stem, slice->left + step * (7 - db_bit));
    } else if (!slice && signal.width == 1) {
      offer_numbered(best, signal, wanted, db_bit);
    }
  }
  return best.outermost_first();
}

std::vector<Line> lines_for(const std::string& item, const PinRole& role,
                            const std::vector<Signal>& signals) {
  std::string_view wanted = trim(std::string_view(item).substr(item.find('=') + 1));
  const bool whole_bus = is_whole_bus(pin_of(item), role);
  const auto find = [&] {
    return whole_bus ? bit_of_bus(wanted, role.db_bit, signals) : one_bit(wanted, signals);
  };
  std::vector<Line> lines = find();
  if (lines.empty() && waveform::starts_with(wanted, "!")) {
    wanted.remove_prefix(1);
    lines = find();
    std::for_each(lines.begin(), lines.end(), [](Line& line) { line.inverted = true; });
  } else if (const std::string level = lower_case(wanted); lines.empty() && !whole_bus) {
    if (level == "low" || level == "0" || level == "gnd" || level == "high" || level == "1") {
      lines.push_back({nullptr, 0, level == "high" || level == "1"});
    }
  }
  if (lines.empty() && !(whole_bus && role.optional)) {
    throw std::invalid_argument(fmt::format(
        "--map {}: the file has no such {}. It has {}", item,
        whole_bus ? "bus or slice of 4 or 8 bits" : "one-bit signal or bit", listing(signals)));
  }
  return lines;
}

[[noreturn]] void refuse_as_ambiguous(const MapChoice& choice) {
  std::vector<std::string> sources;
  for (const Line& line : choice.lines) {
    const bool bus = is_whole_bus(pin_of(choice.item), *choice.role) && line.signal->width > 1;
    sources.push_back(bus ? full_name(*line.signal) : spell(line));
  }
  throw std::invalid_argument(
      fmt::format("--map {} could mean {}; give the whole name", choice.item, listing(sources)));
}

}  // namespace

std::vector<std::string> map_items(const std::vector<std::string>& texts) {
  std::vector<std::string> items;
  for (std::string_view text : texts) {
    for (bool first = true; !text.empty(); first = false) {
      const std::string_view piece = waveform::take_until(text, ',');
      if (first || piece.find('=') != piece.npos) {
        items.emplace_back(trim(piece));
      } else if (!trim(piece).empty()) {
        items.back().append(",").append(piece);
      }
    }
  }
  return items;
}

bool map_fits(const std::vector<std::string>& items, const std::vector<PinRole>& roles) {
  return std::all_of(items.begin(), items.end(), [&](const std::string& item) {
    return std::any_of(roles.begin(), roles.end(),
                       [&](const PinRole& role) { return names(pin_of(item), role); });
  });
}

std::vector<MapChoice> read_map(const std::vector<std::string>& items,
                                const std::vector<PinRole>& roles,
                                const std::vector<Signal>& signals) {
  std::vector<std::string> pins;
  for (const PinRole& role : roles) {
    pins.emplace_back(role.name);
  }
  for (const std::string& item : items) {
    if (item.find('=') == std::string::npos || !map_fits({item}, roles)) {
      throw std::invalid_argument(
          fmt::format("--map {}: write PIN=SIGNAL, where PIN is one of {}", item, listing(pins)));
    }
  }
  std::vector<MapChoice> choices;
  for (const PinRole& role : roles) {
    const auto names_role = [&](const std::string& item) { return names(pin_of(item), role); };
    if (std::count_if(items.begin(), items.end(), names_role) > 1) {
      throw std::invalid_argument(fmt::format("--map names {} twice", role.name));
    }
    const auto item = std::find_if(items.begin(), items.end(), names_role);
    if (item == items.end()) {
      continue;
    }
    MapChoice choice{*item, &role, lines_for(*item, role, signals)};
    if (choice.lines.size() > kMostToCompare) {
      refuse_as_ambiguous(choice);
    }
    if (!choice.lines.empty()) {
      choices.push_back(std::move(choice));
    }
  }
  return choices;
}

std::vector<Wire> settle_map(const std::vector<MapChoice>& choices, const Recording& recording) {
  std::vector<Wire> wires;
  for (const MapChoice& choice : choices) {
    const auto is_alike = [&](const Line& line) { return recording.alike(line, choice.lines[0]); };
    if (!std::all_of(choice.lines.begin() + 1, choice.lines.end(), is_alike)) {
      refuse_as_ambiguous(choice);
    }
    wires.push_back({choice.role, choice.lines[0], true});
  }
  return wires;
}

}  // namespace lcdbus::check
