// Tells of each screen of a run as it appears.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lcdbus/model/display.hpp"

namespace lcdbus::model {

/// A screen is settled if it stands for so long, or until it is cleared, or to the end.
inline constexpr Time kSettled = std::chrono::milliseconds{10};

class ScreenWatcher {
 public:
  /// Is given the time from which the glass has shown these rows.
  using Listener = std::function<void(Time, const std::vector<std::string>&)>;

  /// It becomes the display's listener for changes, and must outlive the run.
  ScreenWatcher(Display& display, Listener listener);
  ScreenWatcher(const ScreenWatcher&) = delete;
  ScreenWatcher& operator=(const ScreenWatcher&) = delete;

  /// Call it every few milliseconds. A screen that never settles is told of four times a second.
  void look(Time now);
  void finish() { tell(); }

 private:
  void tell();

  const Display& display_;
  Listener listener_;
  std::optional<Time> first_change_;  // since the last screen that was told of
  Time last_change_{};
  std::vector<std::string> told_;
};

}  // namespace lcdbus::model
