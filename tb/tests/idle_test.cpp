// Time in which nothing happens: on the RTL it is only counted, and a driver that waits yields.
#include "check/files/tests/scratch_file.hpp"
#include "tb/regress/scenario.hpp"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

TEST(IdleTime, LeavingItOutChangesNoPinOnAnyCore) {
  Choices choices{module_pairs(), {}};
  for (const Core& core : cores()) {
    if (core.kind != Core::Kind::Text && core.kind != Core::Kind::Fast) {
      choices.cores.push_back(&core);
    }
  }
  for (std::uint32_t seed = 1; seed <= 24; ++seed) {
    Scenario scenario = make_scenario(seed, choices);
    SCOPED_TRACE("seed " + std::to_string(seed) + ": " + scenario.describe());
    std::vector<std::string> pins;
    for (const bool skips : {true, false}) {
      const check::test::ScratchFile file("pins.vcd");
      InstructionTable table;
      scenario.options.vcd = file.path();
      scenario.options.skips_idle_time = skips;
      EXPECT_EQ(run_scenario(scenario, table).failure, "");
      pins.push_back(file.contents());
    }
    EXPECT_TRUE(pins[0] == pins[1]);
  }
}

// Clock by clock, this hour would take the RTL a day.
TEST(IdleTime, AnHourPassesAndAFaultWithinItComesOnTime) {
  Bench bench(warm(rig_options("hd44780-16x2", model::Link::Backpack, 50_MHz)));
  bench.start();
  const model::Time start = bench.rig->now();
  model::Time seen{};
  Board& board = bench.rig->board();
  board.at(start + std::chrono::minutes{30}, [&] { board.faults().sda_low = true; });
  board.watch([&](model::Time time, const auto&, const auto&) { seen = time; });
  bench.rig->run_for(std::chrono::hours{1});
  EXPECT_EQ(seen, start + std::chrono::minutes{30});
  EXPECT_EQ(bench.rig->now(), start + std::chrono::hours{1});
  (void)bench.lcd.print("x");
  EXPECT_EQ(bench.lcd.wait_idle(), Status::Stuck);
}

Rig* yielded_to = nullptr;
int yields = 0;

void sleep_a_millisecond() {
  ++yields;
  yielded_to->run_for(milliseconds{1});
}

TEST(IdleTime, ADriverThatWaitsYieldsAndOneThatMustNotWaitDoesNot) {
  const RigOptions options = rig_options("nhd-0216bz", model::Link::Parallel8);
  Bench bench(options, Pacing::Safe, "fast");
  yielded_to = bench.rig.get();
  Lcd<Yielding<RigBus, sleep_a_millisecond>> lcd({{yielded_to}},
                                                 driver_settings(options, Pacing::Safe));
  EXPECT_OK(lcd.begin());
  EXPECT_OK(lcd.print("Hello"));
  EXPECT_EQ(lcd.without_waiting([&] { return lcd.wait_idle(); }), Status::WouldBlock);
  EXPECT_EQ(yields, 0);
  EXPECT_OK(lcd.wait_idle());
  EXPECT_NEAR(yields, 60, 2);  // 50 ms for power-on, and 4.1 each for a wake-up and the clear
  EXPECT_EQ(bench.top_row(), "Hello");
}

}  // namespace
}  // namespace lcdbus::tb::test
