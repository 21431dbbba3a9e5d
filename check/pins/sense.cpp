#include "check/pins/sense.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <cmath>
#include <memory>
#include <utility>

#include "check/pins/habits.hpp"

namespace lcdbus::check {
namespace {

constexpr double kLeastSensible = 4;
constexpr double kMostOdd = 0.2;
constexpr double kOddGain = -3;
/// What it costs to hold that the data is no text at all, as in a test of random codes.
constexpr double kNotText = 4;
// RS changes at one word in four.
constexpr double kRsStays = -0.42;
constexpr double kRsChanges = -2;
constexpr double kStrayNibble = -5;
constexpr double kTextInCgram = -3;
constexpr std::uint8_t kLowHalf = 0x0F;

struct Guess {
  float gain = 0;
  std::uint8_t byte = 0;
};

/// By context, and by the byte with its doubtful bits zero.
using Guesses = std::array<std::array<Guess, 256>, kContexts>;

using Habits = std::array<std::array<double, 256>, kContexts>;

Habits habits_of(Dialect dialect) {
  Habits all{};
  for (std::size_t context = 0; context < kContexts; ++context) {
    all.at(context) = habits(static_cast<Context>(context), dialect);
  }
  return all;
}

Guesses make_guesses(Dialect dialect, std::uint8_t doubtful) {
  static const std::array kHabits{habits_of(Dialect::EightBit), habits_of(Dialect::FourBit),
                                  habits_of(Dialect::St7032)};
  const auto known_bits = static_cast<double>(8 - std::bitset<8>(doubtful).count());
  Guesses guesses{};
  for (std::size_t context = 0; context < kContexts; ++context) {
    const auto& odds = kHabits.at(static_cast<std::size_t>(dialect)).at(context);
    std::array<double, 256> sums{};
    for (unsigned byte = 0; byte < 256; ++byte) {
      const unsigned seen = byte & ~unsigned{doubtful};
      Guess& guess = guesses.at(context).at(seen);
      if (byte == seen || odds.at(byte) > odds.at(guess.byte)) {
        guess.byte = static_cast<std::uint8_t>(byte);
      }
      sums.at(seen) += odds.at(byte);
      guess.gain = static_cast<float>(std::log2(sums.at(seen)) + known_bits);
    }
  }
  return guesses;
}

const Guesses& guesses_for(Dialect dialect, std::uint8_t doubtful) {
  thread_local std::array<std::array<std::unique_ptr<Guesses>, 256>, 3> made;
  std::unique_ptr<Guesses>& guesses = made.at(static_cast<std::size_t>(dialect)).at(doubtful);
  if (!guesses) {
    guesses = std::make_unique<Guesses>(make_guesses(dialect, doubtful));
  }
  return *guesses;
}

/// Follows the words one by one, as far as they bear on the next.
class Reader {
 public:
  Reader(Dialect dialect, Doubt doubt)
      : dialect_(dialect), doubt_(doubt), guesses_(&guesses_for(dialect, doubt.bits)) {}

  /// Puts the likeliest values into the word, and gives what its byte is worth.
  double take(Word& word, const Word* next) {
    const std::uint8_t doubtful = word.lone ? doubt_.bits | kLowHalf : doubt_.bits;
    const Guesses& guesses = word.lone ? guesses_for(dialect_, doubtful) : *guesses_;
    const std::size_t seen = word.byte & ~unsigned{doubtful};
    // A host may forget to leave CGRAM, and print its text there.
    const bool strays = word.rs && data_ == Context::GlyphRow && rs_ && seen >= ' ';
    data_ = strays ? Context::AfterSpace : data_;
    const Guess& command = guesses[static_cast<std::size_t>(commands_)][seen];
    const Guess& data = guesses[static_cast<std::size_t>(data_)][seen];
    if (doubt_.rs) {
      // A letter is also a CGRAM address, but then a row of dots follows.
      const bool is_letter = command.byte >> 6U == 1 && !extended_ &&
                             (next == nullptr || (next->byte & ~doubt_.bits) >= ' ');
      word.rs = is_letter || data.gain + (rs_ ? 1 : -1) * (kRsStays - kRsChanges) > command.gain;
    }
    const Guess& guess = word.rs ? data : command;
    const double gain = guess.gain + (strays ? kTextInCgram : 0) +
                        (word.lone && commands_ != Context::StartUp ? kStrayNibble : 0);
    word.byte = guess.byte;
    rs_ = word.rs;
    if (word.rs) {
      commands_ = Context::Command;
      data_ = data_ == Context::GlyphRow ? data_ : after(word.byte);
    } else {
      follow(word);
    }
    return gain;
  }

  [[nodiscard]] bool has_started() const { return set_; }

 private:
  /// Some libraries send the wake-ups' nibbles as whole bytes.
  [[nodiscard]] bool is_a_wake_up(unsigned byte) const {
    return dialect_ == Dialect::FourBit && !set_ && (byte == 0x02 || byte == 0x03);
  }

  void follow(const Word& instruction) {
    const unsigned byte = instruction.byte;
    if (byte >> 5U == 1) {
      set_ = set_ || commands_ == Context::StartUp;
      extended_ = dialect_ == Dialect::St7032 && (byte & 1U) != 0;
    } else if (!instruction.lone && byte != 0 && !is_a_wake_up(byte)) {
      commands_ = Context::Command;
    }
    if (byte >> 6U == 1 && !extended_) {
      data_ = Context::GlyphRow;
    } else if (byte >= 0x80 || byte <= 0x03) {
      data_ = Context::AfterSpace;
    }
  }

  Dialect dialect_;
  Doubt doubt_;
  const Guesses* guesses_;
  Context commands_ = Context::StartUp;
  Context data_ = Context::AfterSpace;
  bool rs_ = false;
  bool set_ = false;
  bool extended_ = false;  ///< the ST7032's second table is chosen
};

const Word* following(const std::vector<Word>& words, std::size_t at) {
  return at + 1 < words.size() ? &words[at + 1] : nullptr;
}

}  // namespace

bool Sense::has_few_oddities() const { return odd <= kMostOdd * weight; }

bool Sense::is_sensible() const { return score >= kLeastSensible && has_few_oddities(); }

Sense sense_of(const std::vector<Word>& words, Dialect dialect, Doubt doubt, bool repeats_count) {
  Reader reader(dialect, doubt);
  std::array<float, 512> spent{};  // of each word's weight
  Sense sense;
  double text = 0;
  bool rs = false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    Word word = words[at];
    float& used = spent[word.byte + (word.rs ? 256U : 0U)];
    const double weight = 1 - used;
    used += repeats_count ? 0 : (1 - used) / 2;
    const double gain = reader.take(word, following(words, at));
    (word.rs ? text : sense.score) += weight * gain;
    sense.score += weight * ((doubt.rs ? 0 : 1) +
                             (std::exchange(rs, word.rs) == word.rs ? kRsStays : kRsChanges));
    sense.weight += weight;
    sense.odd += gain < kOddGain ? weight : 0;
  }
  sense.score += std::max(text, -kNotText);
  sense.starts = reader.has_started();
  return sense;
}

std::vector<Word> likeliest(std::vector<Word> words, Dialect dialect, Doubt doubt) {
  Reader reader(dialect, doubt);
  for (std::size_t at = 0; at < words.size(); ++at) {
    reader.take(words[at], following(words, at));
  }
  return words;
}

}  // namespace lcdbus::check
