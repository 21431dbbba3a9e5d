// The last step of a subcommand that runs the model, and the command's exit statuses.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>

#include "check/report/report.hpp"

namespace lcdbus::cli {

inline constexpr int kExitClean = 0;     ///< no finding is an error
inline constexpr int kExitFindings = 1;  ///< at least one is
inline constexpr int kExitTrouble = 2;   ///< bad usage, or a file that cannot be read or written

/// Writes the picture if `png` names a file, prints the report or its JSON, and gives the exit
/// status. If the picture cannot be written it throws, and prints nothing.
[[nodiscard]] int deliver(const check::Report& report, bool json,
                          const std::optional<std::string>& png, std::ostream& out);

}  // namespace lcdbus::cli
