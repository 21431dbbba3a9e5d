#include <gmock/gmock.h>

#include "run_lcdbus.hpp"

namespace lcdbus::cli::test {
namespace {

using testing::HasSubstr;

TEST(Command, PrintsItsVersion) {
  const Outcome outcome = run_lcdbus("--version");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "lcdbus " LCDBUS_VERSION "\n");
}

TEST(Command, HelpGivesTheDefaults) {
  const Outcome outcome = run_lcdbus("sim --help");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("50MHz"));
}

TEST(Command, WithNoSubcommandShowsHelpAndFails) {
  const Outcome outcome = run_lcdbus("");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(outcome.out, "");
  EXPECT_THAT(outcome.err, HasSubstr("panels"));
}

TEST(Command, ListsTheChoicesForAnUnknownSubcommand) {
  const Outcome outcome = run_lcdbus("simulate");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err,
              testing::StartsWith("lcdbus: unknown subcommand 'simulate'; choose sim"));
}

TEST(Command, NamesAMissingOption) {
  const Outcome outcome = run_lcdbus("sim --text Hi");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(outcome.err, "lcdbus: --panel is required; see `lcdbus sim --help`\n");
}

TEST(Command, EscapesAnUnexpectedArgument) {
  const Outcome outcome = run_lcdbus("panels '\x1B[2J'");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("\\x1B[2J"));
}

TEST(Command, AnEmptyValueDoesNotSwallowTheNextOption) {
  EXPECT_THAT(run_lcdbus("sim --panel nhd-0108cz --text= --json").out,
              HasSubstr(R"("rows":["        "])"));
}

TEST(Command, TextMayLookLikeAnOption) {
  EXPECT_THAT(run_lcdbus("sim --panel nhd-0108cz --text --png= --json").out,
              HasSubstr(R"("rows":["--png=  "])"));
}

TEST(Command, FailsIfItsOutputIsLost) {
  const Outcome outcome = run_lcdbus("panels >&-");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(outcome.err, "lcdbus: cannot write to standard output: Bad file descriptor\n");
}

TEST(PanelsCommand, PrintsATable) {
  const Outcome outcome = run_lcdbus("panels");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, testing::ContainsRegex(
                               "\nnhd-0108cz +ST7066U +8x1 +parallel8, parallel4, backpack\n"));
  EXPECT_THAT(outcome.out, HasSubstr("uart, spi, i2c\n"));
}

TEST(PanelsCommand, PrintsJson) {
  const Outcome outcome = run_lcdbus("panels --json");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out,
              testing::StartsWith(R"({"panels":[{"name":"nhd-0216bz","controller":"SPLC780D",)"
                                  R"("columns":16,"rows":2,"links":["parallel8","parallel4",)"
                                  R"("backpack"]},)"));
}

}  // namespace
}  // namespace lcdbus::cli::test
