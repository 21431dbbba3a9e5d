#include "check/pins/by_name.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "check/joined.hpp"
#include "check/pins/sort_stably.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

using model::Link;

struct Candidate {
  const Signal* signal;
  int bit;
  int rank;
};

using SignalList = std::vector<std::reference_wrapper<const Signal>>;

SignalList those_that_mention_a_pin(const std::vector<Signal>& signals) {
  SignalList some;
  std::copy_if(signals.begin(), signals.end(), std::back_inserter(some), mentions_a_pin);
  return some;
}

/// The search for the pins of one link.
class Search {
 public:
  Search(const std::vector<Signal>& signals, const Family& family)
      : signals_(signals),
        family_(family),
        roles_(family.roles()),
        wiring_{family.panel, family.link, family.mapped, {}},
        mentions_(those_that_mention_a_pin(signals)),
        shifted_(data_is_numbered_from_zero()) {
    for (const PinRole& role : roles_) {
      const bool low_line = role.level == nullptr && role.optional;
      if (!wiring_.has(role.name) && !(low_line && family.link == Link::Parallel4)) {
        find(role);
      }
    }
  }

  [[nodiscard]] NamedWiring result() const {
    NamedWiring named{std::nullopt, "", !missing_.empty(), wiring_.wires.size() + doubts_.size()};
    if (named.lacks_pins) {
      named.complaint = fmt::format(
          "no signal is named like {} of the {} link; pass --map {}=NAME. The file has {}",
          listing(missing_), wiring_.link == Link::Parallel8 ? "parallel" : name(wiring_.link),
          joined(missing_, "=NAME,"), listing(signals_));
    } else if (!doubts_.empty()) {
      named.complaint = fmt::format("{}; choose with, for example, --map {}", joined(doubts_, "; "),
                                    joined(example_, ","));
    } else {
      named.wiring = wiring_;
      if (shifted_) {
        named.wiring->notes.emplace_back(
            "The four data lines numbered 0 to 3 are taken as DB4 to DB7.");
      }
    }
    return named;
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

  /// A bus that the user has named is never padded from another.
  [[nodiscard]] bool goes_with_mapped_bus(const Line& line, const PinRole& role) const {
    const Line* db7 = family_.mapped_line("db7");
    if (role.level != nullptr || !role.optional || db7 == nullptr) {
      return true;
    }
    const std::optional<Numbered> low = numbered(line);
    const std::optional<Numbered> high = numbered(*db7);
    return low && high && low->stem == high->stem;
  }

  /// The best-ranked signals that `--map` has not used, less those inside a scope that has one:
  /// a port of a submodule is the same wire again.
  [[nodiscard]] std::vector<Candidate> candidates(const PinRole& role, int shift) const {
    std::vector<Candidate> all;
    for (const Signal& signal : mentions_) {
      const auto match = match_name(signal, role, wiring_.link);
      const auto bit = match ? pin_bit(signal, *match, role, shift) : std::nullopt;
      const auto taken = [&](const Wire& wire) { return is_same_wire(wire.line, {&signal, *bit}); };
      if (bit && std::none_of(family_.mapped.begin(), family_.mapped.end(), taken) &&
          goes_with_mapped_bus({&signal, *bit}, role)) {
        all.push_back({&signal, *bit, match->rank});
      }
    }
    sort_stably(all, [](const Candidate& a, const Candidate& b) {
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
      wiring_.add({&role, {best[0].signal, best[0].bit}});
      first_rank_ = &role == &roles_.front() ? best[0].rank : first_rank_;
      data_rank_ = is_data && !role.optional ? best[0].rank : data_rank_;
    }
  }

  static constexpr int kSlack = 2;  // what the link's name adds to a rank: lcd_spi_cs, lcd_rst_n

  const std::vector<Signal>& signals_;
  const Family& family_;
  const std::vector<PinRole>& roles_;
  Wiring wiring_;
  SignalList mentions_;
  bool shifted_;
  int first_rank_ = 0;
  int data_rank_ = 0;
  std::vector<std::string> missing_;
  std::vector<std::string> doubts_;
  std::vector<std::string> example_;
};

/// The width of the bus follows from its low four lines.
void settle_bus_width(NamedWiring& named, bool chosen) {
  std::vector<std::string> absent;
  for (const char* pin : {"db0", "db1", "db2", "db3"}) {
    if (!named.wiring->has(pin)) {
      absent.emplace_back(pin);
    }
  }
  if (absent.size() == 4 && !chosen) {
    named.wiring->link = Link::Parallel4;
  } else if (!absent.empty()) {
    named.wiring.reset();
    named.complaint =
        fmt::format("no signal is named like {}; pass --map {}=NAME, or --link parallel4",
                    listing(absent), joined(absent, "=NAME,"));
  }
}

}  // namespace

NamedWiring wiring_by_name(const std::vector<Signal>& signals, const Family& family) {
  NamedWiring named = Search(signals, family).result();
  if (named.wiring && family.link == Link::Parallel8) {
    settle_bus_width(named, family.link_given);
  }
  return named;
}

}  // namespace lcdbus::check
