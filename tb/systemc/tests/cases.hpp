// The cases of lcdbus_tlm_test. They share one SystemC kernel, so all are made before any is run.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "twins.hpp"

namespace lcdbus::tb::test {

class Cases {
 public:
  using Job = std::function<void(Twins&)>;

  void add(const Build& build, Pair pair, Hertz clock, std::string_view what, Job job);
  [[nodiscard]] std::size_t size() const { return jobs_.size(); }
  /// From a SystemC thread. Says whether every check held.
  [[nodiscard]] bool run();

 private:
  std::vector<std::pair<std::unique_ptr<Twins>, Job>> jobs_;
};

void expect(bool holds, const std::string& name);
/// Both panels have had the same bytes at the same times, and say the same.
void check_panels(Twins& twins);

[[nodiscard]] std::vector<Pair> pairs_of(const Build& build);
[[nodiscard]] std::vector<Pacing> pacings(model::Link link);

/// Runs the same firmware on both, and gives the processor seconds of the RTL and of the TLM model.
std::pair<double, double> run_driver(Twins& twins, Pacing pacing, unsigned screens);

void plan_interface(Cases& cases);
void plan_driver_runs(Cases& cases, bool every_build);
void plan_random_traffic(Cases& cases);
void plan_benchmark(Cases& cases);

}  // namespace lcdbus::tb::test
