#include "cli/panels.hpp"

#include <iostream>

#include "cli/output.hpp"

namespace lcdbus::tb {

int run_panels(const PanelsArguments& arguments) {
  std::cout << (arguments.json ? json_panels() : terminal_panels());
  return kExitClean;
}

}  // namespace lcdbus::tb
