#include "check/pins/parallel_search.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

#include "check/pins/neighbours.hpp"
#include "check/pins/order_search.hpp"
#include "check/pins/sort_stably.hpp"
#include "check/pins/swap_search.hpp"

namespace lcdbus::check {
namespace {

constexpr std::size_t kStrobesTriedInAnyOrder = 4;
constexpr std::size_t kLabelledBusesTried = 10;
constexpr std::size_t kOtherBusesTried = 3;
constexpr std::size_t kKeptOfAStrobe = 12;
constexpr std::size_t kTriedForSwaps = 8;
constexpr double kRestless = 60;  // bits, if no line ever stood still for a pulse
constexpr double kInOrder = 5;    // bits: people wire a bus to channels in a row

struct StrobeCandidate {
  Line line;
  const Suspect* suspect;
  double promise;
};

bool is_sound(const Proposal& proposal) {
  return proposal.is_conclusive() && proposal.sense.starts;
}

double merit(const Proposal& proposal) { return proposal.sense.score + proposal.evidence; }

void keep_best(std::vector<Proposal>& proposals, std::size_t most) {
  sort_stably(proposals, [](const Proposal& a, const Proposal& b) { return merit(a) > merit(b); });
  // The labelled ones stay too: they may make less sense only because of a fault.
  const auto end =
      proposals.begin() + static_cast<std::ptrdiff_t>(std::min(most, proposals.size()));
  proposals.erase(
      std::remove_if(end, proposals.end(), [](const Proposal& each) { return !each.labelled; }),
      proposals.end());
}

/// Pins are single wires, or bits of one or two ports. Given the pick of more signals than that,
/// the search finds sense even in a bench's loop counters.
bool is_patchwork(const Wiring& wiring) {
  std::set<std::size_t> ports;
  std::size_t wide = 0;
  for (const Wire& wire : wiring.wires) {
    const Signal* signal = wire.mapped ? nullptr : wire.line.signal;
    if (signal != nullptr && signal->width > 1 && ports.insert(signal->net).second) {
      wide += signal->width >= kWidestPort ? 1 : 0;
    }
  }
  return ports.size() > 2 || (wide != 0 && ports.size() > 1);
}

/// The proposals with one candidate for E.
class WithStrobe {
 public:
  WithStrobe(const Recording& recording, const std::vector<Suspect>& suspects, const Family& family,
             const StrobeCandidate& e)
      : family_(family),
        sampler_(recording, e.line),
        neighbours_(sampler_, *e.suspect, suspects),
        base_{family.panel, family.link, family.mapped, {}} {
    offer(base_, "e", &e.line);
    offer(base_, "rw", neighbours_.named(&Suspect::as_rw));
    offer(base_, "db_oe", neighbours_.named(&Suspect::as_enable));
  }

  [[nodiscard]] bool is_bounded() const { return neighbours_.is_bounded(); }

  /// The data lines are numbered in a row, or are those of `named`.
  std::vector<Proposal> with_buses(const std::optional<Wiring>& named) {
    std::vector<Bus> buses = neighbours_.buses();
    if (named || family_.mapped_line("db7") != nullptr) {
      buses.insert(buses.begin(), bus_of(named ? *named : base_));
    }
    const std::vector<Line> for_rs =
        base_.has("rs") ? std::vector{*base_.line("rs")} : neighbours_.for_rs();
    std::vector<Proposal> proposals;
    for (const Wiring& start : with_each_rw()) {
      for (const auto& [wiring, labelled] : best_buses(start, buses)) {
        for (const Line& rs : for_rs) {
          Wiring whole = wiring;
          offer(whole, "rs", &rs);
          propose(whole, labelled, kInOrder, 0, proposals);
        }
      }
    }
    keep_best(proposals, kKeptOfAStrobe);
    return proposals;
  }

  /// Nothing if too few lines move to make a bus.
  std::vector<Proposal> in_any_order() {
    std::vector<Proposal> proposals;
    if (sampler_.e().signal->width > 1) {
      try_orders(neighbours_.pool(/*own_port_only=*/true), proposals);
    }
    if (std::none_of(proposals.begin(), proposals.end(), std::mem_fn(&Proposal::is_credible))) {
      try_orders(neighbours_.pool(/*own_port_only=*/false), proposals);
    }
    keep_best(proposals, kKeptOfAStrobe);
    return proposals;
  }

  [[nodiscard]] bool has_tried_orders() const { return has_tried_orders_; }

 private:
  void try_orders(const std::vector<Line>& pool, std::vector<Proposal>& proposals) {
    const auto moves = [this](const Line& line) { return sampler_.samples(line).moves; };
    if (std::count_if(pool.begin(), pool.end(), moves) < 3) {
      return;
    }
    has_tried_orders_ = true;
    for (const Wiring& start : with_each_rw()) {
      for (const Wiring& wiring : likely_orders(sampler_, family_, start, pool)) {
        double freedom = 0;
        for (std::size_t pin = 0; pin < wiring.wires.size() - start.wires.size(); ++pin) {
          freedom += std::log2(static_cast<double>(pool.size() - pin));
        }
        propose(wiring, false, 0, freedom, proposals);
      }
    }
  }

  void offer(Wiring& wiring, std::string_view pin, const Line* line) const {
    if (line != nullptr && !wiring.has(pin)) {
      wiring.add({&family_.role(pin), *line});
    }
  }

  static Bus bus_of(const Wiring& wiring) {
    Bus bus{{}, true};
    for (int bit = 7; bit >= 0 && wiring.has(data_pin(bit)); --bit) {
      bus.lines.push_back(*wiring.line(data_pin(bit)));
    }
    return bus;
  }

  [[nodiscard]] std::vector<Wiring> with_each_rw() const {
    std::vector<Wiring> wirings{base_};
    for (const Line& rw : base_.has("rw") ? std::vector<Line>{} : neighbours_.like_rw()) {
      offer(wirings.emplace_back(base_), "rw", &rw);
    }
    return wirings;
  }

  [[nodiscard]] bool suits(const Bus& bus) const {
    const bool wide = bus.lines.size() == 8;
    if (family_.link_given || family_.mapped_line("db0") != nullptr) {
      return bus.lines.size() == (family_.link == model::Link::Parallel8 ? 8U : 4U);
    }
    // A bus that the user has named is never padded from another.
    return bus.lines.size() == 4 || (wide && family_.mapped_line("db7") == nullptr);
  }

  /// The buses that make most sense with RS in doubt.
  std::vector<std::pair<Wiring, bool>> best_buses(const Wiring& start,
                                                  const std::vector<Bus>& buses) {
    std::multimap<double, std::pair<Wiring, bool>, std::greater<>> ranked;
    for (const Bus& bus : buses) {
      Wiring wiring = start;
      wiring.link = bus.lines.size() == 8 ? model::Link::Parallel8 : model::Link::Parallel4;
      for (std::size_t at = 0; at < bus.lines.size(); ++at) {
        offer(wiring, data_pin(7 - static_cast<int>(at)), &bus.lines[at]);
      }
      if (suits(bus) && has_distinct_wires(wiring)) {
        const Reading reading = read_traffic(sampler_.strobes(wiring), data_lines(wiring));
        ranked.emplace(reading.sense.score, std::pair(wiring, bus.labelled));
      }
    }
    std::vector<std::pair<Wiring, bool>> best;
    std::size_t taken[2] = {};
    for (const auto& [score, choice] : ranked) {
      if (++taken[choice.second ? 1 : 0] <=
          (choice.second ? kLabelledBusesTried : kOtherBusesTried)) {
        best.push_back(choice);
      }
    }
    return best;
  }

  void propose(const Wiring& wiring, bool labelled_bus, double bonus, double freedom,
               std::vector<Proposal>& proposals) {
    const auto is_labelled = [&](const Wire& wire) {
      return wire.mapped || (wire.role->level == nullptr
                                 ? labelled_bus
                                 : name_evidence(*wire.line.signal, *wire.role, wiring.link) > 0);
    };
    const bool labelled = std::all_of(wiring.wires.begin(), wiring.wires.end(), is_labelled);
    // Four more lines that happen to be there are no part of a link that sends nibbles.
    if (!has_distinct_wires(wiring) || (!labelled_bus && is_patchwork(wiring)) ||
        (!labelled_bus && !family_.link_given && data_lines(wiring) == 8 &&
         read_traffic(sampler_.strobes(wiring), 8).framing != Framing::Bytes)) {
      return;
    }
    Proposal proposal = assess_parallel(sampler_, wiring);
    proposal.labelled = labelled;
    proposal.freedom = freedom;
    proposal.sense.score -= labelled ? 0 : kRestless * proposal.unrest;
    proposal.sense.score += labelled || labelled_bus ? 0 : bonus;
    proposals.push_back(std::move(proposal));
  }

  const Family& family_;
  Sampler sampler_;
  Neighbours neighbours_;
  Wiring base_;
  bool has_tried_orders_ = false;
};

/// E pulses, for about the same time each time.
double promise_of(const Recording& recording, const Line& line, const Suspect& suspect) {
  const Sampler sampler(recording, line);
  // Some simple hosts let E run freely, but not faster than a panel takes bytes.
  const bool system_clock =
      sampler.is_clock() && sampler.usual_width() < std::chrono::microseconds{10};
  if (sampler.pulses() == 0 || (system_clock && suspect.as_e == 0)) {
    return 0;
  }
  const bool brief = sampler.usual_width() < std::chrono::nanoseconds{100};
  return 8 + 2 * suspect.as_e + 3 * sampler.regularity() +
         std::min(std::log2(static_cast<double>(sampler.pulses())), 6.0) - (brief ? 3 : 0) -
         (line.signal->width > 1 ? 1 : 0);
}

std::vector<StrobeCandidate> strobe_candidates(const Recording& recording,
                                               const std::vector<Suspect>& suspects,
                                               const Family& family) {
  const Line* mapped = family.mapped_line("e");
  std::vector<StrobeCandidate> candidates;
  for (const Suspect& suspect : suspects) {
    if (mapped != nullptr) {
      if (mapped->signal == suspect.signal) {
        candidates.push_back({*mapped, &suspect, 0});
      }
      continue;
    }
    const int width = suspect.signal->width;
    for (int bit = 0; bit < width && width <= kWidestPort; ++bit) {
      const Line line{suspect.signal, bit};
      if (const double promise = promise_of(recording, line, suspect); promise > 0) {
        candidates.push_back({line, &suspect, promise});
      }
    }
  }
  sort_stably(candidates, [](const auto& a, const auto& b) { return a.promise > b.promise; });
  return candidates;
}

/// The write strobe of a CPU's port latches all that the port holds, and so makes some sense as E.
/// It gives itself away by seeing each byte several times, or by an E among the port's own bits.
void drop_write_strobes(std::vector<Proposal>& proposals) {
  const auto port_of = [](const Proposal& each) { return each.wiring.line("db7")->signal; };
  const auto has_e_in_its_port = [&](const Proposal& each) {
    return each.wiring.line("e")->signal == port_of(each);
  };
  std::set<const Signal*> ports_with_e;
  for (const Proposal& each : proposals) {
    if (has_e_in_its_port(each) && each.is_credible() && each.sense.starts) {
      ports_with_e.insert(port_of(each));
    }
  }
  const auto is_write_strobe = [&](const Proposal& each) {
    return !each.labelled && !has_e_in_its_port(each) && port_of(each) != nullptr &&
           port_of(each)->width > 8 && (each.stutters || ports_with_e.count(port_of(each)) != 0);
  };
  proposals.erase(std::remove_if(proposals.begin(), proposals.end(), is_write_strobe),
                  proposals.end());
}

void look_for_swaps(std::vector<Proposal>& proposals, const Recording& recording,
                    const Family& family) {
  sort_stably(proposals, [](const Proposal& a, const Proposal& b) {
    return std::tuple(a.by_name, a.labelled, a.evidence) >
           std::tuple(b.by_name, b.labelled, b.evidence);
  });
  for (std::size_t at = 0; at < std::min(proposals.size(), kTriedForSwaps); ++at) {
    if (proposals[at].labelled) {
      look_for_swap(proposals[at], recording, family);
    }
  }
}

}  // namespace

Proposals propose_parallel(const Recording& recording, const std::vector<const Signal*>& signals,
                           const Family& family, const std::optional<Wiring>& named) {
  Proposals proposals;
  std::vector<Proposal>& all = proposals.all;
  if (named) {
    Sampler sampler(recording, *named->line("e"));
    all.push_back(assess_parallel(sampler, *named));
    all[0].labelled = all[0].by_name = true;
  }
  const std::vector<Suspect> suspects = suspects_among(signals, family);
  std::vector<StrobeCandidate> strobes = strobe_candidates(recording, suspects, family);
  proposals.bounded = strobes.size() > kMostStrobesTried;
  strobes.resize(std::min(strobes.size(), kMostStrobesTried));

  for (const StrobeCandidate& e : strobes) {
    const std::vector<Proposal> more = WithStrobe(recording, suspects, family, e).with_buses(named);
    all.insert(all.end(), more.begin(), more.end());
  }
  look_for_swaps(all, recording, family);
  const std::size_t most =
      std::any_of(all.begin(), all.end(), is_sound) ? 0 : kStrobesTriedInAnyOrder;
  std::size_t tried = 0;
  for (auto e = strobes.begin(); e != strobes.end() && tried < most; ++e) {
    WithStrobe search(recording, suspects, family, *e);
    const std::vector<Proposal> more = search.in_any_order();
    all.insert(all.end(), more.begin(), more.end());
    tried += search.has_tried_orders() ? 1U : 0U;
    proposals.bounded = proposals.bounded || search.is_bounded();
  }
  drop_write_strobes(all);
  return proposals;
}

}  // namespace lcdbus::check
