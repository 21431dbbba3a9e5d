// The example SoC, Verilated, with a panel on its pins.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "check/report/report.hpp"
#include "tb/rig/rig.hpp"

namespace lcdbus::tb {

enum class CpuBus { Wishbone, Axi };

[[nodiscard]] constexpr std::string_view name(CpuBus bus) {
  return bus == CpuBus::Axi ? "AXI4-Lite" : "Wishbone";
}

/// A change of the SoC's output port.
struct PortChange {
  std::uint64_t clock;
  std::uint8_t value;
};

struct SocRun {
  enum class End { Returned, Crashed, StillRunning };

  End end = End::Returned;
  int result = 0;  ///< what the firmware returned, in 7 bits
  check::Report report;
  std::uint64_t clocks = 0;
  unsigned interrupts = 0;  ///< rises of the interrupt line
  std::vector<PortChange> port;
  std::vector<model::Transaction> transactions;
};

/// Is given the rig before the first clock, and then once in each millisecond.
using Onlooker = std::function<void(Rig&)>;

/// Runs a firmware image, in the form for $readmemh, from power-on until it halts or `limit` has
/// passed. Throws std::runtime_error if the image does not load.
[[nodiscard]] SocRun run_image(const std::string& image, CpuBus bus, const RigOptions& options,
                               model::Time limit, const Onlooker& onlooker);

/// The same, with its transactions. It also throws if the firmware crashes, returns anything but
/// Ok, or is still running after a second.
[[nodiscard]] SocRun run_firmware(const std::string& image, CpuBus bus, const RigOptions& options);

/// The four examples: prints each screen, and says whether all are right.
[[nodiscard]] bool show_examples(const std::string& folder);

/// Prints the CPU's time to queue a full screen, over the screen's time on the wire.
void measure_load(const std::string& folder);

}  // namespace lcdbus::tb
