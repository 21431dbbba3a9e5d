// `lcdbus regress`: constrained-random runs of the driver and the RTL against the model.
#pragma once

#include <optional>
#include <string>

namespace lcdbus::cli {

/// The arguments as the user typed them. An empty panel, link, core or chip leaves that to the
/// seed.
struct RegressArguments {
  std::string seed = "1";
  std::string count = "100";
  std::string panel;
  std::string link;
  std::string core;
  std::string chip;
  std::optional<std::string> junit;
  std::optional<std::string> vcd;
  std::optional<std::string> trace;
  bool coverage = false;
};

/// Gives the exit status. Throws for a bad argument or a file that cannot be written.
[[nodiscard]] int run_regress(const RegressArguments& arguments);

}  // namespace lcdbus::cli
