// The regression's own checks notice what they are there for.
#include "tb/regress/scoreboard.hpp"
#include "tb/regress/junit.hpp"
#include "tb/regress/scenario.hpp"
#include "tb/regress/traffic.hpp"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

using testing::HasSubstr;
using Kind = model::Transaction::Kind;

std::string verdict_on(const std::vector<model::Transaction>& received) {
  Scoreboard scoreboard(model::Link::Parallel8, model::Chip::Splc780d);
  scoreboard.queued('A');
  scoreboard.queued(detail::entry(LCDBUS__QUEUE__KIND__COMMAND, 1, 0));
  for (const model::Transaction& transaction : received) {
    scoreboard.received(transaction);
  }
  return scoreboard.verdict();
}

TEST(Scoreboard, NoticesALostChangedDroppedOrExtraByte) {
  const model::Transaction letter{{}, Kind::Data, 'A', false, ""};
  const model::Transaction clear{{}, Kind::Command, 1, false, ""};
  EXPECT_EQ(verdict_on({letter, clear}), "");
  EXPECT_THAT(verdict_on({letter}), HasSubstr("never reached"));
  EXPECT_THAT(verdict_on({letter, clear, clear}), HasSubstr("never queued"));
  EXPECT_THAT(verdict_on({letter, {{}, Kind::Data, 1, false, ""}}), HasSubstr("but the panel got"));
  EXPECT_THAT(verdict_on({letter, {{}, Kind::Command, 2, false, ""}}),
              HasSubstr("but the panel got"));
  EXPECT_THAT(verdict_on({letter, {{}, Kind::Command, 1, true, ""}}), HasSubstr("dropped"));
}

TEST(Scoreboard, TheGridNoticesAWrongCell) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8)));
  bench.start();
  Dice dice(1);
  Traffic traffic(bench.lcd, *bench.rig, dice);
  bench.push_text("x");
  EXPECT_THROW(traffic.compare(), std::logic_error);
}

TEST(Scoreboard, AFindingFailsTheRunAndTheReportEscapesIt) {
  Scenario scenario{&core_named("wb"), rig_options("nhd-0216bz", model::Link::Parallel8),
                    Pacing::Typical, 3};
  InstructionTable table;
  EXPECT_EQ(run_scenario(scenario, table).failure, "");
  scenario.options.model.corner = model::Corner::Slow;
  EXPECT_THAT(run_scenario(scenario, table).failure, HasSubstr("busy"));
  EXPECT_THAT(junit_report({{"g", "n", 0, "a <\"b\">", "replay"}}),
              testing::AllOf(HasSubstr(R"(failures="1")"), HasSubstr("a &lt;&quot;b&quot;&gt;")));
}

}  // namespace
}  // namespace lcdbus::tb::test
