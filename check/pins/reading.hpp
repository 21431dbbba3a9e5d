// What a host most likely meant by the levels that E latched on a parallel bus.
#pragma once

#include <cstdint>
#include <vector>

#include "check/pins/sense.hpp"
#include "lcdbus/model/time.hpp"

namespace lcdbus::check {

/// One write. A line that is not wired is high, as the panel's pull-ups make it.
struct Strobe {
  model::Time time{};
  std::uint8_t db = 0xFF;
  bool rs = false;
  Doubt undriven{};  ///< the lines that are x or z
};

enum class Framing {
  Bytes,   ///< a byte with each strobe
  Pairs,   ///< a byte in two strobes
  Halves,  ///< a byte with each strobe, of which only the high half arrives
};

/// The strobes as words. In `Pairs`, a change of RS starts a new byte, and `lone_first` says that
/// the very first nibble has no partner.
[[nodiscard]] std::vector<Word> words_of(const std::vector<Strobe>& strobes, Framing framing,
                                         bool lone_first);
/// The values of `lone_first` that RS allows.
[[nodiscard]] std::vector<bool> pairings(const std::vector<Strobe>& strobes, Framing framing);
/// The bits of a word that these data lines carry.
[[nodiscard]] std::uint8_t bits_of_lines(std::uint8_t lines, Framing framing);
[[nodiscard]] Dialect dialect_of(Framing framing);

struct Reading {
  Framing framing = Framing::Bytes;
  std::vector<Word> words;
  Sense sense;  ///< less the cost of supposing a fault

  // The traffic makes more sense if these should have moved, by so many bits.
  std::uint8_t stuck_lines = 0;
  bool stuck_rs = false;
  double stuck_margin = 0;

  bool low_lines_move = false;  ///< they may be in the file, but open or tied

  [[nodiscard]] bool needs_a_stuck_pin() const { return stuck_lines != 0 || stuck_rs; }
};

/// The likeliest reading of `lines` data lines, which are four or eight.
[[nodiscard]] Reading read_traffic(const std::vector<Strobe>& strobes, int lines);

}  // namespace lcdbus::check
