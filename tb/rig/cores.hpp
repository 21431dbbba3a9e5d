// The builds of the peripheral that the testbench can simulate.
#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "tb/rig/driver.hpp"

namespace lcdbus::tb {

/// False in a build with LCDBUS_WITH_VERILATOR=OFF, which has only the fast core.
inline constexpr bool kWithVerilator = LCDBUS_WITH_VERILATOR;

/// The place, in the list of rtl_cores.cmake, of a build of lcdbus_text that drives this pair.
[[nodiscard]] std::optional<std::size_t> text_top_for(Pair pair);

struct Core {
  enum class Kind {
    AllLinks,
    ParallelOnly,
    Text,  ///< lcdbus_text, on panels like the named modules; see tb/rig/text_core.hpp
    Fast,  ///< the fast model, with all links
  };

  std::string_view name;  ///< as given to `--core`
  Kind kind;
  std::optional<Hertz> fixed_clock;  ///< CLK_HZ, if its timing is constant
  std::unique_ptr<Rig> (*make)(const RigOptions&);

  [[nodiscard]] bool suits(Pair pair) const {
    return kind == Kind::Text ? text_top_for(pair).has_value()
                              : kind != Kind::ParallelOnly || is_parallel(pair.link);
  }
};

/// The Verilated cores. Only a build with Verilator defines it.
[[nodiscard]] std::vector<Core> rtl_cores();

/// Those and the fast model. The first is the default.
[[nodiscard]] const std::vector<Core>& cores();

/// Throws std::out_of_range if there is none of that name.
[[nodiscard]] const Core& core_named(std::string_view name);

}  // namespace lcdbus::tb
