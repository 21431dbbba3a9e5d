#include "check/pins/reading.hpp"

#include <algorithm>
#include <bitset>
#include <limits>

namespace lcdbus::check {
namespace {

// What it costs, in bits, to suppose each fault.
constexpr double kStuckPin = 9;
constexpr double kUndrivenPin = 3;  // which the file shows to be x or z
constexpr double kMissingHalf = 4;

constexpr std::uint8_t kHighLines = 0xF0;
constexpr std::uint8_t kLowLines = 0x0F;

double count_bits(unsigned mask) { return static_cast<double>(std::bitset<8>(mask).count()); }

double count_pins(Doubt pins) { return count_bits(pins.bits) + (pins.rs ? 1 : 0); }

/// The pins that never change from one strobe to the next.
Doubt still_pins(const std::vector<Strobe>& strobes) {
  Doubt still{0xFF, true};
  for (const Strobe& strobe : strobes) {
    still.bits &= static_cast<std::uint8_t>(~(strobe.db ^ strobes.front().db));
    still.rs = still.rs && strobe.rs == strobes.front().rs;
  }
  return still;
}

/// No fault; each still pin alone; and two still lines together, as a solder bridge leaves them.
std::vector<Doubt> suppositions(Doubt still) {
  std::vector<Doubt> all(1);
  for (unsigned line = 0x80; line != 0 && count_bits(still.bits) <= 3; line >>= 1U) {
    if ((still.bits & line) != 0) {
      all.push_back({static_cast<std::uint8_t>(line)});
    }
  }
  if (count_bits(still.bits) == 2) {
    all.push_back({still.bits});
  }
  if (still.rs) {
    all.push_back({0, true});
  }
  return all;
}

/// Keeps the best reading, and the best score of one that needs no stuck pin.
class Contest {
 public:
  Contest() { best_.sense.score = as_wired_; }

  void enter(const std::vector<Word>& words, Framing framing, Doubt still, Doubt undriven) {
    still.bits &= framing == Framing::Bytes ? 0xFF : kHighLines;
    for (const Doubt stuck : suppositions(still)) {
      const bool halves = framing == Framing::Halves;
      const auto unseen =
          static_cast<std::uint8_t>(bits_of_lines(stuck.bits, framing) | (halves ? kLowLines : 0));
      Sense sense = sense_of(words, dialect_of(framing), {unseen, stuck.rs});
      // A line that never moves is no achievement to predict.
      sense.score -= sense.weight * count_pins({bits_of_lines(still.bits & ~stuck.bits, framing),
                                                still.rs && !stuck.rs});
      sense.score -= halves ? kMissingHalf : 0;
      const double faults = count_pins(stuck);
      const double seen = count_pins(
          {static_cast<std::uint8_t>(stuck.bits & undriven.bits), stuck.rs && undriven.rs});
      as_wired_ = faults == 0 ? std::max(as_wired_, sense.score) : as_wired_;
      sense.score -= seen * kUndrivenPin + (faults - seen) * kStuckPin;
      if (sense.score > best_.sense.score) {
        best_ = {framing, words, sense, stuck.bits, stuck.rs};
      }
    }
  }

  [[nodiscard]] Reading winner() {
    best_.stuck_margin = best_.sense.score - as_wired_;
    return std::move(best_);
  }

 private:
  double as_wired_ = std::numeric_limits<double>::lowest();
  Reading best_;
};

}  // namespace

std::vector<Word> words_of(const std::vector<Strobe>& strobes, Framing framing, bool lone_first) {
  std::vector<Word> words;
  words.reserve(strobes.size());
  for (std::size_t at = 0; at < strobes.size(); ++at) {
    const Strobe& strobe = strobes[at];
    const auto high = static_cast<std::uint8_t>(strobe.db & kHighLines);
    if (framing != Framing::Pairs) {
      words.push_back({framing == Framing::Bytes ? strobe.db : high, strobe.rs});
    } else if (at + 1 == strobes.size()) {
      break;  // the end of a capture may well cut a byte in two
    } else if ((at == 0 && lone_first) || strobes[at + 1].rs != strobe.rs) {
      words.push_back({high, strobe.rs, true});
    } else {
      words.push_back({static_cast<std::uint8_t>(high | strobes[++at].db >> 4U), strobe.rs});
    }
  }
  return words;
}

std::vector<bool> pairings(const std::vector<Strobe>& strobes, Framing framing) {
  if (framing != Framing::Pairs) {
    return {false};
  }
  const auto change = std::find_if(strobes.begin(), strobes.end(), [&](const Strobe& strobe) {
    return strobe.rs != strobes[0].rs;
  });
  if (change == strobes.end()) {
    return {false, true};
  }
  return {(change - strobes.begin()) % 2 != 0};
}

std::uint8_t bits_of_lines(std::uint8_t lines, Framing framing) {
  const unsigned high = lines & kHighLines;
  return framing == Framing::Pairs ? static_cast<std::uint8_t>(high | high >> 4U) : lines;
}

Dialect dialect_of(Framing framing) {
  return framing == Framing::Pairs ? Dialect::FourBit : Dialect::EightBit;
}

Reading read_traffic(const std::vector<Strobe>& strobes, int lines) {
  if (strobes.empty()) {
    return {};
  }
  const Doubt still = still_pins(strobes);
  const bool low_lines_move = lines == 8 && (still.bits & kLowLines) != kLowLines;
  Contest contest;
  for (const Framing framing :
       {low_lines_move ? Framing::Bytes : Framing::Halves, Framing::Pairs}) {
    for (const bool lone_first : pairings(strobes, framing)) {
      contest.enter(words_of(strobes, framing, lone_first), framing, still,
                    strobes.back().undriven);
    }
  }
  Reading reading = contest.winner();
  reading.low_lines_move = low_lines_move;
  return reading;
}

}  // namespace lcdbus::check
