// What happened on the pins, as far as a page of bounded size can hold it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "check/report/excerpt.hpp"
#include "check/report/frames.hpp"
#include "check/report/report.hpp"

namespace lcdbus::check {

/// The levels from one time on. In the masks, bit N stands for pin N of the timeline.
struct Instant {
  model::Time time{};
  std::uint16_t high = 0;
  std::uint16_t floating = 0;
  std::uint16_t unknown = 0;
};

struct Timeline {
  std::vector<std::string> pins;
  std::vector<Run<Instant>> instants;
  std::vector<Run<model::Transaction>> transactions;
  std::vector<Run<model::BusyPeriod>> busy_periods;
  model::Time end{};
  Frames frames;
};

/// Keeps a run's start, its end, and what lies around each of a report's findings and margins.
class TimelineLog {
 public:
  /// For a run that has no report yet. It keeps everything, and so needs thin_out() now and then.
  explicit TimelineLog(const std::vector<std::string_view>& pins);
  /// For a run that is played once more.
  TimelineLog(const std::vector<std::string_view>& pins, const Report& report);
  TimelineLog(const TimelineLog&) = delete;
  TimelineLog& operator=(const TimelineLog&) = delete;

  /// Takes the display's listeners for transactions and busy periods.
  void listen_to(model::Display& display);
  void see(const Instant& instant) { instants_.add(instant); }
  /// Drops what the report of the run so far has no use for.
  void thin_out(const Report& report);

  [[nodiscard]] Timeline finish(model::Time end, Frames frames);

 private:
  TimelineLog(const std::vector<std::string_view>& pins, const std::vector<model::Time>& anchors,
              std::size_t most_instants);

  std::vector<std::string> pins_;
  Excerpt<Instant> instants_;
  Excerpt<model::Transaction> transactions_;
  Excerpt<model::BusyPeriod> busy_periods_;
};

}  // namespace lcdbus::check
