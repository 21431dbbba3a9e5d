// `lcdbus sim`: text goes through the driver and the RTL into the golden model.
#pragma once

#include <optional>
#include <string>

#include "cli/board.hpp"

namespace lcdbus::cli {

/// The arguments as the user typed them.
struct SimArguments {
  std::string panel;
  std::string link;  ///< empty for the panel's default
  std::string clock = "50MHz";
  std::string pacing = "safe";
  std::string chip;  ///< empty for the one on the panel's sheet
  std::string corner = "typical";
  std::string core;  ///< empty for the default
  BoardArguments board;
  std::optional<std::string> i2c_rate;
  std::optional<std::string> text;
  std::optional<std::string> script;
  std::optional<std::string> vcd;
  std::optional<std::string> trace;
  std::optional<std::string> at;
  std::optional<std::string> png;
  std::optional<std::string> html;
  bool frames = false;
  bool json = false;
};

/// Gives the exit status. Throws for a bad argument or a file that cannot be written.
[[nodiscard]] int run_sim(const SimArguments& arguments);

}  // namespace lcdbus::cli
