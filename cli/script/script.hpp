// Display scripts: one driver call a line. docs/sim.md describes the format.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

#include "tb/rig/driver.hpp"

namespace lcdbus::cli {

struct Command;

struct Statement {
  std::string place;  ///< "menu.lcd:12", for messages
  const Command* command = nullptr;
  std::string text;
  std::vector<std::int64_t> numbers;  ///< a switch is 0 or 1, and a time is in picoseconds
  int version = 1;                    ///< of the format that it is written in
};

using Script = std::vector<Statement>;

/// Throws std::runtime_error, with the file and the line, for the first mistake.
[[nodiscard]] Script read_script(const std::filesystem::path& path);

/// The script that `--text` stands for.
[[nodiscard]] Script text_script(std::string text);

struct ScriptOutcome {
  std::vector<std::string> notes;
  bool faulted = false;  ///< a fault on the link still stands at the end
};

/// Calls begin(), then the statements, and waits for the queue. A statement that the driver refuses
/// throws std::runtime_error, with its place.
[[nodiscard]] ScriptOutcome run_script(const Script& script, tb::Rig& rig,
                                       const Settings& settings);

/// Writes the text of a print statement into the RAM of lcdbus_text, and waits until it shows.
[[nodiscard]] ScriptOutcome show_on_text_core(const Statement& print, tb::Rig& rig,
                                              const Settings& settings);

}  // namespace lcdbus::cli
