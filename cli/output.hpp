// What a subcommand writes, and the command's exit statuses.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "check/files/distinct_files.hpp"
#include "check/report/report.hpp"
#include "check/report/timeline.hpp"

namespace lcdbus::cli {

inline constexpr int kExitClean = 0;     ///< no finding is an error
inline constexpr int kExitFindings = 1;  ///< at least one is
inline constexpr int kExitTrouble = 2;   ///< bad usage, or a file that cannot be read or written

/// Call it before any file is touched. It throws if two of them are the same or an output cannot be
/// written. If there is an output, a closed pipe becomes an error that is reported once that is
/// written, in place of a signal that ends the command.
void guard_files(const std::vector<check::FileUse>& inputs,
                 const std::vector<check::FileUse>& outputs);

void write_page(const std::string& path, const check::Report& report,
                const check::Timeline& timeline, std::string_view subject);

/// Writes the picture if `png` names a file, prints the report or its JSON, and gives the exit
/// status. If the picture cannot be written it throws, and prints nothing.
[[nodiscard]] int deliver(const check::Report& report, bool json,
                          const std::optional<std::string>& png, std::ostream& out);

}  // namespace lcdbus::cli
