// Proposes parallel wirings from what the recorded signals do.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "check/pins/proposal.hpp"

namespace lcdbus::check {

struct Proposals {
  std::vector<Proposal> all;
  bool bounded = false;  ///< some lines were not tried
};

constexpr std::size_t kMostStrobesTried = 32;

/// `named` is the wiring that the names alone give, if there is one; it is among the proposals.
[[nodiscard]] Proposals propose_parallel(const Recording& recording,
                                         const std::vector<const Signal*>& signals,
                                         const Family& family, const std::optional<Wiring>& named);

}  // namespace lcdbus::check
