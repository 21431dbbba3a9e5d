// `lcdbus panels`: lists the modules and their links.
#pragma once

namespace lcdbus::cli {

struct PanelsArguments {
  bool json = false;
};

/// Gives the exit status.
[[nodiscard]] int run_panels(const PanelsArguments& arguments);

}  // namespace lcdbus::cli
