// The ST7032's I2C: control bytes, Fast-mode, and the start-ups of its modules.
#include "i2c_host.hpp"

namespace lcdbus::model::test {
namespace {

class St7032iHost : public I2cHost {
 public:
  explicit St7032iHost(std::string_view panel = "aqm1602", double volts = 3.3)
      : I2cHost(panel, Link::I2c, at_volts(volts)) {
    wait(40ms);
  }

  static Options at_volts(double volts) {
    Options options;
    options.supply_volts = volts;
    return options;
  }

  void begin(Bytes supply = {0x73, 0x56, 0x6C}) {
    for (const Bytes part : {Bytes{0x38, 0x39, 0x14}, supply}) {
      for (const std::uint8_t instruction : part) {
        EXPECT_TRUE(i2c({0x7C, 0x00, instruction}));
      }
    }
    wait(200ms);
    i2c({0x7C, 0x00, 0x38, 0x0C});
  }

  void go_fast() {
    i2c_low = 1300ns;
    i2c_high = 1200ns;
    i2c_setup = 180ns;
    wait(1ms);
  }
};

TEST(St7032i, CoSaysWhetherAnotherControlByteFollows) {
  St7032iHost host;
  host.begin();
  host.i2c({0x7C, 0xC0, 'a', 0x80, 0xC0, 0x40, 'b', 0x80, 'c'});
  EXPECT_EQ(host.row(0), "a");
  EXPECT_EQ(host.row(1),
            "b\x80"
            "c");
  host.i2c({0x7C, 0x00, 0x02});
  EXPECT_EQ(host.address(), 0);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(St7032i, TextWithNoControlByteIsWarnedOf) {
  St7032iHost host;
  host.begin();
  host.i2c({0x7C, 'H', 'i'});
  EXPECT_THAT(host.broken(), ElementsAre("warning reserved"));
  EXPECT_EQ(host.row(0), "i");
}

TEST(St7032i, At400KilohertzAStreamIsTooQuickAndPairsAreNot) {
  St7032iHost host;
  host.begin();
  host.go_fast();
  host.i2c({0x7C, 0xC0, 'a', 0xC0, 'b'});
  EXPECT_THAT(host.broken(), IsEmpty());
  host.wait(1ms);
  host.i2c({0x7C, 0x40, 'c', 'd'});
  EXPECT_THAT(host.broken(), ElementsAre("error busy"));
  EXPECT_EQ(host.row(0), "abc");
}

TEST(St7032i, FastModesLimitsAreExact) {
  const auto with = [](Time low, Time high, Time setup) {
    St7032iHost host;
    host.i2c_low = low;
    host.i2c_high = high;
    host.i2c_setup = setup;
    host.i2c_start();
    host.i2c_byte(0x7C);
    return host;
  };
  expect_limit("error clock-period", 2500ns, [&](Time time) { return with(time - 1us, 1us, 1us); });
  expect_limit("error clock-low", 1300ns, [&](Time time) { return with(time, 2us, 1us); });
  EXPECT_THAT(with(2us, 600ns, 180ns).broken(), IsEmpty());
  EXPECT_THAT(with(2us, 599ns, 1us).broken(), ElementsAre("error clock-high", "error start-stop"));
  EXPECT_THAT(with(2us, 1us, 179ns).broken(), testing::Contains("error data-setup"));
}

TEST(St7032i, CannotBeReadAndHasItsResetPin) {
  St7032iHost host;
  host.begin();
  EXPECT_FALSE(host.i2c({0x7D}));
  host.set(&Pins::rst_n, false);
  host.wait(99us);
  host.set(&Pins::rst_n, true);
  EXPECT_THAT(host.broken(), ElementsAre("error reset-pulse", "error i2c-address"));
  EXPECT_FALSE(host.display.screen().visible);
}

TEST(St7032i, EachMakersStartUpSuitsItsOwnSupply) {
  const auto started = [](const char* panel, double volts, Bytes supply) {
    St7032iHost host(panel, volts);
    host.begin(supply);
    return host;
  };
  for (const St7032iHost& host :
       {started("nhd-c0216ciz", 3.3, {0x78, 0x5D, 0x6D}),
        started("aqm0802", 3.3, {0x70, 0x56, 0x6C}), started("aqm1602", 3.3, {0x73, 0x56, 0x6C}),
        started("aqm1602", 5, {0x73, 0x52, 0x6C}), started("aqm1602", 5, {0x73, 0x51, 0x6C})}) {
    EXPECT_NEAR(host.display.screen().contrast, Screen::kNominalContrast, 0.11);
    EXPECT_TRUE(host.display.screen().visible);
    EXPECT_THAT(host.broken(), IsEmpty());
  }
  EXPECT_EQ(started("aqm1602", 3.3, {0x73, 0x52, 0x6C}).display.screen().why_invisible,
            "the booster is off");
  EXPECT_THAT(started("aqm1602", 5, {0x73, 0x56, 0x6C}).broken(),
              ElementsAre("warning bad-parameter"));
}

}  // namespace
}  // namespace lcdbus::model::test
