// Each bus adapter, under back-to-back and under stalled traffic.
#include <map>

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
  // For a write and a read.
  const std::map<std::string, unsigned> kClocks = {
      {"wb", 2 + 2},          {"wb-pipelined", 2 + 2}, {"wb-aborting", 4 + 4},  {"axil", 3 + 4},
      {"axil-from64", 6 + 4}, {"apb", 2 + 2},          {"apb-no-setup", 1 + 2}, {"avalon", 2 + 2},
      {"fast", 2 + 2},        {"ahb", 2 + 2}};
  Bench bench(rig_options("nhd-0216bz", model::Link::Parallel8), Pacing::Safe, GetParam());
  const std::uint64_t start = bench.rig->clocks();
  bench.push(LCDBUS__QUEUE__KIND__WAIT, 0, 100);
  EXPECT_EQ(bench.status() & QueueIdle, 0U);
  EXPECT_EQ(bench.rig->clocks() - start, kClocks.at(GetParam()));
}

TEST_P(EveryBus, AnIdleBusRepeatsNoWrite) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8, 1_MHz)), Pacing::Safe,
              GetParam());
  bench.push(LCDBUS__QUEUE__KIND__DATA, 'a', 1);
  bench.rig->run_clocks(8);
  bench.drain();
  EXPECT_EQ(bench.written(), Bytes{'a'});
  EXPECT_EQ(bench.errors(), 0U);
}

TEST_P(EveryBus, AWriteWithNoByteLaneDoesNothing) {
  Bench bench(rig_options("nhd-0216bz", model::Link::Parallel8), Pacing::Safe, GetParam());
  const auto registers = [&] {
    std::vector<std::uint32_t> words;
    for (std::uint32_t offset = 0; offset < 64; offset += 4) {
      words.push_back(bench.rig->read(offset));
    }
    return words;
  };
  const std::vector<std::uint32_t> before = registers();
  for (std::uint32_t offset = 0; offset < 64; offset += 4) {
    bench.rig->write(offset, 0x0001'0101, 0);
    ASSERT_EQ(registers(), before) << offset;
  }
}

INSTANTIATE_TEST_SUITE_P(Wishbone, EveryBus, testing::Values("wb", "wb-pipelined", "wb-aborting"));
INSTANTIATE_TEST_SUITE_P(OtherBuses, EveryBus,
                         testing::Values("axil", "axil-from64", "apb", "apb-no-setup", "ahb",
                                         "avalon", "fast"));

}  // namespace
}  // namespace lcdbus::tb::test
