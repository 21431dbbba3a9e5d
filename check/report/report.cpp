#include "check/report/report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lcdbus/model/render.hpp"

namespace lcdbus::check {

Report make_report(const model::Display& display) {
  Report report;
  report.screen = display.screen();
  report.link = display.link();
  report.chip = display.chip();
  report.findings = display.findings();
  report.tallies = display.tallies();
  report.margins = display.margins();
  report.bytes = display.byte_count();
  return report;
}

std::string board_conditions(model::Link link, const model::Options& options) {
  return link != model::Link::Backpack
             ? ""
             : fmt::format("address 0x{:02X}, pin order {}, ", options.backpack.address,
                           name(options.backpack.order));
}

std::uint64_t count_findings(const Report& report, model::Severity severity) {
  std::uint64_t count = 0;
  for (const model::Tally& tally : report.tallies) {
    count += tally.severity == severity ? tally.count : 0;
  }
  return count;
}

const Cause* cause_of(const Report& report, model::Rule rule) {
  for (const Cause& cause : report.causes) {
    if (cause.rule != rule &&
        std::count(cause.consequences.begin(), cause.consequences.end(), rule) != 0) {
      return &cause;
    }
  }
  return nullptr;
}

std::vector<std::string> rows_of(const View& view) {
  const model::Screen& screen = view.screen;
  std::vector<std::string> rows;
  for (const std::vector<std::uint8_t>& codes : screen.codes) {
    model::Cell cell{static_cast<int>(rows.size()), 0};
    std::string& text = rows.emplace_back();
    for (const std::uint8_t code : codes) {
      const bool known = std::count(view.unknown.begin(), view.unknown.end(), cell) == 0;
      text += known ? model::code_text(code, screen.panel->rom, screen.font) : "\uFFFD";
      ++cell.column;
    }
  }
  return rows;
}

}  // namespace lcdbus::check
