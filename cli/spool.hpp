// A waveform is read more than once, so one that comes through a pipe is first copied to a file.
#pragma once

#include <string>

namespace lcdbus::cli {

class Spool {
 public:
  /// `name` is a path, or "-" for standard input. Throws if the copy cannot be made.
  explicit Spool(const std::string& name);
  Spool(const Spool&) = delete;
  Spool& operator=(const Spool&) = delete;
  ~Spool();

  /// Of the copy, which has no name in any folder; or `name` itself, if that is no pipe.
  [[nodiscard]] const std::string& path() const { return path_; }
  /// The message, with the user's name for the input in place of the copy's.
  [[nodiscard]] std::string reworded(std::string message) const;

 private:
  void copy_from(int source);

  std::string name_;
  std::string path_;
  int copy_ = -1;
};

}  // namespace lcdbus::cli
