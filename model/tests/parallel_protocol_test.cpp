// Nibbles, reads and faults on the parallel bus.
#include "parallel_host.hpp"

namespace lcdbus::model::test {
namespace {

ParallelHost four_bit_host(const Options& options = {}) {
  return ParallelHost::ready("nhd-0216bz", options, Link::Parallel4);
}

TEST(ParallelBus, ReinitialisingARunningPanelIsClean) {
  ParallelHost host = four_bit_host(at_corner(Corner::Slow));
  host.print("old");
  host.commands({0x83});  // its low nibble looks like a wake-up
  host.pulse(false, 0x30, 100us);
  host.pulse(false, 0x30, 4100us);
  host.pulse(false, 0x30, 100us);
  host.pulse(false, 0x20, 100us);
  host.commands({0x28});
  host.print("er");
  EXPECT_EQ(host.row(0), "older");
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(ParallelBus, InitialisationRecoversFromHalfOfAnyInstruction) {
  for (unsigned nibble = 0; nibble < 16; ++nibble) {
    SCOPED_TRACE(nibble);
    ParallelHost host = four_bit_host(at_corner(Corner::Slow));
    host.pulse(false, static_cast<std::uint8_t>(nibble << 4U));
    host.initialise();
    host.print("ok");
    EXPECT_EQ(host.row(0), "ok");
    EXPECT_FALSE(host.display.has_errors());
  }
}

TEST(ParallelBus, TwoFunctionSetsInARowAreNoWakeUps) {
  ParallelHost host = ParallelHost::powered("nhd-0108cz");
  host.pulse(false, 0x30);
  host.pulse(false, 0x30, 37us);
  host.pulse(false, 0x0C, 37us);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(ParallelBus, AnExtraPulseSwapsEveryLaterNibble) {
  ParallelHost host = four_bit_host();
  host.pulse(true, 0x30);
  host.pulse(true, 0x40);  // 'A'
  host.pulse(true, 0x10);
  host.pulse(true, 0x40);  // 'B'
  host.pulse(true, 0x20);
  EXPECT_EQ(host.row(0), "\x34\x14");
}

TEST(ParallelBus, ACommandBetweenTheNibblesOfACharacterIsReported) {
  ParallelHost host = four_bit_host();
  host.pulse(true, 0x40);
  host.pulse(false, 0x80);
  EXPECT_THAT(host.broken(), ElementsAre("error nibble-phase"));
  EXPECT_EQ(host.first().message, "a byte began as a data write and ended as an instruction");
}

TEST(ParallelBus, HalfAStatusReadShiftsThePhase) {
  ParallelHost host = four_bit_host();
  host.read_pulse(false);
  host.pulse(true, 0x40);
  EXPECT_THAT(host.broken(), ElementsAre("error nibble-phase"));
}

TEST(ParallelBus, AByteThatStartsEarlyIsDroppedWholeAndThePhaseAdvances) {
  ParallelHost host = four_bit_host();
  host.pulse(true, 0x40, 10us);
  host.pulse(true, 0x10, 1ms);
  host.print("B");
  EXPECT_EQ(host.row(0), "B");
  EXPECT_EQ(host.display.tallies().at(0).count, 1U);
}

TEST(ParallelBus, FourBitReadsComeHighNibbleFirstOnTheHighLines) {
  ParallelHost host = four_bit_host();
  host.commands({0xC5});
  host.print("Z");
  EXPECT_EQ(host.status(), 0x46);
  EXPECT_EQ(host.display.drive().db_mask, 0xF0);
  host.commands({0xC5});
  EXPECT_EQ(host.read(true), 'Z');
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(ParallelBus, UnwiredLinesAreNotTimedAndReadAsOnes) {
  ParallelHost host = ParallelHost::powered("hd44780-16x2", {}, Link::Parallel4);
  host.pulse(true, 0x40);
  host.pins.db = 0x45;
  host.apply();
  EXPECT_EQ(host.row(0), "\x4F");
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(ParallelBus, TheBusyFlagMayBeReadAndClearsWithTheInstruction) {
  for (const Time gap : {Time{1520us}, 1520us - kTick}) {
    ParallelHost host = ParallelHost::ready();
    host.commands({0x01});
    EXPECT_EQ(host.status(gap), gap == 1520us ? 0x00 : 0x80);
    EXPECT_THAT(host.broken(), IsEmpty());
  }
}

TEST(ParallelBus, TheBusyFlagIsSetDuringThePowerOnWait) {
  ParallelHost host("hd44780-16x2", Link::Parallel8, {});
  EXPECT_EQ(host.status(14ms), 0x80);
  EXPECT_EQ(host.status(1ms), 0x00);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(ParallelBus, TheAddressCounterFollowsOneAndAHalfClocksAfterTheBusyFlag) {
  const auto status_after = [](Time gap) {
    ParallelHost host = ParallelHost::ready();
    host.print("A");
    return host.status(gap);
  };
  EXPECT_EQ(status_after(36us), 0x80);
  EXPECT_EQ(status_after(37us + 5500ns), 0x00);
  EXPECT_EQ(status_after(37us + 5600ns), 0x01);
}

TEST(ParallelBus, ADataReadWhileBusyGivesGarbageAndMovesNothing) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0x80});
  EXPECT_EQ(host.read(true, 10us), 0xDF);
  EXPECT_EQ(host.address(), 0);
  EXPECT_THAT(host.broken(), ElementsAre("error busy"));
}

TEST(ParallelBus, DrivingDuringAReadIsOneContention) {
  ParallelHost host = ParallelHost::ready();
  host.raise(false, true, 0, 5ms);
  host.set(&Pins::db_oe, true);
  host.wait(1us);
  host.pins.db = 1;
  host.apply();
  host.set(&Pins::e, false);
  EXPECT_THAT(host.broken(), ElementsAre("error contention"));
  EXPECT_EQ(host.display.findings().size(), 1U);
}

TEST(ParallelBus, WithoutAnOutputEnableNoContentionIsClaimed) {
  Options options;
  options.has_db_oe = false;
  ParallelHost host = ParallelHost::ready("hd44780-16x2", options);
  host.raise(false, true, 0, 5ms);
  host.set(&Pins::db_oe, true);
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(ParallelBus, TheResolvedBusIsNoChangeByTheHost) {
  ParallelHost host = ParallelHost::ready();
  host.raise(false, true, 0, 5ms);
  host.wait(1us);
  host.pins.db = 0x55;
  host.set(&Pins::e, false);
  host.pins.db = 0xFF;
  host.apply();
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(ParallelBus, PollingWithReadWriteGroundedWrites) {
  ParallelHost host = ParallelHost::ready();
  host.wait(5ms);
  host.pins.db = 0xC1;
  host.set(&Pins::db_oe, false);
  host.set(&Pins::e, true);
  host.wait(1us);
  host.set(&Pins::e, false);
  EXPECT_EQ(host.address(), 0x41);
  EXPECT_THAT(host.broken(), ElementsAre("error data-setup"));
  EXPECT_THAT(host.first().hint, HasSubstr("R/W"));
}

TEST(ParallelBus, LinesThatChangeWithAnEdgeAreReportedAndTheByteDecoded) {
  ParallelHost host = ParallelHost::ready();
  host.wait(5ms);
  host.pins.rs = true;
  host.pins.db = 'A';
  host.set(&Pins::e, true);
  host.wait(1us);
  host.pins.rs = false;
  host.pins.db = 'B';
  host.set(&Pins::e, false);
  EXPECT_EQ(host.row(0), "A");
  EXPECT_THAT(host.broken(),
              ElementsAre("error data-hold", "error address-setup", "error address-hold"));
}

TEST(ParallelBus, AnEnableThatFloatsHighAndIsThenDrivenLowWrites) {
  Options options;
  options.power_on.reset();
  Pins floating;
  floating.e = true;
  floating.rs = true;
  floating.db = 0xFF;
  ParallelHost host("hd44780-16x2", Link::Parallel8, options, floating);
  host.wait(1ns);
  host.set(&Pins::e, false);
  EXPECT_EQ(host.row(0), "\xFF");
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(ParallelBus, ASlowPartLosesTheFirstCharacterAfterAClear) {
  ParallelHost host = ParallelHost::ready("hd44780-16x2", at_corner(Corner::Slow));
  host.commands({0x01});
  host.print("A", 2ms);
  host.print("B", 200us);
  EXPECT_EQ(host.row(0), "B");
  EXPECT_EQ(host.first().message,
            "a byte came 2 ms after clear display; the HD44780U needs 2.16 ms (slow corner)");
}

TEST(ParallelBus, FortyMicrosecondsSuitATypicalPartOnly) {
  for (const Corner corner : {Corner::Typical, Corner::Slow}) {
    ParallelHost host = ParallelHost::ready("hd44780-16x2", at_corner(corner));
    host.print("ABCD", 40us);
    EXPECT_EQ(host.row(0), corner == Corner::Slow ? "BD" : "ABCD");
  }
}

}  // namespace
}  // namespace lcdbus::model::test
