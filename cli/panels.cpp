#include "cli/panels.hpp"

#include <iostream>

#include "cli/output.hpp"

namespace lcdbus::cli {

int run_panels(const PanelsArguments& arguments) {
  std::cout << (arguments.json ? check::json_panels() : check::terminal_panels());
  return kExitClean;
}

}  // namespace lcdbus::cli
