// Runs firmware on the example SoC. `make soc` and the build's soc_load target call it.
#include <fmt/core.h>

#include <exception>

#include "tb/soc/soc.hpp"

int main(int argc, char** argv) {
  const std::string_view command = argc == 3 ? argv[1] : "";
  try {
    if (command == "examples") {
      return lcdbus::tb::show_examples(argv[2]) ? 0 : 1;
    }
    if (command == "load") {
      lcdbus::tb::measure_load(argv[2]);
      return 0;
    }
  } catch (const std::exception& error) {
    fmt::print(stderr, "lcdbus_soc: {}\n", error.what());
    return 1;
  }
  fmt::print(stderr, "usage: lcdbus_soc examples|load FIRMWARE_FOLDER\n");
  return 2;
}
