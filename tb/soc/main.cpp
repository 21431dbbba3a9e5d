// Runs firmware on the example SoC. `make soc` and the build's soc_load target call it.
#include <fmt/core.h>

#include <exception>

#include "tb/soc/soc.hpp"
#include "tb/soc/users_firmware.hpp"

int main(int argc, char** argv) {
  const std::string_view command = argc >= 3 ? argv[1] : "";
  try {
    if (command == "examples") {
      return lcdbus::tb::show_examples(argv[2]) ? 0 : 1;
    }
    if (command == "load") {
      lcdbus::tb::measure_load(argv[2]);
      return 0;
    }
    if (command == "defines" && argc == 7) {
      fmt::print("{}\n", defines_for(lcdbus::tb::read_users_board(argv + 2)));
      return 0;
    }
    if (command == "run" && argc == 8) {
      return run_users_firmware(lcdbus::tb::read_users_board(argv + 2), argv[7]) ? 0 : 1;
    }
  } catch (const std::exception& error) {
    fmt::print(stderr, "lcdbus_soc: {}\n", error.what());
    return 1;
  }
  fmt::print(stderr,
             "usage: lcdbus_soc examples|load FIRMWARE_FOLDER\n"
             "       lcdbus_soc defines PANEL LINK ADDRESS CLOCK TIME\n"
             "       lcdbus_soc run PANEL LINK ADDRESS CLOCK TIME FOLDER\n");
  return 2;
}
