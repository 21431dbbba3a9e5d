#include "check/waveform/timebase.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>
#include <string>

#include "check/waveform/text.hpp"

namespace lcdbus::check::waveform {
namespace {

__extension__ using Wide = __int128;

constexpr std::int64_t kSecond = 1'000'000'000'000;

/// Halves round away from zero.
Wide divide_rounded(Wide dividend, Wide divisor) {
  return (dividend + (dividend < 0 ? -divisor : divisor) / 2) / divisor;
}

bool take_sign(std::string_view& text) {
  if (starts_with(text, "\xE2\x88\x92")) {  // Unicode's minus
    text.remove_prefix(3);
    return true;
  }
  const bool negative = starts_with(text, "-");
  text.remove_prefix(negative || starts_with(text, "+") ? 1 : 0);
  return negative;
}

/// Removes digits with at most one decimal mark, and says whether there was a digit.
bool take_digits(std::string_view& text, Decimal& number) {
  bool fraction = false;
  bool any = false;
  for (; !text.empty(); text.remove_prefix(1)) {
    const char c = text.front();
    if (is_digit(c)) {
      any = true;
      const bool fits = number.digits < 100'000'000'000'000'000;
      number.digits = fits ? number.digits * 10 + (c - '0') : number.digits;
      number.exponent += (fits ? 0 : 1) - (fraction ? 1 : 0);
    } else if ((c == '.' || c == ',') && !fraction) {
      fraction = true;
    } else {
      break;
    }
  }
  return any;
}

/// Whether the text is "1", "12" or "123", and then groups of the separator and three digits.
bool is_grouped(std::string_view text, char separator) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if ((text.size() - at) % 4 == 0 ? at == 0 || text[at] != separator : !is_digit(text[at])) {
      return false;
    }
  }
  return text.size() > 4 && text.front() != '0';
}

/// Nobody samples at a fraction of a hertz, so "500,000 Hz" has a thousands separator. But
/// "1,500 kHz" and "500.000 Hz" are each written with both meanings, and give nothing.
std::optional<Decimal> parse_rate_number(std::string_view text, bool prefixed) {
  for (const char separator : {',', '.', ' ', '\'', '_'}) {
    const auto marks = std::count(text.begin(), text.end(), separator);
    if (!is_grouped(text, separator) || (marks == 1 && prefixed && separator == '.')) {
      continue;
    }
    if (marks == 1 && separator == (prefixed ? ',' : '.')) {
      return std::nullopt;
    }
    std::string digits(text);
    digits.erase(std::remove(digits.begin(), digits.end(), separator), digits.end());
    return parse_decimal(digits);
  }
  return parse_decimal(text);
}

bool on_grid(const std::vector<model::Time>& times, SampleClock clock, std::int64_t tolerance) {
  return std::all_of(times.begin(), times.end(), [&](model::Time time) {
    const model::Time since = time - times.front();
    return since.count() <= kMaxTime &&
           std::abs((clock.nearest(since) - since).count()) <= tolerance;
  });
}

}  // namespace

std::optional<Decimal> parse_decimal(std::string_view text) {
  Decimal number;
  const bool negative = take_sign(text);
  if (!take_digits(text, number)) {
    return std::nullopt;
  }
  if (starts_with(text, "e") || starts_with(text, "E")) {
    text.remove_prefix(starts_with(text.substr(1), "+") ? 2 : 1);
    const std::optional<int> exponent = parse_int(text);
    if (!exponent) {
      return std::nullopt;
    }
    number.exponent += std::clamp(*exponent, -9999, 9999);
  } else if (!text.empty()) {
    return std::nullopt;
  }
  number.digits *= negative ? -1 : 1;
  return number;
}

std::optional<std::int64_t> scaled(Decimal number, int shift) {
  int exponent = number.exponent + shift;
  std::int64_t result = number.digits;
  for (; exponent > 0 && result != 0; --exponent) {
    if (std::abs(result) > kMaxTime / 10) {
      return std::nullopt;
    }
    result *= 10;
  }
  for (; exponent < 0 && result != 0; ++exponent) {
    const int half = result < 0 ? -5 : 5;
    result = (result + (exponent == -1 ? half : 0)) / 10;
  }
  return std::abs(result) <= kMaxTime ? std::optional(result) : std::nullopt;
}

std::optional<int> unit_exponent(std::string_view unit) {
  struct Unit {
    std::string_view symbol;
    std::string_view name;
    int exponent;
  };
  // Micro is also written with the micro sign, in UTF-8 or Latin-1, or with a Greek mu.
  static constexpr std::array<Unit, 9> kUnits{{{"s", "seconds", 12},
                                               {"sec", "second", 12},
                                               {"ms", "milliseconds", 9},
                                               {"us", "microseconds", 6},
                                               {"\xC2\xB5s", "\xB5s", 6},
                                               {"\xCE\xBCs", "usec", 6},
                                               {"ns", "nanoseconds", 3},
                                               {"ps", "picoseconds", 0},
                                               {"fs", "femtoseconds", -3}}};
  for (const Unit& known : kUnits) {
    if (unit == known.symbol || unit == known.name) {
      return known.exponent;
    }
  }
  return std::nullopt;
}

std::optional<SampleClock> SampleClock::parse(std::string_view text) {
  text = trim(text);
  const std::size_t end = text.find_last_of("0123456789.") + 1;
  const std::string unit = lower(trim(text.substr(end)));
  int shift = 0;
  for (const std::string prefix : {"", "k", "m", "g"}) {
    for (const char* hertz_word : {"", "hz", "s/s", "sa/s", "sps"}) {
      if (unit == prefix + hertz_word) {
        const std::optional<Decimal> number = parse_rate_number(text.substr(0, end), shift != 0);
        const std::int64_t hertz = number ? scaled(*number, shift).value_or(0) : 0;
        return hertz > 0 && hertz <= kSecond ? std::optional(SampleClock(hertz)) : std::nullopt;
      }
    }
    shift += 3;
  }
  return std::nullopt;
}

std::optional<SampleClock> SampleClock::from_comment(std::string_view comment) {
  constexpr std::string_view kBeforeRate = " channels at ";
  const std::size_t at = comment.find(kBeforeRate, comment.find("Acquisition with "));
  return at == comment.npos ? std::nullopt : parse(comment.substr(at + kBeforeRate.size()));
}

model::Time SampleClock::period() const { return model::Time((kSecond + hertz_ - 1) / hertz_); }

std::optional<model::Time> SampleClock::time_of(std::int64_t sample) const {
  const Wide time = divide_rounded(Wide{sample} * kSecond, hertz_);
  if (time > kMaxTime || time < -kMaxTime) {
    return std::nullopt;
  }
  return model::Time(static_cast<std::int64_t>(time));
}

model::Time SampleClock::nearest(model::Time time) const {
  const Wide sample = divide_rounded(Wide{time.count()} * hertz_, kSecond);
  return model::Time(static_cast<std::int64_t>(divide_rounded(sample * kSecond, hertz_)));
}

model::Time infer_period(const std::vector<model::Time>& times) {
  std::int64_t step = 0;
  for (const model::Time time : times) {
    step = std::gcd(step, (time - times.front()).count());
  }
  // A period such as 41.67 ns has no exact decimal form, so the common step is only the export's
  // last digit. With enough times to rule out chance, look for a usual rate within that digit.
  const bool last_digit = step == 1 || step == 10 || step == 100 || step == 1000 || step == 10000;
  if (last_digit && times.size() >= 16) {
    for (std::int64_t decade = 1000; decade <= 1'000'000; decade *= 10) {
      for (const int rate : {120, 125, 150, 160, 240, 300, 320, 400, 480, 600, 640, 750, 800}) {
        const SampleClock clock(rate * decade);
        if (clock.period().count() >= 4 * step && on_grid(times, clock, step)) {
          return clock.period();
        }
      }
    }
  }
  return model::Time(step);
}

}  // namespace lcdbus::check::waveform
