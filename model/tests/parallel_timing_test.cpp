// Every figure of the parallel chips, at its limit and just under.
#include <array>

#include "parallel_host.hpp"

namespace lcdbus::model::test {
namespace {

struct Sheet {
  std::string_view panel;
  Time cycle, write_pulse, read_pulse, address_setup, data_setup, read_delay, read_hold, power_on;
  std::array<Time, 3> ordinary, clear;  // fast, typical, slow
};

std::ostream& operator<<(std::ostream& out, const Sheet& sheet) { return out << sheet.panel; }

// clang-format off
constexpr std::array<Sheet, 4> kSheets{{
    {"nhd-0216bz",   500ns,  230ns, 230ns, 40ns, 80ns,  120ns, 5ns,  15ms,
     {29us, 38us, 100us},   {1180us, 1520us, 4100us}},
    {"nhd-0108cz",   1200ns, 460ns, 480ns, 0ns,  80ns,  320ns, 10ns, 40ms,
     {28600ns, 37us, 53us}, {1170us, 1520us, 2160us}},
    {"nhd-c0216az",  500ns,  300ns, 300ns, 60ns, 100ns, 190ns, 20ns, 15ms,
     {30900ns, 40us, 57us}, {1270us, 1640us, 2330us}},
    {"hd44780-16x2", 500ns,  230ns, 230ns, 40ns, 80ns,  160ns, 5ns,  15ms,
     {28600ns, 37us, 53us}, {1170us, 1520us, 2160us}},
}};
// clang-format on

class ParallelChip : public testing::TestWithParam<Sheet> {
 protected:
  static ParallelHost ready(Link link = Link::Parallel8) {
    return ParallelHost::ready(GetParam().panel, {}, link);
  }
};

INSTANTIATE_TEST_SUITE_P(Sheets, ParallelChip, testing::ValuesIn(kSheets), [](const auto& test) {
  return std::string(name(find_panel(test.param.panel)->chip));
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
    expect_limit("error address-hold", 10ns, [&](Time hold) {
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

TEST_P(ParallelChip, DropsBytesUntilItsPowerOnWaitIsOver) {
  expect_limit("error power-on", GetParam().power_on, [](Time wait) {
    ParallelHost host(GetParam().panel, Link::Parallel8, {});
    host.pulse(false, 0x0C, wait);
    EXPECT_EQ(host.display.screen().visible, wait == GetParam().power_on);
    return host;
  });
}

TEST_P(ParallelChip, DropsBytesWhileItExecutesAtEachCorner) {
  for (const Corner corner : {Corner::Fast, Corner::Typical, Corner::Slow}) {
    for (const std::uint8_t instruction : Bytes{0x01, 0x02, 0x03, 0x06, 0x0C, 0x18, 0x38, 0x80}) {
      const auto& times = instruction <= 0x03 ? GetParam().clear : GetParam().ordinary;
      const Time limit = times.at(static_cast<std::size_t>(corner));
      expect_limit("error busy", limit, [&](Time gap) {
        ParallelHost host = ParallelHost::ready(GetParam().panel, at_corner(corner));
        host.commands({instruction});
        host.print("A", gap);
        EXPECT_EQ(host.address(), gap == limit ? 1 : 0);
        return host;
      });
    }
  }
}

TEST_P(ParallelChip, IsBusyAfterDataWritesAndReads) {
  for (const bool read : {false, true}) {
    expect_limit("error busy", GetParam().ordinary.at(1), [&](Time gap) {
      ParallelHost host = ready(Link::Parallel4);
      host.commands({0x80});
      if (read) {
        host.read(true);
      } else {
        host.print("A");
      }
      host.print("B", gap);
      return host;
    });
  }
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
