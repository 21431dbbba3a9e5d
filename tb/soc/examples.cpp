#include <fmt/core.h>

#include "lcdbus/model/render.hpp"
#include "tb/soc/soc.hpp"

namespace lcdbus::tb {
namespace {

struct Example {
  std::string source;
  CpuBus bus;
  std::string_view panel;
  model::Link link;
  bool interrupt_driven;
  std::vector<std::string> rows;
};

bool show(const std::string& folder, const Example& example) {
  RigOptions options;
  options.panel = model::find_panel(example.panel);
  options.link = example.link;
  options.clock = Hertz{SOC_CLOCK_HZ};
  options.model.corner = model::Corner::Slow;
  SocRun run = run_firmware(folder + "/" + example.source + ".hex", example.bus, options);
  run.report.conditions = fmt::format("{}, slow corner", format_clock(options.clock));
  run.report.margins.clear();
  fmt::print("{} on PicoRV32 and {}: {} clocks, {} interrupts\n{}\n", example.source,
             name(example.bus), run.clocks, run.interrupts, check::terminal_report(run.report));

  bool passed = true;
  const auto expect = [&](bool holds, const std::string& what) {
    if (!holds) {
      fmt::print("FAILED: {} should {}\n\n", example.source, what);
      passed = false;
    }
  };
  expect(run.report.screen.visible && model::text_rows(run.report.screen) == example.rows,
         fmt::format("show '{}' and '{}'", example.rows[0], example.rows[1]));
  expect(run.report.findings.empty(), "have no finding");
  if (example.interrupt_driven) {
    expect(run.interrupts >= 2, "fill the queue, and go on at a later interrupt");
  } else {
    expect(run.interrupts == 0, "raise no interrupt");
  }
  return passed;
}

}  // namespace

bool show_examples(const std::string& folder) {
  using model::Link;
  const std::string digits = "1 2 3 4 5 6 7 8 ";
  // The A00 ROM shows a degree sign with its cell 0xDF, the handakuten.
  // clang-format off
  const std::vector<Example> examples = {
      {"hello.cpp",     CpuBus::Wishbone, "nhd-0216bz",  Link::Parallel4, false, {"Hello from C++  ", "21.5ﾟC on rv32i "}},
      {"hello.c",       CpuBus::Axi,      "nhd-c0216cz", Link::Spi,       false, {"Hello from C    ", "at 0x80000000   "}},
      {"interrupt.cpp", CpuBus::Axi,      "nhd-0216s3z", Link::Uart,      true,  {"C++ interrupts  ", digits}},
      {"interrupt.c",   CpuBus::Wishbone, "nhd-0216s3z", Link::I2c,       true,  {"C interrupts    ", digits}},
  };
  // clang-format on
  bool passed = true;
  for (const Example& example : examples) {
    passed = show(folder, example) && passed;
  }
  return passed;
}

}  // namespace lcdbus::tb
