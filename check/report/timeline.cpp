#include "check/report/timeline.hpp"

#include <algorithm>

namespace lcdbus::check {
namespace {

// With these a page stays under 5 MB, even if every list is full.
constexpr std::size_t kMostInstants = 80'000;
constexpr std::size_t kInstantsForAByte = 4;

/// Both ends of each time that was measured.
std::vector<model::Time> anchors_of(const Report& report) {
  std::vector<model::Time> anchors;
  for (const model::Finding& finding : report.findings) {
    anchors.insert(anchors.end(),
                   {finding.time - finding.measured.value_or(model::Time{}), finding.time});
  }
  for (const model::Margin& margin : report.margins) {
    anchors.insert(anchors.end(), {margin.time - margin.measured, margin.time});
  }
  std::sort(anchors.begin(), anchors.end());
  anchors.erase(std::unique(anchors.begin(), anchors.end()), anchors.end());
  return anchors;
}

}  // namespace

TimelineLog::TimelineLog(const std::vector<std::string_view>& pins)
    : TimelineLog(pins, {}, SIZE_MAX / 2) {}

TimelineLog::TimelineLog(const std::vector<std::string_view>& pins, const Report& report)
    : TimelineLog(pins, anchors_of(report), kMostInstants) {}

TimelineLog::TimelineLog(const std::vector<std::string_view>& pins,
                         const std::vector<model::Time>& anchors, std::size_t most_instants)
    : pins_(pins.begin(), pins.end()),
      instants_(anchors, most_instants),
      transactions_(anchors, most_instants / kInstantsForAByte),
      busy_periods_(anchors, most_instants / kInstantsForAByte) {}

void TimelineLog::listen_to(model::Display& display) {
  display.on_transaction([this](const model::Transaction& each) { transactions_.add(each); });
  display.on_busy([this](const model::BusyPeriod& each) { busy_periods_.add(each); });
}

void TimelineLog::thin_out(const Report& report) {
  const std::vector<model::Time> anchors = anchors_of(report);
  instants_.thin_out(anchors, kMostInstants);
  transactions_.thin_out(anchors, kMostInstants / kInstantsForAByte);
  busy_periods_.thin_out(anchors, kMostInstants / kInstantsForAByte);
}

Timeline TimelineLog::finish(model::Time end, Frames frames) {
  return {pins_, instants_.finish(), transactions_.finish(), busy_periods_.finish(),
          end,   std::move(frames)};
}

}  // namespace lcdbus::check
