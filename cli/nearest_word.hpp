// The word that a typo was meant to be.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lcdbus::cli {

/// "; did you mean 'print'?", or nothing if no choice is within a few slips of the word.
[[nodiscard]] std::string suggestion(std::string_view word,
                                     const std::vector<std::string_view>& choices);

}  // namespace lcdbus::cli
