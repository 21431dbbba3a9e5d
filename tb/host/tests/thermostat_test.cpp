// The thermostat of sw/examples, tested as firmware is: with no hardware.
#include "thermostat.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lcdbus/host.hpp"

namespace {

using testing::ElementsAre;

class ThermostatTest : public testing::Test {
 protected:
  /// Steps it ten times a second, with a key at each step while they last.
  void run(int milliseconds, std::string_view keys = "") {
    for (std::size_t step = 0; step < static_cast<std::size_t>(milliseconds / 100); ++step) {
      thermostat.step(soc_milliseconds(), temperature, step < keys.size() ? keys[step] : 0);
      bench.advance(std::chrono::milliseconds{100});
    }
  }

  lcdbus::host::Bench bench{"LCD1602", "backpack"};
  Thermostat thermostat;
  int temperature = 195;
};

TEST_F(ThermostatTest, ShowsTheRoomAndHeatsItUntilJustAboveTheTarget) {
  run(200);
  EXPECT_THAT(bench.rows(), ElementsAre("Room      19.5ﾟC", "* ███     21.0ﾟC"));
  for (const auto& [tenths, heats] :
       {std::pair{212, true}, {213, false}, {207, false}, {206, true}}) {
    temperature = tenths;
    run(100);
    EXPECT_EQ(thermostat.heater_on(), heats) << tenths;
    EXPECT_EQ(bench.rows()[1][0], heats ? '*' : ' ');
  }
  EXPECT_THAT(bench.findings(), testing::IsEmpty());
}

TEST_F(ThermostatTest, TheMenuSetsTheTargetAndTheUnitAndClosesByItself) {
  run(1000, "m---");
  EXPECT_THAT(bench.rows(), ElementsAre("Target          ", ">  19.5ﾟC       "));
  run(9000, "mm+");
  EXPECT_THAT(bench.rows(), ElementsAre("Unit            ", "> ﾟF            "));
  run(2000);
  EXPECT_THAT(bench.rows(), ElementsAre("Room      67.1ﾟF", "* ██████  67.1ﾟF"));
}

TEST_F(ThermostatTest, EveryPageFitsInEveryLanguage) {
  for (int language = 0; language < 4; ++language) {
    for (const char* keys : {"m", "m", "m", "m+", "m"}) {
      run(200, keys);
      for (const std::string& row : bench.rows()) {
        EXPECT_THAT(row, testing::Not(testing::HasSubstr("?")));
      }
      EXPECT_NE(bench.rows()[1].substr(0, 3), "   ");
    }
  }
  EXPECT_THAT(bench.findings(), testing::IsEmpty());
}

TEST_F(ThermostatTest, ItGoesOnHeatingWithNoDisplayAndMendsItWhenItIsBack) {
  temperature = 250;
  run(500);
  bench.faults().unplugged = true;
  temperature = 150;
  run(300);
  EXPECT_FALSE(thermostat.display_works());
  EXPECT_TRUE(thermostat.heater_on());
  bench.faults().unplugged = false;
  bench.brown_out();
  run(1500);
  EXPECT_THAT(bench.rows(), ElementsAre("Room      15.0ﾟC", "*         21.0ﾟC"));
}

TEST_F(ThermostatTest, ABrownOutThatNothingReportsIsMendedWithinAMinute) {
  run(500);
  bench.brown_out();
  run(59'000);
  EXPECT_EQ(bench.rows()[0], "                ");
  run(1000);
  EXPECT_EQ(bench.rows()[0], "Room      19.5ﾟC");
}

}  // namespace
