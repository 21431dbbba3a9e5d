// The fast model beside the RTL, under the same driver calls.
#include "check/files/tests/scratch_file.hpp"
#include "tb/regress/scenario.hpp"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

using check::test::ScratchFile;

class FastCore : public testing::TestWithParam<Pair> {};

TEST_P(FastCore, MovesEveryPinWhenTheRtlDoes) {
  const Choices choices{{GetParam()}, {&core_named("wb")}};
  for (std::uint32_t seed = 1; seed <= 3; ++seed) {
    Scenario scenario = make_scenario(seed, choices);
    SCOPED_TRACE("seed " + std::to_string(seed) + ": " + scenario.describe());
    const ScratchFile rtl("rtl.vcd");
    const ScratchFile fast("fast.vcd");
    InstructionTable table;
    scenario.options.vcd = rtl.path();
    EXPECT_EQ(run_scenario(scenario, table).failure, "");
    scenario.options.vcd = fast.path();
    scenario.core = &core_named("fast");
    EXPECT_EQ(run_scenario(scenario, table).failure, "");
    EXPECT_GT(rtl.contents().size(), 1000U);
    EXPECT_TRUE(rtl.contents() == fast.contents());
  }
}

TEST(FastCoreCalls, ThatOnlyLookAtTheStatusAreNotTakenForAWait) {
  std::vector<std::uint64_t> clocks;
  for (const char* core : {"wb", "fast"}) {
    Bench bench(rig_options("nhd-0216bz", model::Link::Parallel8), Pacing::Safe, core);
    EXPECT_OK(bench.lcd.begin());
    for (int call = 0; call < 10; ++call) {
      EXPECT_OK(bench.lcd.set_wrap(true));
    }
    clocks.push_back(bench.rig->clocks());
  }
  EXPECT_EQ(clocks[0], clocks[1]);
}

INSTANTIATE_TEST_SUITE_P(Modules, FastCore, testing::ValuesIn(module_pairs()), pair_name);

}  // namespace
}  // namespace lcdbus::tb::test
