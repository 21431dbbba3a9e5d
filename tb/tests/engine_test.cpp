// What each engine does beyond carrying text.
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

class ParallelEngine : public testing::TestWithParam<Pair> {};

TEST_P(ParallelEngine, ReadsRamAndTheAddressCounterWithoutContention) {
  for (const Hertz clock : {1_MHz, 50_MHz}) {
    Bench bench(warm(rig_options(GetParam(), clock)), Pacing::BusyFlag);
    bench.start();
    const Bytes codes = {0xA5, 0x5A, 0x0F, 0xF0};
    EXPECT_OK(bench.lcd.write(codes.data(), codes.size()));
    std::uint8_t byte = 0;
    EXPECT_OK(bench.lcd.read_address(byte));
    EXPECT_EQ(byte, 4);
    for (unsigned column = 0; column < codes.size(); ++column) {
      EXPECT_OK(bench.lcd.read(column, 0, byte));
      EXPECT_EQ(byte, codes[column]);
    }
    EXPECT_THAT(bench.findings(), IsEmpty());
  }
}

TEST_P(ParallelEngine, APollLeavesTheLastReadAlone) {
  Bench bench(rig_options(GetParam()), Pacing::BusyFlag);
  bench.start();
  EXPECT_OK(bench.lcd.print("Z"));
  EXPECT_OK(bench.lcd.home());
  EXPECT_OK(bench.lcd.command(0x80));
  bench.push(LCDBUS__QUEUE__KIND__READ_DATA, LCDBUS__QUEUE__POLL_bm, 80);
  bench.drain();
  EXPECT_EQ(bench.log.back().kind, model::Transaction::Kind::ReadStatus);
  EXPECT_EQ(bench.rig->read(LCDBUS__READ_offset), std::uint32_t{'Z'});
}

TEST_P(ParallelEngine, APulseShorterThanTheReadDelayReadsGarbage) {
  RigOptions options = warm(rig_options(GetParam(), 50_MHz));
  options.model.initialised = true;
  Bench bench(options);
  bench.rig->write(LCDBUS__CONFIG_offset, options.link == model::Link::Parallel4 ? 1 : 0);
  bench.rig->write(LCDBUS__PARALLEL_offset, 60U << 16U | 3U << 8U | 3U);
  bench.push(LCDBUS__QUEUE__KIND__READ_STATUS, 0, 1);
  bench.drain();
  EXPECT_EQ(bench.rig->read(LCDBUS__READ_offset), 0xFFU);
}

TEST_P(ParallelEngine, TimedPacingNeverReads) {
  Bench bench(rig_options(GetParam()));
  bool read = false;
  bench.rig->board().watch([&](model::Time, const auto&, const auto& pins) { read |= pins.rw; });
  bench.start();
  std::uint8_t byte = 0;
  Glyph rows = {};
  EXPECT_EQ(bench.lcd.read(0, 0, byte), Status::Unsupported);
  EXPECT_EQ(bench.lcd.read_char(0, rows), Status::Unsupported);
  EXPECT_EQ(bench.lcd.read_address(byte), Status::Unsupported);
  EXPECT_OK(bench.lcd.print("A"));
  EXPECT_OK(bench.lcd.wait_idle());
  EXPECT_FALSE(read);
}

INSTANTIATE_TEST_SUITE_P(Modules, ParallelEngine,
                         testing::ValuesIn(all_pairs().begin(), all_pairs().begin() + 6),
                         pair_name);

TEST(UartEngine, SendsAtAllEightRatesAndFollowsEachChange) {
  RigOptions options = rig_options("nhd-0216s3z", model::Link::Uart, 3_MHz);
  options.model.corner = model::Corner::Slow;
  Bench bench(options);
  bench.start();
  char letter = 'a';
  for (const int rate : {115200, 300, 57600, 1200, 19200, 2400, 14400, 9600}) {
    EXPECT_OK(bench.lcd.set_baud(static_cast<Baud>(rate)));
    EXPECT_EQ(bench.rig->display().bridge_settings()->baud, rate);
    const std::string two(2, letter++);
    EXPECT_OK(bench.lcd.print(two.c_str()));
  }
  EXPECT_EQ(bench.rows()[0], "aabbccddeeffgghh");
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST(UartEngine, ARateThatTheClockCannotMakeIsRefusedAndNothingIsSent) {
  Bench bench(rig_options("nhd-0216s3z", model::Link::Uart, 1_MHz));
  bench.start();
  EXPECT_EQ(bench.lcd.set_baud(115200_baud), Status::BadRate);  // 9 clocks: 3.5 % slow
  EXPECT_EQ(bench.lcd.set_baud(4800_baud), Status::BadRate);
  EXPECT_OK(bench.lcd.wait_idle());
  EXPECT_THAT(bench.written(), IsEmpty());
}

class I2cEngine : public testing::Test, public Bench {
 protected:
  I2cEngine() : Bench(warm(rig_options("nhd-0216s3z", model::Link::I2c))) { start(); }

  /// Counts STARTs and STOPs, and calls `on_fall` with the number of each fall of SCL.
  void watch(const std::function<void(model::Time, int)>& on_fall = {}) {
    rig->board().watch([this, on_fall](model::Time time, const auto& before, const auto& after) {
      if (before.scl && after.scl) {
        ++(after.sda ? stops : starts);
      } else if (before.scl && on_fall) {
        on_fall(time, falls++);
      }
    });
  }

  int starts = 0;
  int stops = 0;
  int falls = 0;
};

TEST_F(I2cEngine, QueuedBytesShareATransferThatEndsWhenTheQueueRunsOut) {
  watch();
  EXPECT_OK(lcd.print("Hello"));
  EXPECT_OK(lcd.wait_idle());
  EXPECT_EQ(starts, 1);
  EXPECT_EQ(stops, 1);
  EXPECT_EQ(top_row(), "Hello");
}

TEST_F(I2cEngine, AWaitEntryEndsTheTransfer) {
  watch();
  push_text("ab");
  push(LCDBUS__QUEUE__KIND__WAIT, 0, 1);
  push_text("cd");
  drain();
  EXPECT_EQ(starts, 2);
  EXPECT_EQ(stops, 2);
  EXPECT_EQ(top_row(), "abcd");
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(I2cEngine, AStretchOfAnyLengthShortensNoLaterPeriod) {
  Board& board = rig->board();
  watch([&board](model::Time time, int fall) {
    board.faults().scl_low = true;
    board.at(time + nanoseconds{9000 + 370 * fall}, [&board] { board.faults().scl_low = false; });
  });
  EXPECT_OK(lcd.print("Stretch"));
  EXPECT_OK(lcd.wait_idle());
  EXPECT_EQ(top_row(), "Stretch");
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(I2cEngine, AStretchTimesOutAfter4096Steps) {
  rig->board().faults().scl_low = true;
  const std::uint64_t start = rig->clocks();
  EXPECT_OK(lcd.print("AB"));
  EXPECT_EQ(lcd.wait_idle(), Status::Timeout);
  const std::uint64_t clocks = rig->clocks() - start;
  const std::uint64_t step = rig->read(LCDBUS__SERIAL_offset) + 2;
  EXPECT_GE(clocks, 4096 * step);
  EXPECT_LT(clocks, 4100 * step);
}

TEST_F(I2cEngine, AWrongAddressIsNackedAndTheRestIsDropped) {
  watch();
  rig->write(LCDBUS__CONFIG_offset, LCDBUS__CONFIG__LINK__I2C | 0x50U << 8U);
  push_text("AB");
  drain();
  EXPECT_EQ(errors(), LCDBUS__STATUS__NACK_bm);
  EXPECT_EQ(starts, 1);
  EXPECT_EQ(stops, 1);
  EXPECT_EQ(count(model::Rule::I2cAddress), 1U);
}

TEST(I2cRecovery, UpToNineClocksFreeADeviceThatHoldsSda) {
  for (int needed = 1; needed <= 10; ++needed) {
    SCOPED_TRACE(needed);
    Bench bench(warm(rig_options("nhd-0216s3z", model::Link::I2c, 1_MHz)));
    bench.start();
    Board& board = bench.rig->board();
    int falls = 0;
    board.faults().sda_low = true;
    board.watch([&](model::Time time, const auto& before, const auto& after) {
      if (before.scl && !after.scl && ++falls == needed) {
        board.at(time + microseconds{1}, [&board] { board.faults().sda_low = false; });
      }
    });
    EXPECT_OK(bench.lcd.print("A"));
    EXPECT_EQ(bench.lcd.wait_idle(), needed <= 9 ? Status::Ok : Status::Stuck);
    EXPECT_EQ(bench.top_row(), needed <= 9 ? "A" : "");
    EXPECT_FALSE(board.host().scl_oe || board.host().sda_oe);
  }
}

}  // namespace
}  // namespace lcdbus::tb::test
