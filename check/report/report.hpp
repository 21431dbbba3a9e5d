// The outcome of a run, and its two printed forms.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lcdbus/model/display.hpp"

namespace lcdbus::check {

/// A screen, some of whose cells may have been written with unknown levels.
struct View {
  model::Screen screen;
  std::vector<model::Cell> unknown{};
};

struct Frame {
  model::Time time{};  ///< when the screen came to be so
  View view;
  std::uint64_t left_out_before = 0;  ///< frames between it and the one before it in a list
};

/// A second screen that helps to understand the first.
struct Aside {
  std::string key;      ///< of its rows in the JSON object
  std::string caption;  ///< "The host meant to show"
  View view;
};

/// Something that explains the screen. Its findings come before all others.
struct Cause {
  std::optional<model::Rule> rule;
  std::string summary;                      ///< for the verdict: "DB7 is stuck high"
  bool garbles = false;                     ///< the panel does not get what the host means
  std::vector<model::Rule> consequences{};  ///< their findings are folded under this one
};

/// What only the reader of a waveform knows.
struct WaveformFacts {
  std::int64_t transactions = 0;
  model::Time resolution{};
  bool cut_off = false;
};

struct Report {
  // From the model.
  model::Screen screen;
  model::Link link{};
  model::Chip chip{};
  std::vector<model::Finding> findings;
  std::vector<model::Tally> tallies;
  std::vector<model::Margin> margins;
  model::ByteCount bytes;

  // From the caller.
  std::string conditions;          ///< for the heading: "50 MHz, safe pacing, typical corner"
  std::vector<std::string> notes;  ///< what else the user should know: "3 characters do not fit"
  std::optional<WaveformFacts> waveform;
  std::optional<model::Backpack> backpack;  ///< for the JSON object; ignored on another link
  double backlight = 1.0;            ///< 0 to 1: how the host drives the backlight, for the picture
  std::vector<model::Cell> unknown;  ///< cells of `screen`
  std::optional<model::Time> screen_time;  ///< if the user chose one; the rest is of the whole run
  std::optional<std::vector<Frame>> frames;
  std::vector<Aside> asides;
  std::vector<Cause> causes;
  std::vector<std::string> unchecked;                     ///< "power-on"
  std::vector<std::pair<std::string, std::string>> pins;  ///< each with its signal
  std::string pins_in_short;                              ///< as `--map` takes them
};

/// What the model knows at the time last given to it.
[[nodiscard]] Report make_report(const model::Display& display);

/// For the start of `conditions`: "address 0x27, common pin order, " on a backpack, and else
/// nothing.
[[nodiscard]] std::string board_conditions(model::Link link, const model::Options& options);

/// The exact number of findings of one severity, counting those that the bounded list lacks.
[[nodiscard]] std::uint64_t count_findings(const Report& report, model::Severity severity);

/// The cause that this rule's findings follow from, or null.
[[nodiscard]] const Cause* cause_of(const Report& report, model::Rule rule);

/// Each row as text. An unknown cell is U+FFFD.
[[nodiscard]] std::vector<std::string> rows_of(const View& view);

/// One sentence: what is wrong, what it cost, and what was not checked.
[[nodiscard]] std::string verdict(const Report& report);

/// "nhd-0216bz (SPLC780D) on parallel8: typical corner".
[[nodiscard]] std::string heading(const Report& report);

/// "2 errors, 1 warning."
[[nodiscard]] std::string totals(const Report& report);

/// Plain text in paragraphs: the verdict and the screen, then the findings, the frames and the
/// margins. Only a screen may be wider than `width`; 0 is no limit.
[[nodiscard]] std::string terminal_report(const Report& report, std::size_t width = 0);

/// The cells in a frame of lines.
[[nodiscard]] std::string boxed(const View& view);

/// One object on one line, in ASCII.
[[nodiscard]] std::string json_report(const Report& report);

/// The known modules as a table, and as an object with the one key "panels".
[[nodiscard]] std::string terminal_panels();
[[nodiscard]] std::string json_panels();

}  // namespace lcdbus::check
