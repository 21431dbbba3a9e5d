#include "check/report/report.hpp"

#include <gmock/gmock.h>

#include <stdexcept>

#include "sample_report.hpp"

namespace lcdbus::check::test {
namespace {

using testing::HasSubstr;

TEST(Report, TakesEverythingFromTheModel) {
  model::Display display(*model::find_panel("nhd-0216bz"), model::Link::Parallel4);
  model::Pins pins;
  for (const int nanoseconds : {0, 1000, 1010}) {
    pins.e = nanoseconds == 1000;
    display.set_pins(std::chrono::nanoseconds{nanoseconds}, pins);
  }
  const Report report = make_report(display);
  EXPECT_THAT(terminal_report(report), HasSubstr("nhd-0216bz (SPLC780D) on parallel4\n"));
  EXPECT_THAT(terminal_report(report), HasSubstr("E was high for 10 ns"));
  EXPECT_THAT(terminal_report(report), HasSubstr("-220 ns"));
}

TEST(TerminalReport, OfACleanRunIsTheFramedScreen) {
  Report report = clean_report();
  report.conditions = "50 MHz";
  EXPECT_EQ(terminal_report(report), R"(Every byte was taken.
nhd-0108cz (ST7066U) on parallel4: 50 MHz
┌────────┐
│Hi      │
└────────┘
No findings.
)");
}

TEST(TerminalReport, GroupsFindingsByRuleInOrderOfTimeAndListsMargins) {
  EXPECT_THAT(terminal_report(faulty_report()), testing::EndsWith(R"(

    1.5 ns  warning  reserved  odd bit.
15.0002 ms  error    e-pulse   E was short. 33 more like it.
                               Hint: stretch E.

34 errors, 1 warning.

Rule     Worst margin  Measured   Limit          At  Checks
e-pulse        -30 ns    200 ns  230 ns  15.0002 ms      40
)"));
}

TEST(Verdict, TellsTheHarmlessFromTheHarmful) {
  Report report = clean_report();
  report.tallies = {{model::Rule::ClockPeriod, model::Severity::Error, 217},
                    {model::Rule::ClockLow, model::Severity::Error, 200}};
  EXPECT_EQ(verdict(report), "Every byte was taken; 217 clock pulses are out of specification.");
  report.tallies = {{model::Rule::Busy, model::Severity::Error, 3}};
  report.bytes = {9, 3};
  report.unchecked = {"power-on"};
  EXPECT_EQ(
      verdict(report),
      "3 of 9 bytes were lost; the host does not wait long enough; power-on was not checked.");
}

TEST(TerminalReport, SaysWhyTheGlassIsBlank) {
  Report report = clean_report();
  report.screen.visible = false;
  report.screen.why_invisible = "the display is off";
  EXPECT_THAT(
      terminal_report(report),
      HasSubstr("The glass is blank: the display is off. The box shows what is in its memory.\n"));
}

TEST(TerminalReport, ListsWhatIsUncertainLastHoweverEarlyItIs) {
  Report report = faulty_report();
  report.findings.push_back(
      {model::Rule::DataHold, model::Severity::Uncertain, {}, {}, {}, "close", ""});
  report.tallies.push_back({model::Rule::DataHold, model::Severity::Uncertain, 1});
  const std::string text = terminal_report(report);
  EXPECT_LT(text.find("E was short"), text.find("data-hold"));
}

TEST(TerminalReport, GivesEveryCodeOneColumnAndExplainsCustomGlyphs) {
  Report report = clean_report();
  report.screen.codes = {{0x0A, 0x1B, 0xE9, 'a', 'b', 'c', 'd', 'e'}};
  EXPECT_THAT(terminal_report(report), HasSubstr("│₂ ⁻abcde│\n└────────┘\nA subscript digit"));
}

TEST(TerminalReport, EscapesTheCallersText) {
  Report report = clean_report();
  report.conditions = "\a";
  report.notes = {"\x1B[2J"};
  EXPECT_THAT(terminal_report(report), HasSubstr(": \\x07\n"));
  EXPECT_THAT(terminal_report(report), HasSubstr("Note: \\x1B[2J\n"));
}

TEST(JsonReport, OfACleanRunHasTheScreenAndEmptyLists) {
  const std::string json = json_report(clean_report());
  EXPECT_THAT(json,
              testing::StartsWith(R"({"panel":"nhd-0108cz","link":"parallel4","rows":["Hi      "],)"
                                  R"("codes":[[72,105,32,32,32,32,32,32]],"visible":true,)"));
  EXPECT_THAT(json, testing::EndsWith(
                        R"("findings":[],"tallies":[],"margins":[],"notes":[],"chip":"ST7066U",)"
                        R"("verdict":"Every byte was taken.","bytes_lost":0})"
                        "\n"));
}

TEST(JsonReport, GivesTimesInNanoseconds) {
  const std::string json = json_report(faulty_report());
  EXPECT_THAT(json, HasSubstr(R"({"rule":"e-pulse","severity":"error","time_ns":15000200,)"
                              R"("measured_ns":200,"limit_ns":230,"message":"E was short",)"));
  EXPECT_THAT(json, HasSubstr(R"("time_ns":1.5,"measured_ns":null,"limit_ns":null,)"));
  EXPECT_THAT(json, HasSubstr(R"("count":34)"));
  EXPECT_THAT(json, HasSubstr(R"("slack_ns":-30,"checks":40)"));
}

TEST(JsonReport, CarriesTheCallersNotesAndFactsInAscii) {
  Report report = clean_report();
  report.notes = {"\xC2\x9B\xFF"};
  report.waveform = {7, model::Time{2500}};
  EXPECT_THAT(json_report(report), HasSubstr(R"("notes":["\u009b\ufffd"],)"));
  EXPECT_THAT(json_report(report),
              testing::ContainsRegex(R"("bytes":7,"address":[0-9]+,"resolution_ns":2\.5\})"));
}

TEST(JsonReport, HasABackpacksKeysOnlyOnThatLink) {
  Report report = clean_report();
  report.backpack = model::Backpack{};
  EXPECT_THAT(json_report(report), testing::Not(HasSubstr("i2c_address")));
  report.link = model::Link::Backpack;
  EXPECT_THAT(json_report(report),
              HasSubstr(R"("i2c_address":39,"backpack":"common","backlight":)"));
}

}  // namespace
}  // namespace lcdbus::check::test
