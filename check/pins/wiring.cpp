#include "check/pins/wiring.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <stdexcept>

#include "check/pins/pin_map.hpp"

namespace lcdbus::check {
namespace {

using model::Link;

struct Candidate {
  const Signal* signal;
  int bit;
  int rank;
};

/// The search for the pins of one link.
class Search {
 public:
  Search(const std::vector<Signal>& signals, const model::Panel& panel, Link link,
         const std::vector<std::string>& map)
      : signals_(signals), roles_(pin_roles(panel, link)) {
    wiring_.link = link;
    wiring_.wires = read_map(map, roles_, signals);
    mapped_ = wiring_.wires;
    shifted_ = data_is_numbered_from_zero();
    for (const PinRole& role : roles_) {
      const bool unused = link == Link::Parallel4 && role.level == nullptr && role.optional;
      if (!wiring_.has(role.name) && !unused) {
        find(role);
      }
    }
  }

  [[nodiscard]] Link link() const { return wiring_.link; }
  [[nodiscard]] bool lacks_pins() const { return !missing_.empty(); }
  [[nodiscard]] std::size_t found() const { return wiring_.wires.size() + doubts_.size(); }

  /// Throws unless each pin that is needed has one signal.
  [[nodiscard]] Wiring result() const {
    if (lacks_pins()) {
      throw std::invalid_argument(fmt::format(
          "no signal is named like {} of the {} link; pass --map {}=NAME. The file has {}",
          listing(missing_), wiring_.link == Link::Parallel8 ? "parallel" : name(wiring_.link),
          fmt::join(missing_, "=NAME,"), listing(signals_)));
    }
    if (!doubts_.empty()) {
      throw std::invalid_argument(fmt::format("{}; choose with, for example, --map {}",
                                              fmt::join(doubts_, "; "), fmt::join(example_, ",")));
    }
    Wiring wiring = wiring_;
    if (shifted_) {
      wiring.notes.emplace_back("The four data lines numbered 0 to 3 are taken as DB4 to DB7.");
    }
    return wiring;
  }

 private:
  /// The bit of this signal that is the role's pin, by its width and the number in its name.
  [[nodiscard]] static std::optional<int> pin_bit(const Signal& signal, const NameMatch& match,
                                                  const PinRole& role, int shift) {
    if (role.level != nullptr) {
      return signal.width == 1 ? std::optional(0) : std::nullopt;
    }
    if (signal.width > 1) {
      return match.index ? std::nullopt : data_bit_of(signal, role.db_bit);
    }
    const std::optional<int> index = signal.has_range && !match.index ? signal.right : match.index;
    return index == role.db_bit - shift ? std::optional(0) : std::nullopt;
  }

  /// The best-ranked signals that `--map` has not used, less those inside a scope that has one:
  /// a port of a submodule is the same wire again.
  [[nodiscard]] std::vector<Candidate> candidates(const PinRole& role, int shift) const {
    std::vector<Candidate> all;
    for (const Signal& signal : signals_) {
      const auto match = match_name(signal, role, wiring_.link);
      const auto bit = match ? pin_bit(signal, *match, role, shift) : std::nullopt;
      const auto taken = [&](const Wire& wire) {
        return wire.net == signal.net && wire.bit == bit;
      };
      if (bit && std::none_of(mapped_.begin(), mapped_.end(), taken)) {
        all.push_back({&signal, *bit, match->rank});
      }
    }
    std::stable_sort(all.begin(), all.end(), [](const Candidate& a, const Candidate& b) {
      return std::pair(-a.rank, a.signal->scope.size()) <
             std::pair(-b.rank, b.signal->scope.size());
    });
    constexpr std::size_t kEnoughToList = 32;
    std::vector<Candidate> best;
    for (const Candidate& next : all) {
      const auto covers = [&](const Candidate& kept) {
        const std::string& outer = kept.signal->scope;
        return (kept.signal->net == next.signal->net && kept.bit == next.bit) ||
               next.signal->scope.rfind(outer + ".", 0) == 0 ||
               // Newer Verilators put the top's ports in a scope of their own, beside it.
               ((outer.empty() || outer == "$rootio") && next.signal->scope != outer);
      };
      if (next.rank == all.front().rank && best.size() < kEnoughToList &&
          std::none_of(best.begin(), best.end(), covers)) {
        best.push_back(next);
      }
    }
    return best;
  }

  /// Whether lines 0 to 3 are there, and lines 4 to 7 are not or have less telling names.
  [[nodiscard]] bool data_is_numbered_from_zero() const {
    bool some = false;
    for (const PinRole& role : roles_) {
      if (role.level == nullptr && !role.optional) {
        const std::vector<Candidate> upper = candidates(role, 0);
        const std::vector<Candidate> lower = candidates(role, 4);
        if (wiring_.has(role.name) || lower.empty() ||
            (!upper.empty() && upper[0].rank >= lower[0].rank)) {
          return false;
        }
        some = true;
      }
    }
    return some;
  }

  void find(const PinRole& role) {
    const bool is_data = role.level == nullptr;
    const std::vector<Candidate> best = candidates(role, is_data && shifted_ ? 4 : 0);
    std::vector<std::string> names;
    for (const Candidate& candidate : best) {
      names.push_back(full_name(*candidate.signal, candidate.bit));
    }
    if (best.empty()) {
      if (!role.optional) {
        missing_.emplace_back(role.name);
      }
    } else if (role.optional && best[0].rank < (is_data ? data_rank_ : first_rank_ - kSlack)) {
      // Beside lcd_e, a plain `rw` or `rst_n` belongs to the test bench.
      if (!is_data) {
        wiring_.notes.push_back(fmt::format(
            "{0} is not taken for a pin; if it is one, pass --map {1}={0}", names[0], role.name));
      }
    } else if (best.size() > 1) {
      doubts_.push_back(fmt::format("{} could be {}", role.name, listing(names)));
      example_.push_back(fmt::format("{}={}", role.name, names[0]));
    } else {
      wiring_.wires.push_back({&role, best[0].signal->net, best[0].bit, false, names[0]});
      first_rank_ = &role == &roles_.front() ? best[0].rank : first_rank_;
      data_rank_ = is_data && !role.optional ? best[0].rank : data_rank_;
    }
  }

  static constexpr int kSlack = 2;  // what the link's name adds to a rank: lcd_spi_cs, lcd_rst_n

  const std::vector<Signal>& signals_;
  const std::vector<PinRole>& roles_;
  Wiring wiring_;
  std::vector<Wire> mapped_;
  bool shifted_ = false;
  int first_rank_ = 0;
  int data_rank_ = 0;
  std::vector<std::string> missing_;
  std::vector<std::string> doubts_;
  std::vector<std::string> example_;
};

/// The width of the bus follows from its low four lines.
Wiring with_bus_width(Wiring wiring, bool chosen) {
  std::vector<std::string> absent;
  for (const char* pin : {"db0", "db1", "db2", "db3"}) {
    if (!wiring.has(pin)) {
      absent.emplace_back(pin);
    }
  }
  if (absent.size() == 4 && !chosen) {
    wiring.link = Link::Parallel4;
  } else if (!absent.empty()) {
    throw std::invalid_argument(
        fmt::format("no signal is named like {}; pass --map {}=NAME, or --link parallel4",
                    listing(absent), fmt::join(absent, "=NAME,")));
  }
  return wiring;
}

}  // namespace

bool Wiring::has(std::string_view pin) const {
  return std::any_of(wires.begin(), wires.end(),
                     [&](const Wire& wire) { return wire.role->name == pin; });
}

Wiring find_wiring(const std::vector<Signal>& signals, const model::Panel& panel,
                   std::optional<Link> link, const std::vector<std::string>& map) {
  std::vector<Search> searches;
  for (const Link each : link ? std::vector{*link} : panel.links) {
    if ((link || each != Link::Parallel4) && map_fits(map, pin_roles(panel, each))) {
      searches.emplace_back(signals, panel, each, map);
    }
  }
  if (searches.empty()) {
    searches.emplace_back(signals, panel, link.value_or(panel.links.front()), map);  // says why not
  }
  const auto complete = [](const Search& search) { return !search.lacks_pins(); };
  if (std::count_if(searches.begin(), searches.end(), complete) > 1) {
    std::vector<std::string_view> names;
    for (const Search& search : searches) {
      if (complete(search)) {
        names.push_back(name(search.link()));
      }
    }
    throw std::invalid_argument(fmt::format(
        "the file has the pins of several links; pass --link {}", fmt::join(names, " or --link ")));
  }
  const auto worse = [&](const Search& a, const Search& b) {
    return std::pair(complete(a), a.found()) < std::pair(complete(b), b.found());
  };
  const Wiring wiring = std::max_element(searches.begin(), searches.end(), worse)->result();
  return wiring.link == Link::Parallel8 ? with_bus_width(wiring, link.has_value()) : wiring;
}

}  // namespace lcdbus::check
