// Chooses among the proposals.
#pragma once

#include <optional>
#include <vector>

#include "check/pins/proposal.hpp"

namespace lcdbus::check {

struct Choice {
  Proposal best;
  std::optional<Wiring> rival;  ///< about as likely, and with another screen
  /// Makes more sense, but the pins that are plainly named are others.
  std::optional<Wiring> inner;
};

/// Nothing unless some proposal is credible, or is labelled and carries bytes.
[[nodiscard]] std::optional<Choice> choose_proposal(std::vector<Proposal> proposals,
                                                    const Recording& recording,
                                                    const model::Options& options);

}  // namespace lcdbus::check
