// Turns the numbers that files hold into picoseconds, exactly.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "lcdbus/model/time.hpp"

namespace lcdbus::check::waveform {

/// 46 days: the difference of any two times still fits in a `model::Time`.
constexpr std::int64_t kMaxTime = 4'000'000'000'000'000'000;
constexpr const char* kPastMaxTime = "the time is beyond the limit of 46 days";

/// A decimal number: digits times ten to the exponent.
struct Decimal {
  std::int64_t digits = 0;
  int exponent = 0;
};

/// Reads "-1.5", "1,5" or "15E-1", and keeps 18 significant digits.
[[nodiscard]] std::optional<Decimal> parse_decimal(std::string_view text);

/// The number times ten to the shift, rounded; nothing if that is beyond `kMaxTime`.
[[nodiscard]] std::optional<std::int64_t> scaled(Decimal number, int shift);

/// The power of ten that turns a unit such as "ns" or "seconds", in lower case, into picoseconds.
[[nodiscard]] std::optional<int> unit_exponent(std::string_view unit);

/// The instants at which an analyser sampled.
class SampleClock {
 public:
  explicit SampleClock(std::int64_t hertz) : hertz_(hertz) {}

  /// Reads "200 kHz", "1.5MHz", "1e+06Hz" or "24,000,000".
  [[nodiscard]] static std::optional<SampleClock> parse(std::string_view text);
  /// Reads sigrok's comment "Acquisition with 6/8 channels at 200 kHz".
  [[nodiscard]] static std::optional<SampleClock> from_comment(std::string_view comment);

  [[nodiscard]] std::int64_t hertz() const { return hertz_; }
  /// Rounded up.
  [[nodiscard]] model::Time period() const;
  /// Nothing if it is beyond `kMaxTime`.
  [[nodiscard]] std::optional<model::Time> time_of(std::int64_t sample) const;
  /// The nearest instant, which undoes the rounding of an export.
  [[nodiscard]] model::Time nearest(model::Time time) const;

 private:
  std::int64_t hertz_;
};

/// The longest sample period that explains the times, which are in order; zero if all are equal.
[[nodiscard]] model::Time infer_period(const std::vector<model::Time>& times);

}  // namespace lcdbus::check::waveform
