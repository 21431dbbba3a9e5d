// Runs the built command through the shell, as a user does.
#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <string>

#include "check/files/tests/scratch_file.hpp"

namespace lcdbus::cli::test {

using check::test::ScratchFile;

struct Outcome {
  int status;  ///< -1 if a signal ended the command
  std::string out;
  std::string err;
};

/// `arguments` is shell text: quote what needs quoting. It may redirect the output elsewhere.
/// `before` is shell text that runs first.
inline Outcome run_lcdbus(const std::string& arguments, const std::string& before = "") {
  const ScratchFile out("stdout");
  const ScratchFile err("stderr");
  const std::string line = before + "exec '" LCDBUS_COMMAND "' >'" + out.path() + "' 2>'" +
                           err.path() + "' " + arguments;
  const int result = std::system(line.c_str());
  return {WIFEXITED(result) ? WEXITSTATUS(result) : -1, out.contents(), err.contents()};
}

}  // namespace lcdbus::cli::test
