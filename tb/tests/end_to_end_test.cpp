// Driver, RTL and model together, on each module and link.
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

class EveryPair : public testing::TestWithParam<Pair> {
 protected:
  static void expect_text(const RigOptions& options, Pacing pacing, std::string_view core = "wb") {
    SCOPED_TRACE(format_clock(options.clock) + " " + std::string(core));
    Bench bench(options, pacing, core);
    const bool one_row = options.panel->rows == 1;
    EXPECT_OK(bench.lcd.begin());
    EXPECT_OK(bench.lcd.print(one_row ? "Hello" : "Hello\nWorld"));
    std::vector<std::string> rows = {"Hello", "World"};
    rows.resize(one_row ? 1 : 2);
    for (std::string& row : rows) {
      row.resize(bench.lcd.columns(), ' ');
    }
    EXPECT_EQ(bench.rows(), rows);
    EXPECT_TRUE(bench.screen().visible);
    EXPECT_THAT(bench.findings(), IsEmpty());
  }
};

TEST_P(EveryPair, TypicalPacingIsCleanAtEveryClock) {
  for (const Hertz clock : {1_MHz, 1'843'200_Hz, 33'333_kHz}) {
    expect_text(rig_options(GetParam(), clock), Pacing::Typical);
  }
}

TEST_P(EveryPair, TypicalPacingIsCleanAtTheFastestClock) {
  RigOptions options = rig_options(GetParam(), 200_MHz);
  options.model.power_on.reset();
  options.model.bridge.baud = 115200;
  expect_text(options, Pacing::Typical);
}

TEST_P(EveryPair, SafePacingIsCleanAtTheSlowCorner) {
  for (const Hertz clock : {1_MHz, 1'843'200_Hz, 7'372'800_Hz}) {
    RigOptions options = rig_options(GetParam(), clock);
    options.model.corner = model::Corner::Slow;
    expect_text(options, Pacing::Safe);
  }
}

TEST_P(EveryPair, BusyFlagPacingIsCleanAtEveryCornerOrRefused) {
  RigOptions options = rig_options(GetParam(), 25_MHz);
  if (!is_parallel(options.link)) {
    EXPECT_EQ(Bench(options, Pacing::BusyFlag).lcd.begin(), Status::Unsupported);
    return;
  }
  options.model.power_on.reset();
  for (const auto corner : {model::Corner::Fast, model::Corner::Typical, model::Corner::Slow}) {
    options.model.corner = corner;
    expect_text(options, Pacing::BusyFlag);
  }
}

TEST_P(EveryPair, EveryCoreShowsTheText) {
  for (const Core& core : cores()) {
    const RigOptions options = rig_options(GetParam(), core.fixed_clock.value_or(2_MHz));
    if (core.kind == Core::Kind::Text) {
      continue;
    }
    if (!core.suits(GetParam())) {
      EXPECT_EQ(Bench(options, Pacing::Safe, core.name).lcd.begin(), Status::BadLink);
    } else {
      expect_text(options, Pacing::Typical, core.name);
    }
  }
}

TEST_P(EveryPair, ModesGlyphsAndScrollingReachTheGlass) {
  Bench bench(rig_options(GetParam()));
  Driver& lcd = bench.lcd;
  bench.start();
  const Glyph question = {0x04, 0x00, 0x04, 0x08, 0x10, 0x11, 0x0E, 0x00};
  EXPECT_OK(lcd.set_cursor(2, 0));
  EXPECT_OK(lcd.create_char(3, question));
  EXPECT_OK(lcd.write(3));
  EXPECT_OK(lcd.cursor());
  EXPECT_OK(lcd.blink());
  EXPECT_OK(lcd.scroll_display_left());
  model::Screen screen = bench.screen();
  EXPECT_EQ(screen.codes[0][1], 3);
  EXPECT_EQ(Bytes(&screen.cgram[24], &screen.cgram[32]), Bytes(question, question + 8));
  EXPECT_EQ(screen.cursor, (model::Cell{0, 2}));
  EXPECT_TRUE(screen.underline && screen.blink);

  EXPECT_OK(lcd.scroll_display_right());
  EXPECT_OK(lcd.scroll_display_right());
  EXPECT_EQ(bench.screen().codes[0][3], 3);

  EXPECT_OK(lcd.home());
  EXPECT_OK(lcd.no_cursor());
  EXPECT_OK(lcd.no_blink());
  EXPECT_OK(lcd.no_display());
  screen = bench.screen();
  EXPECT_EQ(screen.codes[0][2], 3);
  EXPECT_EQ(screen.cursor, (model::Cell{0, 0}));
  EXPECT_FALSE(screen.underline || screen.blink || screen.visible);

  EXPECT_OK(lcd.display());
  EXPECT_OK(lcd.clear());
  EXPECT_TRUE(bench.screen().visible);
  EXPECT_EQ(bench.top_row(), "");
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST_P(EveryPair, BacklightAndContrastWorkOrAreRefused) {
  Bench bench(rig_options(GetParam()));
  bench.start();
  const model::Chip chip = GetParam().panel->chip;
  const auto light = [&bench] {
    const std::optional<double> own = bench.screen().backlight;
    return own.value_or(bench.rig->board().host().backlight);
  };
  if (chip == model::Chip::Nt7605 || GetParam().panel->name.substr(0, 3) == "aqm") {
    EXPECT_EQ(bench.lcd.no_backlight(), Status::Unsupported);
  } else {
    EXPECT_EQ(light(), 1.0);
    EXPECT_OK(bench.lcd.no_backlight());
    EXPECT_EQ(light(), 0.0);
    EXPECT_OK(bench.lcd.backlight());
    EXPECT_EQ(light(), 1.0);
  }
  if (chip != model::Chip::St7032 && chip != model::Chip::PicBridge) {
    EXPECT_EQ(bench.lcd.set_contrast(25), Status::Unsupported);
  } else {
    const double before = bench.screen().contrast;
    EXPECT_OK(bench.lcd.set_contrast(20));
    EXPECT_LT(bench.screen().contrast, before);
  }
  EXPECT_THAT(bench.findings(), IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(Modules, EveryPair, testing::ValuesIn(module_pairs()), pair_name);

}  // namespace
}  // namespace lcdbus::tb::test
