// Makes anyone's text safe to show on a terminal.
#pragma once

#include <string>
#include <string_view>

namespace lcdbus::check {

/// The text with `\xNN` for each byte of a control character, of a character that reorders or
/// breaks a line, and of malformed UTF-8. Applying it twice changes nothing more.
[[nodiscard]] std::string printable(std::string_view text);

}  // namespace lcdbus::check
