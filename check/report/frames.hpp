// The screens of a run before its last.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>

#include "check/report/report.hpp"

namespace lcdbus::check {

struct FrameRequest {
  bool list = false;
  std::optional<model::Time> at;
};

class FrameLog {
 public:
  /// So many are kept of the first, and as many of the last.
  static constexpr std::size_t kKeptAtEachEnd = 500;

  /// `look` gives the glass as it is now.
  FrameLog(FrameRequest request, std::function<View()> look);

  /// Takes each of the display's changes.
  void see(const model::Change& change);

  /// Puts the screen that was asked for, and the list, into the report of a run that ended at
  /// `end`.
  void finish(model::Time end, Report& report);

  [[nodiscard]] const FrameRequest& request() const { return request_; }

  /// The last screen with text that was cleared.
  [[nodiscard]] const std::optional<Frame>& last_cleared() const { return last_cleared_; }

 private:
  void keep(Frame frame);

  FrameRequest request_;
  std::function<View()> look_;
  std::optional<model::Time> changed_;
  std::optional<View> asked_for_;
  std::optional<Frame> last_cleared_;
  std::deque<Frame> frames_;
  std::uint64_t left_out_ = 0;
};

}  // namespace lcdbus::check
