#include "check/pins/pin_map.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace lcdbus::check {
namespace {

constexpr int kValueBits = 64;

std::string pin_of(const std::string& item) { return lower_case(item.substr(0, item.find('='))); }

/// "db" stands for all the data lines.
bool names(const std::string& pin, const PinRole& role) {
  return pin == role.name || (pin == "db" && role.level == nullptr);
}

/// 3 for the whole path, 2 for its end, 1 for its end in another case, else 0.
int closeness(const std::string& path, const std::string& wanted) {
  const auto ends = [](const std::string& whole, const std::string& end) {
    return whole.size() >= end.size() && whole.substr(whole.size() - end.size()) == end;
  };
  if (path == wanted) {
    return 3;
  }
  return ends(path, "." + wanted)                                 ? 2
         : ends(lower_case("." + path), lower_case("." + wanted)) ? 1
                                                                  : 0;
}

/// The signals, each with a bit, that `wanted` names best for this role.
std::vector<Wire> named_wires(const std::string& wanted, const PinRole& role, bool whole_bus,
                              const std::vector<Signal>& signals) {
  std::vector<Wire> best;
  int best_closeness = 1;
  const auto offer = [&](const Signal& signal, int bit, const std::string& path) {
    const int close = closeness(path, wanted);
    if (close > best_closeness) {
      best.clear();
      best_closeness = close;
    }
    const auto same = [&](const Wire& wire) { return wire.net == signal.net && wire.bit == bit; };
    if (close == best_closeness && std::none_of(best.begin(), best.end(), same)) {
      best.push_back({&role, signal.net, bit, false, full_name(signal, bit)});
    }
  };
  for (const Signal& signal : signals) {
    if (whole_bus) {
      if (const std::optional<int> bit = data_bit_of(signal, role.db_bit)) {
        offer(signal, *bit, full_name(signal));
      }
      continue;
    }
    for (int bit = 0; bit < std::min(signal.width, kValueBits); ++bit) {
      offer(signal, bit, full_name(signal, bit));
    }
  }
  return best;
}

std::optional<Wire> read_item(const std::string& item, const PinRole& role,
                              const std::vector<Signal>& signals) {
  std::string wanted = item.substr(item.find('=') + 1);
  const bool inverted = !wanted.empty() && wanted.front() == '!';
  wanted.erase(0, inverted ? 1 : 0);
  const bool whole_bus = pin_of(item) == "db";
  std::vector<Wire> wires = named_wires(wanted, role, whole_bus, signals);
  if (wires.size() > 1) {
    std::vector<std::string> sources;
    for (const Wire& wire : wires) {
      sources.push_back(wire.source);
    }
    throw std::invalid_argument(
        fmt::format("--map {} could mean {}; give the whole name", item, listing(sources)));
  }
  if (wires.size() == 1) {
    wires[0].inverted = inverted;
    wires[0].source.insert(0, inverted ? "!" : "");
    return wires[0];
  }
  if (!whole_bus && !inverted &&
      (wanted == "low" || wanted == "high" || wanted == "0" || wanted == "1")) {
    return Wire{&role, std::nullopt, 0, wanted == "high" || wanted == "1", wanted};
  }
  if (whole_bus && role.optional) {
    return std::nullopt;
  }
  throw std::invalid_argument(
      fmt::format("--map {}: the file has no such {}. It has {}", item,
                  whole_bus ? "bus of 4 or 8 bits" : "one-bit signal or bit", listing(signals)));
}

}  // namespace

std::string full_name(const Signal& signal, std::optional<int> bit) {
  std::string name = signal.scope.empty() ? signal.name : signal.scope + "." + signal.name;
  if (bit && (signal.width > 1 || signal.has_range)) {
    name += fmt::format("[{}]", signal.right + (signal.left < signal.right ? -*bit : *bit));
  }
  return name;
}

std::optional<int> bit_of(const Signal& signal, int index) {
  const int bit = signal.left < signal.right ? signal.right - index : index - signal.right;
  return bit >= 0 && bit < signal.width ? std::optional(bit) : std::nullopt;
}

std::optional<int> data_bit_of(const Signal& signal, int db_bit) {
  if (signal.width != 4 && signal.width != 8) {
    return std::nullopt;
  }
  const int lowest = std::min(signal.left, signal.right);
  return bit_of(signal, lowest + db_bit - (8 - signal.width));
}

std::string listing(const std::vector<std::string>& names) {
  constexpr std::size_t kMost = 24;
  std::string text = names.empty() ? "no signals" : "";
  for (std::size_t at = 0; at < std::min(names.size(), kMost); ++at) {
    text += (at == 0 ? "" : ", ") + names[at];
  }
  return names.size() > kMost ? fmt::format("{} and {} more", text, names.size() - kMost) : text;
}

std::string listing(const std::vector<Signal>& signals) {
  std::vector<std::string> names;
  for (const Signal& signal : signals) {
    names.push_back(signal.width == 1
                        ? full_name(signal, 0)
                        : fmt::format("{}[{}:{}]", full_name(signal), signal.left, signal.right));
  }
  return listing(names);
}

bool map_fits(const std::vector<std::string>& map, const std::vector<PinRole>& roles) {
  return std::all_of(map.begin(), map.end(), [&](const std::string& item) {
    return std::any_of(roles.begin(), roles.end(),
                       [&](const PinRole& role) { return names(pin_of(item), role); });
  });
}

std::vector<Wire> read_map(const std::vector<std::string>& map, const std::vector<PinRole>& roles,
                           const std::vector<Signal>& signals) {
  std::vector<std::string> pins;
  for (const PinRole& role : roles) {
    pins.emplace_back(role.name);
  }
  for (const std::string& item : map) {
    if (item.find('=') == std::string::npos || !map_fits({item}, roles)) {
      throw std::invalid_argument(
          fmt::format("--map {}: write PIN=SIGNAL, where PIN is one of {}", item, listing(pins)));
    }
  }
  std::vector<Wire> wires;
  for (const PinRole& role : roles) {
    const auto names_role = [&](const std::string& item) { return names(pin_of(item), role); };
    if (std::count_if(map.begin(), map.end(), names_role) > 1) {
      throw std::invalid_argument(fmt::format("--map names {} twice", role.name));
    }
    const auto item = std::find_if(map.begin(), map.end(), names_role);
    if (const auto wire = item == map.end() ? std::nullopt : read_item(*item, role, signals)) {
      wires.push_back(*wire);
    }
  }
  return wires;
}

}  // namespace lcdbus::check
