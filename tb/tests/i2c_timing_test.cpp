// The I2C engine against UM10204, measured at the pins with no help from the model.
#include <map>

#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

using model::Link;
using model::Time;

/// The shortest of each time, by its symbol, in two transfers with this step.
std::map<std::string, Time> shortest_times(const char* core, Hertz clock,
                                           std::uint32_t step_clocks) {
  Bench bench(warm(rig_options("aqm1602", Link::I2c, clock)), Pacing::Safe, core);
  bench.rig->write(LCDBUS__CONFIG_offset, LCDBUS__CONFIG__LINK__I2C | 0x3EU << 8U | 1U << 15U);
  bench.rig->write(LCDBUS__SERIAL_offset, step_clocks - 2);
  bench.rig->write(LCDBUS__TICK_offset, 0);
  std::map<std::string, Time> shortest;
  std::map<std::string, Time> last;
  bench.rig->board().watch([&](Time now, const model::Pins& before, const model::Pins& after) {
    const auto measure = [&](const char* symbol, const char* since) {
      if (last.count(since) != 0) {
        Time& time = shortest.try_emplace(symbol, Time::max()).first->second;
        time = std::min(time, now - last[since]);
      }
    };
    if (before.scl && after.scl) {
      measure(after.sda ? "tSU;STO" : "tBUF", after.sda ? "rise" : "stop");
      last[after.sda ? "stop" : "start"] = now;
    } else if (after.scl) {
      measure("period", "rise");
      measure("tLOW", "fall");
      measure("tSU;DAT", "data");
      last["rise"] = now;
    } else if (before.scl) {
      measure("tHIGH", "rise");
      measure("tHD;STA", "start");
      last["fall"] = now;
    } else {
      last["data"] = now;
    }
  });
  for (const std::uint32_t kind : {0U, 4U, 1U}) {
    bench.push(kind, 0x55, 1);
  }
  bench.drain();
  EXPECT_EQ(bench.errors(), 0U);
  return shortest;
}

TEST(I2cTiming, AQuarterOfTheNominalPeriodMeetsEitherMode) {
  struct Row {
    const char* symbol;
    int standard_ns;
    int fast_ns;
  };
  const Row table[] = {{"period", 10'000, 2500}, {"tLOW", 4700, 1300},   {"tHIGH", 4000, 600},
                       {"tHD;STA", 4000, 600},   {"tSU;STO", 4000, 600}, {"tBUF", 4700, 1300},
                       {"tSU;DAT", 250, 100}};
  // At 8 and 40 MHz both steps are whole numbers of clocks, so no rounding helps.
  for (const auto& [core, megahertz] : {std::pair{"wb", 8U}, {"wb", 40U}, {"wb-depth4", 200U}}) {
    const auto standard = shortest_times(core, Hertz{megahertz * 1'000'000}, megahertz * 5 / 2);
    const auto fast = shortest_times(core, Hertz{megahertz * 1'000'000}, megahertz * 5 / 8);
    for (const Row& row : table) {
      EXPECT_GE(standard.at(row.symbol), nanoseconds{row.standard_ns}) << row.symbol << megahertz;
      EXPECT_GE(fast.at(row.symbol), nanoseconds{row.fast_ns}) << row.symbol << megahertz;
    }
  }
}

struct Outcome {
  std::uint32_t errors;
  bool pulled_scl;
};

/// Begins a transfer with short steps, and turns the fault over for `width` just before some clock.
Outcome with_spike(const char* core, Hertz clock, bool Faults::*fault, bool usually, Time width,
                   std::uint64_t at_clock) {
  RigOptions options = warm(rig_options("aqm1602", Link::I2c, clock));
  Bench bench(options, Pacing::Safe, core);
  bench.rig->write(LCDBUS__CONFIG_offset, LCDBUS__CONFIG__LINK__I2C | 0x3EU << 8U);
  bench.rig->write(LCDBUS__SERIAL_offset, 6);
  Board& board = bench.rig->board();
  board.faults().*fault = usually;
  board.faults().unplugged = usually;
  const Time start = edge_time(clock, bench.rig->clocks() + at_clock) - Time{1};
  board.at(start, [&] { board.faults().*fault = !usually; });
  board.at(start + width, [&] { board.faults().*fault = usually; });
  bench.push(LCDBUS__QUEUE__KIND__DATA, 0, 1);
  bool pulled = false;
  for (int turn = 0; turn < 200; ++turn) {
    bench.rig->run_clocks(4);
    pulled = pulled || bench.rig->board().host().scl_oe != 0;
  }
  return {bench.errors(), pulled};
}

TEST(I2cTiming, ASpikeOf50NanosecondsIsIgnoredAtAnyClock) {
  for (const auto& [core, clock] : {std::pair{"wb", 50_MHz}, {"wb-depth4", 200_MHz}}) {
    bool longer_is_seen = false;
    for (std::uint64_t at = 400; at < 700; ++at) {  // around the address's acknowledge
      ASSERT_EQ(with_spike(core, clock, &Faults::ack_lost, false, nanoseconds{50}, at).errors, 0U)
          << at;
      longer_is_seen =
          longer_is_seen ||
          with_spike(core, clock, &Faults::ack_lost, false, nanoseconds{100}, at).errors != 0;
    }
    EXPECT_TRUE(longer_is_seen) << core;
    // While SCL is held, the engine waits with it released; a rise that counts makes it go on.
    EXPECT_FALSE(with_spike(core, clock, &Faults::scl_low, true, nanoseconds{50}, 100).pulled_scl);
    EXPECT_TRUE(with_spike(core, clock, &Faults::scl_low, true, nanoseconds{100}, 100).pulled_scl);
  }
}

}  // namespace
}  // namespace lcdbus::tb::test
