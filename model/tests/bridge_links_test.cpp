// The PIC bridge's UART, SPI and I2C.
#include "bridge_host.hpp"

namespace lcdbus::model::test {
namespace {

TEST(BridgeUart, AByteArrivesInTheMiddleOfItsStopBit) {
  BridgeHost host(Link::Uart);
  Time arrived{};
  host.display.on_transaction([&](const Transaction& byte) { arrived = byte.time; });
  host.uart('A');
  EXPECT_EQ(host.row(0), "A");
  EXPECT_EQ(format_time(arrived - 100ms), "989.583333 us");
}

TEST(BridgeUart, EveryRateTakesEffectAndSurvivesAPowerCycle) {
  std::uint8_t parameter = 0;
  for (const int baud : {300, 1200, 2400, 9600, 14400, 19200, 57600, 115200}) {
    BridgeHost host(Link::Uart);
    for (const std::uint8_t byte : Bytes{0xFE, 0x61, ++parameter}) {
      host.uart(byte);
    }
    host.wait(3ms);
    host.uart('A', baud);
    EXPECT_EQ(host.row(0), "A");
    host.display.power_cycle(host.now);
    host.wait(100ms);
    host.uart('B', baud);
    EXPECT_EQ(host.row(0), "B");
    EXPECT_THAT(host.broken(), IsEmpty());
  }
}

TEST(BridgeUart, TheRateMayBeTwoPercentOff) {
  const auto broken_at = [](double baud) {
    BridgeHost host(Link::Uart);
    host.uart('A', baud);
    EXPECT_EQ(host.row(0), "A");
    return host.broken();
  };
  EXPECT_THAT(broken_at(9792), IsEmpty());
  EXPECT_THAT(broken_at(9408), IsEmpty());
  EXPECT_THAT(broken_at(9792.001), ElementsAre("error baud"));
  EXPECT_THAT(broken_at(9407.999), ElementsAre("error baud"));
}

TEST(BridgeUart, EveryByteIsCleanAtTheEdgesOfTheTolerance) {
  for (const double baud : {9408, 9792}) {
    BridgeHost host(Link::Uart);
    std::vector<int> received;
    host.display.on_transaction([&](const Transaction& byte) { received.push_back(byte.byte); });
    for (int byte = 0; byte < 256; ++byte) {
      host.uart(static_cast<std::uint8_t>(byte), baud);
      ASSERT_EQ(received.back(), byte);
    }
    EXPECT_FALSE(host.display.has_errors());
  }
}

TEST(BridgeUart, AFasterSenderIsNamedInTheHint) {
  for (const int baud : {19200, 115200}) {
    BridgeHost host(Link::Uart);
    host.uart('U', baud);
    host.wait(2ms);
    EXPECT_EQ(host.first().rule, Rule::Baud);
    EXPECT_THAT(host.first().hint, HasSubstr(std::to_string(baud) + " baud"));
  }
}

TEST(BridgeUart, ALowStopBitLosesTheByte) {
  BridgeHost host(Link::Uart);
  host.uart('A', 9600, false);
  host.wait(1ms);
  host.uart('B');
  EXPECT_EQ(host.row(0), "B");
  EXPECT_THAT(host.broken(), ElementsAre("error framing"));
}

TEST(BridgeUart, ALineThatIdlesLowIsCalledInverted) {
  Pins inverted;
  inverted.rx = false;
  BridgeHost host(Link::Uart, {}, 100ms, inverted);
  host.set(&Pins::rx, true);
  host.wait(104us);
  host.set(&Pins::rx, false);
  host.wait(2ms);
  EXPECT_THAT(host.first().hint, HasSubstr("inverted"));
}

TEST(BridgeUart, BytesBackToBackOutrunAClear) {
  BridgeHost host(Link::Uart);
  for (const std::uint8_t byte : Bytes{0xFE, 0x51, 'A', 'B'}) {
    host.uart(byte);
  }
  EXPECT_EQ(host.row(0), "B");
  EXPECT_THAT(host.broken(), ElementsAre("error busy"));
}

TEST(BridgeSpi, RunsAtAHundredKilohertz) {
  expect_limit("error clock-period", 10us, [](Time period) {
    BridgeHost host(Link::Spi);
    host.set(&Pins::ss_n, false);
    host.spi_bits('A', 8, period);
    EXPECT_EQ(host.row(0), "A");
    return host;
  });
}

TEST(BridgeSpi, ModeZeroIsNamed) {
  BridgeHost host(Link::Spi);
  host.set(&Pins::sck, false);
  host.spi('A');
  EXPECT_THAT(host.broken(), ElementsAre("error spi-mode"));
  EXPECT_THAT(host.first().message, HasSubstr("mode 0"));
}

TEST(BridgeSpi, NothingMayChangeWithTheSamplingEdge) {
  const auto change_with_last_edge = [](bool Pins::*line) {
    BridgeHost host(Link::Spi);
    host.set(&Pins::ss_n, false);
    host.spi_bits('@', 7);
    host.wait(5us);
    host.set(&Pins::sck, false);
    host.wait(5us);
    host.pins.*line = true;
    host.set(&Pins::sck, true);
    EXPECT_EQ(host.row(0), "@");
    return host.broken();
  };
  EXPECT_THAT(change_with_last_edge(&Pins::sdi), ElementsAre("error spi-mode"));
  EXPECT_THAT(change_with_last_edge(&Pins::ss_n), ElementsAre("error select-hold"));
}

TEST(BridgeSpi, BytesBackToBackUnderOneSelectAreLost) {
  BridgeHost host(Link::Spi);
  host.set(&Pins::ss_n, false);
  host.spi_bits('A');
  host.spi_bits('B');
  EXPECT_EQ(host.row(0), "A");
  EXPECT_THAT(host.broken(), ElementsAre("error busy", "warning framing"));
}

TEST(BridgeSpi, SpacedBytesUnderOneSelectAreOnlyAWarning) {
  BridgeHost host(Link::Spi);
  host.set(&Pins::ss_n, false);
  host.spi_bits('A');
  host.wait(100us);
  host.spi_bits('B');
  EXPECT_EQ(host.row(0), "AB");
  EXPECT_THAT(host.broken(), ElementsAre("warning framing"));
}

TEST(BridgeI2c, TakesSeveralBytesATransferAndCommandsAcrossTransfers) {
  BridgeHost host(Link::I2c);
  EXPECT_TRUE(host.i2c({0x50, 'A', 'B', 0xFE}));
  EXPECT_TRUE(host.i2c({0x50, 0x45, 0x40, 'C'}));
  EXPECT_EQ(host.row(0), "AB");
  EXPECT_EQ(host.row(1), "C");
  EXPECT_FALSE(host.display.drive().sda_low);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(BridgeI2c, TheHostMayHoldTheClockLowBetweenBytes) {
  BridgeHost host(Link::I2c);
  host.i2c_start();
  for (const std::uint8_t byte : Bytes{0x50, 0xFE, 0x51, 'A'}) {
    EXPECT_TRUE(host.i2c_byte(byte));
    host.wait(2ms);
  }
  host.i2c_stop();
  EXPECT_EQ(host.row(0), "A");
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(BridgeI2c, TheClockAndDataNeedTheirTimes) {
  const auto transfer = [](Time low, Time high, Time setup) {
    BridgeHost host(Link::I2c);
    host.i2c_start();
    host.i2c_low = low;
    host.i2c_high = high;
    host.i2c_setup = setup;
    EXPECT_TRUE(host.i2c_byte(0x50));
    return host;
  };
  expect_limit("error clock-period", 20us, [&](Time t) { return transfer(t - 10us, 10us, 2us); });
  expect_limit("error clock-low", 4700ns, [&](Time t) { return transfer(t, 20us, 2us); });
  expect_limit("error clock-high", 4us, [&](Time t) { return transfer(20us, t, 2us); });
  expect_limit("error data-setup", 250ns, [&](Time t) { return transfer(10us, 10us, t); });
}

TEST(BridgeI2c, StartAndStopNeedTheirTimes) {
  const auto condition = [](bool stop, Time setup) {
    BridgeHost host(Link::I2c);
    host.i2c_start();
    host.i2c_byte(0x50);
    host.i2c_rise(!stop);
    host.wait(setup);
    host.sda(stop);
    return host;
  };
  expect_limit("error start-stop", 4700ns, [&](Time t) { return condition(false, t); });
  expect_limit("error start-stop", 4us, [&](Time t) { return condition(true, t); });
  expect_limit("error start-stop", 4us, [&](Time hold) {
    BridgeHost host = condition(false, 10us);
    host.wait(hold);
    host.scl(false);
    return host;
  });
  expect_limit("error start-stop", 4700ns, [&](Time bus_free) {
    BridgeHost host = condition(true, 10us);
    host.wait(bus_free);
    host.sda(false);
    return host;
  });
}

TEST(BridgeI2c, AHundredKilohertzLosesLetters) {
  BridgeHost host(Link::I2c);
  host.i2c_low = 5us;
  host.i2c_high = 5us;
  EXPECT_TRUE(host.i2c({0x50, 'H', 'e', 'l', 'l', 'o'}));
  EXPECT_EQ(host.row(0), "Hlo");
  EXPECT_THAT(host.broken(), ElementsAre("error busy", "error clock-period"));
}

TEST(BridgeI2c, TheEightBitAddressIsRefusedWithAHint) {
  BridgeHost host(Link::I2c);
  EXPECT_FALSE(host.i2c({0xA0, 'A'}));
  EXPECT_THAT(host.broken(), ElementsAre("error i2c-address"));
  EXPECT_THAT(host.first().hint, HasSubstr("0x50 is the 8-bit form of 0x28"));
}

TEST(BridgeI2c, AReadIsRefused) {
  BridgeHost host(Link::I2c);
  EXPECT_FALSE(host.i2c({0x51}));
  EXPECT_THAT(host.broken(), ElementsAre("error i2c-address"));
}

TEST(BridgeI2c, AnotherTargetsTransferOnlyWarns) {
  BridgeHost host(Link::I2c);
  host.i2c_start();
  for (const bool bit : {true, false, false, true, false, false, false, false, false}) {
    host.i2c_bit(bit);
  }
  EXPECT_FALSE(host.i2c_byte('A'));
  host.i2c_stop();
  EXPECT_EQ(host.row(0), "");
  EXPECT_THAT(host.broken(), ElementsAre("warning i2c-address"));
}

TEST(BridgeI2c, ANewAddressReplacesTheOld) {
  BridgeHost host(Link::I2c);
  host.i2c({0x50, 0xFE, 0x62, 0x64});
  host.wait(3ms);
  EXPECT_TRUE(host.i2c({0x64, 'A'}));
  EXPECT_FALSE(host.i2c({0x50, 'B'}));
  EXPECT_EQ(host.row(0), "A");
}

TEST(BridgeI2c, AStartAfterRecoveryClocksIsLegal) {
  for (int stuck_for = 0; stuck_for < 9; ++stuck_for) {
    BridgeHost host(Link::I2c);
    host.sda(stuck_for == 0);
    host.wait(10us);
    host.scl(false);
    for (int clock = 0; clock < 9; ++clock) {
      host.i2c_bit(clock >= stuck_for);
    }
    host.i2c_rise(true);
    EXPECT_TRUE(host.i2c({0x50, 'A'}));
    EXPECT_EQ(host.row(0), "A");
    EXPECT_THAT(host.broken(), IsEmpty());
  }
}

TEST(BridgeI2c, AStopInsideAByteLosesItUnlessItEndsRecoveryClocks) {
  for (const bool bit : {false, true}) {
    BridgeHost host(Link::I2c);
    host.i2c_start();
    host.i2c_byte(0x50);
    host.i2c_bit(bit);
    host.i2c_bit(true);
    host.i2c_stop();
    EXPECT_EQ(host.broken(), bit ? Names{} : Names{"error framing"});
  }
}

}  // namespace
}  // namespace lcdbus::model::test
