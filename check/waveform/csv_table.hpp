// The lines of a CSV export: what stands above the samples, and then the samples as fields.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/waveform/text_file.hpp"
#include "check/waveform/timebase.hpp"

namespace lcdbus::check::waveform {

struct CsvPreamble {
  std::vector<std::string> labels;    ///< the header row, if there is one
  std::vector<std::string> channels;  ///< from sigrok's comment "Channels (2/8): RS, E"
  std::optional<SampleClock> clock;   ///< from a comment such as "Samplerate: 1 MHz"
  std::vector<std::string> radixes;   ///< from the row under the header of Vivado's ILA
  bool from_sigrok = false;
};

/// Whether the line heads the table that an analyser's protocol decoder exports.
[[nodiscard]] bool is_decoder_header(std::string_view line);

class CsvTable {
 public:
  /// Reads up to the first row of samples, and finds the separator there.
  explicit CsvTable(const std::filesystem::path& path);

  /// Moves to the next row that is neither empty nor a comment; false at the end of the file.
  bool next_row();
  /// Without their quotes and outer spaces, and without the empty ones at the end of the row.
  [[nodiscard]] const std::vector<std::string_view>& fields() const { return fields_; }
  /// Whether the row is the same text as the row before it.
  [[nodiscard]] bool repeats() const { return repeats_; }

  [[nodiscard]] const CsvPreamble& preamble() const { return preamble_; }
  [[nodiscard]] TextFile& file() { return file_; }

 private:
  void read_note(std::string_view line);
  bool is_first_row(std::string_view line, std::string_view header);
  [[nodiscard]] bool fits_under(std::size_t labels) const;
  void split(std::string_view line);

  TextFile file_;
  CsvPreamble preamble_;
  char separator_ = ',';
  std::string row_;
  std::vector<std::string_view> fields_;
  bool pending_ = true;  ///< the constructor's row has not been given yet
  bool repeats_ = false;
};

}  // namespace lcdbus::check::waveform
