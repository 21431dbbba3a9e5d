#include "tb/soc/soc.hpp"

#include <fstream>
#include <stdexcept>

#include "Vsoc_axi.h"
#include "Vsoc_wb.h"
#include "lcdbus/status.hpp"
#include "tb/rig/plain_clocking.hpp"
#include "tb/rig/verilated_rig.hpp"

namespace lcdbus::tb {
namespace {

constexpr unsigned kEnded = 0x80;  // the start-up code adds the firmware's result

/// The bus belongs to the CPU, so the rig gives only the clock and the reset.
struct NoMaster : PlainClocking {
  static void rest(VerilatedModel& /*top*/) {}
  [[noreturn]] static std::uint32_t read(Rig& /*rig*/, std::uint32_t /*offset*/) {
    throw std::logic_error("only the SoC's CPU can reach its bus");
  }
  static void write(Rig& rig, std::uint32_t offset, std::uint32_t /*value*/, unsigned /*lanes*/) {
    read(rig, offset);
  }
};

template <class Top>
SocRun run(const std::string& image, RigOptions options) {
  if (!std::ifstream(image)) {
    throw std::runtime_error("cannot read " + image);
  }
  options.plusargs = {"+firmware=" + image};
  SocRun result;
  VerilatedRig<Top, NoMaster> rig(options);
  Top& top = rig.top();
  rig.reset();  // PicoRV32's bus outputs need a second clock of reset
  rig.display().on_transaction(
      [&](const model::Transaction& transaction) { result.transactions.push_back(transaction); });

  std::uint8_t port = 0;
  bool irq = false;
  while (top.halted_o == 0) {
    if (rig.clocks() > count(options.clock)) {
      throw std::runtime_error(image + " is still running after a second");
    }
    rig.tick();
    if (top.port_o != port) {
      port = top.port_o;
      result.port.push_back({rig.clocks(), port});
    }
    result.interrupts += rig.irq() && !irq ? 1U : 0U;
    irq = rig.irq();
  }
  if (port < kEnded) {
    throw std::runtime_error(image + " crashed at clock " + std::to_string(rig.clocks()));
  }
  if (port != kEnded) {
    throw std::runtime_error(image + " failed: " + describe(static_cast<Status>(port - kEnded)));
  }
  result.clocks = rig.clocks();
  result.report = check::make_report(rig.display());
  return result;
}

}  // namespace

SocRun run_firmware(const std::string& image, CpuBus bus, const RigOptions& options) {
  return bus == CpuBus::Axi ? run<Vsoc_axi>(image, options) : run<Vsoc_wb>(image, options);
}

}  // namespace lcdbus::tb
