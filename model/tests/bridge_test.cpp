// The PIC bridge's commands.
#include "bridge_host.hpp"

namespace lcdbus::model::test {
namespace {

TEST(Bridge, StartsOnWithItsDefaults) {
  const Screen screen = BridgeHost(Link::Uart).display.screen();
  EXPECT_TRUE(screen.visible);
  EXPECT_FALSE(screen.underline || screen.blink);
  EXPECT_EQ(screen.contrast, Screen::kNominalContrast);
  EXPECT_EQ(screen.backlight, 1.0);
}

TEST(Bridge, DropsBytesForAHundredMillisecondsAfterPowerOn) {
  expect_limit("error power-on", 100ms, [](Time wait) {
    BridgeHost host(Link::Spi, {}, 1us);
    host.spi('A', wait);
    return host;
  });
}

TEST(Bridge, EachCommandTakesTheTimeInItsTable) {
  struct Row {
    std::vector<std::uint8_t> bytes;
    Time time;
  };
  const std::vector<Row> table{
      {{'A'}, 100us},           {{0xFE, 0x41}, 100us},
      {{0xFE, 0x42}, 100us},    {{0xFE, 0x45, 1}, 100us},
      {{0xFE, 0x46}, 1500us},   {{0xFE, 0x47}, 1500us},
      {{0xFE, 0x48}, 1500us},   {{0xFE, 0x49}, 100us},
      {{0xFE, 0x4A}, 100us},    {{0xFE, 0x4B}, 100us},
      {{0xFE, 0x4C}, 100us},    {{0xFE, 0x4E}, 100us},
      {{0xFE, 0x51}, 1500us},   {{0xFE, 0x52, 1}, 500us},
      {{0xFE, 0x53, 1}, 100us}, {{0xFE, 0x54, 0, 1, 2, 3, 4, 5, 6, 7, 8}, 200us},
      {{0xFE, 0x55}, 100us},    {{0xFE, 0x56}, 100us},
      {{0xFE, 0x61, 1}, 3ms},   {{0xFE, 0x62, 2}, 3ms},
      {{0xFE, 0x70}, 4ms},      {{0xFE, 0x71}, 10ms},
      {{0xFE, 0x72}, 4ms}};
  for (const Corner corner : {Corner::Fast, Corner::Typical, Corner::Slow}) {
    for (const Row& row : table) {
      SCOPED_TRACE(testing::PrintToString(row.bytes));
      const Time limit = corner == Corner::Slow ? row.time * 3 / 2 : row.time;
      expect_limit("error busy", limit, [&](Time gap) {
        BridgeHost host(Link::Spi, at_corner(corner));
        for (const std::uint8_t byte : row.bytes) {
          host.spi(byte, 82us);  // no wait inside a command
        }
        host.spi('Z', gap);
        return host;
      });
    }
  }
}

TEST(Bridge, ALostPrefixPrintsTheCommand) {
  BridgeHost host(Link::Spi);
  host.print("A");
  host.spi(0xFE, 90us);
  host.spi(0x51);
  EXPECT_EQ(host.row(0), "AQ");
}

TEST(Bridge, DisplayUnderlineAndBlinkSwitchIndependently) {
  BridgeHost host(Link::Spi);
  const auto after = [&](std::uint8_t code) {
    host.send({0xFE, code});
    const Screen screen = host.display.screen();
    return std::vector<bool>{screen.visible, screen.underline, screen.blink};
  };
  EXPECT_THAT(after(0x47), ElementsAre(true, true, false));
  EXPECT_THAT(after(0x4B), ElementsAre(true, true, true));
  EXPECT_THAT(after(0x42), ElementsAre(false, true, true));
  EXPECT_THAT(after(0x48), ElementsAre(false, false, true));
  EXPECT_THAT(after(0x41), ElementsAre(true, false, true));
  EXPECT_THAT(after(0x4C), ElementsAre(true, false, false));
}

TEST(Bridge, MovesTheCursorAndDeletesBackwards) {
  BridgeHost host(Link::Spi);
  host.send({0xFE, 0x45, 0x41});
  host.print("abcd");
  host.send({0xFE, 0x49, 0xFE, 0x49, 0xFE, 0x4A, 0xFE, 0x4E});
  EXPECT_EQ(host.row(1), " ab d");
  EXPECT_EQ(host.address(), 0x43);
}

TEST(Bridge, ShiftsHomesAndClears) {
  BridgeHost host(Link::Spi);
  host.print("abc");
  host.send({0xFE, 0x55});
  EXPECT_EQ(host.row(0), "bc");
  host.send({0xFE, 0x56, 0xFE, 0x56});
  EXPECT_EQ(host.row(0), " abc");
  host.send({0xFE, 0x46, 'A'});
  EXPECT_EQ(host.row(0), "Abc");
  host.send({0xFE, 0x51, 'B'});
  EXPECT_EQ(host.row(0), "B");
}

TEST(Bridge, TheFortyFirstCharacterStartsTheSecondRow) {
  BridgeHost host(Link::Spi);
  host.print(std::string(40, '.') + "A");
  EXPECT_EQ(host.row(1), "A");
}

TEST(Bridge, GlyphRowsAreCountedNotScannedForThePrefix) {
  BridgeHost host(Link::Spi);
  host.send({'A', 0xFE, 0x54, 7, 0xFE, 0x51, 3, 4, 5, 6, 7, 8, 7});
  EXPECT_EQ(host.row(0), "A\x07");
  EXPECT_EQ(host.display.screen().cgram.at(56), 0xFE);
  EXPECT_EQ(host.display.screen().cgram.at(63), 8);
}

TEST(Bridge, SetsContrastAndBacklight) {
  BridgeHost host(Link::Spi);
  host.send({0xFE, 0x52, 50, 0xFE, 0x53, 1});
  EXPECT_GT(host.display.screen().contrast, Screen::kNominalContrast);
  EXPECT_EQ(host.display.screen().backlight, 0.0);
  host.send({0xFE, 0x53, 8, 0xFE, 0x45, 0x67, 0xFE, 0x61, 8, 0xFE, 0x62, 0xFE});
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(Bridge, IllegalParametersAreDiscarded) {
  for (const Bytes command : {Bytes{0x45, 0x68}, Bytes{0x52, 0}, Bytes{0x52, 51}, Bytes{0x53, 0},
                              Bytes{0x53, 9}, Bytes{0x61, 0}, Bytes{0x61, 9}, Bytes{0x62, 0x51},
                              Bytes{0x54, 8, 1, 1, 1, 1, 1, 1, 1, 1}}) {
    BridgeHost host(Link::Spi);
    host.spi(0xFE);
    host.send(command);
    host.print("A");
    EXPECT_THAT(host.broken(), ElementsAre("warning bad-parameter"));
    EXPECT_EQ(host.row(0), "A");
    EXPECT_EQ(host.display.screen().contrast, Screen::kNominalContrast);
    EXPECT_EQ(host.display.screen().backlight, 1.0);
    EXPECT_EQ(host.display.bridge_settings()->baud, 9600);
    EXPECT_EQ(host.display.bridge_settings()->i2c_address, 0x28);
  }
}

TEST(Bridge, APositionBetweenTheLinesIsAnInvalidAddress) {
  BridgeHost host(Link::Spi);
  host.send({0xFE, 0x45, 0x28});
  EXPECT_THAT(host.broken(), ElementsAre("warning invalid-address"));
}

TEST(Bridge, AnUnknownCommandIsSkipped) {
  BridgeHost host(Link::Spi);
  host.send({0xFE, 0xFE, 'A'});
  EXPECT_EQ(host.row(0), "A");
  EXPECT_THAT(host.broken(), ElementsAre("warning unknown-command"));
}

TEST(Bridge, InformationScreensShowThePresentSettings) {
  BridgeHost host(Link::Spi);
  host.send({0xFE, 0x70});
  EXPECT_EQ(host.row(1), "3.0");
  host.send({0xFE, 0x61, 7, 0xFE, 0x71});
  EXPECT_EQ(host.row(1), "57600");
  host.send({0xFE, 0x62, 0x64, 0xFE, 0x72});
  EXPECT_EQ(host.row(1), "0x64");
}

TEST(Bridge, ASettingSurvivesOnlyUnderItsOwnLinkOrTheSelfTest) {
  for (const Jumpers jumpers : {Jumpers::Uart, Jumpers::Spi, Jumpers::I2c, Jumpers::SelfTest}) {
    BridgeHost host(Link::Spi);
    host.send({0xFE, 0x61, 8, 0xFE, 0x62, 0x64, 0xFE, 0x53, 1});
    host.display.power_cycle(host.now, jumpers);
    const bool test = jumpers == Jumpers::SelfTest;
    const BridgeSettings settings = host.display.bridge_settings().value();
    EXPECT_EQ(settings.baud, test || jumpers == Jumpers::Uart ? 115200 : 9600);
    EXPECT_EQ(settings.i2c_address, test || jumpers == Jumpers::I2c ? 0x32 : 0x28);
    EXPECT_EQ(host.display.screen().backlight, 1.0);
  }
}

TEST(Bridge, TheLinkFollowsTheJumpers) {
  BridgeHost host(Link::Spi);
  host.display.power_cycle(host.now, Jumpers::Uart);
  host.wait(100ms);
  host.spi('S');
  host.uart('U');
  EXPECT_EQ(host.display.link(), Link::Uart);
  EXPECT_EQ(host.row(0), "U");
}

TEST(Bridge, TheSelfTestShowsThreeScreensAndHearsNothing) {
  BridgeHost host(Link::Spi);
  host.display.power_cycle(host.now, Jumpers::SelfTest);
  host.wait(1s);
  host.send({0xFE, 0x42});
  EXPECT_TRUE(host.display.screen().visible);
  EXPECT_EQ(host.row(0), "Newhaven Display");
  host.wait(2s);
  EXPECT_EQ(host.row(0), "Firmware Version");
  host.wait(2s);
  EXPECT_THAT(host.row(0), HasSubstr("9600"));
  EXPECT_THAT(host.row(1), HasSubstr("0x50"));
}

}  // namespace
}  // namespace lcdbus::model::test
