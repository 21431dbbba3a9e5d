// Proposes wirings of a serial link from what the recorded signals do.
#pragma once

#include "check/pins/parallel_search.hpp"

namespace lcdbus::check {

/// Tries the lines of each scope in every order that their numbers of edges allow.
[[nodiscard]] Proposals propose_serial(const Recording& recording,
                                       const std::vector<const Signal*>& signals,
                                       const Family& family, const model::Options& options);

/// The wiring that the names alone give.
[[nodiscard]] Proposal propose_named_serial(const Recording& recording, const Wiring& named,
                                            const Family& family, const model::Options& options);

}  // namespace lcdbus::check
