#include "check/pins/kinship.hpp"

#include <algorithm>

namespace lcdbus::check {

Kin Kinship::of(const Lines& theirs, const Lines& ours) {
  bool in_place = true;
  bool moves = false;
  bool driven = false;
  for (std::size_t at = 0; at < ours.size(); ++at) {
    const Line& line = theirs[at];
    const Samples& samples = sampler_.samples(line);
    const auto is_source = [&](const Line& source) { return latch_alike(source, line); };
    if (samples.levels.empty() ||
        (samples.moves && std::none_of(ours.begin(), ours.end(), is_source) &&
         !is_source(inverse(ours[at])))) {
      return Kin::Stranger;
    }
    in_place = in_place && is_source(ours[at]);
    moves = moves || samples.moves;
    driven = driven || samples.levels[0] == Level::Low || samples.levels[0] == Level::High;
  }
  if (moves) {
    return in_place ? Kin::Copy : Kin::Damaged;
  }
  return driven ? Kin::Constant : Kin::Undriven;
}

bool Kinship::is_later(const Lines& theirs, const Lines& ours) {
  const auto lead_of = [this](const Lines& lines) {
    model::Time lead = model::Time::max();
    for (const Line& line : lines) {
      lead = std::min(lead, sampler_.samples(line).lead);
    }
    return lead;
  };
  return lead_of(theirs) > model::Time{0} && lead_of(theirs) < lead_of(ours);
}

bool Kinship::latch_alike(const Line& a, const Line& b) {
  const std::vector<Level>& first = sampler_.samples(a).levels;
  const std::vector<Level>& second = sampler_.samples(b).levels;
  return std::all_of(writes_.begin(), writes_.end(), [&](std::size_t at) {
    return at >= std::min(first.size(), second.size()) || first[at] == second[at];
  });
}

}  // namespace lcdbus::check
