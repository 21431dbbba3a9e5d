#include "lcdbus/model/screen_watcher.hpp"

#include "tb/tests/started.hpp"

namespace lcdbus::tb::test {
namespace {

TEST(ScreenWatcher, TellsOfWhatStandsOrIsClearedAndSamplesWhatNeverRests) {
  Started bench(*model::find_panel("nhd-0108cz"));
  std::vector<std::string> told;
  model::ScreenWatcher watcher(bench.rig->display(),
                               [&](model::Time, const auto& rows) { told.push_back(rows[0]); });
  const auto pass = [&](int time) {
    EXPECT_OK(bench.lcd.wait_idle());
    bench.rig->run_for(milliseconds{time});
    watcher.look(bench.rig->now());
  };
  EXPECT_OK(bench.lcd.print("brief"));
  EXPECT_OK(bench.lcd.clear());
  EXPECT_OK(bench.lcd.print("stands"));
  pass(5);
  EXPECT_THAT(told, ElementsAre("brief   "));
  pass(6);
  EXPECT_OK(bench.lcd.no_display());
  pass(20);
  EXPECT_THAT(told, ElementsAre("brief   ", "stands  ", "        "));

  EXPECT_OK(bench.lcd.display());
  for (int count = 0; count < 120; ++count) {
    EXPECT_OK(bench.lcd.print('\r'));
    EXPECT_OK(bench.lcd.print(count, {10, 6}));
    pass(5);
  }
  EXPECT_EQ(told.size(), 5U);
  watcher.finish();
  EXPECT_EQ(told.back(), "   119  ");
}

}  // namespace
}  // namespace lcdbus::tb::test
