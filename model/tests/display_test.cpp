// Options, reports and bad input.
#include <algorithm>
#include <array>
#include <random>
#include <set>
#include <stdexcept>

#include "parallel_host.hpp"

namespace lcdbus::model::test {
namespace {

using testing::ThrowsMessage;

ParallelHost after_pulses_of(Time width, const Options& options, int count = 1) {
  Options running = options;
  running.power_on.reset();
  running.initialised = true;
  ParallelHost host("nhd-0216bz", Link::Parallel8, running);
  for (int index = 0; index < count; ++index) {
    host.raise(true, false, 'A', 1ms);
    host.wait(width);
    host.set(&Pins::e, false);
  }
  return host;
}

TEST(TimeFormat, UsesTheLargestWholeUnitAndLosesNoDigit) {
  EXPECT_EQ(format_time(0ns), "0 ns");
  EXPECT_EQ(format_time(Time{999}), "999 ps");
  EXPECT_EQ(format_time(230ns), "230 ns");
  EXPECT_EQ(format_time(230ns - kTick), "229.999 ns");
  EXPECT_EQ(format_time(15'000'200ns), "15.0002 ms");
  EXPECT_EQ(format_time(-1us), "-1 us");
  EXPECT_EQ(format_time(1h), "3600 s");
  EXPECT_EQ(format_time(Time::min()), "-9223372.036854775808 s");
}

TEST(Naming, EveryRuleHasItsOwnName) {
  std::set<std::string_view> names;
  for (const Rule rule : rules()) {
    EXPECT_EQ(parse_rule(name(rule)), rule);
    names.insert(name(rule));
  }
  EXPECT_EQ(names.size(), static_cast<std::size_t>(Rule::BacklightOff) + 1);
  EXPECT_EQ(parse_rule("E-PULSE"), std::nullopt);
}

TEST(Naming, LinksCornersAndPanelsAreFoundByName) {
  EXPECT_EQ(parse_link("parallel4"), Link::Parallel4);
  EXPECT_EQ(parse_link("usb"), std::nullopt);
  EXPECT_EQ(parse_corner("slow"), Corner::Slow);
  EXPECT_EQ(parse_corner(""), std::nullopt);
  EXPECT_EQ(find_panel("nhd"), nullptr);
}

TEST(Panels, EachStartsBlankOnEachOfItsLinks) {
  for (const Panel& panel : panels()) {
    for (const Link link : panel.links) {
      const Screen screen = Display(panel, link).screen();
      const std::vector<std::uint8_t> blank(static_cast<std::size_t>(panel.columns), 0x20);
      EXPECT_EQ(screen.codes, std::vector(static_cast<std::size_t>(panel.rows), blank));
    }
  }
}

TEST(Reports, AFindingSaysWhereWhatAndByHowMuch) {
  const Finding finding = after_pulses_of(200ns, {}).first();
  EXPECT_EQ(finding.time, 1ms + 200ns);
  EXPECT_EQ(finding.message, "E was high for 200 ns; the SPLC780D needs 230 ns (tPW)");
}

TEST(Reports, FindingsAreBoundedForEachRuleAndTalliesExact) {
  Options options;
  options.findings_per_rule = 3;
  ParallelHost host = after_pulses_of(200ns, options, 100);
  host.commands({0x00});
  ASSERT_EQ(host.display.findings().size(), 4U);
  EXPECT_EQ(host.display.findings().back().rule, Rule::Reserved);
  EXPECT_EQ(host.display.tallies().back().count, 100U);
}

TEST(Reports, TheMarginIsTheWorstCheck) {
  ParallelHost host = after_pulses_of(250ns, {});
  host.print("AB");
  const std::vector<Margin> margins = host.display.margins();
  const auto pulse = std::find_if(margins.begin(), margins.end(),
                                  [](const Margin& margin) { return margin.rule == Rule::EPulse; });
  ASSERT_NE(pulse, margins.end());
  EXPECT_EQ(pulse->time, 1ms + 250ns);
  EXPECT_EQ(pulse->slack, 20ns);
  EXPECT_EQ(pulse->checks, 3U);
}

TEST(Reports, ATimeWithinOneSampleOfItsLimitIsUncertain) {
  Options options;
  options.resolution = 20ns;
  EXPECT_THAT(after_pulses_of(250ns, options).broken(), IsEmpty());
  EXPECT_THAT(after_pulses_of(250ns - kTick, options).broken(), ElementsAre("uncertain e-pulse"));
  EXPECT_THAT(after_pulses_of(210ns + kTick, options).broken(), ElementsAre("uncertain e-pulse"));
  EXPECT_THAT(after_pulses_of(210ns, options).broken(), ElementsAre("error e-pulse"));
  EXPECT_FALSE(after_pulses_of(220ns, options).display.has_errors());
}

TEST(Reports, AByteThatMayHaveBeenInTimeIsTaken) {
  Options options;
  options.resolution = 200ns;
  ParallelHost host = after_pulses_of(1us, options);
  host.print("B", 37900ns);
  EXPECT_EQ(host.row(0), "AB");
  EXPECT_THAT(host.broken(), ElementsAre("uncertain busy"));
}

TEST(Reports, AWaivedRuleIsSilentButTheByteIsStillLost) {
  Options options;
  options.waived = {Rule::Busy};
  ParallelHost host = after_pulses_of(1us, options);
  host.print("B", 2us);
  EXPECT_EQ(host.row(0), "A");
  EXPECT_THAT(host.broken(), IsEmpty());
  EXPECT_FALSE(host.display.has_errors());
}

TEST(Reports, IgnoringTimingShowsWhatTheHostMeant) {
  Options options;
  options.ignore_timing = true;
  ParallelHost host("nhd-0216bz", Link::Parallel8, options);
  host.print("fast", 2ns);
  host.commands({0x00});
  EXPECT_EQ(host.row(0), "fast");
  EXPECT_THAT(host.broken(), ElementsAre("warning reserved"));
  EXPECT_THAT(host.display.margins(), IsEmpty());
}

TEST(Reports, TransactionsComeWithTheirMeaning) {
  ParallelHost host = ParallelHost::ready();
  Names log;
  host.display.on_transaction([&](const Transaction& transaction) {
    log.push_back((transaction.dropped ? "dropped: " : "") + transaction.meaning);
  });
  host.commands({0xC0});
  host.print("A\x1B");
  host.print("B", 1us);
  host.status();
  host.commands({0xC0});
  host.read(true);
  EXPECT_THAT(log, ElementsAre("set DDRAM address 0x40", "write 0x41 'A' to DDRAM 0x40",
                               "write 0x1B to DDRAM 0x41", "dropped: write 0x42 'B' to DDRAM 0x42",
                               "ready, address 0x42", "set DDRAM address 0x40",
                               "read 0x41 'A' from DDRAM 0x40"));
}

TEST(Power, ACaptureMayStartAfterInitialisation) {
  Options options;
  options.power_on.reset();
  options.initialised = true;
  ParallelHost host("hd44780-16x2", Link::Parallel4, options);
  host.four_bit = true;
  host.write(false, 0xC0, 1us);
  host.print("A");
  EXPECT_EQ(host.row(1), "A");
  EXPECT_TRUE(host.display.screen().visible);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(Power, ABrownOutResetsThePanelAndRestartsTheWait) {
  expect_limit("warning power-on", 15ms, [](Time wait) {
    ParallelHost host = ParallelHost::ready("hd44780-16x2", {}, Link::Parallel4);
    host.print("gone");
    host.pulse(true, 0x40);
    host.display.power_cycle(host.now);
    EXPECT_EQ(host.row(0), "");
    host.pulse(false, 0x30, wait);
    return host;
  });
}

TEST(BadInput, ALinkThatThePanelLacksIsRefusedWithTheChoices) {
  EXPECT_THAT([] { Display(*find_panel("nhd-0216bz"), Link::I2c); },
              ThrowsMessage<std::invalid_argument>(HasSubstr("it has parallel8, parallel4")));
}

TEST(BadInput, ImpossiblePanelsAndOptionsAreRefused) {
  Panel panel = *find_panel("hd44780-40x2");
  panel.rows = 4;
  EXPECT_THROW(Display(panel, Link::Parallel8), std::invalid_argument);
  panel.rows = 2;
  panel.links = {Link::Uart};
  EXPECT_THROW(Display(panel, Link::Uart), std::invalid_argument);

  std::vector<Options> bad(3);
  bad.at(0).resolution = -1ns;
  bad.at(1).bridge.baud = 4800;
  bad.at(2).bridge.i2c_address = 0x80;
  for (const Options& options : bad) {
    EXPECT_THROW(Display(*find_panel("nhd-0216s3z"), Link::Uart, options), std::invalid_argument);
  }
}

TEST(BadInput, TimeMayStartBelowZeroButNotGoBack) {
  Display display(*find_panel("nhd-0216bz"), Link::Parallel8);
  display.set_pins(-5ns, {});
  EXPECT_THROW(display.advance(-6ns), std::invalid_argument);
  EXPECT_THROW(display.power_cycle(0ns, Jumpers::Spi), std::invalid_argument);
}

TEST(BadInput, NoiseOnEveryPinIsSurvivedInBoundedMemory) {
  constexpr unsigned kSeed = 44780;
  SCOPED_TRACE("seed " + std::to_string(kSeed));
  constexpr std::array kLines{&Pins::e,   &Pins::rs,  &Pins::rw,   &Pins::db_oe, &Pins::csb,
                              &Pins::scl, &Pins::si,  &Pins::rx,   &Pins::ss_n,  &Pins::sck,
                              &Pins::sdi, &Pins::sda, &Pins::rst_n};
  std::mt19937 random(kSeed);
  Options options;
  options.findings_per_rule = 1;
  for (const Panel& panel : panels()) {
    for (const Link link : panel.links) {
      Host host(panel.name, link, options);
      host.display.on_transaction([](const Transaction& byte) { EXPECT_NE(byte.meaning, ""); });
      for (int step = 0; step < 20'000; ++step) {
        host.wait(Time{std::int64_t{1} << (random() % 32)});
        host.pins.db = static_cast<std::uint8_t>(random());
        host.set(kLines.at(random() % kLines.size()), random() % 2 == 0);
        ASSERT_GT(host.display.next_drive_change(), host.now);
      }
      EXPECT_TRUE(host.display.has_errors());
      EXPECT_EQ(host.display.findings().size(), host.display.tallies().size());
      EXPECT_EQ(host.display.screen().codes.size(), static_cast<std::size_t>(panel.rows));
    }
  }
}

}  // namespace
}  // namespace lcdbus::model::test
