// The benchmarks that need the Verilated peripheral. scripts/bench.sh runs them with the others.
#include <exception>
#include <iostream>
#include <string_view>

#include "tb/bench/simulation_speed.hpp"
#include "tb/bench/wire_time.hpp"

int main(int argc, char** argv) {
  try {
    if (argc == 3 && argv[1] == std::string_view("wire")) {
      return lcdbus::tb::measure_wire_times(argv[2]) ? 0 : 1;
    }
    if (argc == 2 && argv[1] == std::string_view("speed")) {
      return lcdbus::tb::measure_simulation_speed() ? 0 : 1;
    }
    std::cerr << "usage: lcdbus_bench wire BASELINE | speed\n";
  } catch (const std::exception& error) {
    std::cerr << "lcdbus_bench: " << error.what() << '\n';
  }
  return 2;
}
