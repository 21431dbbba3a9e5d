// Each bus adapter, under back-to-back and under stalled traffic.
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

class EveryBus : public testing::TestWithParam<const char*> {};

TEST_P(EveryBus, LosesAndRepeatsNoAccess) {
  for (const unsigned longest_pause : {0U, 1U, 7U}) {
    SCOPED_TRACE(testing::Message() << "seed 1, pauses up to " << longest_pause);
    RigOptions options = warm(rig_options("nhd-0216bz", model::Link::Parallel8, 1_MHz));
    options.longest_pause = longest_pause;
    Bench bench(options, Pacing::Safe, GetParam());
    for (std::uint32_t value = 1; value < 1U << 20U; value += value / 2 + 1) {
      bench.rig->write(LCDBUS__SERIAL_offset, value);
      ASSERT_EQ(bench.rig->read(LCDBUS__SERIAL_offset), value);
    }
    Bytes sent;
    for (std::uint8_t byte = 0; byte < 64; ++byte) {
      bench.push(LCDBUS__QUEUE__KIND__DATA, byte, 1);
      sent.push_back(byte);
    }
    EXPECT_EQ(bench.status() & QueueIdle, 0U);
    bench.drain();
    EXPECT_EQ(bench.written(), sent);
    EXPECT_EQ(bench.errors(), 0U);
    bench.rig->write(LCDBUS__QUEUE_offset, 'x', 0x7);
    EXPECT_EQ(bench.errors(), LCDBUS__STATUS__REFUSED_bm);
  }
}

TEST_P(EveryBus, IsNotIdleInTheAccessAfterAPushAndTakesItsStatedClocks) {
  Bench bench(rig_options("nhd-0216bz", model::Link::Parallel8), Pacing::Safe, GetParam());
  const std::uint64_t start = bench.rig->clocks();
  bench.push(LCDBUS__QUEUE__KIND__WAIT, 0, 100);
  EXPECT_EQ(bench.status() & QueueIdle, 0U);
  EXPECT_EQ(bench.rig->clocks() - start, GetParam() == std::string("axil") ? 3U + 4 : 2U + 2);
}

INSTANTIATE_TEST_SUITE_P(Buses, EveryBus,
                         testing::Values("wb", "wb-pipelined", "axil", "apb", "avalon"));

}  // namespace
}  // namespace lcdbus::tb::test
