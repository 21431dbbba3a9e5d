// Reports for programs. Users script against these keys: add to them, and never rename one.
#include <optional>

#include "check/report/json_object.hpp"

namespace lcdbus::check {
namespace {

/// An integer where the time is whole nanoseconds, and null where there is none.
Json nanoseconds(std::optional<model::Time> time) {
  if (!time) {
    return nullptr;
  }
  const std::int64_t picoseconds = time->count();
  return picoseconds % 1000 == 0 ? Json(picoseconds / 1000)
                                 : Json(static_cast<double>(picoseconds) / 1000);
}

Json finding_object(const model::Finding& finding, const Cause* cause) {
  return {{"rule", name(finding.rule)},
          {"severity", name(finding.severity)},
          {"time_ns", nanoseconds(finding.time)},
          {"measured_ns", nanoseconds(finding.measured)},
          {"limit_ns", nanoseconds(finding.limit)},
          {"message", finding.message},
          {"hint", finding.hint},
          {"cause", cause != nullptr && cause->rule ? Json(name(*cause->rule)) : Json()}};
}

Json tally_object(const model::Tally& tally) {
  return {{"rule", name(tally.rule)}, {"severity", name(tally.severity)}, {"count", tally.count}};
}

Json margin_object(const model::Margin& margin) {
  return {{"rule", name(margin.rule)},
          {"time_ns", nanoseconds(margin.time)},
          {"measured_ns", nanoseconds(margin.measured)},
          {"limit_ns", nanoseconds(margin.limit)},
          {"slack_ns", nanoseconds(margin.slack)},
          {"checks", margin.checks}};
}

template <typename Item, typename Convert>
Json array_of(const std::vector<Item>& items, Convert convert) {
  Json array = Json::array();
  for (const Item& item : items) {
    array.push_back(convert(item));
  }
  return array;
}

Json panel_object(const model::Panel& panel) {
  return {{"name", panel.name},
          {"controller", name(panel.chip)},
          {"columns", panel.columns},
          {"rows", panel.rows},
          {"links", array_of(panel.links, [](model::Link link) { return name(link); })}};
}

Json cursor_object(const model::Screen& screen) {
  if (!screen.cursor) {
    return nullptr;
  }
  return {{"row", screen.cursor->row},
          {"column", screen.cursor->column},
          {"underline", screen.underline},
          {"blink", screen.blink}};
}

Json codes_array(const Report& report) {
  Json codes = report.screen.codes;
  for (const model::Cell cell : report.unknown) {
    codes[static_cast<std::size_t>(cell.row)][static_cast<std::size_t>(cell.column)] = nullptr;
  }
  return codes;
}

Json frame_object(const Frame& frame) {
  return {{"time_ns", nanoseconds(frame.time)}, {"rows", rows_of(frame.view)}};
}

/// ASCII, so that no character of a user's text can reach a terminal as a control.
std::string one_line(const Json& object) {
  return object.dump(-1, ' ', /*ensure_ascii=*/true, Json::error_handler_t::replace) + "\n";
}

}  // namespace

Json json_object(const Report& report) {
  const model::Screen& screen = report.screen;
  const auto with_its_cause = [&report](const model::Finding& finding) {
    return finding_object(finding, cause_of(report, finding.rule));
  };
  Json object = {{"panel", screen.panel->name},
                 {"link", name(report.link)},
                 {"rows", rows_of({screen, report.unknown})},
                 {"codes", codes_array(report)},
                 {"visible", screen.visible},
                 {"why_invisible", screen.visible ? Json() : Json(screen.why_invisible)},
                 {"cursor", cursor_object(screen)},
                 {"cgram", screen.cgram},
                 {"findings", array_of(report.findings, with_its_cause)},
                 {"tallies", array_of(report.tallies, tally_object)},
                 {"margins", array_of(report.margins, margin_object)},
                 {"notes", report.notes},
                 {"chip", name(report.chip)},
                 {"verdict", verdict(report)},
                 {"bytes_lost", report.bytes.lost}};
  for (const auto& [pin, signal] : report.pins) {
    object["pins"][pin] = signal;
  }
  for (const Aside& aside : report.asides) {
    object[aside.key] = rows_of(aside.view);
  }
  if (report.frames) {
    object["frames"] = array_of(*report.frames, frame_object);
  }
  if (report.waveform) {
    object["bytes"] = report.waveform->transactions;
    object["address"] = screen.address;
    object["resolution_ns"] = static_cast<double>(report.waveform->resolution.count()) / 1000;
  }
  if (report.backpack && report.link == model::Link::Backpack) {
    object["i2c_address"] = report.backpack->address;
    object["backpack"] = name(report.backpack->order);
    object["backlight"] = screen.backlight != 0.0;
  }
  return object;
}

std::string json_report(const Report& report) { return one_line(json_object(report)); }

std::string json_panels() {
  return one_line({{"panels", array_of(model::panels(), panel_object)}});
}

}  // namespace lcdbus::check
