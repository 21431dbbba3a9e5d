// What happened on the pins, as far as a page of bounded size can hold it.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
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

  std::vector<Frame> frames;
  std::vector<std::string> notes;  ///< on the frames
  model::Time shown_at{};          ///< the time of the report's own screen

  /// From a log that was asked for the list, and for the report's `at`.
  void take_frames(FrameLog& log);
};

class TimelineLog {
 public:
  /// Keeps everything.
  TimelineLog();
  /// Keeps the start, the end, and what lies around each of the report's findings and margins.
  explicit TimelineLog(const Report& report);
  TimelineLog(const TimelineLog&) = delete;
  TimelineLog& operator=(const TimelineLog&) = delete;

  /// Takes the display's listeners for transactions and busy periods.
  void listen_to(model::Display& display);
  void see(const Instant& instant) { instants_.add(instant); }
  /// Sees all that another log has kept.
  void see(const Timeline& whole);

  [[nodiscard]] Timeline finish(std::vector<std::string> pins, model::Time end);

 private:
  TimelineLog(const std::vector<model::Time>& anchors, std::size_t most_instants);

  Excerpt<Instant> instants_;
  Excerpt<model::Transaction> transactions_;
  Excerpt<model::BusyPeriod> busy_periods_;
};

}  // namespace lcdbus::check
