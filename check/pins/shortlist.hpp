// The signals that are worth recording, in the search for the pins.
#pragma once

#include <cstddef>
#include <vector>

#include "check/pins/wiring.hpp"

namespace lcdbus::check {

struct Shortlist {
  static constexpr std::size_t kMostNamed = 256;
  static constexpr std::size_t kMostNets = 2048;

  std::vector<const Signal*> signals;  ///< the most promising first
  std::vector<std::size_t> nets;
  std::vector<std::size_t> leaders;  ///< the best-named of those that could pace a link
  bool complete = true;              ///< no signal that could be a pin is left out
};

/// `given`, and the signals whose names speak for a pin of one of the families. Unless E is plainly
/// named, the buses in its scope too.
[[nodiscard]] Shortlist named_signals(const std::vector<Signal>& signals,
                                      const std::vector<Family>& families,
                                      const std::vector<Wire>& given);

/// `named`, then the signals beside them, and then all others from the outside in.
[[nodiscard]] Shortlist widened(Shortlist named, const std::vector<Signal>& signals);

}  // namespace lcdbus::check
