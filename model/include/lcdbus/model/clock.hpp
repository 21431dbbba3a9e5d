// The peripheral's clock, as arithmetic between edges and time. Edge 0 is at time 0.
#pragma once

#include <cstdint>
#include <limits>

#include "lcdbus/model/time.hpp"

namespace lcdbus::model {

/// The number of a rising edge.
using Edge = std::uint64_t;
inline constexpr Edge kNever = std::numeric_limits<Edge>::max();

/// Exact for any rate. It works a million at a time, so that no product overflows.
class Clock {
 public:
  explicit Clock(std::uint64_t hertz)
      : hertz_(hertz), whole_period_(kSecond % hertz == 0 ? kSecond / hertz : 0) {}

  /// Rounded down to a picosecond.
  [[nodiscard]] Time time_of(Edge edge) const {
    if (whole_period_ != 0) {
      return Time{edge * whole_period_};
    }
    const std::uint64_t scaled = edge % hertz_ * kMillion;
    return Time{edge / hertz_ * kSecond + scaled / hertz_ * kMillion +
                scaled % hertz_ * kMillion / hertz_};
  }

  /// The first edge that is not before `time`.
  [[nodiscard]] Edge first_edge(Time time) const {
    const auto picoseconds = static_cast<std::uint64_t>(time.count());
    const std::uint64_t rest = picoseconds % kSecond;
    return picoseconds / kSecond * hertz_ +
           millions(rest / kMillion * hertz_ + millions(rest % kMillion * hertz_));
  }

  /// The last edge that is not after `time`.
  [[nodiscard]] Edge last_edge(Time time) const { return first_edge(time + Time{1}) - 1; }

 private:
  static constexpr std::uint64_t kMillion = 1'000'000;
  static constexpr std::uint64_t kSecond = kMillion * kMillion;

  static std::uint64_t millions(std::uint64_t value) { return (value + kMillion - 1) / kMillion; }

  std::uint64_t hertz_;
  std::uint64_t whole_period_;  // 0 if the period is not a whole number of picoseconds
};

}  // namespace lcdbus::model
