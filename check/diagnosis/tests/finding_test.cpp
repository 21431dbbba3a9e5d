// The pins, the link and the glass are found by what the signals do.
#include "check/diagnosis/tests/channels.hpp"
#include "check/pins/recording.hpp"

namespace lcdbus::check::test {
namespace {

using testing::Contains;

TEST(Finding, UnnamedChannelsInAnyOrderEvenOfAHostThatPolls) {
  for (const int lines : {4, 8}) {
    Host host = Host(lines).begin();
    host.polls = 3;
    const std::vector<Channel> channels =
        unnamed(host.print("Good day").set_cursor(0, 1).print("to you").channels());
    const Report report = check(channels);
    EXPECT_EQ(shown(report), kGreeting);
    EXPECT_EQ(signal_of(report, "rw"), channels.back().name);
    EXPECT_THAT(report.notes, Contains(HasSubstr("found by what they do")));
  }
}

TEST(Finding, UnnamedChannelsWithASlashBeforeTheirNumbers) {
  for (const std::size_t first : {0U, 1U, 4U}) {
    std::vector<Channel> channels = unnamed(greeting().channels());
    for (std::size_t at = first; at < channels.size(); at += 2) {
      channels[at].name = "port" + std::to_string(at % 3) + "/" + std::to_string(at);
    }
    EXPECT_EQ(refusal(channels), kGreeting) << first;
  }
}

TEST(Finding, WithNoTextTheNoteOnTheGlassSaysSo) {
  EXPECT_THAT(check(Host(4).begin().channels(), asking("")).notes,
              Contains(HasSubstr("a 16x2, as there is no text to tell its size")));
}

TEST(Finding, AnAnalysersSpareChannelIsNoStuckDataLineForBeingNextInTheRow) {
  const std::map<std::string, std::string> probes{{"d4", "D0"}, {"d5", "D1"}, {"d6", "D2"},
                                                  {"d7", "D8"}, {"e", "D4"},  {"rs", "D5"},
                                                  {"rw", "D6"}};
  for (const char level : {'0', '1'}) {
    std::vector<Channel> channels = greeting().channels("");
    for (Channel& channel : channels) {
      channel.name = probes.at(channel.name);
    }
    channels.push_back({"D3", {{0, level}}});
    const Report report = check(channels);
    EXPECT_EQ(first_finding(report), "none");
    EXPECT_EQ(shown(report), kGreeting);
  }
}

TEST(Finding, OfSeveralDeadChannelsEachIsNamed) {
  const std::vector<Channel> spare{{"high", {{0, '1'}}}};
  const Report report = check(unnamed(greeting().hold("d5", '0').channels() + spare));
  EXPECT_THAT(verdict(report), testing::StartsWith("DB5 is stuck;"));
  EXPECT_THAT(first_finding(report), testing::AllOf(HasSubstr("(low)"), HasSubstr("(high)")));
}

/// The host's pins as bits of one vector, with a strobe for each change of it.
std::string port_dump(const Host& host, const std::map<std::string, std::size_t>& bits, int width) {
  std::map<std::int64_t, std::map<std::size_t, char>> changes;
  std::vector<Channel> singles{{"tb.we", {{0, '0'}}}};
  for (const auto& [pin, trace] : host.pins) {
    if (bits.count(pin) == 0) {
      singles.push_back({"tb.p_" + std::string(pin.rbegin(), pin.rend()) + "x", trace});
      continue;
    }
    for (const auto& [time, level] : trace) {
      changes[time][bits.at(pin)] = level;
    }
  }
  std::map<std::int64_t, std::string> values;
  std::string port(static_cast<std::size_t>(width), '0');
  for (const auto& [time, levels] : changes) {
    for (const auto& [bit, level] : levels) {
      port[port.size() - 1 - bit] = level;
    }
    values[time] = "b" + port + " ! ";
    singles[0].trace.insert({{time + 100, '1'}, {time + 300, '0'}});
  }
  return vcd_of(singles,
                "$scope module tb $end $var reg " + std::to_string(width) + " ! port [" +
                    std::to_string(width - 1) + ":0] $end $upscope $end\n",
                values);
}

TEST(Finding, TheBitsOfOnePort) {
  const Report report = check_text(port_dump(
      greeting(), {{"e", 13}, {"rs", 2}, {"rw", 0}, {"d4", 9}, {"d5", 4}, {"d6", 21}, {"d7", 7}},
      32));
  EXPECT_EQ(shown(report), kGreeting);
  EXPECT_EQ(signal_of(report, "db6"), "tb.port[21]");
}

TEST(Finding, TheWriteStrobeOfAPortIsNotE) {
  std::map<std::string, std::size_t> bits{{"e", 10}, {"rw", 9}, {"rs", 8}};
  for (std::size_t bit = 0; bit < 8; ++bit) {
    bits["d" + std::to_string(bit)] = bit;
  }
  EXPECT_EQ(check_text(port_dump(greeting(8), bits, 16)).pins_in_short,
            "e=tb.port[10],rs=tb.port[8],rw=tb.port[9],db=tb.port[7:0]");
}

TEST(Finding, APortOfFourBitsKeepsItsOrderWhateverItsName) {
  const Report report =
      check_text(port_dump(greeting(), {{"d4", 3}, {"d5", 2}, {"d6", 1}, {"d7", 0}}, 4));
  EXPECT_THAT(first_finding(report), HasSubstr("are reversed"));
  EXPECT_EQ(meant(report), kGreeting);
}

TEST(Finding, RowsThatArePaddedWithSpacesDoNotHideAWideBus) {
  Host host = Host(8).begin();
  for (int frame = 0; frame < 3; ++frame) {
    host.set_cursor(0, 0).print("Ready now       ").set_cursor(0, 1).print("Level 42        ");
  }
  EXPECT_EQ(refusal(unnamed(host.channels())), "Ready now|Level 42");
}

TEST(Finding, AStillChannelBesideTheControlPinsMayBeReadWrite) {
  const auto analyser = [](char level) {
    std::vector<Channel> channels = renamed(greeting(), "D1", "D0", "D", 4);
    channels.push_back({"tb.D2", {{0, level}}});
    return check(channels);
  };
  EXPECT_EQ(signal_of(analyser('0'), "rw"), "tb.D2");
  EXPECT_THAT(analyser('1').notes, Contains(HasSubstr("tb.D2 is always high")));
}

TEST(Finding, OneSignalForTwoPinsIsPointedOut) {
  EXPECT_THAT(check(greeting(), asking("hd44780-16x2", {"db4=lcd_d4,db5=lcd_d4"})).notes,
              Contains("--map gives tb.lcd_d4 to both DB5 and DB4."));
}

TEST(Finding, SignalsWithTheSameWaveformAreOne) {
  const std::vector<Channel> twice = greeting().channels("a.lcd_") + greeting().channels("b.lcd_");
  EXPECT_EQ(refusal(twice), kGreeting);
  EXPECT_EQ(refusal(twice, asking("hd44780-16x2", {"e=lcd_e, db=lcd_d"})), kGreeting);
}

TEST(Finding, TwoDisplaysAreBothShownWithTheirMaps) {
  const std::vector<Channel> two =
      greeting().channels("a.lcd_") + Host().begin().print("Hi").channels("b.lcd_");
  try {
    ADD_FAILURE() << "it chose " << shown(check(two));
  } catch (const Undecided& undecided) {
    ASSERT_EQ(undecided.readings.size(), 2U);
    EXPECT_EQ(text_of(undecided.readings[0].view), kGreeting);
    EXPECT_EQ(text_of(undecided.readings[1].view), "Hi");
    EXPECT_EQ(undecided.readings[1].caption,
              "--map 'e=b.lcd_e,rs=b.lcd_rs,rw=b.lcd_rw,db=b.lcd_d[7:4]'");
  }
  EXPECT_EQ(refusal(two, asking("hd44780-16x2", {"e=b.lcd_e"})), "Hi");
}

TEST(Finding, NoiseIsNoDisplayAndTheBoundIsTold) {
  std::vector<Channel> noise(40);
  std::uint32_t state = 1;
  for (Channel& channel : noise) {
    channel.name = "n" + std::to_string(&channel - noise.data()) + "x";
    for (int edge = 0; edge < 40; ++edge) {
      state = state * 1664525 + 1013904223;
      channel.trace[edge * 100'000 + (state >> 16U)] = edge % 2 == 0 ? '0' : '1';
    }
  }
  EXPECT_THAT(refusal(noise), HasSubstr("traffic within the search's bounds (2048 signals"));
  noise.resize(8);
  EXPECT_THAT(refusal(noise, asking("")),
              HasSubstr("no choice of signals carries a display's traffic, and"));
}

TEST(Finding, ThePrintedPinsAreAMap) {
  for (const auto& channels :
       {unnamed(greeting(8).channels()), greeting().channels("a.very.long.path.u_lcd/lcd_")}) {
    const Report report = check(channels);
    EXPECT_EQ(check(channels, asking("hd44780-16x2", {report.pins_in_short})).pins_in_short,
              report.pins_in_short);
  }
  EXPECT_EQ(check(greeting().channels("a.very.long.path.to.lcd_")).pins_in_short,
            "e=lcd_e,rs=lcd_rs,rw=lcd_rw,db=lcd_d[7:4]");
}

TEST(Finding, TheGlassFollowsFromTheAddresses) {
  const auto panel_for = [](const Host& host) {
    return check(host, asking("")).screen.panel->name;
  };
  EXPECT_EQ(panel_for(greeting()), "hd44780-16x2");
  EXPECT_EQ(panel_for(greeting().set_cursor(0, 2, 20).print("third")), "hd44780-20x4");
  EXPECT_EQ(panel_for(greeting().set_cursor(0, 3, 16).print("fourth")), "hd44780-16x4");
  EXPECT_EQ(panel_for(Host().begin().print("nineteen characters")), "hd44780-20x2");
  EXPECT_EQ(panel_for(Host().begin().print("rather more than twenty characters")), "hd44780-40x2");
  EXPECT_THAT(check(greeting(), asking("")).notes, Contains(HasSubstr("taken to be a 16x2")));
}

/// The ST7032's start-up and some text on SPI, as the channels csb, rs, scl and si.
std::vector<Channel> st7032_greeting() {
  std::vector<Channel> pins{
      {"csb", {{0, '1'}}}, {"rs", {{0, '0'}}}, {"scl", {{0, '1'}}}, {"si", {{0, '0'}}}};
  const std::string commands = "\x30\x39\x14\x56\x6D\x70\x0C\x06\x01";
  std::int64_t now = 0;
  std::size_t count = 0;
  for (const char byte : commands + "Good day") {
    now += count == 6 ? 200'000'000 : 2'000'000;
    pins[0].trace[now] = '0';
    pins[1].trace[now] = count++ < commands.size() ? '0' : '1';
    for (int bit = 7; bit >= 0; --bit) {
      pins[2].trace[now += 1000] = '0';
      pins[3].trace[now] = (byte >> bit & 1) != 0 ? '1' : '0';
      pins[2].trace[now += 1000] = '1';
    }
    pins[0].trace[now + 1000] = '1';
  }
  return pins;
}

TEST(Finding, ASerialLinkAndItsFaults) {
  const Report report = check(unnamed(st7032_greeting()), asking(""));
  EXPECT_EQ(report.screen.panel->name, "nhd-c0216cz");
  EXPECT_EQ(shown(report), "Good day");

  std::vector<Channel> crossed = st7032_greeting();
  std::swap(crossed[2].trace, crossed[3].trace);
  const Report swapped = check(crossed, asking("nhd-c0216cz"));
  EXPECT_THAT(first_finding(swapped), HasSubstr("SCL and SI are swapped"));
  EXPECT_EQ(meant(swapped), "Good day");

  for (const auto& [pin, level] : {std::pair{0U, '1'}, {1U, '0'}, {2U, '1'}, {3U, '0'}}) {
    std::vector<Channel> stuck = st7032_greeting();
    stuck[pin].trace = {{0, level}};
    EXPECT_THAT(first_finding(check(stuck, asking("nhd-c0216cz"))),
                HasSubstr("(" + stuck[pin].name + ") is stuck"));
  }
}

TEST(Finding, ASlashInTheNameOfAnAnalysersChannelHidesNoPin) {
  const std::vector<std::string> striped{"org/wht", "wht/blue", "wht/grn"};
  for (const auto& pins : {greeting().channels(), st7032_greeting()}) {
    for (std::size_t first = 0; first < pins.size(); ++first) {
      std::vector<Channel> channels = unnamed(pins);
      for (std::size_t at = 0; at < striped.size(); ++at) {
        channels[(first + at) % pins.size()].name = striped[at];
      }
      EXPECT_THAT(refusal(channels, asking("")), testing::StartsWith("Good day")) << first;
    }
  }
}

TEST(Finding, TheResetPinIsKeptWhenTheTrafficChoosesTheClock) {
  std::vector<Channel> pins = st7032_greeting();
  pins[2].name = "sck";
  const std::vector<Channel> more{{"scl", {{0, '1'}}},
                                  {"rst_n", {{0, '1'}, {1000, '0'}, {11'000, '1'}}}};
  EXPECT_THAT(first_finding(check(pins + more, asking(""))), HasSubstr("reset-pulse"));
}

TEST(Finding, AFileThatOutgrowsTheRecordingIsReadToItsEnd) {
  Host host = Host(8).begin();
  for (std::size_t count = 0; count < Recording::kMostOfOneNet / 2; ++count) {
    host.pulse().wait(50'000);
  }
  EXPECT_EQ(shown(check(host.print("the end"))), "the end");
}

}  // namespace
}  // namespace lcdbus::check::test
