// The lcdbus command: reads the arguments and calls one subcommand.
#pragma once

namespace lcdbus::cli {

/// Gives the exit status. Every failure is reported on standard error.
[[nodiscard]] int run_command(int argc, char** argv);

}  // namespace lcdbus::cli
