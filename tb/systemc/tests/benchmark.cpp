// How much faster than the RTL the TLM model runs the same firmware.
#include <cstdio>

#include "cases.hpp"

namespace lcdbus::tb::test {

void plan_benchmark(Cases& cases) {
  for (std::size_t index = 0; index < kModulePairs; ++index) {
    const Pair pair = all_pairs()[index];
    if (is_parallel(pair.link) && index > 1) {
      continue;
    }
    for (const Pacing pacing : pacings(pair.link)) {
      if (pacing == Pacing::Typical && !is_parallel(pair.link)) {
        continue;
      }
      cases.add(kBuilds[0], pair, 50_MHz, pacing_names()[count(pacing)], [pacing](Twins& twins) {
        twins.stop_recording();
        const auto [rtl, tlm] = run_driver(twins, pacing, is_parallel(twins.options.link) ? 20 : 3);
        std::printf("%-42s RTL %7.1f ms  TLM %7.3f ms  %6.0f times\n", twins.title.c_str(),
                    rtl * 1e3, tlm * 1e3, rtl / tlm);
      });
    }
  }
}

}  // namespace lcdbus::tb::test
