// A bench from the inside: what the firmware's accesses and the live display use.
#pragma once

#include <deque>
#include <functional>
#include <mutex>
#include <string>

#include "lcdbus/host.hpp"
#include "lcdbus/settings.hpp"

namespace lcdbus::host {

struct Bench::State {
  explicit State(const Setup& setup);

  [[nodiscard]] std::uint32_t read(std::uint32_t offset);
  void write(std::uint32_t offset, std::uint32_t value);
  /// Takes the interrupt on the way.
  void run_until(model::Edge edge);
  void run_until_idle();
  [[nodiscard]] model::Time now() const { return clock.time_of(peripheral.now()); }

  std::optional<std::uintptr_t> base;
  std::uint32_t clock_hz;
  model::Clock clock;
  model::Board board;
  model::Peripheral peripheral;
  std::function<void()> handler;
  std::deque<char> keys;
  std::string mismatch;  ///< between the firmware's settings and this bench

  /// Only a live bench has a second thread, and these: they keep it in step with real time.
  std::recursive_mutex mutex;
  std::function<void()> keep_time;
  std::function<void()> on_wanting_keys;

 private:
  bool take_interrupt();

  bool in_handler_ = false;
};

/// The benches that live, the newest last.
[[nodiscard]] std::vector<Bench*>& benches();

/// The bench that answers at this address, or the newest for none. If no bench lives, the live one
/// is started.
[[nodiscard]] Bench& bench_at(std::optional<std::uintptr_t> address = std::nullopt);

/// For a fault that the firmware cannot be told of.
[[noreturn]] void give_up(const std::string& why);

}  // namespace lcdbus::host
