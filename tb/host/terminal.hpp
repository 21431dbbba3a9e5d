// The terminal of a live program: a picture that is drawn over itself, and keys with no Enter.
#pragma once

#include <string>

namespace lcdbus::host {

class Terminal {
 public:
  Terminal();

  /// False if the output goes to a file or a pipe.
  [[nodiscard]] bool can_redraw() const { return can_redraw_; }
  /// Replaces the last picture, if it differs.
  void redraw(const std::string& picture);

  /// From now on keys are neither echoed nor held until Enter.
  void listen();
  /// Those that have come since the last call; none before `listen`.
  [[nodiscard]] std::string keys() const;
  /// Undoes what `redraw` and `listen` have set up. So does a signal that ends the program.
  static void restore();

 private:
  bool can_redraw_;
  bool listening_ = false;
  std::string shown_;
};

}  // namespace lcdbus::host
