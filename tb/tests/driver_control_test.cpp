// The driver's waits, ranges, errors and calls that do not block.
#include <set>

#include "lcdbus/lcdbus.h"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

TEST(Waits, SafePacingLeavesTheBridgesSpiIdleFor150MicrosecondsAfterEachByte) {
  Bench bench(warm(rig_options("nhd-0216s3z", model::Link::Spi)));
  model::Time released{-1'000'000'000};
  bench.rig->board().watch([&](model::Time time, const auto& before, const auto& after) {
    EXPECT_TRUE(!before.ss_n || after.ss_n || time - released >= microseconds{150});
    released = after.ss_n ? time : released;
  });
  bench.start();
  EXPECT_OK(bench.lcd.create_char(0, kHeart));
  bench.drain();
  EXPECT_GE(bench.log.at(11).time - bench.log.at(10).time, 9 * microseconds{53});
}

TEST(Waits, TypicalPacingTakesBothWaitsFromTheUserAndSafePacingOnlyLongerOnes) {
  RigOptions options = rig_options("hd44780-16x2", model::Link::Parallel8);
  options.model.corner = model::Corner::Slow;
  model::Time took{};
  const auto shown = [&](Pacing pacing, Waits waits) {
    Panel panel = kGeneric16x2;
    panel.chip.safe = panel.chip.typical = waits;
    Bench bench(options, configure(panel, options.clock, lcdbus::Link::Parallel8, pacing));
    bench.start();
    const model::Time start = bench.rig->now();
    EXPECT_OK(bench.lcd.clear());
    EXPECT_OK(bench.lcd.print("AB"));
    EXPECT_OK(bench.lcd.wait_idle());
    took = bench.rig->now() - start;
    return bench.top_row();
  };
  EXPECT_EQ(shown(Pacing::Typical, kHd44780u.safe), "AB");
  EXPECT_EQ(shown(Pacing::Typical, {53_us, 2100_us}), "B");
  EXPECT_NE(shown(Pacing::Typical, {40_us, 2160_us}), "AB");

  EXPECT_EQ(shown(Pacing::Safe, {40_us, 2100_us}), "AB");
  EXPECT_EQ(shown(Pacing::Safe, {1_ms, 9_ms}), "AB");
  EXPECT_GE(took, microseconds{11'000});
}

TEST(Panels, TheTallFontIsOneLineOfAPanelThatTheUserDescribes) {
  Panel panel = kNhd0108cz;
  panel.lines = Lines::Tall;
  Bench bench(rig_options("nhd-0108cz", model::Link::Parallel4),
              configure(panel, 2_MHz, lcdbus::Link::Parallel4));
  bench.start();
  EXPECT_EQ(print_utf8(bench.lcd, "é").replaced, 1U);
  EXPECT_EQ(bench.lcd.create_char(1, kHeart), Status::Unsupported);
  EXPECT_EQ(bench.screen().font, model::Screen::Font::Dots5x10);
}

TEST(St7032, DoubleHeightIsOneRowAndKeepsTheOther) {
  Bench bench(rig_options("nhd-c0216cz", model::Link::Spi, 1_MHz));
  bench.start();
  EXPECT_OK(bench.lcd.print("a\nb"));
  EXPECT_OK(bench.lcd.set_double_height(true));
  EXPECT_EQ(bench.lcd.set_cursor(0, 1), Status::OutOfRange);
  EXPECT_OK(bench.lcd.set_contrast(40));
  EXPECT_OK(bench.lcd.print("T"));
  EXPECT_OK(bench.lcd.recover());
  EXPECT_EQ(bench.screen().font, model::Screen::Font::DoubleHeight);
  EXPECT_OK(bench.lcd.set_double_height(false));
  EXPECT_THAT(bench.rows(), ElementsAre("T               ", "b               "));
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST(St7032, RecoverAfterABrownOutInDoubleHeightRestoresTheHiddenRowToo) {
  Bench bench(rig_options("nhd-c0216cz", model::Link::Spi, 1_MHz));
  bench.start();
  EXPECT_OK(bench.lcd.print("a\nb"));
  EXPECT_OK(bench.lcd.set_double_height(true));
  EXPECT_OK(bench.lcd.wait_idle());
  bench.rig->brown_out();
  EXPECT_OK(bench.lcd.recover());
  EXPECT_OK(bench.lcd.set_double_height(false));
  EXPECT_THAT(bench.rows(), ElementsAre("a               ", "b               "));
}

TEST(Ranges, AreRefusedAndNothingIsSent) {
  Bench bridge(warm(rig_options("nhd-0216s3z", model::Link::Spi)));
  Bench st7032(rig_options("nhd-c0216cz", model::Link::Spi, 1_MHz));
  EXPECT_EQ(bridge.lcd.print("early"), Status::NotStarted);
  EXPECT_EQ(bridge.lcd.recover(), Status::NotStarted);
  bridge.start();
  st7032.start();
  const std::uint8_t ten[10] = {};
  for (const Status status :
       {bridge.lcd.set_contrast(0), bridge.lcd.set_contrast(51), bridge.lcd.set_brightness(0),
        bridge.lcd.set_brightness(9), bridge.lcd.set_i2c_address(0x80),
        bridge.lcd.create_char(8, kHeart), bridge.lcd.set_cursor(16, 0),
        bridge.lcd.set_cursor(256, 0), bridge.lcd.command(0x54, ten, 10),
        bridge.lcd.show(static_cast<Information>(3)), st7032.lcd.set_contrast(64),
        st7032.lcd.set_icon(16, 0), st7032.lcd.set_icon(0, 32), st7032.lcd.command(0x01, ten, 1)}) {
    EXPECT_EQ(status, Status::OutOfRange);
  }
  EXPECT_EQ(bridge.lcd.set_double_height(true), Status::Unsupported);
  EXPECT_OK(bridge.lcd.wait_idle());
  EXPECT_OK(st7032.lcd.wait_idle());
  EXPECT_THAT(bridge.written(), IsEmpty());
  EXPECT_THAT(st7032.written(), IsEmpty());
}

TEST(NotBlocking, AnInterruptHandlerFeedsASmallQueueWholeCommands) {
  Bench bench(warm(rig_options("nhd-0216s3z", model::Link::Spi)), Pacing::Safe, "wb-depth4");
  bench.start();
  const std::string text = "Fed from the\ninterrupt, 21°C";
  bench.lcd.enable_interrupts(QueueIdle);
  int interrupts = 0;
  for (std::size_t done = 0; done != text.size(); ++interrupts) {
    ASSERT_LT(interrupts, 100);
    do {
      bench.rig->run_clocks(10);
    } while (!bench.rig->irq());
    const model::Time before = bench.rig->now();
    const Printed printed = bench.lcd.without_waiting(
        [&] { return print_utf8(bench.lcd, &text[done], text.size() - done); });
    EXPECT_LT(bench.rig->now() - before, microseconds{50});
    done += printed.count;
    EXPECT_EQ(printed.status, done == text.size() ? Status::Ok : Status::WouldBlock);
  }
  EXPECT_THAT(bench.rows(), ElementsAre("Fed from the    ", "interrupt, 21ﾟC "));
  EXPECT_GT(interrupts, 5);
}

TEST(NotBlocking, ACommandGoesInWholeOrNotAtAll) {
  Bench bench(warm(rig_options("nhd-0216s3z", model::Link::Uart)));
  bench.start();
  bench.lcd.set_blocking(false);
  int taken = 0;
  while (bench.lcd.create_char(0, kHeart) == Status::Ok) {
    ++taken;
  }
  EXPECT_EQ(bench.lcd.create_char(0, kHeart), Status::WouldBlock);
  EXPECT_EQ(bench.lcd.wait_idle(), Status::WouldBlock);
  bench.drain();
  EXPECT_EQ(taken, 4);
  EXPECT_EQ(bench.written().size(), 4U * 14);

  Bench small(warm(rig_options("nhd-0216s3z", model::Link::Uart)), Pacing::Safe, "wb-depth4");
  small.start();
  small.lcd.set_blocking(false);
  EXPECT_EQ(small.lcd.create_char(0, kHeart), Status::Unsupported);
  EXPECT_OK(small.lcd.recover());
}

TEST(NotBlocking, AFlushGoesOnWhereItStoppedEvenWithOnePlace) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8, 1'843'200_Hz)), Pacing::Safe,
              "wb-fixed");
  bench.start();
  Buffer buffer(bench.lcd);
  EXPECT_OK(buffer.print("one\n two"));
  int tries = 1;
  for (; buffer.try_flush() == Status::WouldBlock; ++tries) {
    ASSERT_LT(tries, 100);
    bench.drain();
  }
  EXPECT_THAT(bench.rows(), ElementsAre("one             ", " two            "));
  EXPECT_EQ(tries, 7);
  const Written written = bench.lcd.try_print("ab", 2);
  EXPECT_EQ(written.status, Status::WouldBlock);
  EXPECT_EQ(written.count, 0U);
}

TEST(Errors, OverflowAndRefusalByOtherCodeReachTheCallerUntilRecovery) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8)));
  bench.start();
  bench.push_text(std::string(70, 'x'));
  EXPECT_EQ(bench.lcd.print("A"), Status::Overflow);
  EXPECT_EQ(bench.lcd.clear(), Status::Overflow);
  EXPECT_OK(bench.lcd.recover());
  EXPECT_EQ(bench.rows()[0], "                ");
  bench.rig->write(LCDBUS__ID_offset, 0);
  EXPECT_EQ(bench.lcd.home(), Status::Refused);
}

TEST(Errors, AnAbsentOrStoppedPeripheralEndsEveryWait) {
  struct DeadBus {
    bool has_id;
    std::uint64_t* reads;
    std::uint32_t read(std::uint32_t offset) const {
      ++*reads;
      return has_id && offset == LCDBUS__ID_offset ? LCDBUS__ID__MAGIC_reset : 0;
    }
    static void write(std::uint32_t /*offset*/, std::uint32_t /*value*/) {}
  };
  static constexpr Settings kSettings = configure(kNhd0216bz, 1_MHz);
  for (const bool has_id : {false, true}) {
    std::uint64_t reads = 0;
    Lcd<DeadBus, kSettings> lcd({has_id, &reads});
    EXPECT_EQ(lcd.begin(), Status::NoPeripheral);
    EXPECT_EQ(lcd.print("A"), Status::NotStarted);
    EXPECT_LE(reads, 500'002U);
  }
}

TEST(Errors, EveryStatusHasWordsOfItsOwn) {
  std::set<std::string> words;
  for (unsigned status = 0; status <= LCDBUS_STUCK + 1; ++status) {
    EXPECT_TRUE(words.insert(describe(static_cast<Status>(status))).second);
  }
}

}  // namespace
}  // namespace lcdbus::tb::test
