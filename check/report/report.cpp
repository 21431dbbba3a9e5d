#include "check/report/report.hpp"

namespace lcdbus::check {

Report make_report(const model::Display& display) {
  Report report;
  report.screen = display.screen();
  report.link = display.link();
  report.chip = display.chip();
  report.findings = display.findings();
  report.tallies = display.tallies();
  report.margins = display.margins();
  return report;
}

std::uint64_t count_findings(const Report& report, model::Severity severity) {
  std::uint64_t count = 0;
  for (const model::Tally& tally : report.tallies) {
    count += tally.severity == severity ? tally.count : 0;
  }
  return count;
}

}  // namespace lcdbus::check
