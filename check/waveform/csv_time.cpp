#include "check/waveform/csv_time.hpp"

#include <algorithm>

#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"

namespace lcdbus::check::waveform {
namespace {

/// SignalTap's "time unit: s" heads sample numbers too.
bool counts_samples(const std::string& label) {
  const std::string text = lower(label);
  return starts_with(text, "sample") || starts_with(text, "time unit") || text == "index" ||
         text == "tick" || text == "ticks" || text == "cycle";
}

model::Time checked(CsvTable& table, std::optional<model::Time> time) {
  if (!time) {
    table.file().fail(kPastMaxTime);
  }
  return *time;
}

}  // namespace

std::optional<std::string> time_unit(const std::string& label) {
  std::string text = lower(label);
  if (text.size() > 6 && unit_exponent(text)) {
    return text;
  }
  if (const std::size_t open = text.find_last_of("[("); open != text.npos) {
    const std::string unit(trim(text.substr(open + 1, text.find_first_of("])", open) - open - 1)));
    if (unit_exponent(unit)) {
      return unit;
    }
  }
  text.erase(std::remove_if(text.begin(), text.end(),
                            [](char c) { return std::string_view(" []()_/:").find(c) < 8; }),
             text.end());
  for (const std::string_view word : {"timestamp", "timeunit", "time", "elapsed", "t"}) {
    if (starts_with(text, word)) {
      const std::string unit = text.substr(word.size());
      if (unit.empty() || unit_exponent(unit)) {
        return unit;
      }
    }
  }
  return std::nullopt;
}

CsvTime::CsvTime(CsvTable& table, const std::string& label, std::optional<SampleClock> clock)
    : clock_(clock) {
  const std::string_view first = table.fields().empty() ? "" : table.fields().front();
  const std::optional<std::string> unit = time_unit(label);
  if (const std::optional<WallTime> time = parse_wall_clock(first)) {
    axis_ = Axis::WallClock;
    origin_ = *time;
  } else if (!unit || (counts_samples(label) && unit == "s" && label.back() == 's')) {
    axis_ = counts_samples(label) ? Axis::SampleNumber : Axis::RowNumber;
    if (!clock_ && axis_ == Axis::SampleNumber) {
      table.file().fail(kNeedsRate);
    } else if (!clock_) {
      table.file().fail("the first column, " + excerpt(label) +
                        ", is no time such as 'Time [s]'; if each row is a sample, pass the rate, "
                        "as in --sample-rate 1MHz");
    }
  } else {
    axis_ = Axis::Time;
    exponent_ = unit_exponent(*unit).value_or(12);
    if (table.preamble().from_sigrok && clock_) {
      follow_sigrok(*unit, first);
    } else if (unit->empty()) {
      remark_ = "the time column states no unit; it is taken as seconds";
    }
    if (const auto since_1970 = parse_epoch(first, exponent_); since_1970 > kMaxTime) {
      axis_ = Axis::Epoch;
      origin_ = *since_1970;
    }
  }
}

/// sigrok counts in the largest unit that is no longer than the period.
void CsvTime::follow_sigrok(std::string_view unit, std::string_view first) {
  std::int64_t per_second = 1;
  int exponent = 12;
  for (; per_second < clock_->hertz(); per_second *= 1000) {
    exponent -= 3;
  }
  exponent_ = unit_exponent(unit).value_or(exponent);
  step_ = per_second / clock_->hertz();
  const std::optional<Decimal> number = parse_decimal(first);
  if (exponent_ == exponent && number && scaled(*number, 0) == step_) {
    axis_ = Axis::SigrokSteps;
  }
}

model::Time CsvTime::of_row(CsvTable& table, std::int64_t row,
                            std::optional<model::Time> before) const {
  const model::Time time =
      checked(table, axis_ == Axis::RowNumber ? clock_->time_of(row) : read(table, before));
  if (before && time < *before) {
    table.file().fail("time goes back, from " + model::format_time(*before) + " to " +
                      model::format_time(time));
  }
  return time;
}

model::Time CsvTime::end(CsvTable& table, std::int64_t rows,
                         std::optional<model::Time> last) const {
  // As in a session file, the last sample lasts for its period.
  if (axis_ == Axis::RowNumber) {
    return checked(table, clock_->time_of(rows));
  }
  if (axis_ == Axis::SigrokSteps && last) {
    return clock_->nearest(*last + clock_->period());
  }
  return last.value_or(model::Time(0));
}

/// Nothing if the time is out of range.
std::optional<model::Time> CsvTime::read(CsvTable& table, std::optional<model::Time> before) const {
  const std::string_view field = table.fields().front();
  const auto require = [&](auto number) {
    if (!number) {
      table.file().fail(excerpt(field) + " is not a time");
    }
    return *number;
  };
  std::optional<std::int64_t> count;
  if (axis_ == Axis::WallClock || axis_ == Axis::Epoch) {
    WallTime since =
        require(axis_ == Axis::Epoch ? parse_epoch(field, exponent_) : parse_wall_clock(field)) -
        origin_;
    if (axis_ == Axis::WallClock && origin_ < kDay && before &&
        since < before->count() - kDay / 2) {
      since += kDay;  // a time with no date has passed midnight
    }
    if (since >= -kMaxTime && since <= kMaxTime) {
      count = static_cast<std::int64_t>(since);
    }
  } else {
    count = scaled(require(parse_decimal(field)), axis_ == Axis::Time ? exponent_ : 0);
  }
  if (!count) {
    return std::nullopt;
  }
  if (axis_ == Axis::SampleNumber || axis_ == Axis::SigrokSteps) {
    return clock_->time_of(axis_ == Axis::SigrokSteps ? *count / step_ - 1 : *count);
  }
  return clock_ ? clock_->nearest(model::Time(*count)) : model::Time(*count);
}

}  // namespace lcdbus::check::waveform
