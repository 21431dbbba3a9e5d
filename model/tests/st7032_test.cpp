// The ST7032, at the 2.7 to 4.5 V figures of its sheet.
#include "host.hpp"

namespace lcdbus::model::test {
namespace {

class CogHost : public Host {
 public:
  explicit CogHost(const Options& options = {}, const Pins& initial = {})
      : Host("nhd-c0216cz", Link::Spi, options, initial) {}

  /// After the module sheet's initialisation, with the waits that it leaves out.
  static CogHost ready(const Options& options = {}) {
    CogHost host(options);
    host.wait(40ms);
    host.commands({0x38, 0x39, 0x14, 0x56, 0x6D, 0x70});
    host.wait(200ms);
    host.commands({0x0C, 0x06, 0x01, 0x38});
    return host;
  }

  /// A ready panel, selected, that has had the first seven bits of 'A'. SCL has just risen.
  static CogHost before_last_bit() {
    CogHost host = ready();
    host.select(true, 2ms);
    host.bits('A', 7);
    return host;
  }

  void select(bool rs, Time after) {
    wait(after);
    pins.rs = rs;
    set(&Pins::csb, false);
  }

  void clock(bool bit, Time high = 500ns, Time low = 500ns) {
    wait(high);
    pins.si = bit;
    set(&Pins::scl, false);
    wait(low);
    set(&Pins::scl, true);
  }

  void bits(std::uint8_t byte, unsigned count = 8) {
    for (unsigned bit = 0; bit < count; ++bit) {
      clock((byte << bit & 0x80) != 0);
    }
  }

  /// The byte arrives `gap` after the last one, and the call returns 1 us later.
  void write(bool rs, std::uint8_t byte, Time gap = 2ms) {
    select(rs, gap - 9us);
    bits(byte);
    wait(1us);
    set(&Pins::csb, true);
  }

  void commands(Bytes bytes) {
    for (const std::uint8_t byte : bytes) {
      write(false, byte);
    }
  }

  void reset(Time low) {
    set(&Pins::rst_n, false);
    wait(low);
    set(&Pins::rst_n, true);
  }
};

TEST(St7032Link, TheClockNeedsItsPeriodAndBothPhases) {
  const auto last_bit = [](Time high, Time low) {
    CogHost host = CogHost::before_last_bit();
    host.clock(true, high, low);
    EXPECT_EQ(host.row(0), "A");
    return host;
  };
  expect_limit("error clock-period", 200ns, [&](Time t) { return last_bit(t - 170ns, 170ns); });
  expect_limit("error clock-high", 20ns, [&](Time t) { return last_bit(t, 500ns); });
  expect_limit("error clock-low", 160ns, [&](Time t) { return last_bit(500ns, t); });
}

TEST(St7032Link, DataAndRsNeedTheirSetup) {
  const auto toggle_before_rise = [](bool Pins::*line, Time setup) {
    CogHost host = CogHost::before_last_bit();
    host.wait(500ns);
    host.set(&Pins::scl, false);
    host.wait(500ns);
    host.set(line, !(host.pins.*line));
    host.wait(setup);
    host.set(&Pins::scl, true);
    return host;
  };
  expect_limit("error data-setup", 10ns, [&](Time t) { return toggle_before_rise(&Pins::si, t); });
  expect_limit("error address-setup", 10ns,
               [&](Time t) { return toggle_before_rise(&Pins::rs, t); });
}

TEST(St7032Link, DataRsAndSelectNeedTheirHold) {
  const auto toggle_after_rise = [](bool Pins::*line, Time hold) {
    CogHost host = CogHost::before_last_bit();
    host.clock(true);
    host.wait(hold);
    host.set(line, !(host.pins.*line));
    return host;
  };
  expect_limit("error data-hold", 10ns, [&](Time t) { return toggle_after_rise(&Pins::si, t); });
  expect_limit("error address-hold", 250ns,
               [&](Time t) { return toggle_after_rise(&Pins::rs, t); });
  expect_limit("error select-hold", 350ns,
               [&](Time t) { return toggle_after_rise(&Pins::csb, t); });
}

TEST(St7032Link, ModeZeroWorksAndNeedsTheSelectSetup) {
  expect_limit("error select-setup", 20ns, [](Time setup) {
    CogHost host = CogHost::ready();
    host.pins.si = false;
    host.set(&Pins::scl, false);
    host.select(true, 2ms);
    host.wait(setup);
    host.set(&Pins::scl, true);
    host.bits(static_cast<std::uint8_t>('A' << 1U), 7);
    host.wait(500ns);
    host.set(&Pins::scl, false);
    host.set(&Pins::csb, true);
    EXPECT_EQ(host.row(0), "A");
    return host;
  });
}

TEST(St7032Link, TheSelectMayStayLowAcrossBytes) {
  CogHost host = CogHost::before_last_bit();
  host.clock(true);
  host.wait(30us);
  host.bits('B');
  EXPECT_EQ(host.row(0), "AB");
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(St7032Link, TheSelectCannotBeTiedLow) {
  Pins tied;
  tied.csb = false;
  CogHost host({}, tied);
  host.wait(40ms);
  host.bits(0x38);
  EXPECT_THAT(host.broken(), ElementsAre("error select-setup"));
}

TEST(St7032Link, APartialByteIsDiscardedAndClocksWithoutASelectAreIgnored) {
  CogHost host = CogHost::before_last_bit();
  host.wait(1us);
  host.set(&Pins::csb, true);
  host.bits('X', 3);
  host.write(true, 'B');
  EXPECT_EQ(host.row(0), "B");
  EXPECT_THAT(host.broken(), ElementsAre("error framing"));
}

TEST(St7032Timing, DropsBytesForFortyMillisecondsAfterPowerOn) {
  expect_limit("error power-on", 40ms, [](Time wait) {
    CogHost host;
    host.wait(1us);
    host.write(false, 0x38, wait);
    return host;
  });
}

TEST(St7032Timing, DropsBytesWhileItExecutesAtEachCorner) {
  struct Row {
    Corner corner;
    std::uint8_t instruction;
    Time time;
  };
  for (const Row& row : {Row{Corner::Fast, 0x06, 9100ns}, Row{Corner::Fast, 0x01, 373us},
                         Row{Corner::Typical, 0x06, 26300ns}, Row{Corner::Typical, 0x01, 1080us},
                         Row{Corner::Slow, 0x06, 28600ns}, Row{Corner::Slow, 0x02, 1170us}}) {
    expect_limit("error busy", row.time, [&](Time gap) {
      CogHost host = CogHost::ready(at_corner(row.corner));
      host.commands({row.instruction});
      host.write(true, 'A', gap);
      EXPECT_EQ(host.row(0), gap == row.time ? "A" : "");
      return host;
    });
  }
}

TEST(St7032Timing, TheFollowerSettlesBeforeTheDisplayGoesOn) {
  expect_limit("warning power-settle", 200ms, [](Time wait) {
    CogHost host;
    host.wait(40ms);
    host.commands({0x39, 0x56, 0x6D});
    host.write(false, 0x0C, wait);
    return host;
  });
}

TEST(St7032Reset, NeedsAHundredMicrosecondsAndClearsEverything) {
  expect_limit("error reset-pulse", 100us, [](Time low) {
    CogHost host = CogHost::ready();
    host.write(true, 'A');
    host.reset(low);
    EXPECT_EQ(host.row(0), "");
    EXPECT_FALSE(host.display.screen().visible);
    EXPECT_EQ(host.display.screen().contrast, 0);
    return host;
  });
}

TEST(St7032Reset, IsFollowedByTheStartUpWait) {
  expect_limit("warning power-settle", 40ms, [](Time wait) {
    CogHost host = CogHost::ready();
    host.reset(100us);
    host.wait(1us);
    host.write(false, 0x38, wait);
    return host;
  });
}

TEST(St7032Reset, APinHeldLowDropsBytes) {
  Pins held;
  held.rst_n = false;
  CogHost host({}, held);
  host.write(true, 'A', 50ms);
  EXPECT_EQ(host.row(0), "");
  EXPECT_EQ(host.display.screen().why_invisible, "the reset pin is low");
  EXPECT_THAT(host.broken(), ElementsAre("error reset-pulse"));
}

TEST(St7032Glass, TheSheetsSettingsGiveAboutNominalContrast) {
  CogHost host = CogHost::ready();
  const Screen nominal = host.display.screen();
  EXPECT_TRUE(nominal.visible);
  EXPECT_NEAR(nominal.contrast, Screen::kNominalContrast, 0.05);
  host.commands({0x39, 0x74});
  const double raised = host.display.screen().contrast;
  EXPECT_GT(raised, nominal.contrast);
  host.commands({0x56});
  EXPECT_EQ(host.display.screen().contrast, raised);
  host.commands({0x55});
  EXPECT_LT(host.display.screen().contrast, nominal.contrast);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(St7032Glass, SaysWhichSupplyBitKeepsItBlank) {
  const auto why_after = [](std::uint8_t instruction) {
    CogHost host = CogHost::ready();
    host.commands({0x39, instruction});
    host.write(true, 'A');
    EXPECT_EQ(host.row(0), "A");
    EXPECT_FALSE(host.display.screen().visible);
    return host.display.screen().why_invisible;
  };
  EXPECT_EQ(why_after(0x65), "the follower is off");
  EXPECT_EQ(why_after(0x52), "the booster is off");
  EXPECT_THAT(why_after(0x68), HasSubstr("too low"));
}

TEST(St7032Tables, TableOneReplacesShiftAndCgramAddress) {
  CogHost host = CogHost::ready();
  host.commands({0x39, 0x14});
  EXPECT_EQ(host.address(), 0);
  host.commands({0x5E, 0x4F});
  host.write(true, 0xFF);
  host.write(true, 0x01);
  host.commands({0x38, 0x4F});
  host.write(true, 0x0A);
  const Screen screen = host.display.screen();
  EXPECT_TRUE(screen.icons_on);
  EXPECT_EQ(screen.icons.at(15), 0x1F);
  EXPECT_EQ(screen.icons.at(0), 0x01);
  EXPECT_EQ(screen.cgram.at(15), 0x0A);
  host.commands({0x80, 0x14});
  EXPECT_EQ(host.address(), 1);
}

TEST(St7032Tables, DoubleHeightIsOneLineOfForty) {
  CogHost host = CogHost::ready();
  host.commands({0x34, 0xA7});
  host.write(true, 'z');
  host.write(true, 'A');
  EXPECT_EQ(host.row(0), "A");
  EXPECT_EQ(host.display.screen().font, Screen::Font::DoubleHeight);
  EXPECT_THAT(host.display.screen().driven.at(1), testing::Each(false));
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(St7032Tables, ForbiddenFunctionSetsAreReserved) {
  for (const std::uint8_t instruction : Bytes{0x3A, 0x3C, 0x28}) {
    CogHost host = CogHost::ready();
    host.commands({instruction});
    EXPECT_THAT(host.broken(), ElementsAre("warning reserved"));
    EXPECT_EQ(host.display.screen().font, Screen::Font::Dots5x8);
  }
}

TEST(St7032Tables, TheOscillatorSettingPacesTheBlink) {
  CogHost host = CogHost::ready();
  host.commands({0x0D, 0x39});
  host.wait(351ms - host.now);  // 64 frames at 183 Hz take 350 ms, and at 122 Hz 525 ms
  EXPECT_TRUE(host.display.screen().blink_dark);
  host.commands({0x10});
  EXPECT_FALSE(host.display.screen().blink_dark);
}

}  // namespace
}  // namespace lcdbus::model::test
