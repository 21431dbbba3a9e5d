// `lcdbus sim`, run as a user runs it.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>

#include "cli/tests/run_lcdbus.hpp"

namespace lcdbus::cli::test {
namespace {

Outcome sim(const std::string& arguments) { return run_lcdbus("sim --clock 2MHz " + arguments); }

void expect_trouble(const std::string& arguments, const std::string& words) {
  const Outcome outcome = run_lcdbus("sim " + arguments);
  EXPECT_EQ(outcome.status, 2) << arguments;
  EXPECT_THAT(outcome.err, testing::HasSubstr(words)) << arguments;
  EXPECT_EQ(outcome.out, "") << arguments;
}

TEST(Sim, ShowsTheScreenInAFrameWithTheMargins) {
  const Outcome outcome = sim(R"(--panel nhd-0216bz --text 'Hello\nWorld')");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, testing::HasSubstr("│Hello           │\n│World           │"));
  EXPECT_THAT(outcome.out, testing::HasSubstr("e-pulse"));
}

TEST(Sim, TypicalPacingOnASlowPartExitsWithOne) {
  const Outcome outcome = sim("--panel nhd-0216bz --pacing typical --corner slow --text Hi --json");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, testing::ContainsRegex(R"("rule": ?"busy")"));
}

TEST(Sim, DefaultPacingSuitsEveryChipAndTypicalOnlyTheSheets) {
  for (const std::string chip : {"SPLC780D", "st7066u", "nt7605", "hd44780", "any"}) {
    const Outcome outcome = sim("--panel hd44780-16x2 --corner slow --text Hi --chip " + chip);
    EXPECT_THAT(outcome.out,
                testing::AllOf(testing::HasSubstr("│Hi "), testing::HasSubstr("No findings")))
        << chip;
  }
  const Outcome typical =
      sim("--panel nhd-0216bz --pacing typical --chip ST7066U --text Hi --json");
  EXPECT_EQ(typical.status, 1);
  EXPECT_THAT(typical.out, testing::AllOf(testing::HasSubstr(R"("chip":"ST7066U")"),
                                          testing::HasSubstr("the ST7066U needs 40 ms")));
  expect_trouble("--panel nhd-0216bz --chip ks0066 --text A", "HD44780U or any");
  expect_trouble("--panel nhd-c0216cz --chip any --text A", "only a parallel panel");
}

TEST(Sim, TheFastCoreGivesTheRtlsReport) {
  const std::string run = "--panel nhd-0108cz --link parallel4 --pacing busy-flag --text Hi --json";
  EXPECT_EQ(sim(run + " --core fast").out, sim(run).out);
  EXPECT_THAT(sim(run + " --core fast").out, testing::HasSubstr(R"("rows":["Hi )"));
  const ScratchFile trace("a.fst");
  expect_trouble("--panel nhd-0216bz --core fast --text A --trace " + trace.path(),
                 "no design to trace");
}

TEST(Sim, WritesEachFileThatIsAskedFor) {
  const ScratchFile vcd("pins.vcd");
  const ScratchFile trace("design.fst");
  const ScratchFile png("glass.png");
  const Outcome outcome = sim("--panel nhd-0108cz --text Hi --vcd '" + vcd.path() + "' --trace '" +
                              trace.path() + "' --png '" + png.path() + "'");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(vcd.contents(), testing::HasSubstr("$scope module panel"));
  EXPECT_GT(trace.contents().size(), 1000U);
  EXPECT_THAT(png.contents(), testing::StartsWith("\x89PNG"));
}

TEST(Sim, TheTextCoreShowsUnicodeWithNoDriver) {
  const Outcome outcome =
      run_lcdbus("sim --core text-1mhz --clock 1MHz --panel nhd-0108cz --text 'é°12345678'");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out,
              testing::AllOf(testing::HasSubstr("│₀ﾟ123456│"), testing::HasSubstr("not shown")));
  expect_trouble("--panel hd44780-20x4 --core text --text A", "not built here for that panel");
  expect_trouble("--panel nhd-0216bz --core text --pacing typical --text A", "has no driver");
}

TEST(Sim, BadChoicesExitWithTwoAndListTheValidOnes) {
  expect_trouble("--panel nhd --text A", "nhd-0216s3z");
  expect_trouble("--panel nhd-0216bz --link spi --text A", "parallel4");
  expect_trouble("--panel nhd-0216bz --clock 0.5MHz --text A", "1MHz to 200MHz");
  expect_trouble("--panel nhd-0216bz --pacing quick --text A", "busy-flag");
  expect_trouble("--panel nhd-0216bz --core pci --text A", "wb-pipelined");
  expect_trouble("--panel nhd-c0216cz --pacing busy-flag --text A", "safe or typical");
  expect_trouble("--panel nhd-c0216cz --core wb-minimal --text A", "only the parallel");
  expect_trouble("--panel nhd-0216bz --core wb-fixed --text A", "--clock 1.8432MHz");
  expect_trouble("--panel nhd-0216bz", "--text");
  expect_trouble("--panel nhd-0216bz --text A --trace /nonexistent/a.fst", "/nonexistent/a.fst");
}

TEST(Sim, ListsItsFramesAndShowsOneAtATime) {
  const ScratchFile script("frames.lcd");
  std::ofstream(script.path()) << "print \"one\"\nwait 50 ms\nprint \" two\"\n";
  const std::string command =
      "sim --panel 16x2 --clock 1e6 --json --script '" + script.path() + "' ";
  EXPECT_THAT(
      run_lcdbus(command + "--frames").out,
      testing::ContainsRegex(R"("frames":...time_ns.:[0-9]+,"rows":..one  .*"rows":..one two )"));
  EXPECT_THAT(run_lcdbus(command + "--at 90ms").out, testing::HasSubstr(R"("rows":["one     )"));
}

TEST(Sim, TakesABoardsAddressOrderRomSupplyAndRate) {
  const Outcome backpack =
      sim("--panel LCD1602-I2C --address 0x3f --backpack mjkdz --rom a02 --text 'Жü'");
  EXPECT_EQ(backpack.status, 0);
  EXPECT_THAT(backpack.out, testing::HasSubstr("address 0x3F, pin order mjkdz"));
  EXPECT_THAT(backpack.out, testing::HasSubstr("│Жü "));
  const Outcome st7032i = sim("--panel aqm1602 --supply 5V --i2c-rate 400kHz --text Hi");
  EXPECT_EQ(st7032i.status, 0);
  EXPECT_THAT(st7032i.out, testing::HasSubstr("│Hi "));
  EXPECT_THAT(st7032i.out, testing::Not(testing::HasSubstr("is rated for")));
  EXPECT_THAT(sim("--panel aqm0802 --supply 5V --text Hi").out,
              testing::HasSubstr("is rated for 3.3 V only"));

  expect_trouble("--panel aqm1602 --address 0x27 --text A", "always at address 0x3E");
  expect_trouble("--panel 16x2 --link parallel4 --backpack mjkdz --text A", "the link backpack");
  expect_trouble("--panel 16x2 --supply 5V --text A", "only for an ST7032");
}

TEST(Sim, ATypoGetsTheNearestWordAndHelpIsASubcommand) {
  const ScratchFile script("typo.lcd");
  std::ofstream(script.path()) << "pirnt \"one\"\n";
  EXPECT_THAT(run_lcdbus("sim --panel 16x2 --script '" + script.path() + "'").err,
              testing::HasSubstr("did you mean 'print'?"));
  EXPECT_THAT(run_lcdbus("sim --pannel 16x2").err, testing::HasSubstr("did you mean '--panel'?"));
  EXPECT_THAT(run_lcdbus("help sim").out, testing::HasSubstr("--pacing"));
  EXPECT_EQ(run_lcdbus("help").status, 0);
}

}  // namespace
}  // namespace lcdbus::cli::test
