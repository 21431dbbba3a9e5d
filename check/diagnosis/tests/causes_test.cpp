// Each kind of fault is named first, and healthy traffic raises none.
#include "check/diagnosis/tests/host.hpp"

namespace lcdbus::check::test {
namespace {

using testing::AllOf;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

Host hello(int lines = 4) {
  return Host(lines).begin().print("Hello").set_cursor(0, 1).print("world");
}

std::uint64_t errors(const Report& report) {
  return count_findings(report, model::Severity::Error);
}

TEST(Healthy, LiquidCrystalsExamplesRaiseNothing) {
  for (const int lines : {4, 8}) {
    // Its constructor starts the panel as one line, before the sketch does as two.
    const Host started = Host(lines, lines == 8).begin(0).begin();
    Host scroll = Host(started).print("a text that is far too long to fit");
    Host autoscroll =
        Host(started).set_cursor(16, 1).command(0x07).print("0123456789").command(0x06);
    Host late_glyph = Host(started).print("I \1 it").create_char(1);
    Host katakana = Host(started).print("\xBA\xDD\xC6\xC1\xCA \xC3\xBD\xC4 21\xDF");
    Host digits = Host(started).print("3333 0123456789");
    Host every_code = started;
    for (int code = 0; code < 256; ++code) {
      (code % 16 == 0 ? every_code.set_cursor(0, 0) : every_code).print({static_cast<char>(code)});
    }
    for (const Host& host :
         {scroll.command(0x18), autoscroll, late_glyph, katakana, digits, every_code}) {
      EXPECT_EQ(first_finding(check(host)), "none");
    }
  }
}

TEST(Healthy, UnusedLowPinsMayBeAnything) {
  for (const char level : {'0', '1', 'z', 'x'}) {
    const Report report =
        check(hello().hold("d0", level).hold("d1", level).hold("d2", level).hold("d3", level));
    EXPECT_EQ(first_finding(report), "none") << level;
    EXPECT_EQ(shown(report), "Hello|world");
    EXPECT_EQ(report.link, model::Link::Parallel4);
  }
}

TEST(Healthy, TheVerdictSaysWhatWasNotCheckedAndANoteWhereElseToLook) {
  const Report report = check(hello());
  EXPECT_EQ(verdict(report), "Every byte was taken; power-on was not checked.");
  EXPECT_THAT(report.notes, testing::ElementsAre(HasSubstr("V0")));
  EXPECT_THAT(check(Host(8).command(0x38).command(0x0C)).notes,
              testing::ElementsAre(HasSubstr("--power-on 0ns finds that a byte came 1 us after")));
}

TEST(InvertedE, IsNamedInPlaceOfItsSetUpTimes) {
  Host host = hello();
  for (auto& [time, level] : host.pins["e"]) {
    level = level == '0' ? '1' : '0';
  }
  const Report report = check(host);
  EXPECT_THAT(verdict(report),
              AllOf(HasSubstr("E seems to be inverted"), Not(HasSubstr("set-up"))));
  EXPECT_THAT(report.findings.at(0).hint, HasSubstr("--map 'e=!tb.lcd_e'"));
  EXPECT_EQ(first_finding(check(host, asking("hd44780-16x2", {"e=!lcd_e"}))), "none");
}

Report check_uart(int baud, const std::string& text = "Hello, world", char idle = '1',
                  const char* name = "rx") {
  Trace rx{{0, idle}};
  std::int64_t now = 0;
  for (const char letter : text) {
    now += 5'000'000;
    for (int bit = 0; bit < 10; ++bit, now += 1'000'000'000 / baud) {
      rx[now] =
          ((0x200 | (letter & 0xFF) << 1) >> bit & 1) != 0 ? idle : static_cast<char>(idle ^ 1);
    }
  }
  return check({{name, rx}}, asking(""));
}

TEST(WrongBaud, NamesTheHostsRateAndShowsItsText) {
  for (const int baud : {2400, 19200, 38400, 115200}) {
    const Report report = check_uart(baud);
    EXPECT_THAT(verdict(report), StartsWith("The host sends at " + std::to_string(baud) +
                                            " baud and the module listens at 9600"));
    EXPECT_EQ(meant(report), "Hello, world");
  }
  EXPECT_EQ(first_finding(check_uart(9600)), "none");
  EXPECT_THAT(verdict(check_uart(10'000)), StartsWith("Every byte was taken; the rate of"));
}

TEST(WrongBaud, IsFoundOnAWireWithNoName) {
  EXPECT_THAT(verdict(check_uart(4800, "Hello, world", '1', "wire")), HasSubstr("at 4800 baud"));
}

TEST(Uart, AnInvertedLineAndMirroredBytesAreNamed) {
  const Report inverted = check_uart(9600, "Hello, world", '0');
  EXPECT_THAT(verdict(inverted), StartsWith("RX is inverted"));
  EXPECT_THAT(terminal_report(inverted), HasSubstr(" framing errors"));
  EXPECT_EQ(meant(inverted), "Hello, world");
  // The same text, with bit 7 first.
  EXPECT_THAT(verdict(check_uart(9600, "\x12\xA6\x36\x36\xF6\x34\x04\xEE\xF6\x4E\x36\x26")),
              StartsWith("The bits come in the wrong order"));
}

TEST(NibbleOrder, TheLowNibbleFirstIsNamed) {
  Host host;
  for (const unsigned nibble : {0x30U, 0x30U, 0x30U, 0x20U}) {
    host.strobe(false, nibble).wait(5'000'000);
  }
  for (const unsigned byte : {0x28U, 0x0CU, 0x01U, 0x06U}) {
    host.strobe(false, byte << 4U).strobe(false, byte).wait(2'000'000);
  }
  for (const char letter : std::string("Hello there")) {
    host.strobe(true, static_cast<unsigned>(letter) << 4U)
        .strobe(true, static_cast<unsigned>(letter));
  }
  EXPECT_THAT(verdict(check(host)), StartsWith("The host sends the low nibble first"));
  EXPECT_EQ(meant(check(host)), "Hello there");
}

TEST(NibbleOrder, AMissingSwitchToFourBitsIsNotBlamedOnTheWaits) {
  const Report report = check(Host().command(0x28).command(0x0C).clear().print("Hello"));
  EXPECT_THAT(verdict(report), StartsWith("The start-up lacks the single nibble 2"));
  EXPECT_EQ(meant(report), "Hello");
}

TEST(BusyFlag, AHostThatReadsItAndGoesOnIsToldSo) {
  Host host = Host(8).begin();
  host.pace = 0;
  for (const char* letter : {"a", "b", "c", "d"}) {
    host.print(letter).read(0x80);
  }
  EXPECT_THAT(verdict(check(host)), StartsWith("The host reads the busy flag but does not wait"));
}

TEST(SwappedPins, AnInvertedBusAndNibblesOnTheLowPins) {
  Host inverted = hello();
  Host low = hello();
  for (int bit = 0; bit < 4; ++bit) {
    const std::string pin = "d" + std::to_string(bit + 4);
    for (auto& [time, level] : inverted.pins[pin]) {
      level = level == '0' ? '1' : '0';
    }
    low.hold("d" + std::to_string(bit), '0').cross(pin, "d" + std::to_string(bit));
  }
  EXPECT_THAT(verdict(check(inverted)), StartsWith("The data lines are inverted"));
  EXPECT_THAT(verdict(check(low)), StartsWith("The nibbles are on DB0 to DB3"));
}

TEST(BlankGlass, IsSaidEvenWithNoFinding) {
  EXPECT_THAT(verdict(check(Host().begin())), HasSubstr("no text is on the glass"));
  EXPECT_THAT(check(hello().command(0x08)).notes, testing::Contains(HasSubstr("0x0C turns")));
}

TEST(StuckPin, APlainlyNamedEThatNeverPulsesIsAnError) {
  EXPECT_EQ(errors(check(hello().hold("e", '0'))), 1U);
}

TEST(StuckPin, ComesFirstAndItsConsequencesAreFoldedUnderIt) {
  const Report report = check(hello().pulse().pulse().hold("d7", '1'));
  EXPECT_THAT(first_finding(report), StartsWith("stuck-pin: DB7 (tb.lcd_d7) is stuck high"));
  EXPECT_THAT(terminal_report(report),
              AllOf(StartsWith("DB7 is stuck high; 1 of "),
                    HasSubstr("From this follow: 1 busy error"), Not(HasSubstr("wait longer"))));
}

TEST(StuckPin, OfTheControlPinsShowsTheTextThatWasMeant) {
  for (const auto& [pin, level, words] : {std::tuple{"rs", '0', "RS (tb.lcd_rs) is stuck low"},
                                          {"rs", '1', "RS (tb.lcd_rs) is stuck high"},
                                          {"rw", '1', "R/W (tb.lcd_rw) is stuck high"}}) {
    const Report report = check(hello().hold(pin, level));
    EXPECT_THAT(first_finding(report), HasSubstr(words));
    EXPECT_EQ(meant(report), "Hello|world");
  }
}

TEST(StuckPin, OfABusThatWasDeclaredAsOneBit) {
  Host host = hello(8);
  for (int bit = 1; bit < 8; ++bit) {
    host.hold("d" + std::to_string(bit), '0');
  }
  EXPECT_THAT(first_finding(check(host)), HasSubstr("DB7 are stuck low"));
}

TEST(StuckPin, OfE) {
  EXPECT_THAT(first_finding(check(hello().hold("e", '0'))), HasSubstr("never pulses"));
  Host host = hello().hold("e", '0');
  host.pins["e"][1000] = '1';
  EXPECT_THAT(first_finding(check(host)), HasSubstr("rose once and never fell"));
  EXPECT_EQ(first_finding(check(Host())), "none");
}

TEST(UndrivenPin, IsNamedAndNoLetterIsInvented) {
  EXPECT_THAT(first_finding(check(hello(8).hold("d1", 'z'))), StartsWith("floating-pin: DB1"));
  EXPECT_THAT(first_finding(check(hello().hold("e", 'z'))), StartsWith("floating-pin: E"));
  EXPECT_THAT(first_finding(check(hello().hold("e", 'x'))), StartsWith("unknown-level: E"));
  EXPECT_EQ(meant(check(hello().hold("rw", 'z'))), "Hello|world");

  Host host =
      Host().begin().print("a").set("rs", '1').set("d5", 'x').pulse().strobe(true, 0).print("c");
  const Report report = check(host);
  EXPECT_THAT(first_finding(report), StartsWith("unknown-level: DB5"));
  EXPECT_EQ(errors(report), 1U);
  EXPECT_EQ(shown(report), "a\uFFFDc");
  EXPECT_THAT(json_report(report), HasSubstr("\"codes\":[[97,null,99,"));
  EXPECT_EQ(shown(check(host.set_cursor(1, 0).print("b"))), "abc");
}

TEST(UndrivenPin, BeforeTheHostHasSetItsPinsUpIsNoFault) {
  for (const char level : {'x', 'z'}) {
    Host host = hello();
    for (auto& [pin, trace] : host.pins) {
      trace[0] = level;
      trace[pin == "e" ? 1'000'000 : 2'000'000] = '0';
    }
    EXPECT_EQ(first_finding(check(host)), "none") << level;
  }
}

TEST(SwappedPins, AreNamedWithTheTextThatWasMeantAndAMapThatShowsIt) {
  for (const auto& [host, words] :
       {std::pair{hello().cross("d6", "d7"), "DB6 and DB7 are swapped"},
        {hello(8).cross("d4", "d5"), "DB4 and DB5 are swapped"},
        {hello().cross("rs", "e"), "E and RS are swapped"},
        {hello().cross("rs", "rw"), "R/W and RS are swapped"},
        {hello().cross("d4", "d7").cross("d5", "d6"), "DB4 to DB7 are reversed"},
        {hello(8).cross("d0", "d4").cross("d1", "d5").cross("d2", "d6").cross("d3", "d7"),
         "DB0 to DB3 are swapped with"},
        {hello().cross("d4", "d5").cross("d5", "d7"), "DB4, DB5 and DB7 are mixed up"}}) {
    const Report report = check(host);
    ASSERT_THAT(first_finding(report), AllOf(StartsWith("swapped-pins"), HasSubstr(words)));
    EXPECT_EQ(meant(report), "Hello|world");
    std::string map = report.findings[0].hint.substr(report.findings[0].hint.find("--map ") + 6);
    map.erase(std::remove(map.begin(), map.end(), '\''), map.end());
    EXPECT_EQ(shown(check(host, asking("hd44780-16x2", {map}))), "Hello|world") << map;
  }
  EXPECT_THAT(first_finding(check(hello(), asking("hd44780-16x2", {"rs=!lcd_rs"}))),
              HasSubstr("RS is inverted"));
}

TEST(SwappedPins, OfTheDataAreNoCauseOfALateRs) {
  Host host = Host().begin().print("Good day, and good night");
  host.set("rs", '0').wait(10).set("e", '1').wait(1000).set("e", '0').pulse();
  const Report report = check(host.cross("d4", "d5"));
  EXPECT_THAT(first_finding(report), StartsWith("swapped-pins"));
  EXPECT_THAT(verdict(report), HasSubstr("1 set-up time is out of specification"));
}

TEST(BusWidth, EachDisagreementHasItsOwnWords) {
  EXPECT_THAT(first_finding(check(Host(4).use_four_bits(false).begin().print("Hello"))),
              StartsWith("bus-width: the host sends a byte in each pulse of E, but only DB4"));
  const Report narrow = check(Host(8).begin().command(0x28).print("Hello"));
  EXPECT_THAT(first_finding(narrow), StartsWith("bus-width: function set 0x28 chose 4 bits"));
  EXPECT_EQ(meant(narrow), "Hello");
  EXPECT_THAT(first_finding(check(Host(4).begin().command(0x38).print("Hello"))),
              StartsWith("bus-width: the host sends each byte in two halves"));
}

TEST(WakeUps, WithRsHighAreTheFirstFinding) {
  Host host;
  for (const unsigned nibble : {0x30U, 0x30U, 0x30U, 0x20U}) {
    host.strobe(true, nibble).wait(5'000'000);
  }
  const Report report = check(host.command(0x28).command(0x0C).print("Hi"));
  EXPECT_THAT(first_finding(report), StartsWith("wake-up: the 4 wake-ups went with RS high"));
  EXPECT_EQ(meant(report), "Hi");
}

TEST(Reads, ThatNobodyAnswersPointToTheLivePanelAndExcuseTheHost) {
  EXPECT_THAT(first_finding(check(hello(8).read(-1))), HasSubstr("nothing drove DB"));
  Host host = Host(8).begin();
  host.pace = 0;
  const Report report = check(host.print("H").read(0).print("i"));
  EXPECT_THAT(first_finding(report), StartsWith("unanswered-read: in a read, the file has 0x00"));
  EXPECT_THAT(report.findings[0].hint, HasSubstr("lcdbus_panel"));
  EXPECT_EQ(errors(report), 0U);
  EXPECT_EQ(first_finding(check(hello(8).read(0x45))), "none");
}

TEST(Reads, OfTheCounterBeforeItHasMovedAreAWarning) {
  Host host = Host(8).begin();
  host.pace = 37'000;
  EXPECT_THAT(first_finding(check(host.print("A").read(0))), HasSubstr("it gave 0x00, not 0x01"));
}

TEST(Verdict, DoesNotSayThatEveryByteWasTakenIfTheNibblesFallOutOfStep) {
  const Report report = check(Host().begin().print("Hel").strobe(false, 0x00).print("lo"));
  EXPECT_THAT(verdict(report),
              AllOf(HasSubstr("nibbles fall out of step"), Not(HasSubstr("was taken"))));
}

TEST(Text, ADarkRowAndALateFunctionSet) {
  EXPECT_THAT(first_finding(check(Host().begin(0).print("a").set_cursor(0, 1).print("b"))),
              StartsWith("line-mode: the second row is dark"));
  EXPECT_THAT(first_finding(check(Host().begin(0).print("sixteen by one"), asking("hd44780-16x1"))),
              StartsWith("line-mode: the right half is dark"));
  EXPECT_EQ(first_finding(check(Host().begin(0).print("one"), asking("nhd-0108cz"))), "none");
  EXPECT_THAT(first_finding(check(Host().begin(0).print("a").command(0x28))),
              StartsWith("late-function-set"));
  EXPECT_EQ(first_finding(check(hello().begin().print("again"))), "none");
}

TEST(Text, OffTheGlassInControlCodesOrInUtf8) {
  EXPECT_THAT(first_finding(check(Host().begin().print("Hello, world"), asking("hd44780-8x2"))),
              StartsWith("off-glass: 4 characters, \"orld\""));
  EXPECT_THAT(first_finding(check(Host().begin().print("21 C\r\n"))),
              StartsWith("undefined-glyph: CR (0x0D) and LF (0x0A)"));
  EXPECT_THAT(first_finding(check(Host().begin().create_char(1).clear().print("ab\1\2"))),
              StartsWith("undefined-glyph: code 0x02 selects"));
  EXPECT_THAT(first_finding(check(Host().begin().print("Grüße"))), HasSubstr("C3 BC are \"ü\""));
}

TEST(Text, ThatGoesIntoCgramIsNoStuckPin) {
  for (const int lines : {4, 8}) {
    EXPECT_THAT(first_finding(check(Host(lines).begin().create_char(0).print("Hello, world"))),
                StartsWith("off-glass: \"Hello, world\" went into CGRAM"));
  }
}

TEST(LateCapture, IsToldSoAndShownItsText) {
  const Report report = check(Host().set_cursor(0, 0).print("Hello there"));
  EXPECT_THAT(verdict(report), StartsWith("The file has no start-up"));
  EXPECT_EQ(meant(report), "Hello there");
}

TEST(Waiver, SilencesACause) {
  Examination asked = asking();
  asked.options.waived = {Rule::UndefinedGlyph};
  EXPECT_THAT(check(Host().begin().print("ab\r\n"), asked).findings, IsEmpty());
}

TEST(FastBench, IsToldSoAndShownItsText) {
  std::string dump = vcd_of(hello().channels());
  const Report report = check_text(dump.replace(dump.find("1ns"), 3, "1ps"));
  EXPECT_THAT(verdict(report), StartsWith("The host runs faster than real time; "));
  EXPECT_EQ(meant(report), "Hello|world");
}

}  // namespace
}  // namespace lcdbus::check::test
