// Backpacks and ST7032is, as their libraries drive them.
#include <array>
#include <iostream>
#include <numeric>
#include <random>

#include "check/diagnosis/tests/host.hpp"

namespace lcdbus::check::test {
namespace {

using testing::StartsWith;

/// An I2C bus, with the acknowledges that a capture would hold.
class Bus {
 public:
  Bus& transfer(unsigned address, const std::vector<unsigned>& bytes, bool acknowledged = true) {
    sda_[now += half_period] = '0';
    now += half_period;
    byte(2 * address, acknowledged);
    for (const unsigned each : bytes) {
      byte(each, acknowledged);
    }
    bit(false);
    sda_[now] = '1';
    return *this;
  }

  Bus& wait(std::int64_t nanoseconds) {
    now += nanoseconds;
    return *this;
  }

  [[nodiscard]] Report checked(const Examination& asked = asking(""), bool named = true) const {
    return check({{named ? "sda" : "Channel 0", sda_}, {named ? "scl" : "Channel 1", scl_}}, asked);
  }

  /// Makes the last high of SCL but one a brief one, or adds such a one after it.
  void spoil_a_clock(bool adds_one) {
    const auto fall = std::prev(scl_.end(), 2);
    const std::int64_t time = fall->first;
    if (adds_one) {
      scl_.insert({{time + 1000, '1'}, {time + 1050, '0'}});
    } else {
      scl_.erase(fall);
      scl_[time - half_period + 50] = '0';
    }
  }

  std::int64_t now = 50'000'000;
  std::int64_t half_period = 5000;

 private:
  void bit(bool level) {
    scl_[now] = '0';
    sda_[now + half_period / 2] = level ? '1' : '0';
    scl_[now + half_period] = '1';
    now += 2 * half_period;
  }

  void byte(unsigned value, bool acknowledged) {
    for (unsigned mask = 0x80; mask != 0; mask >>= 1U) {
      bit((value & mask) != 0);
    }
    bit(!acknowledged);
  }

  Trace scl_{{0, '1'}};
  Trace sda_{{0, '1'}};
};

struct Library {
  model::Backpack board{};
  bool lit = true;
  bool streams = false;      ///< one transfer a byte, with RS changing together with E
  bool whole_bytes = false;  ///< it sends the wake-ups as bytes
  bool acknowledged = true;
  std::vector<unsigned> lead{};  ///< before the bytes of each transfer
  Bus bus{};

  [[nodiscard]] unsigned port(unsigned nibble, bool rs, bool e) const {
    const model::PortOrder& order = board.order;
    unsigned levels = (rs ? 1U << order.rs : 0) | (e ? 1U << order.e : 0) |
                      (lit != order.backlight_active_low ? 1U << *order.backlight : 0);
    for (unsigned line = 0; line < 4; ++line) {
      levels |= (nibble >> line & 1U) << order.db.at(line);
    }
    return levels;
  }

  void put(std::vector<unsigned> bytes) {
    bytes.insert(bytes.begin(), lead.begin(), lead.end());
    bus.transfer(board.address, bytes, acknowledged);
  }

  void pulse(unsigned nibble, bool rs) {
    for (const bool e : {false, true, false}) {
      put({port(nibble, rs, e)});
    }
  }

  void send(unsigned byte, bool rs) {
    if (streams) {
      put({port(byte >> 4U, rs, true), port(byte >> 4U, rs, false), port(byte, rs, true),
           port(byte, rs, false)});
    } else {
      pulse(byte >> 4U, rs);
      pulse(byte, rs);
    }
    bus.wait(byte <= 3 ? 5'000'000 : 0);
  }

  void start() {
    put({0});
    for (const unsigned wake_up : {3U, 3U, 3U, 2U}) {
      whole_bytes ? send(wake_up, false) : pulse(wake_up, false);
      bus.wait(5'000'000);
    }
    say("\x28\x0C\x01\x06");
  }

  /// Letters and spaces are text, and all else instructions.
  Bus& say(const std::string& bytes) {
    for (const char byte : bytes) {
      const auto code = static_cast<unsigned char>(byte);
      send(code, code >= ' ' && code < 0x80 && code != 0x28);
    }
    return bus;
  }

  Bus& greet() {
    start();
    return say("Good day\xC0to you");
  }
};

const std::string kGreeted = "Good day|to you";

TEST(BackpackCheck, ThePopularLibrariesShowTheirTextWithNoError) {
  Library plain;
  EXPECT_EQ(first_finding(plain.greet().checked()), "none");
  Library rplcd;
  rplcd.whole_bytes = true;
  EXPECT_EQ(verdict(rplcd.greet().checked()), "Every byte was taken; power-on was not checked.");
  Library quick;
  quick.streams = true;
  quick.bus.half_period = 1250;
  for (const Bus* bus : {&plain.bus, &rplcd.bus, &quick.greet()}) {
    const Report report = bus->checked(asking(""), false);
    EXPECT_EQ(shown(report), kGreeted);
    EXPECT_EQ(report.link, model::Link::Backpack);
    EXPECT_EQ(count_findings(report, model::Severity::Error), 0U);
  }
}

TEST(BackpackCheck, FindsAnyAddressOrderAndPolarity) {
  constexpr unsigned kSeed = 1;
  std::cout << "seed " << kSeed << '\n';
  std::mt19937 random(kSeed);
  for (int trial = 0; trial < 12; ++trial) {
    std::array<int, 8> bits{};
    std::iota(bits.begin(), bits.end(), 0);
    std::shuffle(bits.begin(), bits.end(), random);
    Library library;
    library.board = {
        static_cast<std::uint8_t>((trial % 2 == 0 ? 0x20 : 0x38) + random() % 8),
        {bits[0], bits[1], bits[2], {bits[3], bits[4], bits[5], bits[6]}, bits[7], false}};
    library.board.order = trial < 2
                              ? model::port_orders().at(2 + static_cast<unsigned>(trial)).order
                              : library.board.order;
    const Report report = library.greet().checked();
    EXPECT_THAT(report.conditions, HasSubstr(board_conditions(model::Link::Backpack, [&] {
                  model::Options options;
                  options.backpack = library.board;
                  return options;
                }())));
    EXPECT_EQ(first_finding(report), "none");
    EXPECT_EQ(shown(report), kGreeted);
  }
}

TEST(BackpackCheck, IgnoresOtherDevicesAndASearchOfTheBus) {
  Library library;
  library.board.address = 0x3F;
  for (unsigned address = 8; address < 0x78; ++address) {
    library.bus.transfer(address, {}, address == 0x3F || address == 0x3C);
  }
  for (int frame = 0; frame < 20; ++frame) {
    library.bus.transfer(0x3C, {0x40, 0x7E, 0x11, 0x11, 0x7E, 0x00, 0x7F, 0x49, 0x36})
        .transfer(0x68, {0x00});
  }
  const Report report = library.greet().transfer(0x50, {}, false).checked();
  EXPECT_EQ(first_finding(report), "none");
  EXPECT_EQ(shown(report), kGreeted);
}

TEST(BackpackCheck, NamesAnAddressThatNobodyAcknowledges) {
  const auto calling = [](unsigned address) {
    Bus bus;
    for (int attempt = 0; attempt < 20; ++attempt) {
      bus.transfer(address, {}, false).wait(100'000);
    }
    return bus.checked(asking(""), false);
  };
  EXPECT_THAT(verdict(calling(0x27)), StartsWith("Nobody acknowledges address 0x27"));
  EXPECT_EQ(calling(0x3F).findings.at(0).severity, model::Severity::Error);
  EXPECT_THAT(first_finding(calling(0x4E)), HasSubstr("the 8-bit form of 0x27"));
  EXPECT_THAT(first_finding(calling(0x1F)), HasSubstr("0x3E was sent as the byte on the wire"));

  Library simulated;
  simulated.acknowledged = false;
  const Report report = simulated.greet().checked();
  EXPECT_THAT(first_finding(report), HasSubstr("but the host goes on"));
  EXPECT_THAT(verdict(report), StartsWith("Nobody acknowledges address 0x27"));
  EXPECT_THAT(verdict(report), testing::Not(HasSubstr("was taken")));
  EXPECT_EQ(shown(report), kGreeted);
  EXPECT_EQ(count_findings(report, model::Severity::Error), 0U);
}

TEST(BackpackCheck, ABriefClockIsAGlitchOnlyIfItIsOneTooMany) {
  for (const bool adds_one : {false, true}) {
    Library library;
    library.greet().spoil_a_clock(adds_one);
    EXPECT_THAT(first_finding(library.bus.checked()),
                StartsWith(adds_one ? "glitch" : "clock-high"));
  }
}

TEST(BackpackCheck, NamesABacklightLeftOffUnlessTheBoardLightsSo) {
  Library library;
  library.lit = false;
  EXPECT_THAT(first_finding(library.greet().checked()), StartsWith("backlight-off: bit 3"));
  Examination asked = asking("");
  asked.backpack.order = model::parse_port_order("lcm1602");
  EXPECT_EQ(first_finding(library.bus.checked(asked)), "none");
}

TEST(BackpackCheck, NamesAnotherPinOrderThanTheBoards) {
  Examination asked = asking();
  asked.backpack.order = model::parse_port_order("mjkdz");
  const Report report = Library().greet().checked(asked);
  EXPECT_THAT(first_finding(report),
              HasSubstr("in the order 'common', and the backpack's is 'mjkdz'"));
  EXPECT_EQ(meant(report), kGreeted);
}

TEST(BackpackCheck, NamesTrafficForAnMcp23008AndShowsItsText) {
  Library library;
  library.board = {0x20, model::parse_port_order("rs=1,e=2,db4=3,db5=4,db6=5,db7=6,bl=7")};
  library.bus.transfer(0x20, {0x00, 0x00});
  library.lead = {0x09};
  const Report report = library.greet().checked();
  EXPECT_THAT(verdict(report), StartsWith("The host speaks to an MCP23008"));
  EXPECT_EQ(meant(report), kGreeted);
}

TEST(BackpackCheck, NamesAnMcp23008ThatTakesSeveralStatesInOneTransfer) {
  Library library;
  library.board = {0x20, model::parse_port_order("rs=1,e=2,db4=3,db5=4,db6=5,db7=6,bl=7")};
  library.lead = {0x09};
  library.streams = true;
  EXPECT_THAT(verdict(library.greet().checked()), StartsWith("The host speaks to an MCP23008"));
}

TEST(BackpackCheck, AStartUpOutweighsTextThatIsNotEnglish) {
  for (const char* order : {"common", "mjkdz"}) {
    Library library;
    library.board.order = model::parse_port_order(order);
    library.start();
    for (unsigned code = 0x80; code < 0xA0; ++code) {
      library.send(code, true);
    }
    const Report report = library.bus.checked(asking("hd44780-40x2"));
    EXPECT_THAT(report.conditions, HasSubstr(std::string("pin order ") + order));
    EXPECT_EQ(report.screen.codes[0][2], 0x82);
  }
}

TEST(BackpackCheck, ACaptureMayOpenBetweenTwoNibbles) {
  Library library;
  library.pulse(0x7, true);
  Examination asked = asking("");
  asked.options.initialised = true;
  const Report report = library.say("\x80Good day\xC0to you").checked(asked);
  EXPECT_EQ(first_finding(report), "none");
  EXPECT_EQ(shown(report), kGreeted);
}

TEST(BackpackCheck, TellsOfASecondDisplayAndOfNone) {
  Library library;
  library.greet();
  library.board.address = 0x26;
  EXPECT_THAT(library.greet().checked().notes,
              testing::Contains(HasSubstr("Another display is at")));

  Bus others;
  for (int frame = 0; frame < 20; ++frame) {
    others.transfer(0x3C, {0x40, 0x7E, 0x11, 0x11, 0x7E}).transfer(0x68, {0x00});
  }
  EXPECT_THAT([&] { return others.checked(); },
              testing::ThrowsMessage<std::invalid_argument>(HasSubstr("calls 0x3C, 0x68")));
}

TEST(BackpackCheck, BytesThatGoNowhereAreAnError) {
  Library library;
  library.greet();
  Examination asked = asking("");
  asked.backpack.address = 0x3F;
  EXPECT_THAT(verdict(library.bus.checked(asked)), StartsWith("The host never writes to 0x3F"));
  const Report report = library.bus.transfer(0x27, {}, false).checked();
  EXPECT_THAT(first_finding(report), HasSubstr("went unacknowledged"));
  EXPECT_EQ(count_findings(report, model::Severity::Error), 1U);
}

Bus st7032i_greeting(unsigned power) {
  Bus bus;
  bus.transfer(0x3E, {0x00, 0x38, 0x39, 0x14, 0x73, power, 0x6C}).wait(200'000'000);
  return bus.transfer(0x3E, {0x00, 0x38, 0x0C}).transfer(0x3E, {0x40, 'H', 'e', 'l', 'l', 'o'});
}

TEST(St7032iCheck, FindsTheModuleAndItsSupply) {
  for (const unsigned power : {0x56U, 0x52U}) {
    const Report report = st7032i_greeting(power).checked(asking(""), false);
    EXPECT_EQ(report.screen.panel->name, "aqm1602");
    EXPECT_EQ(shown(report), "Hello");
    EXPECT_EQ(verdict(report), "Every byte was taken; power-on was not checked.");
    EXPECT_EQ(testing::Value(report.notes, testing::Contains(HasSubstr("5 V"))), power == 0x52);
  }
  EXPECT_THAT(verdict(st7032i_greeting(0x52).checked(asking("aqm0802"))),
              HasSubstr("the booster is off"));
}

TEST(Backpack, AnOrderThatIsNotTheCommonOneGetsANoteUnlessItWasGiven) {
  const auto has_the_note = testing::Contains(HasSubstr("--backpack common"));
  EXPECT_THAT(Library{}.greet().checked().notes, testing::Not(has_the_note));
  Library crossed;
  crossed.board.order.db = {5, 4, 6, 7};
  const Bus bus = crossed.greet();
  EXPECT_THAT(bus.checked().notes, has_the_note);
  Examination asked = asking("");
  asked.backpack.order = crossed.board.order;
  EXPECT_THAT(bus.checked(asked).notes, testing::Not(has_the_note));
}

}  // namespace
}  // namespace lcdbus::check::test
