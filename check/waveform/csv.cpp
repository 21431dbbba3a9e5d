// CSV as sigrok, Saleae and Kingst export it: a column a channel, and a row a sample or a change.
#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "check/waveform/csv_table.hpp"
#include "check/waveform/declarations.hpp"
#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"
#include "check/waveform/timebase.hpp"

namespace lcdbus::check::waveform {
namespace {

constexpr std::size_t kSurveyRows = 100'000;

/// Where a row's time comes from.
enum class Axis {
  RowNumber,     ///< there is no time column
  SampleNumber,  ///< the column counts samples
  Time,          ///< the column is a time
  SigrokSteps,   ///< libsigrok 0.5 adds a truncated period for each sample, the first included
};

std::optional<Value> parse_level(std::string_view field) {
  if (field.size() == 1) {
    return field == "-" ? std::nullopt : parse_bits(field, 1);
  }
  const std::optional<Decimal> number = parse_decimal(field);
  const std::int64_t millionths = number ? scaled(*number, 6).value_or(-1) : -1;
  if (millionths != 0 && millionths != 1'000'000) {
    return std::nullopt;
  }
  return Value{millionths == 0 ? 0U : 1U};
}

/// What follows "time" in a label such as "Time [s]" or "time_us"; nothing for other labels.
std::optional<std::string> time_unit(const std::string& label) {
  std::string text = lower(label);
  if (text.size() > 6 && unit_exponent(text)) {
    return text;
  }
  text.erase(std::remove_if(text.begin(), text.end(),
                            [](char c) { return std::string_view(" []()_/").find(c) < 7; }),
             text.end());
  for (const std::string_view word : {"timestamp", "time", "t"}) {
    if (starts_with(text, word)) {
      const std::string unit = text.substr(word.size());
      if (unit.empty() || unit_exponent(unit)) {
        return unit;
      }
    }
  }
  return std::nullopt;
}

class Csv final : public Waveform {
 public:
  explicit Csv(const std::filesystem::path& path) : table_(path), clock_(table_.preamble().clock) {
    name_columns();
    find_axis();
    CsvTable survey(path);
    survey_rows(survey);
  }

  model::Time read(const Listener& listener) override {
    table_.file().report_progress(listener.progress);
    std::vector<std::optional<Value>> levels(columns_.size());
    std::optional<model::Time> now;
    std::int64_t row = 0;
    for (; table_.next_row(); ++row) {
      if (axis_ == Axis::RowNumber && table_.repeats()) {
        continue;
      }
      if (!is_whole(table_)) {
        warnings_.push_back("the file is cut off at " + table_.file().place() +
                            "; it is read up to there");
        break;
      }
      now = time_of(table_, row, now);
      for (const std::size_t net : listener.nets) {
        const Value level = level_of(columns_.at(net));
        std::optional<Value>& last = levels[net];
        if (!last || last->ones != level.ones || last->unknown != level.unknown ||
            last->floating != level.floating) {
          last = level;
          listener.change(*now, net, level);
        }
      }
    }
    if (axis_ == Axis::RowNumber || axis_ == Axis::SigrokSteps) {
      // As in a session file, the last sample lasts for its period.
      return axis_ == Axis::RowNumber || !now ? checked(table_, clock_->time_of(row))
                                              : clock_->nearest(*now + resolution_);
    }
    return now.value_or(model::Time(0));
  }

 private:
  /// sigrok labels a column with its unit, "logic", and names the channels in a comment.
  void name_columns() {
    const CsvPreamble& preamble = table_.preamble();
    const std::vector<std::string>& channels = preamble.channels;
    const std::size_t count = table_.fields().size();
    names_ = preamble.labels;
    const bool units = std::any_of(names_.begin(), names_.end(),
                                   [](const std::string& name) { return lower(name) == "logic"; });
    if ((units || names_.empty()) && !channels.empty()) {
      const bool timed = units ? names_.size() > channels.size() : count > channels.size();
      for (const std::string& label : names_) {
        analogue_.push_back(lower(label) != "logic");
      }
      names_.resize(timed ? 1 : 0, "Time");
      names_.insert(names_.end(), channels.begin(), channels.end());
    } else if (units || names_.empty()) {
      table_.file().fail("no header above this row names the channels, as in 'Time [s],RS,E'");
    }
    analogue_.resize(names_.size());
    for (std::size_t column = 1; column < names_.size(); ++column) {
      const bool second_time = time_unit(names_[column]) && names_[column].size() > 3;
      if (second_time || (column < count && starts_with(table_.fields()[column], "0x"))) {
        table_.file().fail("column " + excerpt(names_[column]) +
                           " is no channel; export one time column first, then a column a channel");
      }
    }
  }

  void find_axis() {
    const std::optional<std::string> unit = time_unit(names_.front());
    if (!unit) {
      axis_ = starts_with(lower(names_.front()), "sample") ? Axis::SampleNumber : Axis::RowNumber;
      if (!clock_) {
        table_.file().fail("the first column, " + excerpt(names_.front()) +
                           ", is no time such as 'Time [s]', and no line above it gives a rate, "
                           "as in '; Samplerate: 1 MHz'");
      }
      return;
    }
    axis_ = Axis::Time;
    exponent_ = unit_exponent(*unit).value_or(12);
    if (table_.preamble().from_sigrok && clock_) {
      // sigrok counts in the largest unit that is no longer than the period.
      std::int64_t per_second = 1;
      int exponent = 12;
      for (; per_second < clock_->hertz(); per_second *= 1000) {
        exponent -= 3;
      }
      exponent_ = unit_exponent(*unit).value_or(exponent);
      step_ = per_second / clock_->hertz();
      const std::optional<Decimal> first = parse_decimal(table_.fields().front());
      axis_ =
          exponent_ == exponent && first && scaled(*first, 0) == step_ ? Axis::SigrokSteps : axis_;
    } else if (unit->empty()) {
      warnings_.emplace_back("the time column states no unit; it is taken as seconds");
    }
  }

  /// Finds from the first rows which columns are digital, and the period if none is stated.
  void survey_rows(CsvTable& survey) {
    const std::size_t first = axis_ == Axis::RowNumber ? 0 : 1;
    std::vector<model::Time> times;
    for (std::size_t row = 0; row < kSurveyRows && survey.next_row() && is_whole(survey); ++row) {
      if (!clock_) {
        times.push_back(time_of(survey, 0, row == 0 ? std::nullopt : std::optional(times.back())));
      }
      for (std::size_t column = first; column < names_.size() && !survey.repeats(); ++column) {
        const std::string_view field = survey.fields()[column];
        if (field.size() > 1 && field.find_first_of(".,") != field.npos && parse_decimal(field) &&
            !parse_level(field)) {
          analogue_[column] = true;
        }
      }
    }
    for (std::size_t column = first; column < names_.size(); ++column) {
      if (analogue_[column]) {
        warnings_.push_back("column " + excerpt(names_[column]) + " is analogue, and is left out");
      } else {
        signals_.push_back({"", names_[column], columns_.size()});
        columns_.push_back(column);
      }
    }
    if (signals_.empty()) {
      table_.file().fail("no column holds logic levels; export the digital channels");
    }
    resolution_ = clock_ ? clock_->period() : infer_period(times);
    if (!clock_ && resolution_.count() > 0) {
      warnings_.push_back("the file states no sample rate; its timestamps imply a period of " +
                          model::format_time(resolution_));
    }
  }

  /// False for a last row that is cut off.
  bool is_whole(CsvTable& table) const {
    const std::size_t count = table.fields().size();
    if (count < names_.size() && table.file().ends_abruptly()) {
      return false;
    }
    if (count != names_.size()) {
      table.file().fail("the row has " + std::to_string(count) + " fields, and the header has " +
                        std::to_string(names_.size()));
    }
    return true;
  }

  model::Time time_of(CsvTable& table, std::int64_t row, std::optional<model::Time> before) const {
    if (axis_ == Axis::RowNumber) {
      return checked(table, clock_->time_of(row));
    }
    const std::optional<Decimal> number = parse_decimal(table.fields().front());
    if (!number) {
      table.file().fail(excerpt(table.fields().front()) + " is not a time");
    }
    std::optional<model::Time> time;
    if (const auto count = scaled(*number, axis_ == Axis::Time ? exponent_ : 0)) {
      if (axis_ == Axis::Time) {
        time = clock_ ? clock_->nearest(model::Time(*count)) : model::Time(*count);
      } else {
        time = clock_->time_of(axis_ == Axis::SigrokSteps ? *count / step_ - 1 : *count);
      }
    }
    if (before && checked(table, time) < *before) {
      table.file().fail("time goes back, from " + model::format_time(*before) + " to " +
                        model::format_time(*time));
    }
    return checked(table, time);
  }

  static model::Time checked(CsvTable& table, std::optional<model::Time> time) {
    if (!time) {
      table.file().fail(kPastMaxTime);
    }
    return *time;
  }

  Value level_of(std::size_t column) {
    const std::optional<Value> level = parse_level(table_.fields()[column]);
    if (!level) {
      table_.file().fail(excerpt(table_.fields()[column]) + " in column " +
                         excerpt(names_[column]) + " is not a logic level, 0 or 1");
    }
    return *level;
  }

  CsvTable table_;
  std::optional<SampleClock> clock_;
  std::vector<std::string> names_;    ///< by column
  std::vector<bool> analogue_;        ///< by column
  std::vector<std::size_t> columns_;  ///< by net
  Axis axis_ = Axis::RowNumber;
  int exponent_ = 0;       ///< the power of ten from the time column to picoseconds
  std::int64_t step_ = 1;  ///< what `Axis::SigrokSteps` adds
};

}  // namespace

std::unique_ptr<Waveform> open_csv(const std::filesystem::path& path) {
  return std::make_unique<Csv>(path);
}

}  // namespace lcdbus::check::waveform
