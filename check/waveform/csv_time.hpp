// The time of each row of a CSV export.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "check/waveform/csv_table.hpp"
#include "check/waveform/wall_clock.hpp"

namespace lcdbus::check::waveform {

/// The unit in a label such as "Time [s]", "time_us" or "Elapsed (ms)". It is empty for a bare
/// "Time", and there is none for any other label.
[[nodiscard]] std::optional<std::string> time_unit(const std::string& label);

class CsvTime {
 public:
  /// `table` is at its first row, and `label` heads its first column. Fails if the rows are samples
  /// and there is no `clock`.
  CsvTime(CsvTable& table, const std::string& label, std::optional<SampleClock> clock);

  /// If not, the first column is a channel, and each row is one sample.
  [[nodiscard]] bool has_column() const { return axis_ != Axis::RowNumber; }
  [[nodiscard]] const std::optional<SampleClock>& clock() const { return clock_; }
  /// What was assumed about the times; may be empty.
  [[nodiscard]] const std::string& remark() const { return remark_; }

  /// The time of the table's row, which is number `row`, and follows one at time `before`.
  [[nodiscard]] model::Time of_row(CsvTable& table, std::int64_t row,
                                   std::optional<model::Time> before) const;
  /// The end of a table of `rows` rows, whose last had that time.
  [[nodiscard]] model::Time end(CsvTable& table, std::int64_t rows,
                                std::optional<model::Time> last) const;

 private:
  enum class Axis {
    RowNumber,     ///< there is no time column
    SampleNumber,  ///< the column counts samples
    Time,          ///< the column is a time
    SigrokSteps,   ///< libsigrok 0.5 adds a truncated period for each sample, the first included
    WallClock,     ///< a date and time, or a time of day
    Epoch,         ///< the time since 1970
  };

  void follow_sigrok(std::string_view unit, std::string_view first);
  [[nodiscard]] std::optional<model::Time> read(CsvTable& table,
                                                std::optional<model::Time> before) const;

  std::optional<SampleClock> clock_;
  Axis axis_ = Axis::RowNumber;
  int exponent_ = 0;       ///< the power of ten from the time column to picoseconds
  std::int64_t step_ = 1;  ///< what `Axis::SigrokSteps` adds
  WallTime origin_ = 0;    ///< the first row's, where the times are of the day
  std::string remark_;
};

}  // namespace lcdbus::check::waveform
