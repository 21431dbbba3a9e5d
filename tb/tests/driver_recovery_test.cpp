// The driver brings a disturbed display back.
#include <cmath>
#include <fstream>
#include <regex>

#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

class Recovery : public testing::TestWithParam<Pair>, public Bench {
 protected:
  Recovery() : Bench(rig_options(GetParam(), 1_MHz)) {
    start();
    EXPECT_OK(lcd.create_char(2, kHeart));
    EXPECT_OK(lcd.print(" I \2 it"));
    EXPECT_OK(lcd.scroll_display_left());
    EXPECT_OK(lcd.cursor());
    (void)lcd.set_contrast(30);
    (void)lcd.set_icon(5, 0x11);
    (void)lcd.right_to_left();
    healthy = screen();
  }

  void expect_healthy() {
    const model::Screen now = screen();
    EXPECT_EQ(now.codes, healthy.codes);
    EXPECT_EQ(now.cursor, healthy.cursor);
    EXPECT_EQ(now.icons, healthy.icons);
    EXPECT_EQ(now.contrast, healthy.contrast);
    EXPECT_TRUE(std::equal(kHeart, kHeart + 8, &now.cgram[16]));
    EXPECT_TRUE(now.visible && now.underline && !now.blink);
  }

  model::Screen healthy;
};

TEST_P(Recovery, RestoresEverythingAfterABrownOut) {
  rig->brown_out();
  EXPECT_OK(lcd.recover());
  expect_healthy();
  EXPECT_THAT(findings(), IsEmpty());
  EXPECT_OK(lcd.print("ab"));
  EXPECT_EQ(screen().codes[0][GetParam().panel->chip == model::Chip::PicBridge ? 7 : 5], 'b');
}

TEST_P(Recovery, NeverBlanksAHealthyDisplay) {
  int looks = 0;
  const model::Display& display = rig->display();
  rig->board().watch([&](model::Time, const auto&, const auto&) {
    const model::Screen now = display.screen();
    ++looks;
    EXPECT_TRUE(now.visible);
    EXPECT_THAT(now.codes[0], testing::Contains('I'));
  });
  EXPECT_OK(lcd.recover());
  expect_healthy();
  rig->board().watch({});
  EXPECT_GT(looks, 100);
  EXPECT_THAT(findings(), IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(Modules, Recovery, testing::ValuesIn(module_pairs()), pair_name);

TEST(Verify, RestoresTheScrollingOfABlankScreenAfterABrownOut) {
  for (const model::Link link : {model::Link::Parallel8, model::Link::Parallel4}) {
    for (const int steps : {1, 3, 39}) {
      Bench bench(rig_options("nhd-0216bz", link), Pacing::BusyFlag, "fast");
      bench.start();
      for (int step = 0; step < steps; ++step) {
        EXPECT_OK(bench.lcd.scroll_display_right());
      }
      EXPECT_OK(bench.lcd.wait_idle());
      bench.rig->brown_out();
      bench.rig->run_for(milliseconds{50});
      EXPECT_OK(bench.lcd.verify());
      EXPECT_OK(bench.lcd.print("ab"));
      EXPECT_EQ(bench.screen().codes[0][static_cast<std::size_t>(steps + 1) % 40], 'b') << steps;
      EXPECT_TRUE(link == model::Link::Parallel4 || bench.findings().empty());
    }
  }
}

/// From the call until the queue has run out, at 50 MHz with safe pacing.
double recovery_milliseconds(Pair pair, bool worst) {
  Bench bench(rig_options(pair, 50_MHz), Pacing::Safe, "fast");
  bench.start();
  for (unsigned step = 0; worst && step < 20; ++step) {
    EXPECT_OK(bench.lcd.create_char(step % kGlyphSlots, kHeart));
    EXPECT_OK(bench.lcd.scroll_display_left());
  }
  EXPECT_OK(bench.lcd.wait_idle());
  const model::Time start = bench.rig->now();
  EXPECT_OK(bench.lcd.recover());
  EXPECT_OK(bench.lcd.wait_idle());
  return std::chrono::duration<double, std::milli>(bench.rig->now() - start).count();
}

TEST(Recover, TakesTheTimesThatTheGuideGives) {
  std::ifstream guide(LCDBUS_SOURCE "/docs/performance.md");
  const std::regex row(R"(\| `([a-z0-9-]+)`, `([a-z0-9]+)` \| (\d+) ms \| (\d+) ms \|)");
  int rows = 0;
  std::smatch cells;
  for (std::string line; std::getline(guide, line);) {
    if (std::regex_match(line, cells, row)) {
      const Pair pair{model::find_panel(cells.str(1)), *model::parse_link(cells.str(2))};
      EXPECT_EQ(std::ceil(recovery_milliseconds(pair, false)), std::stoi(cells.str(3))) << line;
      EXPECT_EQ(std::ceil(recovery_milliseconds(pair, true)), std::stoi(cells.str(4))) << line;
      ++rows;
    }
  }
  EXPECT_EQ(rows, 7);
}

TEST(Recover, EndsTheLastingGarbageOfAStrayPulse) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel4)));
  bench.start();
  EXPECT_OK(bench.lcd.create_char(0, kHeart));
  EXPECT_OK(bench.lcd.print("Hello, "));
  EXPECT_OK(bench.lcd.wait_idle());
  bench.rig->stray_pulse();
  EXPECT_OK(bench.lcd.print("world\nagain"));
  EXPECT_NE(bench.rows()[0], "Hello, world    ");
  EXPECT_OK(bench.lcd.recover());
  EXPECT_THAT(bench.rows(), ElementsAre("Hello, world    ", "again           "));
  EXPECT_TRUE(std::equal(kHeart, kHeart + 8, bench.screen().cgram.begin()));
}

TEST(Begin, RecoversFromHalfOfAnyByte) {
  for (std::uint32_t nibble = 0; nibble < 16; ++nibble) {
    RigOptions options = warm(rig_options("nhd-0216bz", model::Link::Parallel4, 1_MHz));
    options.model.corner = model::Corner::Slow;
    Bench bench(options);
    bench.start();
    bench.push(LCDBUS__QUEUE__KIND__NIBBLE, nibble << 4U, 1);
    bench.drain();
    bench.rig->reset();
    bench.start();
    EXPECT_OK(bench.lcd.print("A\nB"));
    EXPECT_THAT(bench.rows(), ElementsAre("A               ", "B               ")) << nibble;
    EXPECT_EQ(bench.count(model::Rule::Busy), 0U) << nibble;
  }
}

TEST(Begin, EndsAnyOpenCommandOfTheBridgeWithoutChangingItsSettings) {
  for (const Bytes& open : std::vector<Bytes>{{0xFE},
                                              {0xFE, 0x45},
                                              {0xFE, 0x61},
                                              {0xFE, 0x62},
                                              {0xFE, 0x54},
                                              {0xFE, 0x54, 1},
                                              {0xFE, 0x54, 1, 2},
                                              {0xFE, 0x54, 1, 2, 3, 4, 5, 6, 7, 8}}) {
    Bench bench(warm(rig_options("nhd-0216s3z", model::Link::I2c, 1_MHz)));
    bench.start();
    bench.push_text({reinterpret_cast<const char*>(open.data()), open.size()});
    bench.drain();
    bench.start();
    EXPECT_OK(bench.lcd.print("A"));
    EXPECT_EQ(bench.rows()[0], "A               ");
    EXPECT_EQ(bench.rig->display().bridge_settings()->i2c_address, 0x28);
    EXPECT_EQ(bench.rig->display().bridge_settings()->baud, 9600);
    EXPECT_FALSE(bench.rig->display().has_errors());
  }
}

TEST(Verify, FindsAndRepairsOneWrongCellOrGlyphRow) {
  for (const std::uint32_t address : {0x80U + 0x67, 0x40U + 15}) {
    Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel4)), Pacing::BusyFlag);
    bench.start();
    EXPECT_OK(bench.lcd.create_char(1, kHeart));
    bool repaired = true;
    EXPECT_OK(bench.lcd.verify(&repaired));
    EXPECT_FALSE(repaired);
    bench.push(LCDBUS__QUEUE__KIND__COMMAND, address);
    bench.push_text("!");
    EXPECT_OK(bench.lcd.verify(&repaired));
    EXPECT_TRUE(repaired);
    EXPECT_OK(bench.lcd.verify(&repaired));
    EXPECT_FALSE(repaired);
    Glyph rows = {};
    EXPECT_OK(bench.lcd.read_char(1, rows));
    EXPECT_THAT(rows, testing::ElementsAreArray(kHeart));
  }
  EXPECT_EQ(Bench(rig_options("nhd-0216bz", model::Link::Parallel4)).lcd.verify(),
            Status::Unsupported);
}

TEST(Verify, TurnsOnADisplayThatBrownedOutWhileBlank) {
  Bench bench(warm(rig_options("nhd-0108cz", model::Link::Parallel8)), Pacing::BusyFlag);
  bench.start();
  bench.rig->brown_out();
  bench.rig->run_for(milliseconds{40});
  EXPECT_OK(bench.lcd.verify());
  EXPECT_TRUE(bench.screen().visible);
}

}  // namespace
}  // namespace lcdbus::tb::test
