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

constexpr const char* kSaveCursor = "\0337";
constexpr const char* kRestoreCursor = "\0338";

termios original_modes;
volatile std::sig_atomic_t modes_changed = 0;
volatile std::sig_atomic_t top_reserved = 0;

void restore_and_end(int signal) {
  Terminal::restore();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void restore_on_signals() {
  for (const int signal :
       {SIGINT, SIGTERM, SIGQUIT, SIGHUP, SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL}) {
    if (const auto own = std::signal(signal, restore_and_end); own != SIG_DFL) {
      std::signal(signal, own);
    }
  }
}

bool is_dumb() {
  const char* const kind = std::getenv("TERM");
  return kind != nullptr && std::string_view(kind) == "dumb";
}

}  // namespace

Terminal::Terminal() : can_redraw_(isatty(STDOUT_FILENO) != 0 && !is_dumb()) {}

// The picture has the top of the terminal, and what the firmware prints scrolls below it.
void Terminal::redraw(const std::string& picture) {
  if (picture == shown_) {
    return;
  }
  if (shown_.empty()) {
    const int below = static_cast<int>(std::count(picture.begin(), picture.end(), '\n')) + 1;
    top_reserved = 1;
    restore_on_signals();
    std::printf("\x1B[2J\x1B[%dr\x1B[%dH", below, below);  // clear, set the margin, go there
  }
  std::printf("%s\x1B[H%s%s", kSaveCursor, picture.c_str(), kRestoreCursor);
  std::fflush(stdout);
  shown_ = picture;
}

void Terminal::listen() {
  if (!listening_ && tcgetattr(STDIN_FILENO, &original_modes) == 0) {
    termios modes = original_modes;
    modes.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    modes_changed = 1;
    restore_on_signals();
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
  if (top_reserved != 0) {
    constexpr std::string_view kNoMargin = "\0337\033[r\0338";  // which would move the cursor
    top_reserved = ::write(STDOUT_FILENO, kNoMargin.data(), kNoMargin.size()) < 0 ? 1 : 0;
  }
}

}  // namespace lcdbus::host
