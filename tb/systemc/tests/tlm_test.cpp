// Holds the TLM model to the RTL. With --benchmark, compares their speeds instead.
#include <cstdio>
#include <string_view>

#include "cases.hpp"

namespace lcdbus::tb::test {
namespace {

class Suite : public sc_core::sc_module {
 public:
  bool passed = false;

  Suite(const sc_core::sc_module_name& module_name, std::string_view mode)
      : sc_module(module_name) {
    if (mode == "--benchmark") {
      plan_benchmark(cases_);
    } else {
      plan_interface(cases_);
      plan_driver_runs(cases_, mode == "--every-build");
    }
    if (mode == "--every-build") {
      plan_random_traffic(cases_);
    }
    SC_THREAD(run);
    set_stack_size(std::size_t{1} << 20U);
  }

 private:
  SC_HAS_PROCESS(Suite);

  void run() {
    passed = cases_.run();
    sc_core::sc_stop();
  }

  Cases cases_;
};

}  // namespace
}  // namespace lcdbus::tb::test

int sc_main(int argc, char* argv[]) {
  const std::string_view mode = argc == 2 ? argv[1] : "";
  if (argc > 1 && mode != "--benchmark" && mode != "--every-build") {
    std::fprintf(stderr, "usage: %s [--every-build | --benchmark]\n", argv[0]);
    return 2;
  }
  // Random traffic breaks the panel's rules all the time.
  sc_core::sc_report_handler::set_actions(sc_core::SC_WARNING, sc_core::SC_DO_NOTHING);
  tlm::tlm_global_quantum::instance().set(sc_core::sc_time(1, sc_core::SC_MS));
  lcdbus::tb::test::Suite suite("suite", mode);
  sc_core::sc_start();
  return suite.passed ? 0 : 1;
}
