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

template <class Item>
void add_all(const std::vector<Run<Item>>& runs, Excerpt<Item>& excerpt) {
  for (const Run<Item>& run : runs) {
    for (const Item& item : run.items) {
      excerpt.add(item);
    }
  }
}

}  // namespace

void Timeline::take_frames(FrameLog& log) {
  Report scratch;
  log.finish(end, scratch);
  frames = std::move(scratch.frames).value_or(std::vector<Frame>{});
  notes = std::move(scratch.notes);
  shown_at = std::min(log.request().at.value_or(end), end);
}

TimelineLog::TimelineLog() : TimelineLog({}, SIZE_MAX / 2) {}

TimelineLog::TimelineLog(const Report& report) : TimelineLog(anchors_of(report), kMostInstants) {}

TimelineLog::TimelineLog(const std::vector<model::Time>& anchors, std::size_t most_instants)
    : instants_(anchors, most_instants),
      transactions_(anchors, most_instants / kInstantsForAByte),
      busy_periods_(anchors, most_instants / kInstantsForAByte) {}

void TimelineLog::listen_to(model::Display& display) {
  display.on_transaction([this](const model::Transaction& each) { transactions_.add(each); });
  display.on_busy([this](const model::BusyPeriod& each) { busy_periods_.add(each); });
}

void TimelineLog::see(const Timeline& whole) {
  add_all(whole.instants, instants_);
  add_all(whole.transactions, transactions_);
  add_all(whole.busy_periods, busy_periods_);
}

Timeline TimelineLog::finish(std::vector<std::string> pins, model::Time end) {
  return {std::move(pins),
          instants_.finish(),
          transactions_.finish(),
          busy_periods_.finish(),
          end,
          {},
          {},
          end};
}

}  // namespace lcdbus::check
