// The outcome of a run, and its two printed forms.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "lcdbus/model/display.hpp"

namespace lcdbus::check {

struct Report {
  using Value = std::variant<bool, std::int64_t, double, std::string>;

  // From the model.
  model::Screen screen;
  model::Link link{};
  model::Chip chip{};
  std::vector<model::Finding> findings;
  std::vector<model::Tally> tallies;
  std::vector<model::Margin> margins;

  // From the caller.
  std::string conditions;          ///< for the heading: "50 MHz, safe pacing, typical corner"
  std::vector<std::string> notes;  ///< what else the user should know: "3 characters do not fit"
  std::vector<std::pair<std::string, Value>> extra_keys;  ///< for the JSON object only
  double backlight = 1.0;  ///< 0 to 1: how the host drives the backlight, for the picture
};

/// What the model knows at the time last given to it.
[[nodiscard]] Report make_report(const model::Display& display);

/// The exact number of findings of one severity, counting those that the bounded list lacks.
[[nodiscard]] std::uint64_t count_findings(const Report& report, model::Severity severity);

/// Plain text in paragraphs: the screen and the verdict, then the findings, then the margins.
[[nodiscard]] std::string terminal_report(const Report& report);

/// One object on one line, in ASCII. Throws std::logic_error if an extra key is already taken.
[[nodiscard]] std::string json_report(const Report& report);

/// The known modules as a table, and as an object with the one key "panels".
[[nodiscard]] std::string terminal_panels();
[[nodiscard]] std::string json_panels();

}  // namespace lcdbus::check
