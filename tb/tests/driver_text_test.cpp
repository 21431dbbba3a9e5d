// The driver's text: its places and its numbers.
#include <climits>

#include "lcdbus/utf8.hpp"
#include "tb/regress/traffic.hpp"
#include "tb/tests/started.hpp"

namespace lcdbus::tb::test {
namespace {

class AnyCalls : public testing::TestWithParam<Pair> {};

TEST_P(AnyCalls, LeaveTheGlassEqualToAPlainGrid) {
  for (std::uint32_t seed = 1; seed <= 2; ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    RigOptions options = warm(rig_options(GetParam(), 1_MHz));
    options.model.bridge.baud = 19200;
    Bench bench(options,
                is_parallel(options.link) && seed == 2 ? Pacing::BusyFlag : Pacing::Typical);
    bench.start();
    Dice dice(seed + 100 * static_cast<std::uint32_t>(options.panel->name.size()) +
              static_cast<std::uint32_t>(options.panel->columns));
    Traffic traffic(bench.lcd, *bench.rig, dice);
    for (int call = 0; call < 150; ++call) {
      traffic.step();
      traffic.compare();
    }
    EXPECT_THAT(bench.findings(), IsEmpty());
  }
}

INSTANTIATE_TEST_SUITE_P(Panels, AnyCalls, testing::ValuesIn(all_pairs()), pair_name);

TEST(Text, ASplitRowJumpsToAddress40AtColumnEight) {
  Started bench("hd44780-16x1");
  EXPECT_OK(bench.lcd.print("0123456789ABCDEF"));
  EXPECT_EQ(bench.rows()[0], "0123456789ABCDEF");
  EXPECT_EQ(bench.written()[8], 0xC0);
}

TEST(Text, RowTwoStartsAt10OnSixteenColumnsAnd14OnTwenty) {
  for (const auto& [panel, command] : {std::pair{"hd44780-16x4", 0x90}, {"hd44780-20x4", 0x94}}) {
    Started bench(panel);
    EXPECT_OK(bench.lcd.set_cursor(0, 2));
    EXPECT_OK(bench.lcd.wait_idle());
    EXPECT_THAT(bench.written(), ElementsAre(command));
  }
}

TEST(Text, ANewlineAfterAFullRowSkipsNoRowAndTheEndIsReported) {
  Started bench("hd44780-8x2");
  EXPECT_OK(bench.lcd.print("12345678\r\nabc\rX\n"));
  EXPECT_EQ(bench.lcd.print('!'), Status::Clipped);
  EXPECT_THAT(bench.rows(), ElementsAre("12345678", "Xbc     "));
}

TEST(Text, AutoscrollCarriesOnFromAFullRow) {
  Started bench("nhd-0108cz");
  EXPECT_OK(bench.lcd.print("12345678"));
  EXPECT_OK(bench.lcd.autoscroll());
  EXPECT_OK(bench.lcd.print("9"));
  EXPECT_OK(bench.lcd.no_autoscroll());
  EXPECT_EQ(bench.lcd.print("0"), Status::Clipped);
  EXPECT_EQ(bench.rows()[0], "23456789");
}

TEST(Text, AVisibleCursorRestsOnTheLastCellWhenTextIsClipped) {
  Started bench("hd44780-20x4");
  EXPECT_OK(bench.lcd.cursor());
  EXPECT_OK(bench.lcd.set_cursor(19, 3));
  EXPECT_EQ(bench.lcd.print("YZ"), Status::Clipped);
  EXPECT_EQ(bench.screen().cursor, (model::Cell{3, 19}));
}

TEST(Text, RightToLeftStartsAtTheRightAfterAClear) {
  Started bench("nhd-0108cz");
  EXPECT_OK(bench.lcd.right_to_left());
  EXPECT_OK(bench.lcd.clear());
  EXPECT_OK(bench.lcd.print("abc"));
  EXPECT_EQ(bench.rows()[0], "     cba");
}

TEST(ScreenBuffer, HoldsNoMoreThanEightyCellsWhateverThePanel) {
  Driver lcd({nullptr}, configure({kHd44780u, 40, 4, Lines::Two, true}, 1_MHz));
  EXPECT_EQ(Buffer(lcd).print(std::string(81, 'x').c_str()), Status::Clipped);
}

TEST(Text, GlyphZeroDoesNotEndTextThatHasASize) {
  Started bench("nhd-0216bz");
  EXPECT_OK(bench.lcd.print("A\0B", 3));
  EXPECT_OK(bench.lcd.wait_idle());
  EXPECT_THAT(bench.written(), ElementsAre(0x41, 0x00, 0x42));
  EXPECT_THAT(bench.codes_of({"A\0B", 3}), ElementsAre(0x41, 0x00, 0x42));
}

TEST(Text, NothingSendsTheBridgesPrefix) {
  Started bench("nhd-0216s3z", model::Link::Spi);
  Buffer buffer(bench.lcd);
  EXPECT_OK(bench.lcd.print("\xFE\x51"));
  EXPECT_OK(bench.lcd.write(0xFE));
  EXPECT_OK(print_utf8(bench.lcd, "\xFE").status);
  EXPECT_EQ(bench.lcd.data(0xFE), Status::OutOfRange);
  EXPECT_OK(buffer.print(" Q ?\xFE\x51"));
  EXPECT_OK(buffer.flush());
  EXPECT_EQ(bench.rows()[0].substr(0, 6), " Q ? Q");
  EXPECT_THAT(bench.written(), testing::Not(testing::Contains(0xFE)));
}

TEST(Numbers, AreFormattedWithoutPrintf) {
  Started bench("hd44780-40x2");
  const auto shown = [&](auto value, Format format = {}) {
    EXPECT_OK(bench.lcd.clear());
    EXPECT_OK(bench.lcd.print(value, format));
    EXPECT_OK(bench.lcd.wait_idle());
    return bench.top_row();
  };
  EXPECT_EQ(shown(0), "0");
  EXPECT_EQ(shown(LONG_MIN), std::to_string(LONG_MIN));
  EXPECT_EQ(shown(ULONG_MAX), std::to_string(ULONG_MAX));
  EXPECT_EQ(shown(0xBEEFU, {16, 6, 0, '0'}), "00BEEF");
  EXPECT_EQ(shown(5, {2}), "101");
  EXPECT_EQ(shown(-42, {10, 5}), "  -42");
  EXPECT_EQ(shown(-42, {10, 5, 0, '0'}), "-0042");
  EXPECT_EQ(shown(-5, {10, 0, 2}), "-0.05");
  EXPECT_EQ(shown(12345, {10, 2}), "12345");
  for (const Format format : {Format{1}, Format{17}, Format{10, 41}, Format{10, 0, 21}}) {
    EXPECT_EQ(bench.lcd.print(1, format), Status::OutOfRange);
  }
}

}  // namespace
}  // namespace lcdbus::tb::test
