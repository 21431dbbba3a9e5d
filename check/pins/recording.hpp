// The start of some signals of a waveform, in bounded memory, to be looked at many times over.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "check/pins/wiring.hpp"

namespace lcdbus::check {

enum class Level : std::uint8_t { Low, High, Floating, Unknown };

[[nodiscard]] Level level_of(const Value& value, const Line& line);

struct Edge {
  model::Time time;
  Level level;
};

class Recording {
 public:
  /// The changes that are kept, of one net and of all. The busiest nets lose their ends first.
  static constexpr std::size_t kMostOfOneNet = 65'536;
  static constexpr std::size_t kMostOfAll = 400'000;
  /// With no leader, reading stops after so many changes.
  static constexpr std::uint64_t kMostRead = 20'000'000;

  /// Reads `nets` until one of the `leaders` among them has moved enough to judge by.
  Recording(Waveform& waveform, const std::vector<std::size_t>& nets,
            const std::vector<std::size_t>& leaders, const std::function<void(double)>& progress);

  [[nodiscard]] bool has(const Line& line) const;
  /// The line's first level, and then at most `most` changes of it.
  [[nodiscard]] std::vector<Edge> edges(const Line& line, std::size_t most = kMostOfOneNet) const;
  /// What the line does from this time on is not known.
  [[nodiscard]] model::Time horizon(const Line& line) const;
  /// Whether the line has one level throughout, once it is no longer unknown.
  [[nodiscard]] bool is_dead(const Line& line) const;
  /// Whether the two have the same waveform, as far as both are known.
  [[nodiscard]] bool alike(const Line& a, const Line& b) const;

  /// Whether it has these nets up to the end of the file.
  [[nodiscard]] bool is_whole(const std::vector<std::size_t>& nets) const;
  [[nodiscard]] bool stopped_early() const { return stopped_early_; }
  [[nodiscard]] model::Time end() const { return end_; }

  /// As `Waveform::read`, for as long as all the listener's nets are known, and for at most `most`
  /// changes.
  model::Time play(const Listener& listener, std::size_t most = SIZE_MAX) const;

 private:
  struct Step {
    model::Time time;
    Value value;
  };

  struct Track {
    std::vector<Step> steps;
    model::Time horizon = model::Time::max();
    bool wanted = false;
  };

  void add(model::Time time, Track& track, const Value& value);
  void halve_limit();
  [[nodiscard]] const Track& track(std::size_t net) const { return tracks_[places_.at(net)]; }

  std::vector<Track> tracks_;          ///< the first stands for every net that is not recorded
  std::vector<std::uint32_t> places_;  ///< by net
  std::size_t limit_ = kMostOfOneNet;
  std::size_t kept_ = 0;
  model::Time end_{};
  bool stopped_early_ = false;
};

}  // namespace lcdbus::check
