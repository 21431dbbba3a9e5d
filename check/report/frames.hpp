// The screens of a run before its last.
#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "check/report/report.hpp"

namespace lcdbus::check {

struct FrameRequest {
  bool list = false;
  std::optional<model::Time> at;
};

/// What a log has seen of a run.
struct Frames {
  Frame shown;                             ///< the screen that was asked for, or else the last
  bool asked_for = false;                  ///< `shown` is of a time that the user chose
  std::optional<std::vector<Frame>> list;  ///< if that was asked for
  std::vector<std::string> notes;
};

/// Puts the screen, the list and the notes into the report.
void add_frames(Report& report, Frames frames);

class FrameLog {
 public:
  /// So many are kept of the first, and as many of the last.
  static constexpr std::size_t kKeptAtEachEnd = 500;

  /// `look` gives the glass as it is now.
  FrameLog(FrameRequest request, std::function<View()> look);

  /// Also keeps the frame before and the frame after each of these. The list may grow as the run
  /// goes on, and must outlive the log.
  void keep_around(const std::vector<model::Finding>& findings) { findings_ = &findings; }

  /// Takes each of the display's changes.
  void see(const model::Change& change);

  [[nodiscard]] Frames finish(model::Time end);

  /// The last screen with text that was cleared.
  [[nodiscard]] const std::optional<Frame>& last_cleared() const { return last_cleared_; }

 private:
  void keep(Frame frame);
  void thin_out();
  [[nodiscard]] bool has_a_finding(model::Time from, model::Time to) const;

  FrameRequest request_;
  std::function<View()> look_;
  std::optional<model::Time> changed_;
  std::optional<View> asked_for_;
  std::optional<Frame> last_cleared_;
  const std::vector<model::Finding>* findings_ = nullptr;
  std::deque<Frame> frames_;
  std::size_t kept_for_good_ = kKeptAtEachEnd;  // those after them are the last so far
  std::optional<model::Time> last_judged_;      // by thin_out()
};

}  // namespace lcdbus::check
