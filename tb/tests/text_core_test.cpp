// lcdbus_text, at the slow corner.
#include "tb/rig/text_core.hpp"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

constexpr milliseconds kInterval{1000};  // REFRESH_MS

struct TextBench : Bench {
  explicit TextBench(Pair pair, const char* name = "text-1mhz")
      : Bench(options(pair, name), Pacing::Safe, name) {
    for (unsigned cell = 0; cell < core.columns() * core.rows(); ++cell) {
      core.write(cell, static_cast<std::uint8_t>('A' + cell));
    }
    for (unsigned row = 0; row < 64; ++row) {
      core.write(TextCore::kGlyphs + row, static_cast<std::uint8_t>(row + 1));
    }
    expect_synced();
  }

  static RigOptions options(Pair pair, const char* name) {
    RigOptions options = rig_options(pair, *core_named(name).fixed_clock);
    options.model.corner = model::Corner::Slow;
    return options;
  }

  void expect_synced() {
    EXPECT_TRUE(core.wait_synced());
    EXPECT_EQ(core.difference(), "");
    EXPECT_FALSE(core.error());
    log.clear();
  }

  /// Runs until the next refresh has sent its first byte.
  void await_refresh() {
    rig->run_for(milliseconds{300});  // past the ST7032's "display on"
    for (log.clear(); written().empty();) {
      ASSERT_LT(rig->now(), std::chrono::seconds{20});
      rig->run_for(microseconds{500});
    }
  }

  TextCore core{*rig, lcd.settings()};
};

class TextCoreOn : public testing::TestWithParam<Pair> {};

TEST_P(TextCoreOn, StartsThePanelCleanlyAt50Megahertz) {
  EXPECT_THAT(TextBench(GetParam(), "text").findings(), IsEmpty());
}

TEST_P(TextCoreOn, SendsOnlyWhatChanged) {
  TextBench bench(GetParam());
  bench.core.write(0, 'A');
  bench.core.write(100, 'x');
  bench.core.write(200, 'x');
  bench.core.write(2, 'p');
  bench.core.write(3, 0xFE);
  bench.core.write(TextCore::kGlyphs + 10, 0xFE);
  EXPECT_FALSE(bench.core.synced());
  EXPECT_TRUE(bench.core.wait_synced());
  Bytes sent = bench.written();
  const bool bridge = GetParam().panel->chip == model::Chip::PicBridge;
  EXPECT_EQ(sent, bridge ? (Bytes{0xFE, 0x45, 2, 'p', ' ', 0xFE, 0x54, 1, 9, 10, 0x1E, 12, 13, 14,
                                  15, 16})
                         : (Bytes{0x82, 'p', 0xFE, 0x4A, 0xFE}));
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST_P(TextCoreOn, RefreshesWithNoFlickerAndNoFinding) {
  TextBench bench(GetParam());
  const model::Display& display = bench.rig->display();
  const model::Screen before = display.screen();
  model::Time last{};
  model::Time changed_for{};
  bool changed = false;
  bench.rig->board().watch([&](model::Time time, const auto&, const auto&) {
    changed_for += changed ? time - last : model::Time{};
    const model::Screen now = display.screen();
    changed =
        !now.visible || now.codes != before.codes || now.cgram != before.cgram || now.underline;
    last = time;
  });
  bench.rig->run_for(kInterval);
  EXPECT_GT(bench.written().size(), 64U + 8);
  EXPECT_TRUE(bench.core.synced());
  // On four wires the wake-ups pass through the other line mode, for far less than a frame.
  const model::Link link = GetParam().link;
  // On a backpack each of them takes longer.
  EXPECT_LE(changed_for, microseconds{link == model::Link::Parallel4  ? 500
                                      : link == model::Link::Backpack ? 4000
                                                                      : 0});
  EXPECT_THAT(bench.findings(), IsEmpty());
}

std::vector<Pair> pairs_with_a_text_core() {
  std::vector<Pair> pairs;
  for (const Pair pair : module_pairs()) {
    pairs.insert(pairs.end(), text_top_for(pair) ? 1 : 0, pair);
  }
  return pairs;
}

INSTANTIATE_TEST_SUITE_P(Modules, TextCoreOn, testing::ValuesIn(pairs_with_a_text_core()),
                         pair_name);

class TextCoreFamily : public testing::TestWithParam<Pair> {};

TEST_P(TextCoreFamily, LosesNoWriteAtAnyClockOfAPass) {
  TextBench bench(GetParam());
  // A second write follows the first by every delay up to a whole pass, in strides.
  for (unsigned delay = 0; delay < 1100; delay += delay < 40 ? 1 : 53) {
    SCOPED_TRACE(delay);
    for (const unsigned address : {1U, TextCore::kGlyphs + 3}) {
      bench.core.write(address, 1);
      bench.rig->run_clocks(delay);
      bench.core.write(address, static_cast<std::uint8_t>(2 + delay % 29));
    }
    bench.expect_synced();
  }
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST_P(TextCoreFamily, MendsABrownOutWithinOneIntervalWheneverItComes) {
  TextBench bench(GetParam());
  bench.await_refresh();
  const model::Time first = bench.rig->now();
  bench.await_refresh();
  const model::Time period = bench.rig->now() - first;
  const model::Time power_on =
      milliseconds{count(bench.lcd.settings().panel.chip.power_on) / 1'000'000};
  // The worst moments: the refresh's first bytes are lost, or its modes.
  for (const model::Time delay :
       {period - power_on + milliseconds{2}, model::Time{milliseconds{12}}}) {
    bench.rig->run_for(delay);
    bench.rig->brown_out();
    EXPECT_NE(bench.core.difference(), "");
    bench.rig->run_for(kInterval);
    EXPECT_EQ(bench.core.difference(), "");
    bench.await_refresh();
  }
}

INSTANTIATE_TEST_SUITE_P(Families, TextCoreFamily,
                         testing::Values(all_pairs()[1], all_pairs()[6], all_pairs()[7],
                                         all_pairs()[9], all_pairs()[10], all_pairs()[13]),
                         pair_name);

TEST(TextCore, MendsAStrayPulseWithinOneInterval) {
  for (const Pair pair : {all_pairs()[0], all_pairs()[1], all_pairs()[5]}) {
    TextBench bench(pair);
    bench.await_refresh();
    bench.rig->run_for(milliseconds{45});  // until it has just ended
    bench.rig->stray_pulse();
    bench.rig->run_for(milliseconds{50});
    bench.core.write(3, '!');
    bench.rig->run_for(milliseconds{10});
    EXPECT_NE(bench.core.difference(), "") << name(pair.link);
    bench.rig->run_for(kInterval - milliseconds{60});
    EXPECT_EQ(bench.core.difference(), "");
  }
}

TEST(TextCore, ReportsAFailedLinkAndRetriesUntilItWorks) {
  const Pair i2c = all_pairs()[9];
  const Pair polled = all_pairs()[3];
  for (const auto& [pair, fault] : {std::pair{i2c, &Faults::unplugged},
                                    {i2c, &Faults::scl_low},
                                    {i2c, &Faults::sda_low},
                                    {all_pairs()[10], &Faults::unplugged},
                                    {all_pairs()[13], &Faults::unplugged},
                                    {all_pairs()[13], &Faults::scl_low},
                                    {polled, &Faults::unplugged}}) {
    TextBench bench(pair);
    bench.rig->board().faults().*fault = true;
    bench.core.write(0, '!');
    for (int look = 0; look < 8; ++look) {
      bench.rig->run_for(milliseconds{47});
      EXPECT_TRUE(bench.core.error() && !bench.core.synced());
    }
    bench.rig->board().faults() = {};
    bench.expect_synced();
  }
}

TEST(TextCore, KeepsUpWithAWriterThatNeverStops) {
  TextBench bench(all_pairs()[0]);
  bench.core.write(9, '!');
  for (int clock = 0; clock < 3000; ++clock) {
    bench.core.write(4, '7');
  }
  EXPECT_EQ(bench.core.difference(), "");
}

TEST(TextCore, AResetStartsThePanelAgainAndKeepsTheRam) {
  TextBench bench(all_pairs()[6]);
  bench.rig->reset();
  EXPECT_FALSE(bench.core.synced());
  bench.expect_synced();
  EXPECT_THAT(bench.findings(), IsEmpty());
}

}  // namespace
}  // namespace lcdbus::tb::test
