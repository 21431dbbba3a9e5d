// Every fault ends in a status and a recovery: never in a hang or a silent loss.
#include <set>

#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

using model::Link;

/// One module of each link, quick to start: the bridge's waits for power-on only as long as a byte.
class EveryLink : public testing::TestWithParam<Pair> {
 protected:
  static Bench make_bench(std::uint32_t seed = 1) {
    RigOptions options = warm(rig_options(GetParam(), 1_MHz));
    options.model.bridge.baud = 19200;
    options.seed = seed;
    Settings settings = driver_settings(options, Pacing::Typical);
    settings.timing.ticks[Timing::PowerOn] =
        std::max(settings.timing.ticks[Timing::PowerOn], 1000U);
    return {options, settings};
  }

  /// The clocks from queueing one character until the peripheral is idle again.
  static std::uint64_t transfer_clocks(Bench& bench) {
    const std::uint64_t start = bench.rig->clocks();
    bench.push(LCDBUS__QUEUE__KIND__DATA, ' ', 1);
    bench.drain();
    const std::uint64_t clocks = bench.rig->clocks() - start;
    bench.rig->run_for(microseconds{200});
    return clocks;
  }
};

TEST_P(EveryLink, BeginRecoversFromAResetAtEveryClockOfATransfer) {
  Bench bench = make_bench();
  bench.start();
  const std::uint64_t clocks = transfer_clocks(bench);
  for (std::uint64_t clock = 0; clock <= clocks; ++clock) {
    SCOPED_TRACE(clock);
    bench.push(LCDBUS__QUEUE__KIND__DATA, 0x52, 1);
    bench.push_text("lost");
    bench.rig->run_clocks(clock);
    bench.rig->reset();
    const HostPins pins = bench.rig->board().host();
    ASSERT_FALSE(pins.e || pins.scl_oe || pins.sda_oe || pins.backlight);
    ASSERT_TRUE(pins.spi_cs_n && pins.spi_sck && pins.uart_tx && pins.rst_n);
    ASSERT_EQ(bench.status(), 64U << LCDBUS__STATUS__FREE_bp | QueueLow | QueueIdle);
    ASSERT_OK(bench.lcd.begin());
    ASSERT_OK(bench.lcd.print("Ok"));
    ASSERT_TRUE(bench.screen().visible);
    ASSERT_EQ(bench.top_row(), "Ok");
  }
}

TEST_P(EveryLink, AFlushAtEveryClockCutsNoTransferAndNoWaitShort) {
  Bench bench = make_bench();
  bench.start();
  const std::uint64_t clocks = transfer_clocks(bench) + 210;  // and a wait of 100 ticks
  std::set<Bytes> outcomes;
  for (std::uint64_t clock = 0; clock <= clocks; ++clock) {
    bench.clear_log();
    bench.push(LCDBUS__QUEUE__KIND__DATA, 'a', 100);
    bench.push(LCDBUS__QUEUE__KIND__DATA, 'b', 100);
    bench.push(LCDBUS__QUEUE__KIND__DATA, 'c', 100);
    bench.rig->run_clocks(clock);
    bench.rig->write(LCDBUS__CONTROL_offset, LCDBUS__CONTROL__FLUSH_bm);
    bench.push(LCDBUS__QUEUE__KIND__DATA, 'z', 100);
    bench.drain();
    outcomes.insert(bench.written());
  }
  EXPECT_THAT(outcomes, ElementsAre(Bytes{'a', 'b', 'z'}, Bytes{'a', 'z'}));
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST_P(EveryLink, ANewSettingAtAnyClockOfATransferIsRefused) {
  Bench bench = make_bench();
  bench.start();
  const std::uint64_t clocks = transfer_clocks(bench);
  for (std::uint64_t clock = 0; clock + 6 < clocks; ++clock) {
    SCOPED_TRACE(clock);
    bench.clear_log();
    bench.push(LCDBUS__QUEUE__KIND__DATA, 'a', 1);
    bench.rig->run_clocks(clock);
    bench.rig->write(LCDBUS__CONFIG_offset + 4 * static_cast<std::uint32_t>(clock % 4),
                     clock % 4 == 0 ? 3 : 0);
    bench.drain();
    ASSERT_EQ(bench.errors(), LCDBUS__STATUS__REFUSED_bm);
    ASSERT_THAT(bench.written(), ElementsAre('a'));
    bench.rig->write(LCDBUS__STATUS_offset, LCDBUS__STATUS__REFUSED_bm);
    bench.rig->run_for(microseconds{100});
  }
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST_P(EveryLink, OneClockOfResetIsEnoughFromAnyInitialState) {
  for (std::uint32_t seed = 1; seed <= 100; ++seed) {
    Bench bench = make_bench(seed);
    int edges = 0;
    bench.rig->board().watch([&](model::Time, const auto&, const auto&) { ++edges; });
    bench.rig->run_clocks(300);
    ASSERT_EQ(bench.status(), 64U << LCDBUS__STATUS__FREE_bp | QueueLow | QueueIdle)
        << "seed " << seed;
    ASSERT_EQ(edges, 0) << "seed " << seed;
    ASSERT_FALSE(bench.rig->irq() || bench.rig->board().host().e) << "seed " << seed;
  }
}

TEST_P(EveryLink, TheOtherLinksPinsStayIdle) {
  Bench bench = make_bench();
  bench.start();
  const Link link = GetParam().link;
  EXPECT_OK(bench.lcd.print("U"));
  while ((bench.status() & QueueIdle) == 0) {
    const HostPins pins = bench.rig->board().host();
    ASSERT_TRUE(is_parallel(link) || !pins.e);
    ASSERT_TRUE(link == Link::Spi || (pins.spi_cs_n && pins.spi_sck));
    ASSERT_TRUE(link == Link::Uart || pins.uart_tx);
    ASSERT_TRUE(link == Link::I2c || !(pins.scl_oe || pins.sda_oe));
  }
}

INSTANTIATE_TEST_SUITE_P(Faults, EveryLink,
                         testing::Values(all_pairs()[0], all_pairs()[1], all_pairs()[6],
                                         all_pairs()[7], all_pairs()[8], all_pairs()[9]),
                         pair_name);

class BusyFlagFault : public testing::TestWithParam<bool Faults::*> {};

TEST_P(BusyFlagFault, TimesOutAndRecovers) {
  for (const Link link : {Link::Parallel8, Link::Parallel4}) {
    Bench bench(rig_options("nhd-0216bz", link), Pacing::BusyFlag);
    bench.start();
    bench.rig->board().faults().*GetParam() = true;
    const model::Time start = bench.rig->now();
    EXPECT_OK(bench.lcd.print("ABC"));
    EXPECT_EQ(bench.lcd.wait_idle(), Status::Timeout);
    EXPECT_GE(bench.rig->now() - start, microseconds{16384});
    EXPECT_LT(bench.rig->now() - start, microseconds{16450});
    bench.push_text("dropped");
    bench.drain();
    EXPECT_EQ(bench.errors(), LCDBUS__STATUS__TIMEOUT_bm);
    EXPECT_THAT(bench.written(), testing::Not(testing::Contains(testing::AnyOf('B', 'd'))));

    bench.rig->board().faults().*GetParam() = false;
    EXPECT_OK(bench.lcd.recover());
    EXPECT_EQ(bench.rows()[0], "ABC             ");
  }
}

INSTANTIATE_TEST_SUITE_P(Faults, BusyFlagFault,
                         testing::Values(&Faults::db7_high, &Faults::unplugged,
                                         &Faults::rw_grounded));

TEST(Faults, TimedPacingWorksWithReadWriteGrounded) {
  Bench bench(rig_options("nhd-0216bz", Link::Parallel4));
  bench.rig->board().faults().rw_grounded = true;
  bench.start();
  EXPECT_OK(bench.lcd.print("A"));
  EXPECT_EQ(bench.rows()[0], "A               ");
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST(Faults, AResetInMidPulseShortensItAndKeepsTheHoldTimes) {
  Bench bench(warm(rig_options("nhd-0216bz", Link::Parallel8, 50_MHz)));
  bench.start();
  bench.push_text("A");
  while (bench.rig->board().host().e == 0) {
    bench.rig->run_clocks(1);
  }
  bench.rig->reset();
  bench.rig->run_clocks(100);
  EXPECT_THAT(bench.findings(), ElementsAre(testing::StartsWith("e-pulse: E was high for 20 ns")));
}

/// Sends a command and text over I2C, with a fault from the given fall of SCL on.
void expect_i2c_fault(bool Faults::*fault, int from_fall, Status wanted, std::uint32_t flag) {
  SCOPED_TRACE(from_fall);
  Bench bench(warm(rig_options("nhd-0216s3z", Link::I2c, 1_MHz)), Pacing::Typical);
  bench.start();
  Board& board = bench.rig->board();
  int falls = 0;
  board.watch([&](model::Time time, const auto& before, const auto& after) {
    if (before.scl && !after.scl && falls++ == from_fall) {
      board.at(time + microseconds{2}, [&] { board.faults().*fault = true; });
    }
  });
  EXPECT_OK(bench.lcd.set_cursor(1, 1));
  EXPECT_OK(bench.lcd.print("AB"));
  EXPECT_EQ(bench.lcd.wait_idle(), wanted);
  bench.drain();
  EXPECT_EQ(bench.errors(), flag);
  EXPECT_LE(bench.written().size(), static_cast<std::size_t>(from_fall / 9) + 1);
  EXPECT_FALSE(board.host().scl_oe || board.host().sda_oe);

  bench.rig->board().faults() = {};
  EXPECT_OK(bench.lcd.recover());
  EXPECT_THAT(bench.rows(), ElementsAre("                ", " AB             "));
  EXPECT_EQ(bench.rig->display().bridge_settings()->i2c_address, 0x28);
}

constexpr int kFalls = 6 * 9;  // the address and five bytes; the last fall comes before the STOP

TEST(Faults, ANackAtEachByte) {
  for (int fall = 0; fall < kFalls; fall += 9) {
    expect_i2c_fault(&Faults::ack_lost, fall, Status::Nack, LCDBUS__STATUS__NACK_bm);
  }
}

TEST(Faults, NoDisplayOnI2c) {
  expect_i2c_fault(&Faults::unplugged, 0, Status::Nack, LCDBUS__STATUS__NACK_bm);
}

TEST(Faults, SclHeldLowFromEachBit) {
  for (int fall = 0; fall <= kFalls; ++fall) {
    expect_i2c_fault(&Faults::scl_low, fall, Status::Timeout, LCDBUS__STATUS__TIMEOUT_bm);
  }
}

TEST(Faults, SdaHeldLowFromEachBit) {
  for (int fall = 0; fall <= kFalls; ++fall) {
    expect_i2c_fault(&Faults::sda_low, fall, Status::Stuck, LCDBUS__STATUS__STUCK_bm);
  }
}

}  // namespace
}  // namespace lcdbus::tb::test
