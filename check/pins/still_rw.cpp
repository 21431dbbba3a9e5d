#include "check/pins/still_rw.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "check/pins/neighbours.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

bool are_adjacent(const Line& a, const Line& b) {
  const std::optional<Numbered> first = numbered(a);
  const std::optional<Numbered> second = numbered(b);
  return first && second && first->stem == second->stem &&
         std::abs(first->number - second->number) == 1;
}

}  // namespace

void look_for_still_rw(Wiring& wiring, const Recording& recording,
                       const std::vector<const Signal*>& signals, const Family& family) {
  const Line e = *wiring.line("e");
  const Line rs = *wiring.line("rs");
  if (wiring.has("rw") || e.signal == nullptr || !numbered(e)) {
    return;
  }
  const Suspect strobe(*e.signal, family);
  if (strobe.as_e > 0) {
    return;  // beside lcd_e1, lcd_e2 is no R/W
  }
  Sampler sampler(recording, e);
  const std::vector<Suspect> suspects = suspects_among(signals, family);
  const Neighbours neighbours(sampler, strobe, suspects);
  const auto find = [&](Level level) -> std::optional<Line> {
    for (const Line& line : neighbours.still_at(level)) {
      if (!wiring.uses(line) && recording.edges(line, 1).size() == 1 &&
          recording.horizon(line) == model::Time::max() &&
          (are_adjacent(line, e) || are_adjacent(line, rs))) {
        return line;
      }
    }
    return std::nullopt;
  };
  if (const std::optional<Line> low = find(Level::Low)) {
    wiring.add({&family.role("rw"), *low});
  } else if (const std::optional<Line> high = find(Level::High)) {
    wiring.notes.push_back(fmt::format(
        "{} is always high. If it is R/W, every write is a read and the glass stays blank.",
        spell(*high)));
  }
}

}  // namespace lcdbus::check
