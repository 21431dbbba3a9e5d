// Where the traffic passes through several places in a design, the pins are the outermost, even if
// they are dead.
#include "check/diagnosis/tests/channels.hpp"

namespace lcdbus::check::test {
namespace {

using testing::Contains;

TEST(Finding, ABetterNameThatCarriesNothingLoses) {
  const std::vector<Channel> decoys{
      {"tb.dut.lcd_enable", {{0, '0'}, {70'000'000, '1'}, {70'000'010, '0'}}}};
  const Report report =
      check(Host(8).command(0x38).command(0x0C).print("Hi").channels("tb.") + decoys);
  EXPECT_EQ(signal_of(report, "e"), "tb.e");
  EXPECT_EQ(shown(report), "Hi");
}

TEST(Finding, AFaultAtThePinsIsNotHiddenByHealthySignalsInside) {
  const std::vector<Channel> inside = greeting().channels("tb.dut.");
  EXPECT_THAT(first_finding(check(greeting().hold("d5", '0').channels() + inside)),
              HasSubstr("tb.lcd_d5"));
  EXPECT_THAT(first_finding(check(greeting().hold("e", '0').channels() + inside)),
              HasSubstr("tb.lcd_e"));
  EXPECT_THAT(first_finding(check(greeting().cross("d4", "d6").channels() + inside)),
              HasSubstr("swapped"));
}

TEST(Finding, DeadPinsWithPlainNamesAreKeptBesideAHealthyHostSide) {
  const std::vector<Channel> host_side = greeting().channels("tb.");
  Host open = greeting();
  for (const char* pin : {"d4", "d5", "d6", "d7"}) {
    open.hold(pin, 'z');
  }
  EXPECT_THAT(first_finding(check(open.channels() + host_side)), HasSubstr("floating-pin"));
  EXPECT_THAT(first_finding(check(greeting().hold("e", '0').channels() + host_side)),
              HasSubstr("tb.lcd_e"));
}

TEST(Finding, ADataLineBesideADeadEIsNoUartAtAnyPace) {
  for (const std::string text : {"Hello world", "Good day", "12:34"}) {
    for (std::int64_t pace = 3'000; pace <= 200'000; pace += pace / 4) {
      Host host = Host(4, /*has_rw=*/false).wait(60'000'000);
      host.pace = 3'000;  // between the nibbles of a byte
      for (const unsigned nibble : {0x30U, 0x30U, 0x30U, 0x20U}) {
        host.strobe(false, nibble).wait(5'000'000);
      }
      for (const unsigned byte : {0x28U, 0x0CU, 0x06U, 0x01U}) {
        host.command(byte).wait(byte == 0x01 ? 5'000'000 : pace);
      }
      for (const char letter : text) {
        host.print({letter}).wait(pace);
      }
      EXPECT_THAT(first_finding(check(host.hold("e", '0').channels(), asking(""))),
                  testing::AllOf(HasSubstr("stuck-pin"), HasSubstr("tb.lcd_e")))
          << text << " at " << pace << " ns";
    }
  }
}

TEST(Finding, UnnamedPinsAtTheTopBeatUsualNamesInside) {
  std::vector<Channel> pins = unnamed(greeting().hold("d5", '0').channels());
  for (Channel& pin : pins) {
    pin.name.insert(0, "tb.");
  }
  EXPECT_THAT(first_finding(check(pins + greeting().channels("tb.soc.dut."))),
              HasSubstr("(probably DB5) is stuck"));
}

TEST(Finding, TheTrafficIsFollowedFromTheHostSideToThePins) {
  const std::map<std::string, std::string> header{{"e", "JB4"}, {"rs", "JB1"}, {"rw", "JB2"}};
  std::vector<Channel> pins = Host().wait(3000).begin().print("Good day").channels("");
  for (Channel& pin : pins) {
    pin.name = "tb.dut." + (pin.name[0] == 'd' ? "JA" + pin.name.substr(1) : header.at(pin.name));
  }
  EXPECT_EQ(signal_of(check(pins + Host(8).begin().print("Good day").channels("tb.dut.")), "e"),
            "tb.dut.JB4");
}

/// A design whose registers reach the pins a little later. `damage` is done on the way.
std::vector<Channel> design(const std::string& e, const std::string& rs, const std::string& bus,
                            const std::function<void(Host&)>& damage) {
  Host pins = Host().wait(20).begin().print("Good day").set_cursor(0, 1).print("to you");
  damage(pins);
  return renamed(greeting(), "enable", "rs", "data", 4) + renamed(pins, e, rs, bus, 8);
}

TEST(Finding, ABusWithAWeakNameIsThePinsIfItIsALaterOrDamagedCopy) {
  const auto board = [](const std::function<void(Host&)>& damage) {
    return check(design("LCD_E", "LCD_RS", "SF_D", damage));
  };
  const Report healthy = board([](Host&) {});
  EXPECT_EQ(signal_of(healthy, "db7"), "tb.SF_D11");
  EXPECT_EQ(first_finding(healthy), "none");
  EXPECT_THAT(first_finding(board([](Host& pins) { pins.hold("d5", '0'); })),
              HasSubstr("(tb.SF_D9) is stuck low"));
  EXPECT_THAT(first_finding(board([](Host& pins) { pins.cross("d4", "d7").cross("d5", "d6"); })),
              HasSubstr("are reversed"));
  EXPECT_THAT(first_finding(board([](Host& pins) { pins.hold("e", '0'); })),
              HasSubstr("(tb.LCD_E) is stuck low"));
  EXPECT_THAT(first_finding(board([](Host& pins) { pins.hold("rs", 'z'); })),
              HasSubstr("floating-pin: RS (tb.LCD_RS)"));
}

TEST(Finding, ADamagedOrDeadBusWithNoNameIsNeverPassedOverInSilence) {
  std::vector<Channel> channels = renamed(greeting(), "e", "rs", "data", 4);
  const auto with_header = [&](const Host& pins) {
    const std::vector<Channel> header = renamed(pins, "", "", "JA", 1);
    return channels + std::vector(header.begin() + 2, header.end());
  };
  EXPECT_THAT(check(with_header(greeting().hold("d5", '0'))).notes,
              Contains(HasSubstr("tb.JA has the same data, but")));
  const Host open = greeting().hold("d4", 'z').hold("d5", 'z').hold("d6", 'z').hold("d7", 'z');
  EXPECT_THAT(check(with_header(open)).notes, Contains(HasSubstr("tb.JA is never driven")));
  EXPECT_EQ(shown(check(with_header(greeting()))), kGreeting);

  channels = renamed(greeting(), "JB4", "JB1", "byte", 4);
  EXPECT_THROW((void)check(with_header(greeting().hold("d5", '0'))), Undecided);
}

/// A design with a healthy core in tb.dut, and `pins` under these names in tb.
Report check_ports(const std::string& e, const std::string& rs, const std::string& bus,
                   const Host& pins) {
  std::vector<Channel> core = renamed(greeting(), "s", "r", "n", 0);
  for (Channel& channel : core) {
    channel.name.insert(3, "dut.");
  }
  return check(core + renamed(pins, e, rs, bus, 4));
}

TEST(Finding, APinThatNeverComesOutOfTheDesignIsDeadWhateverItsName) {
  const Report healthy = check_ports("uno", "dos", "x", greeting());
  EXPECT_EQ(healthy.pins_in_short, "e=tb.uno,rs=tb.dos,rw=low,db=tb.x[7:4]");
  EXPECT_THAT(healthy.notes, testing::Not(Contains(HasSubstr("inside the design"))));
  for (const auto& [pin, signal] : {std::pair{"e", "tb.uno"}, {"rs", "tb.dos"}, {"d6", "tb.x6"}}) {
    EXPECT_THAT(first_finding(check_ports("uno", "dos", "x", greeting().hold(pin, '0'))),
                testing::AllOf(HasSubstr("stuck-pin"), HasSubstr(signal)));
  }
  EXPECT_THAT(first_finding(check_ports("en", "rs", "d", greeting().hold("e", 'z'))),
              testing::AllOf(HasSubstr("floating-pin"), HasSubstr("tb.en")));
}

}  // namespace
}  // namespace lcdbus::check::test
