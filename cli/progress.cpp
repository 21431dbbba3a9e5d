#include "cli/progress.hpp"

#include <unistd.h>

#include <iostream>

namespace lcdbus::cli {

Progress::Progress(bool wanted) : shown_(wanted && isatty(STDERR_FILENO) != 0) {}

void Progress::show(const std::string& line) {
  constexpr std::chrono::milliseconds kInterval{200};
  if (const auto now = std::chrono::steady_clock::now(); shown_ && now - last_ >= kInterval) {
    last_ = now;
    erase();
    std::cerr << line;
    length_ = line.size();
  }
}

void Progress::erase() {
  if (length_ != 0) {
    std::cerr << '\r' + std::string(length_, ' ') + '\r';
    length_ = 0;
  }
}

}  // namespace lcdbus::cli
