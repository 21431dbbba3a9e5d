// CSV as logic analysers export it: a column a wire or a bus, and a row a sample or a change.
#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "check/waveform/csv_column.hpp"
#include "check/waveform/csv_table.hpp"
#include "check/waveform/csv_time.hpp"
#include "check/waveform/declarations.hpp"
#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"
#include "check/waveform/timebase.hpp"

namespace lcdbus::check::waveform {
namespace {

constexpr std::size_t kSurveyRows = 100'000;

bool is_sigrok_unit(const std::string& label) { return lower(label) == "logic"; }

/// Columns in which Vivado and sigrok describe the capture, not the circuit.
bool is_bookkeeping(const std::string& label) {
  return label == "Sample in Window" || label == "TRIGGER" || label == "Trigger";
}

/// With no labels, one column more than there are channels is the time or the trigger.
bool starts_with_time(const std::filesystem::path& path) {
  CsvTable table(path);
  for (int row = 0; row < 3 && table.next_row(); ++row) {
    if (!table.fields().empty() && table.fields()[0] != "0" && table.fields()[0] != "1") {
      return true;
    }
  }
  return false;
}

/// sigrok labels a column with its unit, "logic", and names the channels in a comment.
std::vector<std::string> column_names(CsvTable& table, const std::filesystem::path& path) {
  const std::vector<std::string>& labels = table.preamble().labels;
  if (!labels.empty() && std::none_of(labels.begin(), labels.end(), is_sigrok_unit)) {
    return labels;
  }
  std::vector<std::string> names = table.preamble().channels;
  if (names.empty()) {
    table.file().fail("no header above this row names the channels, as in 'Time [s],RS,E'");
  }
  const std::size_t count = labels.empty() ? table.fields().size() : labels.size();
  const bool triggered = labels.empty() ? count == names.size() + 2 ||
                                              (count > names.size() && !starts_with_time(path))
                                        : is_bookkeeping(labels.back());
  if (triggered) {
    names.emplace_back("Trigger");
  }
  if (count > names.size()) {
    names.insert(names.begin(), "Time");
  }
  return names;
}

class Csv final : public Waveform {
 public:
  Csv(const std::filesystem::path& path, std::optional<SampleClock> clock)
      : table_(path),
        names_(column_names(table_, path)),
        time_(table_, names_.front(), clock ? clock : table_.preamble().clock) {
    remark(time_.remark());
    make_columns();
    CsvTable survey(path);
    survey_rows(survey);
    declare_signals();
  }

  model::Time read(const Listener& listener) override {
    table_.file().report_progress(listener.progress);
    std::vector<std::optional<std::string>> cells(places_.size());
    std::optional<model::Time> now;
    std::int64_t row = 0;
    for (; table_.next_row(); ++row) {
      if (!time_.has_column() && table_.repeats()) {
        continue;
      }
      if (!is_whole(table_)) {
        cut_off_ = true;
        remark("the file is cut off at " + table_.file().place() + "; it is read up to there");
        break;
      }
      now = time_.of_row(table_, row, now);
      for (const std::size_t net : listener.nets) {
        const std::size_t place = places_.at(net);
        if (cells[net] != table_.fields()[place]) {
          cells[net] = table_.fields()[place];
          listener.change(*now, net, value_at(place));
        }
      }
    }
    return time_.end(table_, row, now);
  }

 private:
  [[nodiscard]] std::size_t first_channel() const { return time_.has_column() ? 1 : 0; }

  void remark(const std::string& text) {
    if (!text.empty()) {
      warnings_.push_back(text);
    }
  }

  void make_columns() {
    const CsvPreamble& preamble = table_.preamble();
    const bool units = std::any_of(preamble.labels.begin(), preamble.labels.end(), is_sigrok_unit);
    for (std::size_t place = 0; place < names_.size(); ++place) {
      if (place != 0 && names_[place].size() > 3 && starts_with(lower(names_[place]), "time") &&
          time_unit(names_[place])) {
        table_.file().fail("column " + excerpt(names_[place]) +
                           " is no channel; export one time column first, then a column a channel");
      }
      columns_.emplace_back(names_[place],
                            place < preamble.radixes.size() ? preamble.radixes[place] : "");
      if (units && place < preamble.labels.size() && !is_sigrok_unit(preamble.labels[place])) {
        columns_.back().mark_analogue();
      }
    }
  }

  /// Finds from the first rows what each column holds, and the period if none is stated.
  void survey_rows(CsvTable& survey) {
    std::vector<model::Time> times;
    for (std::size_t row = 0; row < kSurveyRows && survey.next_row(); ++row) {
      const auto& fields = survey.fields();
      if (fields.empty() ||
          (fields.size() < names_.size() && survey.file().ends_abruptly() && row != 0)) {
        break;
      }
      if (!time_.clock()) {
        times.push_back(
            time_.of_row(survey, 0, row == 0 ? std::nullopt : std::optional(times.back())));
      }
      for (std::size_t place = first_channel(); place < names_.size() && !survey.repeats();
           ++place) {
        columns_[place].observe(place < fields.size() ? fields[place] : "");
      }
    }
    resolution_ = time_.clock() ? time_.clock()->period() : infer_period(times);
    for (CsvColumn& column : columns_) {
      column.decide();
    }
  }

  void declare_signals() {
    using Kind = CsvColumn::Kind;
    if (!time_.has_column() && columns_[0].kind() != Kind::Wire &&
        columns_[0].kind() != Kind::Bus) {
      table_.file().fail(
          "the first column, " + excerpt(names_[0]) +
          ", does not hold logic levels; name it 'Time [s]', with its unit, or 'Sample'");
    }
    Declarations declarations(signals_);
    std::size_t wires = 0;
    for (std::size_t place = first_channel(); place < names_.size(); ++place) {
      const CsvColumn& column = columns_[place];
      if (is_bookkeeping(names_[place]) || has_its_bits_beside_it(column)) {
        continue;
      }
      remark(column.remark());
      if (column.kind() == Kind::Wire || column.kind() == Kind::Bus) {
        declarations.add(column.label(), column.width(), places_.size());
        places_.push_back(place);
        wires += column.kind() == Kind::Wire ? 1U : 0U;
      }
    }
    if (wires < 2 && std::any_of(names_.begin(), names_.end(), is_decoder_header)) {
      table_.file().fail(kDecodedTable);
    }
    if (signals_.empty()) {
      table_.file().fail("no column holds logic levels; export the raw digital channels");
    }
    if (!time_.clock() && resolution_.count() > 0) {
      remark("the file states no sample rate; its timestamps imply a period of " +
             model::format_time(resolution_));
    }
  }

  /// SignalTap gives a bus as one column, and again bit by bit.
  [[nodiscard]] bool has_its_bits_beside_it(const CsvColumn& column) const {
    const std::size_t colon = column.label().rfind(':');
    return column.width() > 1 && colon != std::string::npos &&
           std::count(names_.begin(), names_.end(), column.label().substr(0, colon) + "]") != 0;
  }

  /// False for a last row that is cut off. A row may lack the cells of remarks at its end.
  bool is_whole(CsvTable& table) const {
    const std::size_t count = table.fields().size();
    const bool is_short = count <= places_.back();
    if (is_short && table.file().ends_abruptly()) {
      return false;
    }
    if (is_short || count > names_.size()) {
      table.file().fail("the row has " + std::to_string(count) + " fields, and the header has " +
                        std::to_string(names_.size()));
    }
    return true;
  }

  Value value_at(std::size_t place) {
    const CsvColumn& column = columns_[place];
    const std::optional<Value> value = column.read(table_.fields()[place]);
    if (!value) {
      table_.file().fail(excerpt(table_.fields()[place]) + " in column " + excerpt(names_[place]) +
                         (column.kind() == CsvColumn::Kind::Wire
                              ? " is not a logic level, 0 or 1"
                              : " is not a value of " + std::to_string(column.width()) +
                                    " bits in the column's radix"));
    }
    return *value;
  }

  CsvTable table_;
  std::vector<std::string> names_;  ///< by place in the row, as are the columns
  CsvTime time_;
  std::vector<CsvColumn> columns_;
  std::vector<std::size_t> places_;  ///< by net
};

}  // namespace

std::unique_ptr<Waveform> open_csv(const std::filesystem::path& path,
                                   std::optional<SampleClock> clock) {
  return std::make_unique<Csv>(path, clock);
}

}  // namespace lcdbus::check::waveform
