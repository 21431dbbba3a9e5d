// What soc.h gives firmware, on the host.
#include "soc.h"

#include <chrono>
#include <thread>

#include "state.hpp"

namespace lcdbus::host {
namespace {

using RealClock = std::chrono::steady_clock;

/// A unit test's time is its bench's. That of a live program is real, even before it has a panel.
bool is_in_real_time() { return benches().empty() || benches().back()->state().keep_time; }

}  // namespace

extern "C" {

volatile std::uint32_t soc_host_port;

std::uint32_t soc_milliseconds() {
  constexpr std::chrono::milliseconds kUnit{1};
  static const RealClock::time_point kStart = RealClock::now();
  if (is_in_real_time()) {
    return static_cast<std::uint32_t>((RealClock::now() - kStart) / kUnit);
  }
  bench_at().advance(std::chrono::microseconds{1});  // so that a loop that watches the time ends
  return static_cast<std::uint32_t>(bench_at().now() / kUnit);
}

void soc_sleep(std::uint32_t milliseconds) {
  const std::chrono::milliseconds time{milliseconds};
  is_in_real_time() ? std::this_thread::sleep_for(time) : bench_at().advance(time);
}

int soc_key() {
  if (benches().empty()) {
    return 0;
  }
  Bench::State& bench = bench_at().state();
  const std::lock_guard lock(bench.mutex);
  if (bench.on_wanting_keys) {
    bench.on_wanting_keys();
  }
  if (bench.keys.empty()) {
    return 0;
  }
  const auto key = static_cast<unsigned char>(bench.keys.front());
  bench.keys.pop_front();
  return key;
}

}  // extern "C"
}  // namespace lcdbus::host
