// The model beside a Verilated core, with no DPI.
#include <iostream>

#include "Vtiny_lcd.h"
#include "lcdbus/model/display.hpp"
#include "lcdbus/model/render.hpp"

int main() {
  namespace model = lcdbus::model;
  model::Display display(*model::find_panel("nhd-0216bz"), model::Link::Parallel8);
  Vtiny_lcd core;
  for (model::Time now{0}; !core.done; now += std::chrono::nanoseconds{50}) {
    core.clk = !core.clk;
    core.eval();
    display.set_pins(now, {core.e != 0, core.rs != 0, /*rw=*/false, /*db_oe=*/true, core.db});
  }
  for (const std::string& row : model::text_rows(display.screen())) {
    std::cout << '|' << row << "|\n";
  }
  for (const model::Finding& finding : display.findings()) {
    std::cout << model::format_time(finding.time) << "  " << finding.message << '\n';
  }
  return display.has_errors() ? 1 : 0;
}
