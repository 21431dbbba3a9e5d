// `lcdbus check`, run as a user runs it.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "cli/tests/run_lcdbus.hpp"

namespace lcdbus::cli::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// The text of one top-level key's array in a JSON report.
std::string json_array(const std::string& json, const std::string& key) {
  const std::size_t start = json.find('[', json.find('"' + key + '"'));
  std::size_t end = start;
  bool quoted = false;
  for (int depth = 0; end == start || depth != 0; ++end) {
    end += json.at(end) == '\\' ? 2 : 0;
    quoted = quoted != (json.at(end) == '"');
    depth += quoted ? 0 : json[end] == '[' ? 1 : json[end] == ']' ? -1 : 0;
  }
  return json.substr(start, end - start);
}

TEST(Readme, ItsFirstCheckPrintsWhatItShows) {
  std::ifstream readme(LCDBUS_SOURCE "/README.md");
  std::string line;
  while (std::getline(readme, line) &&
         line.rfind("$ build/bin/lcdbus check examples/no-wait.vcd", 0) != 0) {
  }
  ASSERT_TRUE(std::getline(readme, line));
  EXPECT_THAT(run_lcdbus("check '" LCDBUS_SOURCE "/examples/no-wait.vcd'").out,
              testing::StartsWith(line + "\n"));
}

/// Another design's dump: 8 bits, write only.
class Dump {
 public:
  explicit Dump(const std::string& timescale = "1ns", std::int64_t start = 0) : now_(start) {
    text_ << "$timescale " << timescale << " $end\n$scope module tb $end\n"
          << "$var wire 1 e LCD_EN $end\n$var wire 1 r LCD_RS $end\n"
          << "$var wire 8 d LCD_DATA [7:0] $end\n$upscope $end\n$enddefinitions $end\n"
          << '#' << now_ << " 0e xr bx d\n";
  }

  Dump& write(bool rs, unsigned byte, int pulse = 300, int setup = 100) {
    now_ += 50'000;
    text_ << '#' << now_ << ' ' << rs << "r b";
    for (unsigned bit = 0x80; bit != 0; bit >>= 1U) {
      text_ << ((byte & bit) != 0);
    }
    text_ << " d\n#" << now_ + setup << " 1e\n#" << now_ + setup + pulse << " 0e\n";
    return *this;
  }

  Dump& start() { return write(false, 0x38).write(false, 0x0C); }

  Dump& raw(const std::string& changes) {
    now_ += 50'000;
    text_ << '#' << now_ << ' ' << changes << '\n';
    return *this;
  }

  [[nodiscard]] std::string text() const {
    return text_.str() + '#' + std::to_string(now_ + 100'000) + '\n';
  }

  [[nodiscard]] Outcome check(const std::string& arguments = "") const {
    const ScratchFile file("dump.vcd");
    std::ofstream(file.path()) << text();
    return run_lcdbus("check '" + file.path() + "' --panel hd44780-16x2 " + arguments);
  }

 private:
  std::ostringstream text_;
  std::int64_t now_;
};

TEST(Check, ShowsTheScreenAndThePinsThatItFound) {
  const Outcome outcome = Dump("1ns", -70'000).start().write(true, 'A').check();
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("│A               │"));
  EXPECT_THAT(outcome.out, HasSubstr("e=tb.LCD_EN"));
  EXPECT_THAT(outcome.out, HasSubstr("rw=low"));
}

TEST(Check, GroupsFindingsByRule) {
  const Outcome outcome = Dump().start().write(true, 'A', 200).write(true, 'B', 200).check();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("E was high for 200 ns; the HD44780U needs 230 ns"));
  EXPECT_THAT(outcome.out, HasSubstr("1 more like it"));
}

TEST(Check, RsThatChangesWithTheRiseOfEIsDecodedAndCanBeWaived) {
  Dump dump;
  dump.start().write(true, 'A', 300, 0);
  EXPECT_THAT(dump.check().out,
              testing::AllOf(HasSubstr("error  address-setup"), HasSubstr("│A ")));
  EXPECT_EQ(dump.check("--waive busy,address-setup").status, 0);
  EXPECT_THAT(dump.check("--waive setup").err, HasSubstr("address-setup"));
}

TEST(Check, PowerOnRulesApplyOnlyWhenAskedFor) {
  Dump dump;
  dump.start();
  EXPECT_EQ(dump.check().status, 0);
  EXPECT_THAT(dump.check("--power-on 0ns").out, HasSubstr("error  power-on"));
  EXPECT_EQ(dump.check("--power-on=-15ms").status, 0);
  EXPECT_THAT(dump.check("--power-on soon").err, HasSubstr("ns, us, ms"));
}

TEST(Check, ABenchAThousandTimesTooFastNeedsIgnoreTiming) {
  Dump dump("1ps");
  dump.start().write(true, 'A');
  EXPECT_THAT(dump.check().out,
              testing::AllOf(HasSubstr("faster than real time"), HasSubstr("│A ")));
  const Outcome outcome = dump.check("--ignore-timing");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("│A "));
}

TEST(Check, ACoarseCaptureIsUncertainNotWrong) {
  const Outcome outcome = Dump().start().write(true, 'A', 200).check("--resolution 100ns");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("uncertain  e-pulse"));
}

TEST(Check, SaysWhyNothingIsVisible) {
  Dump dump;
  EXPECT_THAT(dump.check().out,
              testing::AllOf(HasSubstr("No byte reached the panel"), HasSubstr("on parallel8")));
  dump.write(true, 'A');
  EXPECT_THAT(dump.check().out,
              testing::AllOf(HasSubstr("display is off"), HasSubstr("--initialised")));
  EXPECT_THAT(dump.check("--initialised").out, Not(HasSubstr("display is off")));
}

TEST(Check, RemarksOnFloatingAndUnknownLevels) {
  EXPECT_THAT(Dump().start().raw("ze").raw("0e").check().out,
              HasSubstr("E (tb.LCD_EN) floated (z)"));
  EXPECT_THAT(Dump().start().raw("xr").check().out, HasSubstr("rs was unknown (x)"));
  EXPECT_THAT(Dump().start().raw("bx d").raw("1e").raw("0e").check().out,
              HasSubstr("error  unknown-level"));
  EXPECT_THAT(Dump().start().raw("bx d").check().out, Not(HasSubstr("unknown")));
}

TEST(Check, TheMapInvertsAndTiesPins) {
  Dump dump;
  dump.write(true, 0x38).write(true, 0x0C).write(false, 'A');
  EXPECT_THAT(dump.check("--map 'rs=!LCD_RS,rw=low'").out, HasSubstr("│A "));
}

TEST(Check, LogsTransactionsAndKeepsJsonAloneOnStandardOutput) {
  Dump dump;
  dump.start().write(true, 0x1B);
  EXPECT_THAT(dump.check("--log").out, HasSubstr("command  38  function set"));
  const Outcome outcome = dump.check("--log --json");
  EXPECT_THAT(outcome.out, testing::StartsWith("{"));
  EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("data     1B"), Not(HasSubstr("\x1b"))));
}

TEST(Check, BadInputExitsWithTwo) {
  EXPECT_EQ(run_lcdbus("check /nonexistent.vcd --panel nhd-0216bz").status, 2);
  EXPECT_THAT(Dump().check("--address 0x80").err, HasSubstr("7-bit"));
  EXPECT_THAT(Dump().check("--baud 4800").err, HasSubstr("14400"));
}

TEST(Check, NeedsNoPanelAndReadsAPipeEvenOfGzip) {
  const ScratchFile file("piped.vcd");
  std::ofstream(file.path()) << Dump().start().write(true, 'A').text();
  const Outcome outcome = run_lcdbus("check - --json", "gzip <'" + file.path() + "' | ");
  EXPECT_THAT(outcome.out, HasSubstr(R"("rows":["A )")) << outcome.err;
  EXPECT_THAT(outcome.out,
              HasSubstr(R"("verdict":"Every byte was taken; power-on was not checked.")"));
  EXPECT_THAT(outcome.out,
              HasSubstr(R"("pins":{"e":"tb.LCD_EN","rs":"tb.LCD_RS","db7":"tb.LCD_DATA[7]")"));
  EXPECT_THAT(run_lcdbus("check -", "echo hello | ").err, HasSubstr("lcdbus: standard input: "));
  EXPECT_EQ(run_lcdbus("check - --png '" + file.path() + "' <'" + file.path() + "'").status, 2);
}

TEST(Check, AFileThatCountsSamplesAsksForItsRate) {
  const ScratchFile file("ila.vcd");
  std::ofstream(file.path())
      << "$timescale 1ps $end $var reg 1 e e $end $var reg 1 r rs $end "
         "$var reg 8 d db $end $enddefinitions $end #0 0e 1r b1000001 d #5 1e #9 0e #20\n";
  const std::string command = "check '" + file.path() + "' --initialized ";
  EXPECT_THAT(run_lcdbus(command).err, HasSubstr("--sample-rate"));
  EXPECT_THAT(run_lcdbus(command + "--sample-rate 1e6").out, HasSubstr("│A "));
  EXPECT_THAT(run_lcdbus(command + "--sample-rate fast").err, HasSubstr("bad sample rate"));
}

TEST(Check, FitsTheTerminalAndTakesAMapThatTheShellHasSplit) {
  const ScratchFile file("narrow.vcd");
  std::ofstream(file.path()) << Dump().start().write(true, 'A', 200).text();
  for (const std::size_t width : {40U, 80U}) {
    const Outcome outcome = run_lcdbus("check '" + file.path() + "' --map EN=lcd_en, rs=lcd_rs",
                                       "export COLUMNS=" + std::to_string(width) + "; ");
    EXPECT_EQ(outcome.status, 1) << outcome.err;
    std::istringstream lines(outcome.out);
    for (std::string line; std::getline(lines, line);) {
      EXPECT_TRUE(line.size() <= width || line.find("─") != line.npos) << line;
    }
  }
}

TEST(Check, LogsALoneNibbleAsItIsDecoded) {
  EXPECT_THAT(Dump().write(false, 0x00).check("--log --link 4-bit").out,
              HasSubstr("command  0F  lone nibble: display on"));
}

TEST(Check, TheRegressionsTrafficRaisesNothing) {
  const ScratchFile vcd("regress.vcd");
  for (const char* panel : {"hd44780-16x1", "hd44780-20x4", "nhd-c0216cz"}) {
    for (int seed = 1; seed <= 4; ++seed) {
      const std::string common = std::string(" --panel ") + panel;
      const auto run = run_lcdbus("regress --count 1 --seed " + std::to_string(seed) + common +
                                  " --vcd '" + vcd.path() + "'");
      ASSERT_EQ(run.status, 0);
      // The seed's line ends with a backpack's options.
      const std::string line = run.out.substr(0, run.out.find('\n'));
      const std::string board = line.substr(std::min(line.find(" --address"), line.size()));
      // Random calls may well leave the backlight off.
      const std::string check = "check --json --corner fast --waive backlight-off '";
      EXPECT_THAT(run_lcdbus(check + vcd.path() + "'" + common + board).out,
                  HasSubstr(R"("findings":[])"))
          << panel << seed;
    }
  }
}

class CheckAfterSim : public testing::TestWithParam<std::pair<const char*, const char*>> {};

TEST_P(CheckAfterSim, AgreesOnScreenFindingsAndMargins) {
  const auto [panel, link] = GetParam();
  const ScratchFile vcd("pins.vcd");
  const ScratchFile fst("design.fst");
  const std::string common = std::string(" --json --corner slow --panel ") + panel;
  const bool parallel = link[0] == 'p';
  for (const std::string pacing : {"safe", "typical", "busy-flag"}) {
    if (pacing == "busy-flag" && !parallel) {
      continue;
    }
    SCOPED_TRACE(pacing);
    const bool traced = pacing == "safe";
    const Outcome sim = run_lcdbus("sim --clock 1.8432MHz --text 'Hi' --pacing " + pacing + common +
                                   " --link " + link + " --vcd '" + vcd.path() +
                                   (traced ? "' --trace '" + fst.path() : "") + "'");
    const Outcome check = run_lcdbus("check --power-on 0ns '" + vcd.path() + "'" + common);
    EXPECT_EQ(check.status, sim.status) << check.err;
    EXPECT_THAT(check.out, testing::ContainsRegex(std::string("\"link\": ?\"") + link));
    for (const char* key : {"codes", "findings", "margins"}) {
      EXPECT_EQ(json_array(check.out, key), json_array(sim.out, key));
    }
    if (traced) {
      const Outcome whole = run_lcdbus("check '" + fst.path() + "'" + common + " --link " + link);
      ASSERT_EQ(whole.status, 0) << whole.err << whole.out;
      EXPECT_EQ(json_array(whole.out, "codes"), json_array(sim.out, "codes"));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(
    Modules, CheckAfterSim,
    testing::Values(std::pair{"nhd-0216bz", "parallel8"}, std::pair{"nhd-0216bz", "parallel4"},
                    std::pair{"nhd-0108cz", "parallel8"}, std::pair{"nhd-0108cz", "parallel4"},
                    std::pair{"nhd-c0216az", "parallel8"}, std::pair{"nhd-c0216az", "parallel4"},
                    std::pair{"nhd-c0216cz", "spi"}, std::pair{"nhd-0216s3z", "uart"},
                    std::pair{"nhd-0216s3z", "spi"}, std::pair{"nhd-0216s3z", "i2c"}));

/// The sigrok project's public captures of real modules, if they are beside the checkout.
void expect_capture(const std::string& name, const std::string& panel,
                    const std::vector<std::string>& parts) {
  const std::string capture = LCDBUS_SOURCE "/../shared/captures/hd44780-" + name + ".sr";
  if (!std::filesystem::exists(capture)) {
    GTEST_SKIP() << "no " << capture;
  }
  // Without dedup, sigrok-cli takes most of a minute to write a row for every sample.
  for (const std::string format : {"sr", "vcd", "csv:time=true:dedup=true"}) {
    const ScratchFile copy("capture");
    const std::string convert =
        "sigrok-cli -i '" + capture + "' -O " + format + " >'" + copy.path() + "'";
    ASSERT_TRUE(format == "sr" || std::system(convert.c_str()) == 0);
    const Outcome outcome =
        run_lcdbus("check '" + (format == "sr" ? capture : copy.path()) + "' --panel " + panel);
    for (const std::string& part : parts) {
      EXPECT_THAT(outcome.out, HasSubstr(part)) << format << outcome.err;
    }
  }
}

TEST(RealCapture, ShiftCursor) {
  expect_capture("shiftcursor", "hd44780-16x2", {"│Hello, World?   │", "uncertain"});
}

TEST(RealCapture, Power) {
  expect_capture("power", "hd44780-16x2", {"│hello, world!   │", "display is off"});
}

TEST(RealCapture, CustomCharacter) {
  expect_capture("customcharacter", "hd44780-16x2", {"│I ₀ Arduino! ₁  │\n│    ₃ "});
}

TEST(RealCapture, TwentyByFour) {
  expect_capture("test_204", "hd44780-20x4",
                 {"│0123456789!'\"$%&/()=│\n│abcdefghijklmnopqrst│\n"
                  "│uvwxyzABCDEFGHIJKLMN│\n│OPQRSTUVWXYZ,;.:-_+*│"});
}

TEST(RealCapture, ResetInitHello) {
  expect_capture("reset-init-hello", "hd44780-16x2",
                 {"│Hello LCD       │", "warning  invalid-address"});
}

}  // namespace
}  // namespace lcdbus::cli::test
