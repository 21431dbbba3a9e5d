#include "check/pins/serial_search.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <string>

#include "check/pins/i2c_search.hpp"

namespace lcdbus::check {
namespace {

constexpr std::size_t kMostScopes = 8;
constexpr std::size_t kMostLinesOfAScope = 16;
constexpr std::size_t kMostTrials = 400;
constexpr int kWidestPin = 16;  // of a port whose bits are tried

struct Moving {
  Line line;
  std::size_t edges;
};

bool is_clock(const PinRole& role) { return role.name == "scl" || role.name == "sck"; }

/// Whether a line with so many edges could be this pin, beside a clock with so many.
bool fits(const PinRole& role, std::size_t edges, std::size_t clock_edges) {
  const bool each_bit = role.name == "si" || role.name == "sdi" || role.name == "sda";
  return (each_bit ? edges : 4 * edges) <= clock_edges + 4;
}

/// The pin is the pin even if the host has the wrong rate, which the diagnosis then tells. So this
/// takes the shortest levels for one bit.
Proposal assess_at_its_own_rate(const Recording& recording, const Wiring& wiring,
                                const model::Options& options) {
  constexpr std::size_t kEdgesToMeasure = 256;
  const std::vector<Edge> edges = recording.edges(wiring.wires[0].line, kEdgesToMeasure);
  std::vector<double> seconds;
  for (std::size_t at = 2; at < edges.size(); ++at) {
    seconds.push_back(std::chrono::duration<double>(edges[at].time - edges[at - 1].time).count());
  }
  std::sort(seconds.begin(), seconds.end());
  if (seconds.empty() || seconds[0] < 1e-6 || seconds[0] > 1e-2) {
    return {};
  }
  const auto longer = std::upper_bound(seconds.begin(), seconds.end(), 1.5 * seconds[0]);
  const double bit =
      std::accumulate(seconds.begin(), longer, 0.0) / static_cast<double>(longer - seconds.begin());
  return assess_serial(recording, wiring, options, 1 / (bit * options.bridge.baud));
}

Proposal assess_uart(const Recording& recording, const Wiring& wiring,
                     const model::Options& options) {
  constexpr double kInversion = 10;  // bits
  Proposal best = assess_serial(recording, wiring, options);
  if (best.is_credible() && best.sense.odd == 0) {
    return best;
  }
  if (const Proposal own = assess_at_its_own_rate(recording, wiring, options);
      own.carries_bytes && own.sense.score > best.sense.score) {
    best.sense = own.sense;
  }
  Wiring upright = wiring;
  upright.wires[0].line = inverse(upright.wires[0].line);
  const Proposal inverted = assess_serial(recording, upright, options);
  if (inverted.is_credible() && inverted.sense.score > best.sense.score + kInversion) {
    best.swap_margin = inverted.sense.score - best.sense.score - kInversion;
    best.sense = inverted.sense;
    best.meant = upright;
  }
  return best;
}

Proposal assess_link(const Recording& recording, const Wiring& wiring, const Family& family,
                     const model::Options& options) {
  if (wiring.link == model::Link::Backpack) {
    return assess_backpack(recording, wiring, family.backpack);
  }
  if (wiring.link == model::Link::I2c && wiring.panel->chip == model::Chip::St7032) {
    return assess_st7032i(recording, wiring, options);
  }
  return wiring.link == model::Link::Uart ? assess_uart(recording, wiring, options)
                                          : assess_serial(recording, wiring, options);
}

class Trials {
 public:
  Trials(const Recording& recording, const Family& family, const model::Options& options)
      : recording_(recording), family_(family), options_(options) {
    for (const PinRole& role : family.roles()) {
      if (!role.optional && family.mapped_line(role.name) == nullptr) {
        open_.insert(is_clock(role) ? open_.begin() : open_.end(), &role);
      }
    }
  }

  void run(const std::vector<Moving>& lines) {
    if (!open_.empty()) {
      extend({family_.panel, family_.link, family_.mapped, {}}, lines, 0, SIZE_MAX / 2);
    }
  }

  Proposals proposals;

 private:
  void extend(const Wiring& wiring, const std::vector<Moving>& lines, std::size_t pin,
              std::size_t clock_edges) {
    if (pin == open_.size()) {
      assess(wiring);
      return;
    }
    const PinRole& role = *open_[pin];
    for (const Moving& each : lines) {
      constexpr std::size_t kEdgesOfAByte = 16;
      if (!wiring.uses(each.line) &&
          (is_clock(role) ? each.edges >= kEdgesOfAByte : fits(role, each.edges, clock_edges))) {
        Wiring longer = wiring;
        longer.add({&role, each.line});
        extend(longer, lines, pin + 1, is_clock(role) ? each.edges : clock_edges);
      }
    }
  }

  void assess(const Wiring& wiring) {
    if (++trials_ > kMostTrials) {
      proposals.bounded = true;
      return;
    }
    Proposal best = assess_link(recording_, wiring, family_, options_);
    best.labelled = std::all_of(wiring.wires.begin(), wiring.wires.end(), [&](const Wire& wire) {
      return wire.mapped || name_evidence(*wire.line.signal, *wire.role, wiring.link) > 0;
    });
    if (best.is_credible()) {
      proposals.all.push_back(best);
    }
  }

  const Recording& recording_;
  const Family& family_;
  const model::Options& options_;
  std::vector<const PinRole*> open_;  ///< the clock first
  std::size_t trials_ = 0;
};

/// Only a name can tell such a pin, and only one that is about as telling as the first pin's.
void add_optional_pins(Wiring& wiring, const Family& family,
                       const std::vector<const Signal*>& signals) {
  const Wire first = wiring.wires.front();
  for (const PinRole& role : family.roles()) {
    if (!role.optional || wiring.has(role.name) || first.line.signal == nullptr) {
      continue;
    }
    const double least =
        std::max(name_evidence(*first.line.signal, *first.role, wiring.link) - 1, 4.0);
    const auto named = std::find_if(signals.begin(), signals.end(), [&](const Signal* signal) {
      return signal->width == 1 && signal->scope == first.line.signal->scope &&
             name_evidence(*signal, role, wiring.link) >= least;
    });
    if (named != signals.end()) {
      wiring.add({&role, {*named}});
    }
  }
}

}  // namespace

Proposals propose_serial(const Recording& recording, const std::vector<const Signal*>& signals,
                         const Family& family, const model::Options& options) {
  std::vector<std::string> order;
  std::map<std::string, std::vector<Moving>> scopes;
  bool bounded = false;
  for (const Signal* signal : signals) {
    for (int bit = 0; bit < signal->width && signal->width <= kWidestPin; ++bit) {
      const std::size_t edges = recording.edges({signal, bit}).size();
      if (edges < 2) {
        continue;
      }
      const std::string scope = scope_of(*signal) + (signal->width > 1 ? "." + signal->name : "");
      std::vector<Moving>& lines = scopes[scope];
      if (lines.empty()) {
        order.push_back(scope);
      }
      bounded = bounded || lines.size() == kMostLinesOfAScope;
      if (lines.size() < kMostLinesOfAScope) {
        lines.push_back({{signal, bit}, edges - 1});
      }
    }
  }
  Trials trials(recording, family, options);
  for (std::size_t at = 0; at < std::min(order.size(), kMostScopes); ++at) {
    trials.run(scopes[order[at]]);
  }
  for (Proposal& proposal : trials.proposals.all) {
    add_optional_pins(proposal.wiring, family, signals);
  }
  trials.proposals.bounded = trials.proposals.bounded || bounded || order.size() > kMostScopes;
  return trials.proposals;
}

Proposal propose_named_serial(const Recording& recording, const Wiring& named, const Family& family,
                              const model::Options& options) {
  Proposal proposal = assess_link(recording, named, family, options);
  proposal.labelled = proposal.by_name = true;
  return proposal;
}

}  // namespace lcdbus::check
