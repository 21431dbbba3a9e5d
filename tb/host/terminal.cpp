#include "terminal.hpp"

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace lcdbus::host {
namespace {

termios original_modes;
volatile std::sig_atomic_t modes_changed = 0;

void restore_and_end(int signal) {
  Terminal::restore();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

bool is_dumb() {
  const char* const kind = std::getenv("TERM");
  return kind != nullptr && std::string_view(kind) == "dumb";
}

}  // namespace

Terminal::Terminal() : can_redraw_(isatty(STDOUT_FILENO) != 0 && !is_dumb()) {}

void Terminal::redraw(const std::string& picture) {
  if (picture != shown_) {
    if (!shown_.empty()) {
      std::printf("\x1B[%dF", static_cast<int>(std::count(shown_.begin(), shown_.end(), '\n')));
    }
    std::fputs(picture.c_str(), stdout);
    std::fflush(stdout);
    shown_ = picture;
  }
}

void Terminal::listen() {
  if (!listening_ && tcgetattr(STDIN_FILENO, &original_modes) == 0) {
    termios modes = original_modes;
    modes.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    modes_changed = 1;
    for (const int signal : {SIGINT, SIGTERM, SIGQUIT, SIGABRT}) {
      if (const auto own = std::signal(signal, restore_and_end); own != SIG_DFL) {
        std::signal(signal, own);
      }
    }
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
  }
  listening_ = true;
}

std::string Terminal::keys() const {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  char typed[64];
  const ssize_t size =
      listening_ && poll(&input, 1, 0) > 0 ? ::read(STDIN_FILENO, typed, sizeof typed) : 0;
  return {typed, static_cast<std::size_t>(std::max<ssize_t>(size, 0))};
}

void Terminal::restore() {
  if (modes_changed != 0) {
    tcsetattr(STDIN_FILENO, TCSANOW, &original_modes);
  }
}

}  // namespace lcdbus::host
