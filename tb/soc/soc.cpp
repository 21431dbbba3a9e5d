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

constexpr int kEnded = 0x80;  // the start-up code adds the firmware's result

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
SocRun run(const std::string& image, RigOptions options, model::Time limit,
           const Onlooker& onlooker) {
  if (!std::ifstream(image)) {
    throw std::runtime_error("cannot read " + image);
  }
  options.plusargs = {"+firmware=" + image};
  SocRun result;
  VerilatedRig<Top, NoMaster> rig(options);
  Top& top = rig.top();
  rig.reset();  // PicoRV32's bus outputs need a second clock of reset

  constexpr std::size_t kMostPortChanges = 1000;
  const std::uint64_t last = first_edge(options.clock, limit);
  std::uint8_t port = 0;
  bool irq = false;
  for (std::uint64_t look = 0; top.halted_o == 0 && rig.clocks() < last;) {
    if (rig.clocks() >= look) {
      onlooker(rig);
      look += count(options.clock) / 1000;
    }
    rig.tick();
    if (std::exchange(port, top.port_o) != top.port_o && result.port.size() < kMostPortChanges) {
      result.port.push_back({rig.clocks(), port});
    }
    result.interrupts += rig.irq() && !irq ? 1U : 0U;
    irq = rig.irq();
  }
  result.end = top.halted_o == 0 ? SocRun::End::StillRunning
               : port < kEnded   ? SocRun::End::Crashed
                                 : SocRun::End::Returned;
  result.result = port % kEnded;
  result.clocks = rig.clocks();
  result.report = check::make_report(rig.display());
  result.report.backlight = rig.board().host().backlight;
  rig.finish();
  return result;
}

}  // namespace

SocRun run_image(const std::string& image, CpuBus bus, const RigOptions& options, model::Time limit,
                 const Onlooker& onlooker) {
  return bus == CpuBus::Axi ? run<Vsoc_axi>(image, options, limit, onlooker)
                            : run<Vsoc_wb>(image, options, limit, onlooker);
}

SocRun run_firmware(const std::string& image, CpuBus bus, const RigOptions& options) {
  std::vector<model::Transaction> transactions;
  SocRun run = run_image(image, bus, options, std::chrono::seconds{1}, [&](Rig& rig) {
    rig.display().on_transaction(
        [&](const model::Transaction& each) { transactions.push_back(each); });
  });
  if (run.end == SocRun::End::StillRunning) {
    throw std::runtime_error(image + " is still running after a second");
  }
  if (run.end == SocRun::End::Crashed) {
    throw std::runtime_error(image + " crashed at clock " + std::to_string(run.clocks));
  }
  if (run.result != 0) {
    throw std::runtime_error(image + " failed: " + describe(static_cast<Status>(run.result)));
  }
  run.transactions = std::move(transactions);
  return run;
}

}  // namespace lcdbus::tb
