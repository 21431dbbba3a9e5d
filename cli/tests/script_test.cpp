// `lcdbus sim --script` and the UTF-8 path of `--text`.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>

#include "cli/script/commands.hpp"
#include "cli/tests/run_lcdbus.hpp"

namespace lcdbus::cli::test {
namespace {

using testing::HasSubstr;

Outcome run_file(const std::string& path, const std::string& options) {
  return run_lcdbus("sim --clock 1.8432MHz --script '" + path + "' " + options);
}

Outcome run_text(const std::string& script, const std::string& options = "--panel nhd-0216bz") {
  const ScratchFile file("script.lcd");
  std::ofstream(file.path(), std::ios::binary) << script;
  return run_file(file.path(), options);
}

void expect_shown(const Outcome& outcome, const std::string& part) {
  EXPECT_EQ(outcome.status, 0) << outcome.err << outcome.out;
  EXPECT_THAT(outcome.out, HasSubstr(part));
}

TEST(Script, TheExamplesShowWhatTheySay) {
  const std::string folder = LCDBUS_SOURCE "/cli/script/examples/";
  for (const std::string panel : {"--panel nhd-0216bz", "--panel nhd-0216s3z --link i2c"}) {
    expect_shown(run_file(folder + "thermostat.lcd", panel),
                 "│₀ Küche  21.5ﾟC │\n│███████████₇    │");
    expect_shown(run_file(folder + "buffer.lcd", panel), "│Caf₇      3.60 ₆│");
    expect_shown(run_file(folder + "recover.lcd", panel), "│Still ₁ ");
  }
  expect_shown(run_file(folder + "st7032.lcd", "--panel nhd-c0216cz"), "│12:45  ½ price  │");
}

TEST(Script, MeansTheSameHoweverItWasSaved) {
  const std::u16string text = u"\uFEFF# note\r\n\r\n\tPRINT \"ä\\\"\" // why\r\nwrite 0x41 66";
  std::string little;
  std::string big;
  for (const char16_t unit : text) {
    little += {static_cast<char>(unit & 0xFFU), static_cast<char>(unit >> 8U)};
    big += {static_cast<char>(unit >> 8U), static_cast<char>(unit & 0xFFU)};
  }
  const std::string marked = "\xEF\xBB\xBFprint \"ä\\\"\"\r\nwrite 0x41 66\r\n";
  for (const std::string& script : {little, big, marked}) {
    expect_shown(run_text(script), "│ä\"AB ");
  }
}

TEST(Script, MistakesAreNamedByLine) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"prnt \"A\"", "unknown command 'prnt'"},
      {"print A", "double quotes"},
      {"print \"A", "no closing quote"},
      {R"(print "\q")", "a backslash must"},
      {"print \"caf\xE9\"", "not UTF-8"},
      {"set_cursor 1", "usage: set_cursor COLUMN ROW"},
      {"home now", "usage: home"},
      {"write 256", "'256' is not a byte"},
      {"blink maybe", "on or off"},
      {"wait 61s", "0 to 60s"},
      {"wait 5", "ns, us, ms"},
      {"set_icon 0 ######", "row of dots"},
      {"set_cursor -1 0", "not a whole number"},
      {"version 3", "version 1 and 2"},
      {"set_cursor 0 2", "out of range"},
      {"print_number 1 266 0 0", "out of range"},
      {"set_contrast 5", "not available"},
  };
  for (const auto& [line, words] : cases) {
    const Outcome outcome = run_text("clear\n\n" + line + "\n");
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("script.lcd:3: "), HasSubstr(words)));
  }
}

TEST(Script, DrivesTheCursorModesAndReads) {
  const Outcome outcome = run_text(
      "print \"abcd\"\nbackspace\ncursor_left\ncursor_left\ncursor_right\nprint_number -7 10 0 0\n"
      "right_to_left\nset_cursor 9 0\nprint \"xy\"\nleft_to_right\nread 1 0\nread_char 0\nhome\n"
      "command 0x86\ndata 0x21\nread_address\nscroll_display_left\nscroll_display_right\n"
      "display off\ndisplay on\nblink on\nautoscroll off\nwrap off\nbacklight off\nwait 1ms\n",
      "--panel nhd-0216bz --pacing busy-flag");
  expect_shown(outcome, "│ab-7  ! yx      │");
  expect_shown(outcome, ":11: read 0x62");
  expect_shown(outcome, ":16: read 0x07");
}

TEST(Script, DrivesEachFamilysOwnFunctions) {
  const std::string bridge = "--panel nhd-0216s3z --link ";
  expect_shown(
      run_text("set_baud 57600\nset_brightness 3\nshow_version\nshow_baud", bridge + "uart"),
      "57600");
  expect_shown(run_text("set_i2c_address 0x31\nshow_address", bridge + "i2c"), "0x62");
  expect_shown(
      run_text("set_icon 3 #...#\nshow_icons on\nbegin\nprint \"A\"", "--panel nhd-c0216cz"),
      "│A ");
}

TEST(Script, ANoBreakSpaceIsOneSpace) {
  expect_shown(run_text("print\u00A0\"21\u00A0C\u00A0\u00A0|\""), "│21 C  | ");
}

TEST(Script, InVersion1TheCursorCommandsActOnTheDisplay) {
  // The screens are those of the first release.
  const std::pair<std::string, std::string> cases[] = {
      {"home", "│Xbc "},
      {"cursor_left", "│abX "},
      {"cursor_right", "│abc X "},
      {"backspace\nbackspace", "│aX  "},
  };
  for (const std::string start : {"", "version 1\n"}) {
    for (const auto& [lines, screen] : cases) {
      const Outcome outcome =
          run_text(start + "print \"abc\"\nbuffer on\n" + lines + "\nbuffer off\nprint \"X\"");
      expect_shown(outcome, screen);
      expect_shown(outcome, "start it with `version 2`");
    }
  }
  expect_shown(run_text("buffer on\nprint \"abc\"\nhome\nprint \"X\"\nflush"), "│abcX ");
  EXPECT_THAT(run_text("print \"abc\"\nhome").out, testing::Not(HasSubstr("version")));
}

TEST(Script, InVersion2TheCursorCommandsFollowTheBuffer) {
  expect_shown(
      run_text("version 2\nbuffer on\nprint \"abcd\"\nbackspace\ncursor_left\nprint \"X\"\nhome\n"
               "cursor_right\nprint \"Y\"\nflush"),
      "│aYX ");
}

TEST(Script, TextThatIsLeftInTheBufferGetsANote) {
  const std::string flushed = "buffer on\nprint \"a\"\nflush\nset_cursor 0 1\n";
  EXPECT_THAT(run_text(flushed).out, testing::Not(HasSubstr("flush")));
  for (const char* more : {"print \"b\"", "clear", "write 0x41\nbuffer off"}) {
    expect_shown(run_text(flushed + more), "end with `flush`");
  }
}

TEST(Script, VerifyRepairsAfterAStrayPulse) {
  const Outcome outcome = run_text("print \"Hi\"\nverify\nstray_pulse\nverify\n",
                                   "--panel nhd-0216bz --link parallel4 --pacing busy-flag");
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr(":2: the RAM is intact"),
                                          HasSubstr(":4: the RAM differed"), HasSubstr("│Hi   ")));
}

TEST(Script, TheManualListsEveryCommand) {
  std::ifstream stream(LCDBUS_SOURCE "/docs/sim.md");
  const std::string page(std::istreambuf_iterator<char>(stream), {});
  for (const Command& command : commands()) {
    EXPECT_THAT(page, testing::ContainsRegex("`" + std::string(command.name) + "[ `]"));
  }
}

TEST(Text, SaysWhatDoesNotFitOrCannotBeShown) {
  const std::string sim = "sim --clock 1MHz --panel nhd-0108cz --text ";
  expect_shown(run_lcdbus(sim + "'Hello, world'"), "does not fit 8x1; not shown: \"orld\"");
  expect_shown(run_lcdbus(sim + "'a😀'"), "1 of the characters cannot be shown");
  EXPECT_THAT(run_lcdbus(sim + "'12345678\x1b[2J'").out, testing::Not(HasSubstr("\x1b")));
}

}  // namespace
}  // namespace lcdbus::cli::test
