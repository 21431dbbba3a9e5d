// Reports for people.
#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "check/report/printable.hpp"
#include "check/report/report.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

using model::Severity;
using Table = std::vector<std::vector<std::string>>;

/// Columns two spaces apart. `sides` has '<' or '>' for each column: the side that lines up.
std::string lay_out(const Table& table, std::string_view sides) {
  std::vector<std::size_t> widths(sides.size());
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], row[i].size());
    }
  }
  std::string text;
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - row[i].size(), ' ');
      text += (sides[i] == '>' ? padding + row[i] : row[i] + padding) + "  ";
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string framed_screen(const model::Screen& screen) {
  std::string edge;
  for (int column = 0; column < screen.panel->columns; ++column) {
    edge += "─";
  }
  std::string text = "┌" + edge + "┐\n";
  bool has_custom_glyph = false;
  for (const auto& row : screen.codes) {
    text += "│";
    for (const std::uint8_t code : row) {
      // One character of the A00 ROM reads as two columns, which would push the frame out.
      const std::string_view cell = model::code_text(code, screen.panel->rom, screen.font);
      text += cell == "⁻¹" ? "⁻" : cell;
      has_custom_glyph = has_custom_glyph || model::custom_slot(code, screen.font).has_value();
    }
    text += "│\n";
  }
  text += "└" + edge + "┘\n";
  if (has_custom_glyph) {
    text += "A subscript digit stands for the custom glyph in that slot; --png shows its dots.\n";
  }
  if (screen.font == model::Screen::Font::DoubleHeight) {
    text += "The first row is drawn at double height.\n";
  }
  if (!screen.visible) {
    text += fmt::format("The glass is blank: {}.\n", printable(screen.why_invisible));
  }
  return text;
}

std::string verdict(const Report& report) {
  std::string text;
  const auto add = [&](Severity severity, std::string_view noun) {
    if (const std::uint64_t count = count_findings(report, severity); count != 0) {
      text += fmt::format("{}{} {}{}", text.empty() ? "" : ", ", count, noun, count > 1 ? "s" : "");
    }
  };
  add(Severity::Error, "error");
  add(Severity::Warning, "warning");
  add(Severity::Uncertain, "uncertain finding");
  return text.empty() ? "No findings.\n" : text + ".\n";
}

/// A line for the first finding of each rule and severity. They are in order of time, because an
/// early fault is often the cause of the later ones.
std::string grouped_findings(const Report& report) {
  std::vector<model::Finding> findings = report.findings;
  std::stable_sort(findings.begin(), findings.end(),
                   [](const auto& a, const auto& b) { return a.time < b.time; });
  std::vector<model::Tally> unshown = report.tallies;
  Table table;
  for (const model::Finding& finding : findings) {
    const auto tally = std::find_if(unshown.begin(), unshown.end(), [&](const auto& each) {
      return each.rule == finding.rule && each.severity == finding.severity;
    });
    if (tally == unshown.end()) {
      continue;
    }
    std::string message = printable(finding.message) + ".";
    if (tally->count > 1) {
      message += fmt::format(" {} more like it.", tally->count - 1);
    }
    table.push_back({model::format_time(finding.time), std::string(name(finding.severity)),
                     std::string(name(finding.rule)), message});
    if (!finding.hint.empty()) {
      table.push_back({"", "", "", "Hint: " + printable(finding.hint) + "."});
    }
    unshown.erase(tally);
  }
  return lay_out(table, "><<<");
}

std::string margin_table(const std::vector<model::Margin>& margins) {
  Table table = {{"Rule", "Worst margin", "Measured", "Limit", "At", "Checks"}};
  for (const model::Margin& margin : margins) {
    table.push_back({std::string(name(margin.rule)), model::format_time(margin.slack),
                     model::format_time(margin.measured), model::format_time(margin.limit),
                     model::format_time(margin.time), std::to_string(margin.checks)});
  }
  return lay_out(table, "<>>>>>");
}

}  // namespace

std::string terminal_report(const Report& report) {
  const model::Panel& panel = *report.screen.panel;
  std::string text = fmt::format(
      "{} ({}) on {}", panel.name,
      report.chip == model::Chip::Any ? "any controller" : name(report.chip), name(report.link));
  if (!report.conditions.empty()) {
    text += ": " + printable(report.conditions);
  }
  text += "\n" + framed_screen(report.screen);
  for (const std::string& note : report.notes) {
    text += "Note: " + printable(note) + "\n";
  }
  text += verdict(report);
  if (!report.findings.empty()) {
    text += "\n" + grouped_findings(report);
  }
  if (!report.margins.empty()) {
    text += "\n" + margin_table(report.margins);
  }
  return text;
}

std::string terminal_panels() {
  Table table = {{"Panel", "Controller", "Glass", "Links (the first is the default)"}};
  for (const model::Panel& panel : model::panels()) {
    std::string links;
    for (const model::Link link : panel.links) {
      links += fmt::format("{}{}", links.empty() ? "" : ", ", name(link));
    }
    table.push_back({std::string(panel.name), std::string(name(panel.chip)),
                     fmt::format("{}x{}", panel.columns, panel.rows), links});
  }
  return lay_out(table, "<<<<");
}

}  // namespace lcdbus::check
