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
/// whether it exists yet or not. A terminal or other character device may be shared.
void require_distinct(const std::vector<FileUse>& inputs, const std::vector<FileUse>& outputs);

}  // namespace lcdbus::check
