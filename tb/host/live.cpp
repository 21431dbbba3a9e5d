#include "live.hpp"

#include <atomic>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <thread>

#include "lcdbus/model/render.hpp"
#include "lcdbus/model/screen_watcher.hpp"
#include "state.hpp"
#include "terminal.hpp"

namespace lcdbus::host {
namespace {

using RealClock = std::chrono::steady_clock;

std::optional<double> number_from(const char* variable, double most) {
  const char* const text = std::getenv(variable);
  if (text == nullptr || *text == 0) {
    return std::nullopt;
  }
  char* end = nullptr;
  const double number = std::strtod(text, &end);
  if (*end != 0 || !(number > 0 && number <= most)) {
    throw std::invalid_argument(std::string(variable) +
                                " must be a plain number above 0, and at most " +
                                std::to_string(static_cast<long>(most)));
  }
  return number;
}

Setup with_the_environment(Setup setup) {
  if (const char* panel = std::getenv("LCDBUS_PANEL")) {
    setup.panel = panel;
  }
  if (const char* link = std::getenv("LCDBUS_LINK")) {
    setup.link = link;
  }
  setup.clock_hz =
      static_cast<std::uint32_t>(number_from("LCDBUS_CLOCK_HZ", 200e6).value_or(setup.clock_hz));
  return setup;
}

class Live {
 public:
  explicit Live(const Setup& setup)
      : seconds_(number_from("LCDBUS_SECONDS", 1e6)),
        bench_(setup),
        watcher_(bench_.display(),
                 [this](model::Time time, const auto& rows) { print(time, rows); }) {
    Bench::State& state = bench_.state();
    state.keep_time = [this] { keep_time(); };
    state.on_wanting_keys = [this] { terminal_.listen(); };
    std::thread([this] { run(); }).detach();
  }

  int end() {
    const std::lock_guard lock(bench_.state().mutex);
    if (ended_.exchange(true)) {
      return status_;
    }
    bench_.on_interrupt({});
    const std::vector<std::string> findings = bench_.findings();
    watcher_.finish();
    redraw();
    terminal_.restore();
    const model::Screen screen = bench_.display().screen();
    if (!screen.visible) {
      std::printf("The glass is blank: %s.\n", screen.why_invisible.c_str());
    }
    for (const std::string& line :
         findings.empty() ? std::vector<std::string>{"No findings."} : findings) {
      std::puts(line.c_str());
    }
    std::fflush(stdout);
    status_ = bench_.display().has_errors() || !bench_.state().mismatch.empty() ? 1 : 0;
    return status_;
  }

 private:
  [[nodiscard]] model::Time real_time() const {
    return std::chrono::duration_cast<model::Time>(RealClock::now() - start_);
  }

  /// The model runs faster than the clock, so firmware that waits for it is made to wait.
  void keep_time() {
    std::unique_lock lock(bench_.state().mutex);
    const model::Time ahead = bench_.now() - real_time();
    lock.unlock();
    if (ahead > std::chrono::milliseconds{1}) {
      std::this_thread::sleep_for(ahead);
    }
  }

  /// The hardware goes on by itself, and interrupts firmware that does not touch it.
  void run() {
    for (; !ended_; std::this_thread::sleep_for(std::chrono::milliseconds{2})) {
      const std::lock_guard lock(bench_.state().mutex);
      if (ended_) {
        return;
      }
      bench_.advance(std::max(real_time() - bench_.now(), model::Time::zero()));
      bench_.type(terminal_.keys());
      (void)bench_.display();
      watcher_.look(bench_.now());
      redraw();
      if (seconds_ && real_time() >= std::chrono::duration<double>(*seconds_)) {
        std::_Exit(end());
      }
    }
  }

  [[nodiscard]] std::string boxed(const std::vector<std::string>& rows) {
    return model::in_a_box(rows, bench_.state().board.display().panel().columns);
  }

  void redraw() {
    if (terminal_.can_redraw()) {
      terminal_.redraw(boxed(model::visible_rows(bench_.display().screen())));
    }
  }

  void print(model::Time time, const std::vector<std::string>& rows) {
    if (!terminal_.can_redraw()) {
      std::printf("From %s:\n%s", model::format_time(time).c_str(), boxed(rows).c_str());
      std::fflush(stdout);
    }
  }

  std::optional<double> seconds_;
  Bench bench_;
  Terminal terminal_;
  model::ScreenWatcher watcher_;
  RealClock::time_point start_ = RealClock::now();
  std::atomic<bool> ended_ = false;
  int status_ = 0;
};

Live* live = nullptr;  // never destroyed: its thread runs until the program ends

}  // namespace

void go_live(Setup setup) {
  try {
    live = new Live(with_the_environment(std::move(setup)));
  } catch (const std::invalid_argument& error) {
    give_up(error.what());
  }
  std::atexit([] { end_live(); });
}

int end_live() { return live != nullptr ? live->end() : 0; }

}  // namespace lcdbus::host
