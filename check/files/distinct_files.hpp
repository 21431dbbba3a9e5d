// Keeps a run from writing over its own input, or two outputs into one file.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace lcdbus::check {

struct FileUse {
  std::string role;                 ///< for the message: "--png", "the script"
  std::optional<std::string> path;  ///< nothing if the option is not given
};

/// Throws std::invalid_argument, naming both, if an output is the same file as an input, another
/// output, or the file that standard output or standard error goes to: by any spelling or link, and
/// whether it exists yet or not. So it does if one of those two goes to an input. A terminal or
/// other character device may be shared.
void require_distinct(const std::vector<FileUse>& inputs, const std::vector<FileUse>& outputs);

/// Whether a stream goes to a regular file that is one of these.
[[nodiscard]] bool is_among(int descriptor, const std::vector<FileUse>& files);

}  // namespace lcdbus::check
