// The driver runs lcdbus_wb's iCE40 netlist on every link, and the golden model judges the pins.
#include <fmt/core.h>

#include "Vnetlist.h"
#include "check/report/report.hpp"
#include "lcdbus/model/render.hpp"
#include "tb/rig/driver.hpp"
#include "tb/rig/verilated_rig.hpp"
#include "tb/rig/wishbone.hpp"

namespace lcdbus::tb {
namespace {

bool passes(std::string_view panel, model::Link link, Pacing pacing) {
  RigOptions options;
  options.panel = model::find_panel(panel);
  options.link = link;
  options.clock = 1_MHz;
  options.model.corner = model::Corner::Slow;
  options.model.power_on.reset();
  VerilatedRig<Vnetlist, Wishbone<false>> rig(options);
  Driver lcd({&rig}, driver_settings(options, pacing));

  // More bytes than the queue holds, so that every word of its block RAM is used.
  (void)lcd.begin();
  (void)lcd.print("................................");
  (void)lcd.home();
  (void)lcd.print("iCE40 netlist:\n0123456789 U*xyz");
  // Between them, 0x55 and 0x2A set and clear every bit but the busy flag's.
  const auto holds = [&](unsigned column, std::uint8_t expected) {
    std::uint8_t code = 0;
    return lcd.read(column, 1, code) == Status::Ok && code == expected;
  };
  const bool reads = pacing != Pacing::BusyFlag || (holds(11, 'U') && holds(12, '*'));
  const Status status = lcd.wait_idle();

  const check::Report report = check::make_report(rig.display());
  const std::vector<std::string> rows = {"iCE40 netlist:..", "0123456789 U*xyz"};
  const bool passed = status == Status::Ok && reads && report.screen.visible &&
                      model::text_rows(report.screen) == rows && report.findings.empty();
  fmt::print("{} on {}: {} after {} clocks\n", panel, name(link), passed ? "ok" : "FAILED",
             rig.clocks());
  if (!passed) {
    fmt::print("The driver says: {}. Reads {}.\n{}\n", describe(status),
               reads ? "did not fail" : "failed", check::terminal_report(report));
  }
  return passed;
}

bool every_link_passes() {
  using model::Link;
  bool passed = passes("nhd-0216bz", Link::Parallel8, Pacing::BusyFlag);
  passed = passes("nhd-c0216az", Link::Parallel4, Pacing::BusyFlag) && passed;
  passed = passes("nhd-c0216cz", Link::Spi, Pacing::Safe) && passed;
  for (const Link link : {Link::Uart, Link::Spi, Link::I2c}) {
    passed = passes("nhd-0216s3z", link, Pacing::Safe) && passed;
  }
  return passed;
}

}  // namespace
}  // namespace lcdbus::tb

int main() { return lcdbus::tb::every_link_passes() ? 0 : 1; }
