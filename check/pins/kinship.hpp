// How some other lines are related to the chosen ones, by what E latches from them.
#pragma once

#include <cstddef>
#include <vector>

#include "check/pins/sampler.hpp"

namespace lcdbus::check {

using Lines = std::vector<Line>;

/// From the likeliest to be the pins to the least likely.
enum class Kin {
  Copy,
  Damaged,  ///< each line that moves follows one of them, but not all are in place and upright
  Undriven,
  Constant,
  Stranger,
};

class Kinship {
 public:
  /// `rw` may be null.
  Kinship(Sampler& sampler, const Line* rw) : sampler_(sampler), writes_(sampler.writes(rw)) {}

  [[nodiscard]] Kin of(const Lines& theirs, const Lines& ours);
  /// Whether they settle later, but still before E rises: what moves with E is a bench's monitor.
  [[nodiscard]] bool is_later(const Lines& theirs, const Lines& ours);

 private:
  [[nodiscard]] bool latch_alike(const Line& a, const Line& b);

  Sampler& sampler_;
  std::vector<std::size_t> writes_;
};

}  // namespace lcdbus::check
