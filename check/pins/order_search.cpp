// A beam search: the pins are assigned one by one, and each partial assignment is scored with the
// bits that it lacks in doubt.
#include "check/pins/order_search.hpp"

#include <algorithm>
#include <limits>

#include "check/pins/proposal.hpp"
#include "check/pins/sort_stably.hpp"

namespace lcdbus::check {
namespace {

constexpr std::size_t kBeam = 160;
constexpr std::size_t kFinalists = 6;
constexpr std::size_t kPolished = 2;
constexpr std::size_t kWrites = 192;
constexpr double kStillLine = -3;
constexpr int kRsPin = -1;

struct Partial {
  std::vector<Line> lines;  ///< for the pins so far
  std::vector<Strobe> strobes;
  std::uint8_t unknown_lines = 0xFF;
  bool unknown_rs = false;
  double cost = 0;
  double score = 0;
};

/// Leaves out each pair of writes that repeats the pair before it. The spaces that pad a row tell
/// nothing of the order, and would outweigh the text.
std::vector<std::size_t> telling_writes(Sampler& sampler, const Wiring& fixed,
                                        const std::vector<Line>& pool) {
  const std::vector<std::size_t> all = sampler.writes(fixed.line("rw"));
  const auto repeats = [&](std::size_t at) {
    return at >= 2 && at < all.size() &&
           std::all_of(pool.begin(), pool.end(), [&](const Line& line) {
             const std::vector<Level>& levels = sampler.samples(line).levels;
             return all[at] >= levels.size() || levels[all[at]] == levels[all[at - 2]];
           });
  };
  std::vector<std::size_t> writes;
  for (std::size_t at = 0; at < all.size() && writes.size() < kWrites; ++at) {
    if (repeats(at) && repeats(at + 1) && repeats(at - 1) && repeats(at - 2)) {
      ++at;
    } else {
      writes.push_back(all[at]);
    }
  }
  return writes;
}

class Beam {
 public:
  Beam(Sampler& sampler, const Wiring& fixed, const std::vector<Line>& pool, Framing framing)
      : sampler_(sampler),
        fixed_(fixed),
        pool_(pool),
        framing_(framing),
        writes_(telling_writes(sampler, fixed, pool)),
        partials_{{{}, std::vector<Strobe>(writes_.size())}} {}

  void assign(int pin, std::string_view name) {
    std::vector<Partial> longer;
    for (const Partial& partial : partials_) {
      const Line* given = fixed_.line(name);
      for (const Line& line : given != nullptr ? std::vector{*given} : choices(partial)) {
        longer.push_back(extended(partial, pin, line));
      }
    }
    sort_stably(longer, [](const Partial& a, const Partial& b) { return a.score > b.score; });
    longer.resize(std::min(longer.size(), kBeam));
    partials_ = std::move(longer);
  }

  [[nodiscard]] const std::vector<Partial>& partials() const { return partials_; }

 private:
  /// The lines that are still free. Of those that latch alike, the first stands for all.
  std::vector<Line> choices(const Partial& partial) {
    std::vector<Line> free;
    for (const Line& line : pool_) {
      const auto is_it = [&](const Line& other) { return is_same_wire(line, other); };
      const auto is_like = [&](const Line& other) {
        return sampler_.samples(line).levels == sampler_.samples(other).levels;
      };
      if (!fixed_.uses(line) && std::none_of(partial.lines.begin(), partial.lines.end(), is_it) &&
          std::none_of(free.begin(), free.end(), is_like)) {
        free.push_back(line);
      }
    }
    return free;
  }

  Partial extended(Partial partial, int pin, const Line& line) {
    const Samples& samples = sampler_.samples(line);
    partial.lines.push_back(line);
    for (std::size_t at = 0; at < partial.strobes.size(); ++at) {
      if (writes_[at] < samples.levels.size()) {
        set_pin(partial.strobes[at], pin, samples.levels[writes_[at]]);
      } else {
        partial.strobes.resize(at);
      }
    }
    // A line that never moves tells nothing: it may be stuck.
    partial.cost += samples.moves ? 0 : kStillLine;
    if (pin == kRsPin) {
      partial.unknown_rs = !samples.moves;
    } else if (samples.moves) {
      partial.unknown_lines &= static_cast<std::uint8_t>(~(1U << static_cast<unsigned>(pin)));
    }
    const Doubt doubt{bits_of_lines(partial.unknown_lines, framing_), partial.unknown_rs};
    partial.score = std::numeric_limits<double>::lowest();
    for (const bool lone_first : pairings(partial.strobes, framing_)) {
      const Sense sense = sense_of(words_of(partial.strobes, framing_, lone_first),
                                   dialect_of(framing_), doubt, /*repeats_count=*/true);
      partial.score = std::max(partial.score, sense.score + partial.cost);
    }
    return partial;
  }

  Sampler& sampler_;
  const Wiring& fixed_;
  const std::vector<Line>& pool_;
  Framing framing_;
  std::vector<std::size_t> writes_;
  std::vector<Partial> partials_;
};

/// Wire `at` gets the line, and a wire that had it gets that one's.
Wiring exchanged(Wiring wiring, std::size_t at, const Line& line) {
  for (Wire& wire : wiring.wires) {
    wire.line = is_same_wire(wire.line, line) ? wiring.wires[at].line : wire.line;
  }
  wiring.wires[at].line = line;
  return wiring;
}

/// The beam goes by a rough score, and may drop the right order early. This exchanges one line at a
/// time, for another of the wiring or of the pool, for as long as the exact score rises.
Wiring polished(Sampler& sampler, Wiring wiring, const Wiring& fixed,
                const std::vector<Line>& pool) {
  const auto score_of = [&sampler](const Wiring& each) {
    return read_traffic(sampler.strobes(each, kWrites), data_lines(each)).sense.score;
  };
  double best = score_of(wiring);
  for (double before = best - 1; best > before;) {
    before = best;
    for (std::size_t at = 0; at < wiring.wires.size(); ++at) {
      for (const Line& line : pool) {
        if (fixed.has(wiring.wires[at].role->name) || fixed.uses(line)) {
          continue;
        }
        Wiring other = exchanged(wiring, at, line);
        if (const double score = score_of(other); score > best) {
          best = score;
          wiring = std::move(other);
        }
      }
    }
  }
  return wiring;
}

std::string pin_name(int pin) { return pin == kRsPin ? "rs" : data_pin(pin); }

bool suits(Framing framing, const Family& family, const Wiring& fixed) {
  if (family.link_given) {
    return (framing == Framing::Bytes) == (family.link == model::Link::Parallel8);
  }
  return framing != Framing::Bytes ? !fixed.has("db0") : fixed.has("db0") || !fixed.has("db7");
}

}  // namespace

std::vector<Wiring> likely_orders(Sampler& sampler, const Family& family, const Wiring& fixed,
                                  const std::vector<Line>& pool) {
  std::vector<Wiring> wirings;
  for (const Framing framing : {Framing::Pairs, Framing::Bytes, Framing::Halves}) {
    if (!suits(framing, family, fixed)) {
      continue;
    }
    // The pins that tell most come first.
    std::vector<int> pins{kRsPin, 6, 5, 4, 7, 3, 2, 0, 1};
    pins.resize(framing == Framing::Bytes ? pins.size() : 5);
    Beam beam(sampler, fixed, pool, framing);
    for (const int pin : pins) {
      beam.assign(pin, pin_name(pin));
    }
    const std::size_t first = wirings.size();
    for (std::size_t rank = 0; rank < std::min(kFinalists, beam.partials().size()); ++rank) {
      Wiring& wiring = wirings.emplace_back(fixed);
      wiring.link = framing == Framing::Bytes ? model::Link::Parallel8 : model::Link::Parallel4;
      for (std::size_t at = 0; at < pins.size(); ++at) {
        if (!fixed.has(pin_name(pins[at]))) {
          wiring.add({&family.role(pin_name(pins[at])), beam.partials()[rank].lines[at]});
        }
      }
    }
    for (std::size_t rank = 0; rank < std::min(kPolished, beam.partials().size()); ++rank) {
      wirings.push_back(polished(sampler, wirings[first + rank], fixed, pool));
    }
  }
  return wirings;
}

}  // namespace lcdbus::check
