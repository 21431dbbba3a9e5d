// Reports built directly, with no run behind them.
#pragma once

#include <chrono>

#include "check/report/report.hpp"

namespace lcdbus::check::test {

/// "Hi" on the 8x1 module, with no findings.
inline Report clean_report() {
  Report report;
  report.screen.panel = model::find_panel("nhd-0108cz");
  report.screen.codes = {{'H', 'i', ' ', ' ', ' ', ' ', ' ', ' '}};
  report.screen.driven = {std::vector<bool>(8, true)};
  report.screen.visible = true;
  report.link = model::Link::Parallel4;
  report.chip = model::Chip::St7066u;
  report.bytes.written = 2;
  return report;
}

/// 34 short E pulses, of which two are listed, and an earlier warning that came to light later.
inline Report faulty_report() {
  using model::Rule;
  using model::Severity;
  using Ns = std::chrono::nanoseconds;
  Report report = clean_report();
  report.findings = {
      {Rule::EPulse, Severity::Error, Ns{15'000'200}, Ns{200}, Ns{230}, "E was short", "stretch E"},
      {Rule::EPulse, Severity::Error, Ns{16'000'000}, Ns{210}, Ns{230}, "again", ""},
      {Rule::Reserved, Severity::Warning, model::Time{1'500}, {}, {}, "odd bit", ""}};
  report.tallies = {{Rule::Reserved, Severity::Warning, 1}, {Rule::EPulse, Severity::Error, 34}};
  report.margins = {{Rule::EPulse, Ns{15'000'200}, Ns{200}, Ns{230}, Ns{-30}, 40}};
  return report;
}

}  // namespace lcdbus::check::test
