#include "check/pins/shortlist.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <unordered_set>

#include "check/pins/sort_stably.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

constexpr int kWidest = 64;
constexpr std::size_t kMostNamesOfANet = 4;  // on average
constexpr double kGiven = 100;

struct Ranked {
  const Signal* signal;
  double rank;
  double as_leader;
};

void sort_by_rank(std::vector<Ranked>& all) {
  sort_stably(all, [](const Ranked& a, const Ranked& b) {
    return std::pair(-a.rank, a.signal->scope.size()) < std::pair(-b.rank, b.signal->scope.size());
  });
}

void take(Shortlist& list, const std::vector<Ranked>& ranked, std::size_t most_nets) {
  std::unordered_set<const Signal*> signals(list.signals.begin(), list.signals.end());
  std::unordered_set<std::size_t> nets(list.nets.begin(), list.nets.end());
  for (const Ranked& each : ranked) {
    const bool is_new = nets.count(each.signal->net) == 0;
    if (each.rank < kGiven &&
        ((is_new && nets.size() >= most_nets) || signals.size() >= kMostNamesOfANet * most_nets)) {
      list.complete = list.complete && !is_new;
      continue;
    }
    if (signals.insert(each.signal).second) {
      list.signals.push_back(each.signal);
    }
    if (nets.insert(each.signal->net).second) {
      list.nets.push_back(each.signal->net);
    }
  }
}

Ranked rank_by_name(const Signal& signal, const std::vector<Family>& families) {
  Ranked ranked{&signal, 0, 0};
  for (const Family& family : families) {
    for (const PinRole& role : family.roles()) {
      if (role.level == nullptr && role.db_bit != 7) {
        continue;  // the data lines share their names
      }
      const double evidence = name_evidence(signal, role, family.link);
      ranked.rank = std::max(ranked.rank, evidence);
      if (&role == &family.roles().front() && signal.width == 1) {
        ranked.as_leader = std::max(ranked.as_leader, evidence);
      }
    }
  }
  return ranked;
}

/// Beside `e` and `data`, a bus with no telling name may be the real pins.
std::vector<Ranked> buses_in(const std::set<std::string_view>& scopes,
                             const std::vector<Signal>& signals) {
  std::vector<Ranked> buses;
  for (const Signal& signal : signals) {
    if (scopes.count(signal.scope) != 0 && signal.width <= 8 && numbered({&signal})) {
      buses.push_back({&signal, 0, 0});
    }
  }
  return buses;
}

}  // namespace

Shortlist named_signals(const std::vector<Signal>& signals, const std::vector<Family>& families,
                        const std::vector<Wire>& given) {
  std::vector<Ranked> ranked;
  for (const Wire& wire : given) {
    const auto leads = [&](const Family& family) { return wire.role == &family.roles().front(); };
    if (wire.line.signal != nullptr) {
      const bool is_leader = std::any_of(families.begin(), families.end(), leads);
      ranked.push_back({wire.line.signal, kGiven, is_leader && wire.mapped ? kGiven : 0});
    }
  }
  for (const Signal& signal : signals) {
    if (signal.width <= kWidest && mentions_a_pin(signal)) {
      if (const Ranked each = rank_by_name(signal, families); each.rank > 0) {
        ranked.push_back(each);
      }
    }
  }
  sort_by_rank(ranked);
  Shortlist list;
  take(list, ranked, Shortlist::kMostNamed);
  std::set<std::string_view> scopes;
  double best = 0;
  for (const Ranked& each : ranked) {
    best = std::max(best, each.as_leader);
  }
  for (const Ranked& each : ranked) {
    if (best > 0 && each.as_leader == best && list.leaders.size() < Shortlist::kMostNamed) {
      list.leaders.push_back(each.signal->net);
      scopes.insert(each.signal->scope);
    }
  }
  if (best < kPlainName) {
    take(list, buses_in(scopes, signals), Shortlist::kMostNamed);
  }
  return list;
}

Shortlist widened(Shortlist named, const std::vector<Signal>& signals) {
  std::set<std::string_view> scopes;
  for (const Signal* signal : named.signals) {
    scopes.insert(signal->scope);
  }
  std::vector<Ranked> ranked;
  for (const Signal& signal : signals) {
    if (signal.width <= kWidest) {
      ranked.push_back({&signal, static_cast<double>(scopes.count(signal.scope)), 0});
    }
  }
  sort_by_rank(ranked);
  named.complete = true;
  named.leaders.clear();
  take(named, ranked, Shortlist::kMostNets);
  return named;
}

}  // namespace lcdbus::check
