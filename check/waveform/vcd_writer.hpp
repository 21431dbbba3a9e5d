// Streams the pins of one link into a value change dump: scope `panel`, times in picoseconds.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>
#include <vector>

#include "check/files/output_file.hpp"
#include "lcdbus/model/panel.hpp"
#include "lcdbus/model/pins.hpp"
#include "lcdbus/model/time.hpp"

namespace lcdbus::check {

/// Every member throws std::system_error if the file cannot be written, and
/// std::invalid_argument for a negative time or one before the last.
class VcdWriter {
 public:
  /// Throws std::invalid_argument, before it touches the file, for a link that the panel lacks.
  VcdWriter(const std::filesystem::path& path, const model::Panel& panel, model::Link link);

  /// The first call gives the initial levels. Later calls write only what changed on this link.
  void record(model::Time time, const model::Pins& pins);

  /// Marks the end of the run and closes the file. Without it, a write error can go unreported.
  void finish(model::Time time);

 private:
  struct Signal {
    std::string_view name;
    bool model::Pins::*level;  ///< null for the one vector, `db`
  };

  static std::vector<Signal> signals_of(const model::Panel& panel, model::Link link);
  void advance(model::Time time);
  void write_timestamp();

  std::vector<Signal> signals_;
  OutputFile file_;
  std::optional<model::Pins> pins_;
  model::Time now_{0};
  std::optional<model::Time> stamped_;
};

}  // namespace lcdbus::check
