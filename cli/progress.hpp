// One line of progress on standard error, if that is a terminal. It is erased at the end.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>

namespace lcdbus::cli {

class Progress {
 public:
  explicit Progress(bool wanted = true);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { erase(); }

  [[nodiscard]] bool is_shown() const { return shown_; }
  /// Does nothing in a short run, or if the line has only just changed.
  void show(const std::string& line);
  /// Call it before printing anything else.
  void erase();

 private:
  bool shown_;
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
  std::size_t length_ = 0;
};

}  // namespace lcdbus::cli
