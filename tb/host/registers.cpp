// Where the driver meets the benches.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <sstream>

#include "expected.hpp"
#include "lcdbus/bus.hpp"
#include "lcdbus/detail/peripheral.hpp"
#include "live.hpp"
#include "state.hpp"

namespace lcdbus::host {
namespace {

constexpr std::uintptr_t kOffsetMask = 0x3F;

/// Runs `access` on the bench at this address, while no other thread has it.
template <class Access>
auto at_address(std::uintptr_t address, const Access& access) {
  Bench::State& bench = bench_at(address).state();
  if (bench.keep_time) {
    bench.keep_time();
  }
  const std::lock_guard lock(bench.mutex);
  return access(bench, static_cast<std::uint32_t>(address & kOffsetMask));
}

}  // namespace

void give_up(const std::string& why) {
  std::fflush(nullptr);
  std::fprintf(stderr, "lcdbus: %s\n", why.c_str());
  std::_Exit(2);
}

Bench& bench_at(std::optional<std::uintptr_t> address) {
  if (benches().empty()) {
    go_live({});
  }
  const auto newest_with = [](std::optional<std::uintptr_t> base) {
    return std::find_if(benches().rbegin(), benches().rend(),
                        [base](Bench* each) { return each->state().base == base; });
  };
  if (!address) {
    return *benches().back();
  }
  for (const auto& found : {newest_with(*address & ~kOffsetMask), newest_with(std::nullopt)}) {
    if (found != benches().rend()) {
      return **found;
    }
  }
  std::ostringstream message;
  message << "the firmware reached for 0x" << std::hex << *address << ", where there is no bench";
  give_up(message.str());
}

}  // namespace lcdbus::host

void lcdbus::detail::announce(const Settings& settings) {
  using host::benches;
  if (benches().empty()) {
    host::go_live(host::setup_expected_by(settings));
  }
  if (benches().size() == 1) {
    host::Bench::State& bench = benches().front()->state();
    const std::lock_guard lock(bench.mutex);
    bench.mismatch = host::mismatch(settings, bench.board.display(), bench.clock_hz);
  }
}

std::uint32_t lcdbus_host_read(std::uintptr_t address) {
  return lcdbus::host::at_address(
      address, [](auto& bench, std::uint32_t offset) { return bench.read(offset); });
}

void lcdbus_host_write(std::uintptr_t address, std::uint32_t value) {
  lcdbus::host::at_address(
      address, [value](auto& bench, std::uint32_t offset) { bench.write(offset, value); });
}
