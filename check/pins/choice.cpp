#include "check/pins/choice.hpp"

#include <algorithm>
#include <cmath>

#include "check/pins/replay.hpp"
#include "check/pins/sort_stably.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

// In bits.
constexpr double kSameEvidence = 0.75;
constexpr double kOpensWithStartUp = 12;
constexpr double kByNameAlone = 1;
constexpr double kTooCloseToCall = 3;
constexpr double kSerialSwap = 12;

constexpr std::size_t kRivalsShown = 8;

bool is_among(const Wiring& some, const Wiring& all) {
  return std::all_of(some.wires.begin(), some.wires.end(), [&](const Wire& wire) {
    return wire.line.signal == nullptr || all.uses(wire.line);
  });
}

/// An unlabelled proposal that only reorders a labelled one's wires is no alternative to it. On a
/// serial link it is how a swap comes to light.
void absorb_reorderings(std::vector<Proposal>& proposals) {
  std::vector<Proposal> kept;
  std::copy_if(proposals.begin(), proposals.end(), std::back_inserter(kept),
               [](const Proposal& each) { return each.labelled; });
  const std::size_t labelled = kept.size();
  for (Proposal& other : proposals) {
    bool absorbed = other.labelled;
    for (std::size_t at = 0; at < labelled && !other.labelled; ++at) {
      Proposal& owner = kept[at];
      if (owner.wiring.panel != other.wiring.panel || !is_among(other.wiring, owner.wiring)) {
        continue;
      }
      absorbed = true;
      const double margin = other.sense.score - owner.sense.score - kSerialSwap;
      if (owner.wiring.wires.size() > 1 && !owner.wiring.has("e") &&
          other.wiring.link == owner.wiring.link && margin > 0 && !owner.sense.starts &&
          !owner.sense.is_sensible() && other.sense.is_sensible()) {
        owner.wiring.backpack = other.wiring.backpack;
        owner.meant = other.wiring;
        owner.swap_margin = margin;
        owner.sense = other.sense;
      }
    }
    if (!absorbed) {
      kept.push_back(std::move(other));
    }
  }
  proposals = std::move(kept);
}

/// Whether the two differ only in ways that the traffic alone can settle.
bool are_variants(const Proposal& a, const Proposal& b) {
  return a.wiring.panel == b.wiring.panel && std::abs(a.evidence - b.evidence) < kSameEvidence &&
         is_same_wire(a.wiring.wires.front().line, b.wiring.wires.front().line);
}

double tie_break(const Proposal& proposal) {
  return proposal.sense.score + proposal.evidence + (proposal.by_name ? kByNameAlone : 0);
}

double standing(const Proposal& proposal) {
  return proposal.evidence + (proposal.sense.starts ? kOpensWithStartUp : 0);
}

std::size_t depth_of(const Wiring& wiring) {
  std::size_t depth = 0;
  for (const Wire& wire : wiring.wires) {
    depth = std::max(depth, wire.role->optional || wire.mapped ? 0 : depth_of(*wire.line.signal));
  }
  return depth;
}

/// Whether the first pin of one is in a scope within that of the other's.
bool is_inside(const Wiring& inner, const Wiring& outer) {
  const Signal* first = inner.wires.front().line.signal;
  const Signal* second = outer.wires.front().line.signal;
  return first != nullptr && second != nullptr &&
         scope_of(*first).rfind(scope_of(*second) + ".", 0) == 0;
}

/// Of the signal that it is a bit of.
int width_of_e(const Proposal& proposal) {
  const Signal* signal = proposal.wiring.wires.front().line.signal;
  return signal == nullptr ? 0 : signal->width;
}

bool shares_data(const Proposal& a, const Proposal& b) {
  return a.wiring.has("db7") && b.wiring.uses(*a.wiring.line("db6"));
}

/// Whether `other` has the same start-up further along its way to the pins: a little later on wires
/// of its own, or on a named bus that has picked up a fault.
bool is_downstream(const Proposal& other, const Proposal& best) {
  constexpr model::Time kLongestWay = std::chrono::milliseconds{1};
  if (!best.labelled || !best.wiring.has("e") || !other.wiring.has("e") ||
      is_plainly_named(best.wiring) || !other.sense.starts || !other.sense.is_sensible() ||
      other.brief_pulses || depth_of(other.wiring) > depth_of(best.wiring) ||
      shares_data(other, best)) {
    return false;
  }
  if (best.wiring.uses(*other.wiring.line("e"))) {
    return other.labelled && (other.faulty || other.meant) && !best.faulty && !best.meant;
  }
  const Wire& e = best.wiring.wires.front();
  return !other.labelled && !e.mapped &&
         name_evidence(*e.line.signal, *e.role, best.wiring.link) < kPlainName &&
         !best.wiring.uses(*other.wiring.line("rs")) && other.first_fall > best.first_fall &&
         other.first_fall - best.first_fall < kLongestWay;
}

/// The credible proposals, the best first. The traffic decides among variants, and whether a
/// proposal is in the running at all. Among those that are, the names decide: the same bytes pass
/// through several places in a design, and a fault may show only at the pins.
std::vector<const Proposal*> ranked(const std::vector<Proposal>& proposals) {
  std::vector<const Proposal*> credible;
  double most_sense = 0;
  for (const Proposal& each : proposals) {
    if (each.is_credible()) {
      credible.push_back(&each);
    }
  }
  sort_stably(credible, [](const auto* a, const auto* b) { return tie_break(*a) > tie_break(*b); });
  const Proposal* best = nullptr;
  for (auto each = credible.begin(); each != credible.end(); ++each) {
    const auto is_variant = [each](const Proposal* other) { return are_variants(**each, *other); };
    const bool sound = (*each)->labelled && (*each)->sense.starts;
    most_sense = std::max(most_sense, (*each)->sense.score);
    if (std::none_of(credible.begin(), each, is_variant) &&
        (sound || 2 * (*each)->sense.score >= most_sense) &&
        (best == nullptr || standing(**each) > standing(*best) + kSameEvidence)) {
      best = *each;
    }
  }
  const auto further = std::find_if(credible.begin(), credible.end(), [best](const Proposal* each) {
    return is_downstream(*each, *best);
  });
  best = further != credible.end() ? *further : best;
  std::stable_partition(credible.begin(), credible.end(),
                        [best](const auto* each) { return each == best; });
  return credible;
}

/// Signals such as lcd_e, lcd_rs and lcd_db are the pins, however dead. The exception is a
/// controller's host side that is so named, which gives itself away by the pulses of a handshake.
bool holds_its_place(const Proposal& named, const Proposal& other) {
  return named.by_name && is_plainly_named(named.wiring) &&
         named.wiring.panel == other.wiring.panel &&
         (named.wiring.has("e") || named.wiring.link == other.wiring.link) &&
         !is_plainly_named(other.wiring) &&
         !(named.brief_pulses && !other.brief_pulses &&
           !other.wiring.uses(named.wiring.wires.front().line));
}

/// It matters little which of several lines that never move stands for a pin.
bool differ_in_still_lines_only(const Wiring& a, const Wiring& b, const Recording& recording) {
  const auto is_still = [&](const Line* line) {
    return line == nullptr || recording.edges(*line, 1).size() <= 1;
  };
  const auto agrees = [&](const Wire& wire) {
    const Line* first = a.line(wire.role->name);
    const Line* second = b.line(wire.role->name);
    return (is_still(first) && is_still(second)) ||
           (first != nullptr && second != nullptr && is_same_wire(*first, *second));
  };
  return std::all_of(a.wires.begin(), a.wires.end(), agrees) &&
         std::all_of(b.wires.begin(), b.wires.end(), agrees);
}

std::optional<Wiring> find_rival(const std::vector<const Proposal*>& credible,
                                 const Recording& recording, const model::Options& options) {
  const Proposal& best = *credible.front();
  const auto screen_of = [&](const Proposal& proposal) {
    return intended_screen(recording, proposal.meant.value_or(proposal.wiring), options);
  };
  std::optional<model::Screen> shown;
  std::size_t tried = 0;
  for (auto each = credible.begin() + 1; each != credible.end() && tried < kRivalsShown; ++each) {
    const Proposal& other = **each;
    const bool close = are_variants(best, other) && other.wiring.link == best.wiring.link &&
                       tie_break(best) - tie_break(other) < kTooCloseToCall;
    // A second display has an E and a start-up of its own, however little it shows.
    const bool second = other.sense.is_sensible() && !other.faulty &&
                        (other.labelled || (other.sense.odd == 0 && !shares_data(other, best) &&
                                            width_of_e(other) == width_of_e(best))) &&
                        (other.sense.starts || 2 * other.sense.score >= best.sense.score) &&
                        !best.wiring.uses(other.wiring.wires.front().line) &&
                        !is_inside(other.wiring, best.wiring);
    if (std::abs(standing(best) - standing(other)) >= kSameEvidence || !(close || second) ||
        differ_in_still_lines_only(best.wiring, other.wiring, recording)) {
      continue;
    }
    ++tried;
    shown = shown ? shown : screen_of(best);
    if (const model::Screen screen = screen_of(other);
        model::has_text(screen) && screen.codes != shown->codes) {
      return other.wiring;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Choice> choose_proposal(std::vector<Proposal> proposals, const Recording& recording,
                                      const model::Options& options) {
  absorb_reorderings(proposals);
  const Proposal* labelled = nullptr;
  for (const Proposal& each : proposals) {
    const auto rank = [](const Proposal& one) {
      return std::tuple(one.by_name, one.carries_bytes, one.evidence);
    };
    if (each.labelled && (labelled == nullptr || rank(each) > rank(*labelled))) {
      labelled = &each;
    }
  }
  const std::vector<const Proposal*> credible = ranked(proposals);
  if (credible.empty()) {
    return labelled != nullptr && labelled->carries_bytes ? std::optional(Choice{*labelled, {}, {}})
                                                          : std::nullopt;
  }
  const Proposal& best = *credible.front();
  if (labelled != nullptr && holds_its_place(*labelled, best)) {
    return Choice{*labelled, {}, best.wiring};
  }
  return Choice{best, find_rival(credible, recording, options), {}};
}

}  // namespace lcdbus::check
