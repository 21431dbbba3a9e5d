// The commands of a display script: what each takes, and what it does.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/script/script.hpp"

namespace lcdbus::cli {

struct Session {
  tb::Rig& rig;
  tb::Driver lcd;
  tb::Buffer buffer{lcd};
  bool buffered = false;
  bool unflushed = false;  ///< the buffer has been drawn on since the last flush
  bool told_of_version_2 = false;
  std::vector<std::string> notes{};
};

struct Command {
  std::string_view name;
  /// A word for each argument. TEXT, TIME, on|off, DOTS, BYTE and VALUE have their own forms, any
  /// other is a count, and [BYTE...] is any number of further bytes.
  std::string_view usage;
  Status (*run)(Session&, const Statement&);
};

[[nodiscard]] const std::vector<Command>& commands();

}  // namespace lcdbus::cli
