// How much a run of bytes looks like what hosts send to a character LCD.
//
// Each byte is worth the logarithm, in bits, of how much likelier it is from such a host than from
// random wires. So the scores of two readings of one waveform differ by the odds between them. The
// likelihoods are estimates from common libraries and from English, not counts from a corpus.
#pragma once

#include <cstdint>
#include <vector>

namespace lcdbus::check {

/// One byte, as the host meant it.
struct Word {
  std::uint8_t byte = 0;
  bool rs = false;
  bool lone = false;  ///< a nibble with no partner; it is in the high half
};

/// Which instructions a host is expected to use.
enum class Dialect { EightBit, FourBit, St7032 };

/// What the words do not tell.
struct Doubt {
  std::uint8_t bits = 0;
  bool rs = false;
};

struct Sense {
  double score = 0;
  double weight = 0;    ///< how many words count; one that is repeated counts for ever less
  double odd = 0;       ///< the weight of those that no host would be expected to send
  bool starts = false;  ///< it opens with a function set

  [[nodiscard]] bool has_few_oddities() const;
  [[nodiscard]] bool is_sensible() const;
};

/// With `repeats_count`, a repeated word counts in full. That is for comparing readings in which
/// so many bits are in doubt that most words look alike.
[[nodiscard]] Sense sense_of(const std::vector<Word>& words, Dialect dialect, Doubt doubt = {},
                             bool repeats_count = false);

/// The words with the likeliest value in place of what is in doubt.
[[nodiscard]] std::vector<Word> likeliest(std::vector<Word> words, Dialect dialect, Doubt doubt);

}  // namespace lcdbus::check
