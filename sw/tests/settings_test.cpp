// configure() against times worked out from the module sheets.
#include "lcdbus/settings.hpp"

#include <gtest/gtest.h>

#include <cstdint>
#include <random>

namespace lcdbus {
namespace {

TEST(Scale, AgreesWith64BitArithmetic) {
  constexpr unsigned kSeed = 1;
  SCOPED_TRACE(testing::Message() << "seed " << kSeed);
  std::mt19937 random(kSeed);
  for (int round = 0; round < 20000; ++round) {
    const auto a = static_cast<std::uint32_t>(random() >> random() % 32);
    const auto c = static_cast<std::uint32_t>((random() >> (2 + random() % 30)) + 1);
    const auto b = static_cast<std::uint32_t>(random() % (c + 1));
    ASSERT_EQ(detail::scale_up(a, b, c), (std::uint64_t{a} * b + c - 1) / c);
  }
}

TEST(Configure, TypicalEdgesAreTheSheetsRoundedUp) {
  // 40, 230 and 500 ns at 20 ns: 2, 12 and 25 clocks.
  constexpr Settings kSettings = configure(kNhd0216bz, 50_MHz, Link::Default, Pacing::Typical);
  EXPECT_EQ(kSettings.link, Link::Parallel8);
  EXPECT_EQ(kSettings.parallel, (11U - 2) << 16U | (12U - 2) << 8U | (2U - 2));
  EXPECT_EQ(kSettings.tick, 48U);
  EXPECT_EQ(kSettings.timing.ticks[Timing::Ordinary], 38U);
  EXPECT_EQ(kSettings.timing.ticks[Timing::Clear], 1520U);
}

TEST(Configure, WaitsNeverRoundDown) {
  for (std::uint32_t hertz = 1'000'000; hertz <= 200'000'000; hertz += 99'991) {
    const Settings settings = configure(kNhd0216bz, Hertz{hertz});
    const auto lasts = [&](Timing::Wait wait, std::uint64_t microseconds) {
      const std::uint64_t clocks = std::uint64_t{settings.timing.ticks[wait]} * (settings.tick + 2);
      return clocks * 1'000'000 >= microseconds * hertz;
    };
    ASSERT_TRUE(lasts(Timing::Ordinary, 100) && lasts(Timing::Clear, 4100) &&
                lasts(Timing::FirstWakeUp, 4100) && lasts(Timing::PowerOn, 50000))
        << hertz;
  }
}

TEST(Configure, OnlyTypicalPacingTrustsAPanelsOwnFigures) {
  Panel quick = kGeneric16x2;
  quick.chip.safe = {10_us, 1_ms};
  const Settings safe = configure(quick, 200_MHz);
  // 125, 485 and 1225 ns at 5 ns.
  EXPECT_EQ(safe.parallel, (123U - 2) << 16U | (97U - 2) << 8U | (25U - 2));
  EXPECT_EQ(safe.timing.ticks[Timing::Ordinary], 100U);
  EXPECT_EQ(safe.timing.ticks[Timing::Clear], 4100U);
  quick.chip.safe = {300_us, 9_ms};
  EXPECT_EQ(configure(quick, 200_MHz).timing.ticks[Timing::Ordinary], 300U);
}

TEST(Configure, PowerOnWaitsHaveAQuarterToSpareUnlessTypical) {
  const auto wait = [](const Panel& panel, Pacing pacing) {
    return configure(panel, 50_MHz, Link::Default, pacing).timing.ticks[Timing::PowerOn];
  };
  EXPECT_EQ(wait(kNhd0216bz, Pacing::Typical), 15'000U);
  EXPECT_EQ(wait(kNhd0216bz, Pacing::Safe), 50'000U);
  EXPECT_EQ(wait(kNhd0216bz, Pacing::BusyFlag), 50'000U);
  EXPECT_EQ(wait(kNhdC0216cz, Pacing::Typical), 40'000U);
  EXPECT_EQ(wait(kNhdC0216cz, Pacing::Safe), 50'000U);
  EXPECT_EQ(wait(kNhd0216s3z, Pacing::Typical), 100'000U);
  EXPECT_EQ(wait(kNhd0216s3z, Pacing::Safe), 125'000U);
}

TEST(Configure, TheSt7066uIsNotPolledFor80Microseconds) {
  const Settings settings = configure(kNhd0108cz, 50_MHz, Link::Parallel4, Pacing::BusyFlag);
  EXPECT_EQ(settings.timing.ticks[Timing::Ordinary], 80U);
}

TEST(Configure, TwoPercentIsTheLimitOfARate) {
  const auto status = [](Hertz clock) {
    return configure(kNhd0216s3z, clock, Link::Uart, Pacing::Safe, {115200_baud}).status;
  };
  // With 10 clocks a bit, 1152000 Hz is exact.
  EXPECT_EQ(status(1'175'040_Hz), Status::Ok);
  EXPECT_EQ(status(1'175'041_Hz), Status::BadRate);
  EXPECT_EQ(status(1'128'960_Hz), Status::Ok);
  EXPECT_EQ(status(1'128'959_Hz), Status::BadRate);
}

TEST(Configure, NamesEachImpossibleChoice) {
  EXPECT_EQ(configure(kNhd0216bz, 50_MHz, Link::Spi).status, Status::BadLink);
  EXPECT_EQ(configure(kNhdC0216cz, 50_MHz, Link::I2c).status, Status::BadLink);
  EXPECT_EQ(configure(kNhd0216s3z, 50_MHz, Link::Parallel4).status, Status::BadLink);
  EXPECT_EQ(configure(kNhd0216bz, 999'999_Hz).status, Status::BadClock);
  EXPECT_EQ(configure(kNhd0216bz, 200'000'001_Hz).status, Status::BadClock);
  EXPECT_EQ(configure(kNhd0216bz, 4345_MHz).status, Status::BadClock);
  EXPECT_EQ(configure(kNhdC0216cz, 50_MHz, Link::Spi, Pacing::BusyFlag).status,
            Status::Unsupported);
  EXPECT_EQ(configure(kNhd0216s3z, 50_MHz, Link::I2c, Pacing::Safe, {9600_baud, 0x80}).status,
            Status::OutOfRange);
}

TEST(Configure, RefusesAPanelThatDoesNotFit) {
  const auto status = [](void (*change)(Panel&)) {
    Panel panel = kGeneric16x2;
    change(panel);
    return configure(panel, 200_MHz).status;
  };
  EXPECT_EQ(status([](Panel& p) { p.columns = 24; }), Status::Ok);
  EXPECT_EQ(status([](Panel& p) { p.columns = 41; }), Status::OutOfRange);
  EXPECT_EQ(status([](Panel& p) { p.rows = 0; }), Status::OutOfRange);
  EXPECT_EQ(status([](Panel& p) { p.rows = 5; }), Status::OutOfRange);
  EXPECT_EQ(status([](Panel& p) { p.lines = Lines::One; }), Status::OutOfRange);
  EXPECT_EQ(status([](Panel& p) { p.chip.safe.clear = 66_ms; }), Status::OutOfRange);
  EXPECT_EQ(status([](Panel& p) { p.chip.edges.write_pulse = 2_us; }), Status::OutOfRange);
}

}  // namespace
}  // namespace lcdbus
