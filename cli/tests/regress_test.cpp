// `lcdbus regress`, run as a user runs it.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "cli/tests/run_lcdbus.hpp"

namespace lcdbus::cli::test {
namespace {

using testing::HasSubstr;

TEST(Regress, ASeedGivesTheSameRunAloneAsInARange) {
  const ScratchFile junit("range.xml");
  const ScratchFile vcd("seed.vcd");
  const Outcome range =
      run_lcdbus("regress --seed 3 --count 3 --link parallel4 --junit '" + junit.path() + "'");
  const Outcome alone =
      run_lcdbus("regress --seed 4 --count 1 --link parallel4 --vcd '" + vcd.path() + "'");
  EXPECT_EQ(range.status, 0);
  EXPECT_THAT(range.out, HasSubstr("3 passed, 0 failed"));
  EXPECT_THAT(alone.out, testing::ContainsRegex("^seed 4: .* parallel4 "));
  EXPECT_THAT(junit.contents(),
              testing::AllOf(HasSubstr(R"(tests="3" failures="0")"),
                             HasSubstr(alone.out.substr(0, alone.out.find('\n')))));
  EXPECT_THAT(vcd.contents(), HasSubstr("$scope module panel"));
}

TEST(Regress, AnEmptyCellOfTheTableFailsACoverageRun) {
  const Outcome outcome = run_lcdbus("regress --count 1 --panel nhd-0216bz --coverage");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("entry mode"), HasSubstr("1 passed")));
}

TEST(Regress, PlaysDefaultPacingAgainstTheEnvelope) {
  const ScratchFile junit("chips.xml");
  EXPECT_THAT(run_lcdbus("regress --count 1 --chip any").out, HasSubstr(" safe slow any\n"));
  EXPECT_EQ(run_lcdbus("regress --count 30 --link parallel8 --junit '" + junit.path() + "'").status,
            0);
  EXPECT_THAT(junit.contents(), HasSubstr(" safe slow any"));
}

TEST(Regress, BadChoicesExitWithTwo) {
  for (const char* arguments :
       {"--count 0", "--seed -1", "--seed 4294967295 --count 2", "--link usb",
        "--panel nhd-0216bz --link spi", "--core wb-minimal --link spi", "--vcd a.vcd",
        "--chip any --link spi", "--junit /nonexistent/a.xml"}) {
    EXPECT_EQ(run_lcdbus(std::string("regress ") + arguments).status, 2) << arguments;
  }
}

}  // namespace
}  // namespace lcdbus::cli::test
