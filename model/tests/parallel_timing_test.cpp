// Every figure of the parallel chips, at its limit and just under.
#include <array>

#include "parallel_host.hpp"

namespace lcdbus::model::test {
namespace {

struct Sheet {
  std::string_view panel;
  Time cycle, write_pulse, read_pulse, address_setup, data_setup, read_delay, read_hold, power_on;
  std::array<Time, 3> ordinary, clear;  // fast, typical, slow
  Time address_hold = 10ns;
  std::optional<Chip> chip{};
};

std::ostream& operator<<(std::ostream& out, const Sheet& sheet) { return out << sheet.panel; }

// clang-format off
constexpr std::array<Sheet, 5> kSheets{{
    {"nhd-0216bz",   500ns,  230ns, 230ns, 40ns, 80ns,  120ns, 5ns,  15ms,
     {29us, 38us, 100us},   {1180us, 1520us, 4100us}},
    {"nhd-0108cz",   1200ns, 460ns, 480ns, 0ns,  80ns,  320ns, 10ns, 40ms,
     {28600ns, 37us, 53us}, {1170us, 1520us, 2160us}},
    {"nhd-c0216az",  500ns,  300ns, 300ns, 60ns, 100ns, 190ns, 20ns, 15ms,
     {30900ns, 40us, 57us}, {1270us, 1640us, 2330us}},
    {"hd44780-16x2", 500ns,  230ns, 230ns, 40ns, 80ns,  160ns, 5ns,  15ms,
     {28600ns, 37us, 53us}, {1170us, 1520us, 2160us}},
    {"hd44780-16x2", 1200ns, 460ns, 480ns, 100ns, 195ns, 360ns, 20ns, 40ms,
     {30900ns, 40us, 100us}, {1270us, 1640us, 4100us}, 20ns, Chip::Any},
}};
// clang-format on

class ParallelChip : public testing::TestWithParam<Sheet> {
 protected:
  static Options options(Corner corner = Corner::Typical) {
    Options options = at_corner(corner);
    options.chip = GetParam().chip;
    return options;
  }

  static ParallelHost ready(Link link = Link::Parallel8) {
    return ParallelHost::ready(GetParam().panel, options(), link);
  }
};

INSTANTIATE_TEST_SUITE_P(Sheets, ParallelChip, testing::ValuesIn(kSheets), [](const auto& test) {
  return std::string(name(test.param.chip.value_or(find_panel(test.param.panel)->chip)));
});

TEST_P(ParallelChip, NeedsItsPulseWidthToWriteAndToRead) {
  for (const bool read : {false, true}) {
    expect_limit("error e-pulse", read ? GetParam().read_pulse : GetParam().write_pulse,
                 [&](Time width) {
                   ParallelHost host = ready();
                   host.raise(!read, read, 'A', 5ms);
                   host.wait(width);
                   host.set(&Pins::e, false);
                   EXPECT_EQ(host.row(0), read ? "" : "A");
                   return host;
                 });
  }
}

TEST_P(ParallelChip, NeedsItsCycleTimeBetweenNibbles) {
  expect_limit("error e-cycle", GetParam().cycle, [](Time cycle) {
    ParallelHost host = ready(Link::Parallel4);
    host.raise(true, false, 0x40, 5ms);
    host.wait(GetParam().write_pulse);
    host.set(&Pins::e, false);
    host.pulse(true, 0x10, cycle - GetParam().write_pulse);
    return host;
  });
}

ParallelHost write_with_address_setup(ParallelHost host, Time setup) {
  host.wait(5ms);
  host.pins.db = 'A';
  if (setup < 0ns) {
    host.set(&Pins::e, true);
    host.wait(-setup);
    host.set(&Pins::rs, true);
  } else {
    host.set(&Pins::rs, true);
    host.wait(setup);
    host.set(&Pins::e, true);
  }
  host.wait(1us);
  host.set(&Pins::e, false);
  return host;
}

TEST_P(ParallelChip, NeedsItsAddressSetup) {
  expect_limit("error address-setup", GetParam().address_setup,
               [](Time setup) { return write_with_address_setup(ready(), setup); });
}

TEST(ParallelTiming, Nt7605NeedsALongerAddressSetupInFourBitMode) {
  expect_limit("error address-setup", 100ns, [](Time setup) {
    return write_with_address_setup(ParallelHost::ready("nhd-c0216az", {}, Link::Parallel4), setup);
  });
}

TEST_P(ParallelChip, NeedsItsAddressHoldOnBothLines) {
  for (bool Pins::*line : {&Pins::rs, &Pins::rw}) {
    expect_limit("error address-hold", GetParam().address_hold, [&](Time hold) {
      ParallelHost host = ready();
      host.wait(hold);
      host.set(line, true);
      return host;
    });
  }
}

TEST_P(ParallelChip, NeedsItsDataSetupOnBothNibbles) {
  for (const std::uint8_t earlier : Bytes{0x40, 0x01}) {
    expect_limit("error data-setup", GetParam().data_setup, [&](Time setup) {
      ParallelHost host = ready();
      host.raise(true, false, earlier, 5ms);
      host.wait(1us);
      host.pins.db = 0x41;
      host.apply();
      host.wait(setup);
      host.set(&Pins::e, false);
      return host;
    });
  }
}

TEST_P(ParallelChip, NeedsItsDataHoldAgainstAChangeOrARelease) {
  for (const bool release : {false, true}) {
    expect_limit("error data-hold", 10ns, [&](Time hold) {
      ParallelHost host = ready();
      host.wait(hold);
      host.pins.db ^= release ? 0x00 : 0x01;
      host.set(&Pins::db_oe, !release);
      return host;
    });
  }
}

TEST_P(ParallelChip, DrivesReadDataAsLateAndAsBrieflyAsItsSheetAllows) {
  ParallelHost host = ready();
  host.commands({0x85});
  EXPECT_EQ(host.display.next_drive_change(), Time::max());
  host.raise(false, true, 0, 5ms);
  EXPECT_EQ(host.display.next_drive_change(), host.now + GetParam().read_delay);
  host.wait(GetParam().read_delay - kTick);
  EXPECT_EQ(host.display.drive(), (Drive{0xFA, 0xFF, false}));
  host.wait(kTick);
  EXPECT_EQ(host.display.drive(), (Drive{0x05, 0xFF, false}));
  host.wait(1us);
  host.set(&Pins::e, false);
  EXPECT_EQ(host.display.next_drive_change(), host.now + GetParam().read_hold);
  host.wait(GetParam().read_hold - kTick);
  EXPECT_EQ(host.display.drive(), (Drive{0x05, 0xFF, false}));
  host.wait(kTick);
  EXPECT_EQ(host.display.drive(), Drive{});
  EXPECT_EQ(host.display.next_drive_change(), Time::max());
}

TEST_P(ParallelChip, HoldsTheBusAfterARead) {
  expect_limit("error contention", GetParam().read_hold, [](Time turnaround) {
    ParallelHost host = ready();
    host.status();
    host.wait(turnaround);
    host.set(&Pins::db_oe, true);
    return host;
  });
}

/// The test host's E is high for this long.
constexpr Time kPulse = 1us;

/// `scenario(time)` raises E so long after something, and says whether the byte was taken. A write
/// that starts too soon is a warning while E falls in time, and after that an error.
template <typename Scenario>
void expect_write_limit(const std::string& rule, Time limit, const Scenario& scenario) {
  expect_limit("warning " + rule, limit, [&](Time time) { return scenario(time).first; });
  const auto [last, kept] = scenario(limit - kPulse);
  EXPECT_TRUE(kept);
  EXPECT_THAT(last.broken(), ElementsAre("warning " + rule));
  const auto [first, taken] = scenario(limit - kPulse - kTick);
  EXPECT_FALSE(taken);
  EXPECT_THAT(first.broken(), ElementsAre("error " + rule));
}

TEST_P(ParallelChip, DropsBytesUntilItsPowerOnWaitIsOver) {
  expect_write_limit("power-on", GetParam().power_on, [](Time wait) {
    ParallelHost host(GetParam().panel, Link::Parallel8, options());
    host.pulse(false, 0x0C, wait);
    const bool taken = host.display.screen().visible;
    return std::pair{std::move(host), taken};
  });
}

TEST_P(ParallelChip, DropsBytesWhileItExecutesAtEachCorner) {
  for (const Corner corner : {Corner::Fast, Corner::Typical, Corner::Slow}) {
    for (const std::uint8_t instruction : Bytes{0x01, 0x02, 0x03, 0x06, 0x0C, 0x18, 0x38, 0x80}) {
      const auto& times = instruction <= 0x03 ? GetParam().clear : GetParam().ordinary;
      expect_write_limit("busy", times.at(static_cast<std::size_t>(corner)), [&](Time gap) {
        ParallelHost host = ParallelHost::ready(GetParam().panel, options(corner));
        host.commands({instruction});
        host.print("A", gap);
        const bool taken = host.address() == 1;
        return std::pair{std::move(host), taken};
      });
    }
  }
}

TEST_P(ParallelChip, IsBusyAfterDataWritesAndReadsUntilTheFirstNibbleIsLatched) {
  for (const bool read : {false, true}) {
    expect_write_limit("busy", GetParam().ordinary.at(1), [&](Time gap) {
      ParallelHost host = ready(Link::Parallel4);
      host.commands({0x80});
      if (read) {
        host.read(true);
      } else {
        host.print("A");
      }
      host.print("B", gap);
      const bool taken = host.address() == 2;
      return std::pair{std::move(host), taken};
    });
  }
}

TEST_P(ParallelChip, RefusesADataReadThatStartsWhileItIsBusy) {
  expect_limit("error busy", GetParam().ordinary.at(1), [](Time gap) {
    ParallelHost host = ready();
    host.commands({0x80});
    host.read(true, gap);
    return host;
  });
}

TEST(ParallelTiming, AnotherChipBringsItsOwnLimitsAndName) {
  Options options;
  options.chip = parse_chip("st7066u");
  ParallelHost host = ParallelHost::ready("nhd-0216bz", options);
  host.raise(true, false, 'A', 5ms);
  host.wait(260ns);
  host.set(&Pins::e, false);
  EXPECT_EQ(host.first().message, "E was high for 260 ns; the ST7066U needs 460 ns (TPW)");
  EXPECT_THROW(Display(*find_panel("nhd-c0216cz"), Link::Spi, options), std::invalid_argument);
  options.chip = Chip::St7032;
  EXPECT_THROW(Display(*find_panel("nhd-0216bz"), Link::Parallel8, options), std::invalid_argument);
  EXPECT_EQ(parse_chip("HD44780"), Chip::Hd44780u);
  EXPECT_EQ(parse_chip("ST7032"), std::nullopt);
}

TEST(ParallelTiming, St7066uWantsEightyMicrosecondsBeforeAPoll) {
  expect_limit("warning early-poll", 80us, [](Time gap) {
    ParallelHost host = ParallelHost::ready("nhd-0108cz", {}, Link::Parallel4);
    host.status(gap);
    return host;
  });
}

TEST(ParallelTiming, WakeUpsNeedTheirWaitsFromEitherMode) {
  for (const Link link : {Link::Parallel8, Link::Parallel4}) {
    const auto wake = [&](Time first, Time second) {
      ParallelHost host = ParallelHost::ready("hd44780-16x2", {}, link);
      host.pulse(false, 0x30);
      host.pulse(false, 0x30, first);
      host.pulse(false, 0x30, second);
      return host;
    };
    expect_limit("warning wake-up", 4100us, [&](Time gap) { return wake(gap, 100us); });
    expect_limit("warning wake-up", 100us, [&](Time gap) { return wake(4100us, gap); });
  }
}

}  // namespace
}  // namespace lcdbus::model::test
