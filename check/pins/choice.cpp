#include "check/pins/choice.hpp"

#include <algorithm>
#include <cmath>

#include "check/pins/replay.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

// In bits.
constexpr double kSameEvidence = 0.75;
constexpr double kOpensWithStartUp = 12;
constexpr double kByNameAlone = 1;
constexpr double kTooCloseToCall = 3;
constexpr double kSerialSwap = 12;
constexpr double kPlainName = 6;  // such as lcd_e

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
      if (!owner.wiring.has("e") && other.wiring.link == owner.wiring.link && margin > 0 &&
          !owner.sense.starts && !owner.sense.is_sensible() && other.sense.is_sensible()) {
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
  std::stable_sort(credible.begin(), credible.end(),
                   [](const auto* a, const auto* b) { return tie_break(*a) > tie_break(*b); });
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
  std::stable_partition(credible.begin(), credible.end(),
                        [best](const auto* each) { return each == best; });
  return credible;
}

/// Pins such as tb.lcd_e, tb.lcd_rs and tb.lcd_db are the pins, however dead, if `other` lies
/// deeper in the design.
bool is_plainly_outside(const Wiring& named, const Wiring& other) {
  const auto scope = [](const Wire& wire) {
    return wire.line.signal == nullptr ? "" : scope_of(*wire.line.signal);
  };
  const std::string outer = scope(named.wires.front());
  const auto is_plain = [&](const Wire& wire) {
    return wire.mapped || wire.role->optional ||
           (scope(wire) == outer &&
            name_evidence(*wire.line.signal, *wire.role, named.link) >= kPlainName);
  };
  const auto is_inner = [&](const Wire& wire) { return scope(wire).size() > outer.size(); };
  return std::all_of(named.wires.begin(), named.wires.end(), is_plain) &&
         std::any_of(other.wires.begin(), other.wires.end(), is_inner);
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
    const bool close = tie_break(best) - tie_break(other) < kTooCloseToCall;
    // A second display has an E and a start-up of its own, however little it shows.
    const bool second = other.sense.is_sensible() && !other.faulty &&
                        (other.labelled || other.sense.odd == 0) &&
                        (other.sense.starts || 2 * other.sense.score >= best.sense.score) &&
                        !best.wiring.uses(other.wiring.wires.front().line);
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
  if (labelled != nullptr && labelled->by_name && labelled != &best &&
      labelled->wiring.panel == best.wiring.panel &&
      is_plainly_outside(labelled->wiring, best.wiring)) {
    return Choice{*labelled, {}, best.wiring};
  }
  return Choice{best, find_rival(credible, recording, options), {}};
}

}  // namespace lcdbus::check
