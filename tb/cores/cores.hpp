// The builds of the peripheral that the testbench can simulate.
#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "harness/driver.hpp"

namespace lcdbus::tb {

struct Core {
  std::string_view name;  ///< as given to `--core`
  bool parallel_only;
  std::optional<Hertz> fixed_clock;  ///< CLK_HZ, if it has FIXED_TIMING
  std::unique_ptr<Rig> (*make)(const RigOptions&);

  [[nodiscard]] bool suits(Pair pair) const { return !parallel_only || is_parallel(pair.link); }
};

/// The first is the default.
[[nodiscard]] const std::vector<Core>& cores();

/// Throws std::out_of_range if there is none of that name.
[[nodiscard]] const Core& core_named(std::string_view name);

}  // namespace lcdbus::tb
