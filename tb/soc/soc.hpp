// The example SoC, Verilated, with a panel on its pins.
#pragma once

#include <cstdint>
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
  check::Report report;
  std::uint64_t clocks = 0;
  unsigned interrupts = 0;  ///< rises of the interrupt line
  std::vector<PortChange> port;
  std::vector<model::Transaction> transactions;
};

/// Runs a firmware image, in the form for $readmemh, from power-on to its end. Throws
/// std::runtime_error if the image does not load, or the firmware crashes, returns anything but Ok,
/// or is still running after a second.
[[nodiscard]] SocRun run_firmware(const std::string& image, CpuBus bus, const RigOptions& options);

/// The four examples: prints each screen, and says whether all are right.
[[nodiscard]] bool show_examples(const std::string& folder);

/// Prints the CPU's time to queue a full screen, over the screen's time on the wire.
void measure_load(const std::string& folder);

}  // namespace lcdbus::tb
