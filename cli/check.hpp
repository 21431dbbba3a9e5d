// `lcdbus check`: anyone's waveform goes into the golden model.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/board.hpp"

namespace lcdbus::cli {

/// The arguments as the user typed them.
struct CheckArguments {
  std::string file;
  std::string panel;  ///< empty to infer it
  std::string link;   ///< empty to let the pins decide
  std::string chip;   ///< empty for the one on the panel's sheet
  std::string corner = "typical";
  std::vector<std::string> map;
  std::vector<std::string> waive;
  std::optional<std::string> power_on;
  std::optional<std::string> resolution;
  std::optional<std::string> sample_rate;
  std::optional<std::string> at;
  std::optional<std::string> png;
  std::optional<std::string> html;
  std::string baud = "9600";
  BoardArguments board;
  bool ignore_timing = false;
  bool initialised = false;
  bool frames = false;
  bool log = false;
  bool json = false;
};

/// Gives the exit status. Throws for a bad argument or a file that cannot be read.
[[nodiscard]] int run_check(const CheckArguments& arguments);

}  // namespace lcdbus::cli
