// The benchmarks that need the Verilated peripheral. scripts/bench.sh runs them with the others.
#include <exception>
#include <iostream>
#include <string>
#include <string_view>

#include "tb/bench/simulation_speed.hpp"
#include "tb/bench/wire_time.hpp"

int main(int argc, char** argv) {
  try {
    if (argc == 3 && argv[1] == std::string_view("wire")) {
      return lcdbus::tb::measure_wire_times(argv[2]) ? 0 : 1;
    }
    const std::string_view pins = argc == 3 ? argv[1] : "";
    if (pins == "bare" || pins == "model") {
      std::cout << lcdbus::tb::print_screens(pins == "model", std::stoi(argv[2])) << '\n';
      return 0;
    }
    std::cerr << "usage: lcdbus_bench wire BASELINE | bare SCREENS | model SCREENS\n";
  } catch (const std::exception& error) {
    std::cerr << "lcdbus_bench: " << error.what() << '\n';
  }
  return 2;
}
