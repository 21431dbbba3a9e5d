// An HD44780 behind a PCF8574. Port bytes are in the common order: DB7 to DB4, backlight, E, R/W,
// RS.
#include "i2c_host.hpp"

namespace lcdbus::model::test {
namespace {

class BackpackHost : public I2cHost {
 public:
  explicit BackpackHost(const Options& options = {}, Time half_period = 5us)
      : I2cHost("hd44780-16x2", Link::Backpack, options) {
    i2c_low = i2c_high = half_period;
    i2c_setup = half_period / 2;
    wait(50ms);
  }

  void port(Bytes bytes) {
    i2c_start();
    EXPECT_TRUE(i2c_byte(0x4E));
    for (const std::uint8_t byte : bytes) {
      EXPECT_TRUE(i2c_byte(byte));
    }
    i2c_stop();
    wait(5us);
  }

  /// With `set_up`, RS comes a byte before E.
  void nibble(unsigned high, bool rs, bool set_up = true) {
    const auto rest = static_cast<std::uint8_t>((high & 0xF0U) | 0x08U | (rs ? 1U : 0U));
    const auto pulse = static_cast<std::uint8_t>(rest | 0x04U);
    set_up ? port({rest, pulse, rest}) : port({pulse, rest});
  }

  void send(unsigned byte, bool rs, bool set_up = true) {
    nibble(byte, rs, set_up);
    nibble(byte << 4U, rs, set_up);
    wait(byte <= 3 ? 2ms : 0ms);
  }

  void begin(std::uint8_t first = 0xFB) {
    port({first});
    for (const unsigned wake_up : {0x30U, 0x30U, 0x30U, 0x20U}) {
      nibble(wake_up, false);
      wait(5ms);
    }
    for (const unsigned instruction : {0x28U, 0x0CU, 0x01U}) {
      send(instruction, false);
    }
  }
};

TEST(Backpack, ShowsTextAndOwnsTheBacklight) {
  BackpackHost host;
  host.begin();
  host.send('H', true);
  EXPECT_EQ(host.row(0), "H");
  EXPECT_EQ(host.display.screen().backlight, 1);
  host.port({0x00});
  EXPECT_EQ(host.display.screen().backlight, 0);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(Backpack, ThePortFollowsFourMicrosecondsAfterTheAcknowledgeBegins) {
  BackpackHost host;
  host.i2c_start();
  host.i2c_byte(0x4E);
  for (int bit = 0; bit < 8; ++bit) {
    host.i2c_bit(false);
  }
  host.i2c_rise(true);
  host.wait(4us - kTick);
  EXPECT_EQ(host.display.screen().backlight, 1);  // all ones since power-on
  host.wait(kTick);
  EXPECT_EQ(host.display.screen().backlight, 0);
}

TEST(Backpack, AByteThatIsCutOffChangesNothing) {
  BackpackHost host;
  host.i2c_start();
  host.i2c_byte(0x4E);
  for (int bit = 0; bit < 5; ++bit) {
    host.i2c_bit(false);
  }
  host.i2c_stop();
  host.wait(1ms);
  EXPECT_EQ(host.display.screen().backlight, 1);
}

TEST(Backpack, WhatPopularLibrariesDoIsOnlyAWarning) {
  BackpackHost zero_first;
  zero_first.begin(0x00);
  EXPECT_THAT(zero_first.broken(), ElementsAre("warning address-hold"));

  BackpackHost together;
  together.begin();
  together.send('H', true, false);
  EXPECT_THAT(together.broken(), ElementsAre("warning address-setup"));
  EXPECT_EQ(together.row(0), "H");

  BackpackHost fast({}, 1250ns);
  fast.begin();
  fast.send('H', true);
  EXPECT_FALSE(fast.display.has_errors());
  EXPECT_THAT(fast.broken(), testing::Contains("warning clock-period"));
  EXPECT_THAT(fast.first().message, HasSubstr("the PCF8574 needs"));
  EXPECT_EQ(fast.row(0), "H");
}

TEST(Backpack, TheControllersRulesStillApply) {
  BackpackHost hasty;
  hasty.begin();
  hasty.nibble(0x00, false);
  hasty.nibble(0x10, false);
  hasty.send('H', true);
  EXPECT_THAT(hasty.broken(), ElementsAre("error busy"));

  BackpackHost unheld;
  unheld.begin();
  unheld.port({0x49, 0x4D, 0x09});
  EXPECT_THAT(unheld.broken(), ElementsAre("error data-hold"));
}

TEST(Backpack, StandardModesLimitsAreExact) {
  const auto with = [](Time low, Time high) {
    BackpackHost host;
    host.i2c_low = low;
    host.i2c_high = high;
    host.i2c_start();
    host.i2c_byte(0x4E);
    return host;
  };
  expect_limit("warning clock-period", 10us, [&](Time period) { return with(period - 5us, 5us); });
  expect_limit("warning clock-low", 4700ns, [&](Time low) { return with(low, 6us); });
}

TEST(Backpack, AReadGivesTheLevelsOfThePins) {
  BackpackHost host;
  host.begin();
  host.send(0x80 | 0x45, false);
  unsigned status = 0;
  host.port({0xFA});
  for (int half = 0; half < 2; ++half) {
    host.port({0xFE});
    const unsigned levels = host.i2c_read(0x27);
    EXPECT_EQ(levels & 0x0FU, 0x0EU);
    status = status << 4U | levels >> 4U;
    host.port({0xFA});
  }
  EXPECT_EQ(status, 0x45U);
  EXPECT_EQ(host.i2c_read(0x27), 0xFAU);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(Backpack, OtherAddressesMatterOnlyUntilItsOwnIsCalled) {
  BackpackHost host;
  EXPECT_FALSE(host.i2c({0x7E}));
  EXPECT_THAT(host.broken(), ElementsAre("warning i2c-address"));
  host.port({0xFB});
  EXPECT_FALSE(host.i2c({0x7E}));
  EXPECT_FALSE(host.display.has_errors());

  BackpackHost lost;
  EXPECT_FALSE(lost.i2c({0x9C}) || lost.i2c({0x9C}));
  EXPECT_TRUE(lost.display.has_errors());
  EXPECT_THAT(lost.first().hint, HasSubstr("0x4E is the 8-bit form of 0x27"));
}

TEST(PortOrder, IsReadByNameOrAsAListAndSpeltBack) {
  const PortOrder mjkdz = parse_port_order("RS=6, rw=5,e=4,db4=0,db5=1,db6=2,db7=3,bl=!7");
  EXPECT_EQ(name(mjkdz), "mjkdz");
  const std::string own = "rs=1,e=2,db4=3,db5=4,db6=5,db7=6,bl=7";
  EXPECT_EQ(name(parse_port_order(own)), own);
  for (const auto& [text, cause] : {std::pair{"other", "no board is named 'other'"},
                                    {"rs=0,e=1,db4=2,db5=3,db6=4", "db7 is missing"},
                                    {"rs=0,e=0,db4=2,db5=3,db6=4,db7=5", "bit 0 goes to two pins"},
                                    {"rs=8", "'rs=8' is not PIN=BIT"},
                                    {"rs=0,rs=1", "rs is given twice"},
                                    {"rs=0,e=1,db4=2,db5=3,db6=4,db7=5,x=6", "no pin 'x'"}}) {
    EXPECT_THAT([text = text] { (void)parse_port_order(text); },
                testing::ThrowsMessage<std::invalid_argument>(HasSubstr(cause)));
  }
}

}  // namespace
}  // namespace lcdbus::model::test
