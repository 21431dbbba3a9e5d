// Reports for people.
#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <tuple>

#include "check/joined.hpp"
#include "check/report/layout.hpp"
#include "check/report/printable.hpp"
#include "check/report/report.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

using model::Severity;

/// What the frame of cells cannot show.
std::vector<std::string> legend(const Report& report) {
  const model::Screen& screen = report.screen;
  std::vector<std::string> lines;
  const auto has_custom_glyph = [&](const std::vector<std::uint8_t>& row) {
    return std::any_of(row.begin(), row.end(), [&](std::uint8_t code) {
      return model::custom_slot(code, screen.font).has_value();
    });
  };
  if (std::any_of(screen.codes.begin(), screen.codes.end(), has_custom_glyph)) {
    lines.emplace_back(
        "A subscript digit stands for the custom glyph in that slot; "
        "a picture, as from --png, shows its dots.");
  }
  if (!report.unknown.empty()) {
    lines.emplace_back("\uFFFD stands for a cell that was written with unknown levels.");
  }
  if (screen.font == model::Screen::Font::DoubleHeight) {
    lines.emplace_back("The first row is drawn at double height.");
  }
  if (!screen.visible) {
    lines.push_back(
        fmt::format("The glass is blank: {}.{}", screen.why_invisible,
                    model::has_text(screen) ? " The box shows what is in its memory." : ""));
  }
  return lines;
}

/// "4 framing errors", or with no rule "4 errors".
std::string counted_findings(std::uint64_t count, Severity severity, const std::string& rule = "") {
  return fmt::format("{} {}{}{}", count, rule.empty() ? "" : rule + " ",
                     severity == Severity::Uncertain ? "uncertain finding" : name(severity),
                     count == 1 ? "" : "s");
}

std::string consequences(const Report& report, model::Rule rule) {
  std::vector<std::string> items;
  for (const model::Tally& tally : report.tallies) {
    if (const Cause* cause = cause_of(report, tally.rule);
        cause != nullptr && cause->rule == rule) {
      items.push_back(counted_findings(tally.count, tally.severity, std::string(name(tally.rule))));
    }
  }
  return items.empty() ? "" : fmt::format("From this follow: {}.", joined(items, ", "));
}

/// A line for the first finding of each rule and severity. Causes come first, and the rest in order
/// of time, because an early fault is often the cause of the later ones. What is uncertain comes
/// last.
std::string grouped_findings(const Report& report, std::size_t width) {
  const auto order = [&report](const model::Finding& finding) {
    const auto cause = std::find_if(report.causes.begin(), report.causes.end(),
                                    [&](const Cause& each) { return each.rule == finding.rule; });
    return std::tuple(cause, finding.severity == Severity::Uncertain,
                      cause == report.causes.end() ? finding.time : model::Time{});
  };
  std::vector<model::Finding> findings = report.findings;
  std::stable_sort(findings.begin(), findings.end(),
                   [&](const auto& a, const auto& b) { return order(a) < order(b); });
  std::vector<model::Tally> unshown = report.tallies;
  Table table;
  for (const model::Finding& finding : findings) {
    const auto tally = std::find_if(unshown.begin(), unshown.end(), [&](const auto& each) {
      return each.rule == finding.rule && each.severity == finding.severity;
    });
    if (tally == unshown.end() || cause_of(report, finding.rule) != nullptr) {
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
    if (const std::string folded = consequences(report, finding.rule); !folded.empty()) {
      table.push_back({"", "", "", folded});
    }
    unshown.erase(tally);
  }
  return lay_out_prose(table, "><<<", width);
}

std::string frame_list(const std::vector<Frame>& frames) {
  std::string text = frames.empty() ? "No frame shows any text.\n" : "";
  for (const Frame& frame : frames) {
    text += "From " + model::format_time(frame.time) + ":\n" + boxed(frame.view);
  }
  return text;
}

std::string margin_table(const std::vector<model::Margin>& margins, std::size_t width) {
  Table table = {{"Rule", "Worst margin", "Measured", "Limit", "At", "Checks"}};
  for (const model::Margin& margin : margins) {
    table.push_back({std::string(name(margin.rule)), model::format_time(margin.slack),
                     model::format_time(margin.measured), model::format_time(margin.limit),
                     model::format_time(margin.time), std::to_string(margin.checks)});
  }
  return lay_out(table, "<>>>>>", width);
}

}  // namespace

std::string totals(const Report& report) {
  std::vector<std::string> items;
  for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Uncertain}) {
    if (const std::uint64_t count = count_findings(report, severity); count != 0) {
      items.push_back(counted_findings(count, severity));
    }
  }
  return items.empty() ? "No findings." : joined(items, ", ") + ".";
}

std::string heading(const Report& report) {
  return fmt::format("{} ({}) on {}{}{}", report.screen.panel->name,
                     report.chip == model::Chip::Any ? "any controller" : name(report.chip),
                     name(report.link), report.conditions.empty() ? "" : ": ", report.conditions);
}

std::string boxed(const View& view) {
  return model::in_a_box(rows_of(view), view.screen.panel->columns);
}

std::string terminal_report(const Report& report, std::size_t width) {
  std::string text;
  const auto say = [&](const std::string& line) { text += wrap(printable(line), width); };
  say(verdict(report));
  say(heading(report));
  text += boxed({report.screen, report.unknown});
  for (const std::string& line : legend(report)) {
    say(line);
  }
  for (const Aside& aside : report.asides) {
    say(aside.caption + ":");
    text += boxed(aside.view);
  }
  if (!report.findings.empty()) {
    text += "\n" + grouped_findings(report, width) + "\n";
  }
  if (!report.pins_in_short.empty()) {
    say("Pins: " + report.pins_in_short);
  }
  for (const std::string& note : report.notes) {
    say("Note: " + note);
  }
  say(totals(report));
  if (report.frames) {
    text += "\n" + frame_list(*report.frames);
  }
  if (!report.margins.empty()) {
    text += "\n" + margin_table(report.margins, width);
  }
  return text;
}

std::string terminal_panels() {
  Table table = {{"Panel", "Controller", "Glass", "Links (the first is the default)"}};
  for (const model::Panel& panel : model::panels()) {
    std::vector<std::string> links;
    for (const model::Link link : panel.links) {
      links.emplace_back(name(link));
    }
    table.push_back({std::string(panel.name), std::string(name(panel.chip)),
                     fmt::format("{}x{}", panel.columns, panel.rows), joined(links, ", ")});
  }
  return lay_out(table, "<<<<");
}

}  // namespace lcdbus::check
