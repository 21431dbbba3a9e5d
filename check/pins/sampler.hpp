// The other lines of a recording, as one candidate for E would latch them.
#pragma once

#include <cstddef>
#include <map>
#include <tuple>
#include <vector>

#include "check/pins/reading.hpp"
#include "check/pins/recording.hpp"

namespace lcdbus::check {

/// A longer pulse is no glitch, unless it is just one sample of a capture.
inline constexpr model::Time kLongestGlitch = std::chrono::nanoseconds{100};

struct Samples {
  std::vector<Level> levels;  ///< just before each fall of E, for as long as the line is known
  bool moves = false;         ///< they are not all the same
  bool dead = false;          ///< it does not move between the pulses either, or before them
  bool calm = false;          ///< it changes a few times for each pulse at most, unlike a clock
  double stirred = 0;         ///< the share of pulses in whose second half it changes
  model::Time lead = model::Time::max();  ///< the least time from a change of it to a rise of E
};

class Sampler {
 public:
  static constexpr std::size_t kMostPulses = 8192;
  static constexpr std::size_t kWritesToSearchBy = 384;

  /// What to do with pulses that are far shorter than the usual ones.
  enum class Spikes { LeaveOut, Keep };

  Sampler(const Recording& recording, const Line& e, Spikes spikes = Spikes::LeaveOut);

  [[nodiscard]] const Line& e() const { return e_; }
  [[nodiscard]] std::size_t pulses() const { return pulses_.size(); }
  [[nodiscard]] model::Time usual_width() const { return usual_width_; }
  [[nodiscard]] model::Time first_fall() const {
    return pulses_.empty() ? model::Time{} : pulses_[0].fell;
  }
  /// The time after which no pulse is looked at, or Time::max().
  [[nodiscard]] model::Time until() const { return until_; }
  /// The share of the pulses that are about the usual width.
  [[nodiscard]] double regularity() const;

  /// Whether the pulses come as a clock's do: many, and with never a pause.
  [[nodiscard]] bool is_clock() const;

  const Samples& samples(const Line& line);

  /// The numbers of the first `most` pulses that write. An R/W that is null, or never low, is not
  /// believed.
  std::vector<std::size_t> writes(const Line* rw, std::size_t most = kWritesToSearchBy);
  /// What those pulses latch from the wiring's RS and data lines.
  std::vector<Strobe> strobes(const Wiring& wiring, std::size_t most = kWritesToSearchBy);

 private:
  struct Pulse {
    model::Time rose;
    model::Time fell;
  };

  [[nodiscard]] Samples sample(const Line& line) const;

  const Recording* recording_;
  Line e_;
  std::vector<Pulse> pulses_;
  model::Time usual_width_{};
  model::Time until_ = model::Time::max();
  std::map<std::tuple<std::size_t, int, bool>, Samples> cache_;
};

/// A floating line reads high, as the panel's pull-ups make it.
[[nodiscard]] inline bool reads_high(Level level) {
  return level == Level::High || level == Level::Floating;
}

/// Puts a line's level into a strobe: `db_bit` is 0 to 7, or negative for RS.
inline void set_pin(Strobe& strobe, int db_bit, Level level) {
  const bool undriven = level == Level::Floating || level == Level::Unknown;
  if (db_bit < 0) {
    strobe.rs = reads_high(level);
    strobe.undriven.rs = undriven;
    return;
  }
  const unsigned line = 1U << static_cast<unsigned>(db_bit);
  strobe.db &= static_cast<std::uint8_t>(reads_high(level) ? 0xFF : ~line);
  strobe.undriven.bits |= static_cast<std::uint8_t>(undriven ? line : 0);
}

}  // namespace lcdbus::check
