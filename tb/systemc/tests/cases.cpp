#include "cases.hpp"

#include <cstdio>

namespace lcdbus::tb::test {
namespace {

int failures = 0;

}  // namespace

void Cases::add(const Build& build, Pair pair, Hertz clock, std::string_view what, Job job) {
  jobs_.emplace_back(std::make_unique<Twins>(build, pair, clock, what, what == "random"),
                     std::move(job));
}

bool Cases::run() {
  for (auto& [twins, job] : jobs_) {
    twins->power_on();
    job(*twins);
  }
  std::printf("%zu cases, %d failed checks\n", jobs_.size(), failures);
  return failures == 0;
}

void expect(bool holds, const std::string& name) {
  if (!holds) {
    ++failures;
    std::printf("FAILED  %s\n", name.c_str());
  }
}

void check_panels(Twins& twins) {
  const model::Display& rtl = twins.rig->display();
  const model::Display& tlm = twins.peripheral.display();
  expect(twins.rtl_bytes == twins.tlm_bytes, twins.title + ": same bytes at the same times");
  expect(rtl.screen().codes == tlm.screen().codes, twins.title + ": same screen");
  const auto counts = [](const model::Display& display) {
    std::vector<std::pair<model::Rule, std::uint64_t>> result;
    for (const model::Tally& tally : display.tallies()) {
      result.emplace_back(tally.rule, tally.count);
    }
    return result;
  };
  expect(counts(rtl) == counts(tlm), twins.title + ": same findings");
  expect(twins.rig->board().host().backlight == twins.peripheral.backlight(),
         twins.title + ": same backlight");
}

std::vector<Pair> pairs_of(const Build& build) {
  const auto first = all_pairs().begin();
  return {first, first + (build.parameters.enable_spi ? kModulePairs : 2)};
}

std::vector<Pacing> pacings(model::Link link) {
  std::vector<Pacing> result = {Pacing::Safe, Pacing::Typical, Pacing::BusyFlag};
  result.resize(is_parallel(link) ? 3 : 2);
  return result;
}

}  // namespace lcdbus::tb::test
