// Clocks tiny_bench.sv. The argument is the rate in MHz, 10 by default.
#include <string>

#include "Vtiny_bench.h"

int main(int argc, char* argv[]) {
  const auto half_period_ps = 500'000 / std::stoul(argc > 1 ? argv[1] : "10");
  VerilatedContext context;
  Vtiny_bench bench{&context};
  for (bench.eval(); !bench.done; bench.eval()) {
    context.timeInc(half_period_ps);
    bench.clk = !bench.clk;
  }
  bench.final();
  return bench.passed ? 0 : 1;
}
