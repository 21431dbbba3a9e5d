// The driver and the RTL on a backpack and on an ST7032i.
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

using model::Link;

RigOptions backpack(Hertz clock = 2_MHz, std::uint8_t address = 0x27) {
  RigOptions options = rig_options("hd44780-16x2", Link::Backpack, clock);
  options.model.backpack.address = address;
  options.model.chip = model::Chip::Any;
  options.model.corner = model::Corner::Slow;
  return options;
}

TEST(BackpackDriver, ARunOfTextTakesAtMost375MicrosecondsACharacterWithNoRuleBroken) {
  for (const Hertz clock : {48_MHz, 50_MHz, 100_MHz}) {
    Bench bench(warm(backpack(clock)), Pacing::Safe, "fast");
    bench.start();
    EXPECT_OK(bench.lcd.print("0123456789abcdef"));
    EXPECT_EQ(bench.rows()[0], "0123456789abcdef");
    EXPECT_LE(bench.log.back().time - bench.log.front().time, 15 * microseconds{375});
    EXPECT_THAT(bench.findings(), IsEmpty());
  }
}

TEST(BackpackDriver, ItsFirstWriteLowersEAlone) {
  for (const auto& [order, first] : {std::pair{"common", 0xFBU}, {"mjkdz", 0x6FU}}) {
    RigOptions options = backpack();
    options.model.backpack.order = model::parse_port_order(order);
    Bench bench(options);
    Bytes sent;
    bench.rig->on_queue_write = [&sent](std::uint32_t entry) {
      if ((entry & LCDBUS__QUEUE__KIND_bm) == 0) {
        sent.push_back(static_cast<std::uint8_t>(entry));
      }
    };
    bench.start();
    EXPECT_EQ(sent.at(0), first);
    EXPECT_EQ(bench.screen().backlight, 1);
    EXPECT_THAT(bench.findings(), IsEmpty());
  }
}

TEST(BackpackDriver, FindsEachOfTheSixteenAddresses) {
  for (std::uint8_t address = 0x20; address <= 0x3F;
       address = address == 0x27 ? 0x38 : address + 1) {
    Bench bench(warm(backpack(1_MHz, address)),
                driver_settings(warm(backpack(1_MHz)), Pacing::Safe));
    ASSERT_OK(bench.lcd.find_address());
    EXPECT_EQ(bench.lcd.i2c_address(), address);
    EXPECT_EQ(bench.lcd.print("early"), Status::NotStarted);
    bench.start();
    EXPECT_OK(bench.lcd.print("Here"));
    EXPECT_EQ(bench.rows()[0], "Here            ");
    EXPECT_FALSE(bench.rig->display().has_errors());
  }
}

TEST(BackpackDriver, SaysSoIfThereIsNoneToFind) {
  Bench bench(backpack(1_MHz));
  bench.rig->board().faults().unplugged = true;
  EXPECT_EQ(bench.lcd.find_address(), Status::Nack);
  EXPECT_EQ(bench.lcd.i2c_address(), 0x27);
  bench.rig->board().faults().sda_low = true;
  EXPECT_EQ(bench.lcd.find_address(), Status::Stuck);
  EXPECT_EQ(Bench(rig_options("aqm0802", Link::I2c)).lcd.find_address(), Status::Unsupported);
}

class I2cDisplay : public testing::TestWithParam<Pair> {};

TEST_P(I2cDisplay, RecoversFromAFaultAtEachByteOfATransfer) {
  for (int from = 0; from < 9 * 10; from += 9) {
    SCOPED_TRACE(from);
    Bench bench(warm(rig_options(GetParam(), 1_MHz)), Pacing::Safe, "fast");
    bench.start();
    const Status light = bench.lcd.no_backlight();
    bench.clear_log();
    Board& board = bench.rig->board();
    int falls = 0;
    board.watch([&](model::Time time, const auto& before, const auto& after) {
      if (before.scl && !after.scl && falls++ == from) {
        board.at(time + microseconds{1}, [&board] { board.faults().ack_lost = true; });
      }
    });
    EXPECT_OK(bench.lcd.print("Hello"));
    EXPECT_EQ(bench.lcd.wait_idle(), Status::Nack);
    bench.rig->board().faults() = {};
    EXPECT_OK(bench.lcd.recover());
    EXPECT_TRUE(bench.screen().visible);
    EXPECT_EQ(bench.top_row(), "Hello");
    EXPECT_EQ(bench.screen().backlight.value_or(0), 0) << describe(light);
  }
}

TEST_P(I2cDisplay, ASlowCpuMayLetTheQueueRunOutBetweenAnyTwoEntries) {
  Bench bench(warm(rig_options(GetParam(), 1_MHz)));
  bench.rig->on_queue_write = [&bench](std::uint32_t) { bench.drain(); };
  bench.start();
  EXPECT_OK(bench.lcd.print("Slow"));
  EXPECT_TRUE(bench.screen().visible);
  EXPECT_EQ(bench.top_row(), "Slow");
  EXPECT_THAT(bench.findings(), IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(Modules, I2cDisplay, testing::Values(all_pairs()[10], all_pairs()[13]),
                         pair_name);

TEST(St7032iDriver, StartsAtEitherSupplyAndRunsAtEitherRate) {
  for (const double volts : {3.3, 5.0}) {
    for (const auto& [rate, period] : {std::pair{100_kHz, 10'000}, {400_kHz, 2500}}) {
      RigOptions options = rig_options("aqm1602", Link::I2c, 50_MHz);
      options.model.supply_volts = volts;
      options.model.corner = model::Corner::Slow;
      options.i2c_rate = rate;
      Bench bench(options, Pacing::Safe, "fast");
      bench.start();
      EXPECT_OK(bench.lcd.print("ab"));
      EXPECT_NEAR(bench.screen().contrast, model::Screen::kNominalContrast, 0.11);
      // Two bytes are 18 periods. In Fast mode SCL is 5 % slow, and a short wait follows.
      EXPECT_LE(bench.log.at(1).time - bench.log.at(0).time, nanoseconds{22 * period});
      EXPECT_THAT(bench.findings(), IsEmpty());
    }
  }
}

TEST(I2cSettings, WhatThePartsCannotDoIsRefused) {
  EXPECT_EQ(configure(kGeneric16x2, 50_MHz, {0x27, kCommonOrder, 400_kHz}).status, Status::BadRate);
  EXPECT_EQ(configure_i2c(kAqm1602, 50_MHz, 401_kHz).status, Status::BadRate);
  EXPECT_EQ(configure(kAqm1602, 50_MHz, BackpackOptions{}).status, Status::BadLink);
  EXPECT_EQ(configure(kAqm1602, 50_MHz, lcdbus::Link::Spi).status, Status::BadLink);
  EXPECT_EQ(configure(kGeneric16x2, 50_MHz, BackpackOptions{}, Pacing::BusyFlag).status,
            Status::Unsupported);
  EXPECT_EQ(configure(kGeneric16x2, 50_MHz, BackpackOptions{0x80}).status, Status::OutOfRange);
  PortOrder twice = kCommonOrder;
  twice.e = twice.rs;
  EXPECT_EQ(configure(kGeneric16x2, 50_MHz, {0x27, twice}).status, Status::OutOfRange);
}

}  // namespace
}  // namespace lcdbus::tb::test
