// One constrained-random run: its choices, which follow from a seed, and its verdict.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tb/regress/instruction_table.hpp"
#include "tb/rig/cores.hpp"
#include "tb/rig/driver.hpp"

namespace lcdbus::tb {

/// What a seed chooses among. Every pair must suit at least one core.
struct Choices {
  std::vector<Pair> pairs;
  std::vector<const Core*> cores;
  /// Every run is then default pacing on this chip at the slow corner, so all panels must be
  /// parallel ones.
  std::optional<model::Chip> chip{};
};

struct Scenario {
  const Core* core;
  RigOptions options;
  Pacing pacing;
  unsigned calls;

  /// "nhd-0216bz parallel4 wb 3.2MHz safe slow", and the chip if it is not the sheet's
  [[nodiscard]] std::string describe() const;
};

[[nodiscard]] Scenario make_scenario(std::uint32_t seed, const Choices& choices);

struct Verdict {
  std::string failure;  ///< empty if the run passed
  std::uint64_t bytes = 0;
  std::uint64_t clocks = 0;
};

/// A run passes if every queued byte arrives, the glass is right, and the model has no finding.
/// On core `wb`, the fast model must also move every pin at the same time.
[[nodiscard]] Verdict run_scenario(const Scenario& scenario, InstructionTable& table);

}  // namespace lcdbus::tb
