// The register block against its SystemRDL description, and the queue, status and interrupt.
#include <map>

#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

struct Field {
  std::string name;
  std::uint32_t offset;
  std::uint32_t mask;
  std::string access;
  bool has_reset;
  std::uint32_t reset;
};

const std::vector<Field> kFields = {
#include "tb/tests/generated/register_fields.inc"
};

constexpr std::uint32_t kWindow = 64;
constexpr std::uint32_t kWait = LCDBUS__QUEUE__KIND__WAIT;

class Registers : public testing::Test, public Bench {
 protected:
  Registers() : Bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8, 50_MHz))) {}

  std::vector<std::uint32_t> snapshot() {
    std::vector<std::uint32_t> words;
    for (std::uint32_t offset = 0; offset < kWindow; offset += 4) {
      const std::uint32_t ignored = offset == LCDBUS__STATUS_offset
                                        ? LCDBUS__STATUS__REFUSED_bm | LCDBUS__STATUS__ERROR_bm
                                        : 0;
      words.push_back(rig->read(offset) & ~ignored);
    }
    return words;
  }

  void expect_refused(std::uint32_t offset, std::uint32_t value, unsigned lanes = Rig::kAllLanes) {
    SCOPED_TRACE(testing::Message() << std::hex << offset << " = " << value << ", lanes " << lanes);
    const std::vector<std::uint32_t> before = snapshot();
    rig->write(offset, value, lanes);
    EXPECT_EQ(errors(), LCDBUS__STATUS__REFUSED_bm);
    EXPECT_EQ(snapshot(), before);
    rig->write(LCDBUS__STATUS_offset, LCDBUS__STATUS__REFUSED_bm);
    EXPECT_EQ(errors(), 0U);
  }

  bool irq() {
    rig->run_clocks(2);
    return rig->irq();
  }

  std::uint32_t free() { return status() >> LCDBUS__STATUS__FREE_bp; }
};

TEST_F(Registers, ResetRestoresTheDescribedValuesAndUnnamedBitsReadZero) {
  for (const Field& field : kFields) {
    if (field.access == "rw") {
      rig->write(field.offset, field.offset == LCDBUS__CONFIG_offset ? 0x7F04 : ~0U);
    }
  }
  rig->write(LCDBUS__ID_offset, 0);
  rig->reset();
  std::map<std::uint32_t, std::uint32_t> readable;
  for (const Field& field : kFields) {
    readable[field.offset] |= field.access == "w" ? 0 : field.mask;
    if (field.has_reset) {
      EXPECT_EQ(rig->read(field.offset) & field.mask, field.reset) << field.name;
    }
  }
  for (std::uint32_t offset = 0; offset < kWindow; offset += 4) {
    EXPECT_EQ(rig->read(offset) & ~readable[offset], 0U) << offset;
  }
}

TEST_F(Registers, EachWritableBitHoldsItsValueAndTouchesNoOther) {
  for (const Field& field : kFields) {
    for (std::uint32_t bit = 1; field.access == "rw" && bit != 0; bit <<= 1U) {
      if ((field.mask & bit) != 0) {
        std::vector<std::uint32_t> expected = snapshot();
        expected[field.offset / 4] = bit;
        rig->write(field.offset, bit);
        EXPECT_EQ(snapshot(), expected) << field.name;
      }
    }
  }
  EXPECT_EQ(errors(), 0U);
}

TEST_F(Registers, TheByteThatWasReadShowsInNoOtherRegister) {
  constexpr std::uint32_t kFirstCell = 0x80;
  std::vector<std::uint32_t> expected = snapshot();
  expected[LCDBUS__READ_offset / 4] = LCDBUS__READ__DATA_bm;
  expected[LCDBUS__STATUS_offset / 4] |= LCDBUS__STATUS__READ_READY_bm;
  push(LCDBUS__QUEUE__KIND__COMMAND, kFirstCell, 0);
  push(LCDBUS__QUEUE__KIND__DATA, LCDBUS__READ__DATA_bm, 0);
  push(LCDBUS__QUEUE__KIND__COMMAND, kFirstCell, 0);
  push(LCDBUS__QUEUE__KIND__READ_DATA, 0, 0);
  drain();
  EXPECT_EQ(snapshot(), expected);
}

TEST_F(Registers, WritesToReadOnlyAndUnmappedAddressesAreRefused) {
  for (std::uint32_t offset = 0; offset < kWindow; offset += 4) {
    if (std::none_of(kFields.begin(), kFields.end(),
                     [&](const Field& f) { return f.offset == offset && f.access != "r"; })) {
      expect_refused(offset, ~0U);
      expect_refused(offset, 1);
    }
  }
}

TEST_F(Registers, PartialWritesAreRefused) {
  for (std::uint32_t offset = 0; offset < kWindow; offset += 4) {
    for (unsigned lanes = 1; lanes < Rig::kAllLanes; ++lanes) {
      expect_refused(offset, 1, lanes);
    }
  }
}

TEST_F(Registers, SettingsAreRefusedUntilIdle) {
  push(kWait, 0, 1000);
  rig->run_clocks(4);
  for (const std::uint32_t offset : {0x20U, 0x24U, 0x28U, 0x2CU}) {
    expect_refused(offset, 1);
  }
}

TEST_F(Registers, UnknownLinksAndKindsThatTheLinkLacksAreRefused) {
  for (const std::uint32_t link : {5U, 6U, 7U}) {
    expect_refused(LCDBUS__CONFIG_offset, link);
  }
  expect_refused(LCDBUS__QUEUE_offset, detail::entry(7, 0, 1));
  for (const std::uint32_t link : {2U, 3U, 4U}) {
    rig->write(LCDBUS__CONFIG_offset, link);
    EXPECT_EQ(rig->read(LCDBUS__CONFIG_offset), link);
    for (const std::uint32_t kind : {2U, 3U, 5U, 7U}) {
      expect_refused(LCDBUS__QUEUE_offset, detail::entry(kind, 0, 1));
    }
    expect_refused(LCDBUS__QUEUE_offset, LCDBUS__QUEUE__POLL_bm);
  }
}

TEST_F(Registers, FreeCountsDownAndAFullQueueSetsOverflow) {
  push(kWait, 0, 20);
  rig->run_clocks(4);
  for (std::uint32_t left = 64; left != 0; --left) {
    EXPECT_EQ(free(), left);
    EXPECT_EQ((status() & LCDBUS__STATUS__LOW_bm) != 0, left >= 32);
    push(LCDBUS__QUEUE__KIND__DATA, left, 40);
  }
  EXPECT_EQ(errors(), 0U);
  push_text("x");
  EXPECT_EQ(errors(), LCDBUS__STATUS__OVERFLOW_bm);
  drain();
  ASSERT_EQ(written().size(), 64U);
  for (std::uint8_t index = 0; index < 64; ++index) {
    EXPECT_EQ(written()[index], 64 - index);
  }
  rig->write(LCDBUS__STATUS_offset, ~std::uint32_t{LCDBUS__STATUS__OVERFLOW_bm});
  EXPECT_EQ(errors(), LCDBUS__STATUS__OVERFLOW_bm);
  rig->write(LCDBUS__STATUS_offset, LCDBUS__STATUS__OVERFLOW_bm);
  EXPECT_EQ(errors(), 0U);
}

TEST_F(Registers, AFullQueueTakesAnEntryStraightAfterAFlush) {
  for (int entry = 0; entry < 65; ++entry) {
    push(kWait, 0, 20);
  }
  rig->write(LCDBUS__CONTROL_offset, LCDBUS__CONTROL__FLUSH_bm);
  push_text("A");
  drain();
  EXPECT_EQ(errors(), 0U);
  EXPECT_THAT(written(), ElementsAre('A'));
}

TEST_F(Registers, EachCauseRaisesTheInterruptOnlyWhenEnabled) {
  const auto expect_causes = [this](std::uint32_t causes) {
    EXPECT_EQ(status() & 0xFU, causes);
    for (std::uint32_t mask = 0; mask < 16; ++mask) {
      rig->write(LCDBUS__IRQ_ENABLE_offset, mask);
      EXPECT_EQ(irq(), (mask & causes) != 0) << mask;
    }
  };
  expect_causes(QueueLow | QueueIdle);
  push(LCDBUS__QUEUE__KIND__READ_STATUS, 0, 1000);
  rig->run_for(microseconds{5});
  expect_causes(QueueLow | ReadReady);
  rig->write(LCDBUS__STATUS_offset, ReadReady);
  expect_causes(QueueLow);
  for (int entry = 0; entry < 64; ++entry) {
    push(kWait, 0, 1);
  }
  expect_causes(0);
  push(kWait, 0, 1);
  expect_causes(AnyError);
}

TEST_F(Registers, AWaitLastsItsTicksAndFiveClocks) {
  for (const std::uint32_t ticks : {1U, 2U, 255U, 256U, 0x5555U, 0xAAAAU}) {
    SCOPED_TRACE(ticks);
    rig->write(LCDBUS__TICK_offset, 1);
    log.clear();
    push(LCDBUS__QUEUE__KIND__READ_STATUS, 0, ticks);
    push(LCDBUS__QUEUE__KIND__READ_STATUS, 0, 1);
    drain();
    rig->run_clocks(50);
    ASSERT_EQ(log.size(), 2U);
    constexpr std::uint32_t kSetup = 7;  // clocks, as PARALLEL has them after reset
    constexpr std::uint32_t kPulse = 26;
    constexpr std::uint32_t kRecovery = 30;
    const std::uint32_t gap = std::max(3 * ticks + 5, kRecovery);
    EXPECT_EQ(log[1].time - log[0].time, nanoseconds{20} * (gap + kSetup + kPulse));
  }
}

TEST_F(Registers, AnUncollectedReadSetsOverflow) {
  push(LCDBUS__QUEUE__KIND__READ_STATUS, 0, 1);
  drain();
  EXPECT_EQ(errors(), 0U);
  push(LCDBUS__QUEUE__KIND__READ_STATUS, 0, 1);
  drain();
  EXPECT_EQ(errors(), LCDBUS__STATUS__OVERFLOW_bm);
}

TEST(FixedTiming, RefusesTimingWritesAndLinksThatAreLeftOut) {
  Bench bench(rig_options("nhd-0216bz", model::Link::Parallel8, 50_MHz), Pacing::Safe,
              "wb-minimal");
  EXPECT_EQ(bench.rig->read(LCDBUS__CAPS_offset), 0x0001'0011U);
  for (const std::uint32_t offset : {0x20U, 0x24U, 0x28U, 0x2CU}) {
    const std::uint32_t before = bench.rig->read(offset);
    bench.rig->write(offset, 2);
    EXPECT_EQ(bench.errors(), LCDBUS__STATUS__REFUSED_bm);
    EXPECT_EQ(bench.rig->read(offset), before);
    bench.rig->write(LCDBUS__STATUS_offset, LCDBUS__STATUS__REFUSED_bm);
  }
}

TEST(FixedTiming, TheDriverRefusesAClockThatItDoesNotSuit) {
  const auto begin = [](const char* panel, model::Link link, Hertz clock, const char* core) {
    Bench bench(rig_options(panel, link, clock), Pacing::Safe, core);
    const Status status = bench.lcd.begin();
    EXPECT_EQ(bench.lcd.print("x"), status == Status::Ok ? Status::Ok : Status::NotStarted);
    return status;
  };
  EXPECT_EQ(begin("nhd-0216bz", model::Link::Parallel8, 51_MHz, "wb-minimal"), Status::BadClock);
  EXPECT_EQ(begin("nhd-0216s3z", model::Link::Uart, 1500_kHz, "wb-fixed"), Status::BadClock);
  EXPECT_OK(begin("nhd-0216s3z", model::Link::I2c, 1500_kHz, "wb-fixed"));
}

TEST(NoDriver, RawBytesWithNoWaitsAreSafeOnEveryParallelPanelAtTheSlowCorner) {
  for (const auto& [core, clock] : {std::pair{"wb", 50_MHz}, {"wb-fixed", 1'843'200_Hz}}) {
    for (const char* panel : {"nhd-0216bz", "nhd-0108cz", "nhd-c0216az", "hd44780-16x2"}) {
      RigOptions options = rig_options(panel, model::Link::Parallel8, clock);
      options.model.corner = model::Corner::Slow;
      Bench bench(options, Pacing::Safe, core);
      bench.push(kWait, 0, 40000);
      for (const std::uint32_t word : {0x138U, 0x10CU, 0x101U, 0x48U, 0x69U}) {
        bench.drain();
        bench.rig->write(LCDBUS__QUEUE_offset, word);
      }
      bench.drain();
      EXPECT_EQ(bench.top_row(), "Hi") << panel;
      EXPECT_THAT(bench.findings(), IsEmpty()) << panel;
    }
  }
}

TEST(NoDriver, ResetValuesAtTheFastestClockAreTheSameTimes) {
  Bench bench(rig_options("nhd-0216bz", model::Link::Parallel8), Pacing::Safe, "wb-depth4");
  EXPECT_EQ(bench.rig->read(LCDBUS__TICK_offset), 200U - 2);
  EXPECT_EQ(bench.rig->read(LCDBUS__PARALLEL_offset),
            (119U - 2) << 16U | (101U - 2) << 8U | (25U - 2));
  EXPECT_EQ(bench.rig->read(LCDBUS__SERIAL_offset), 20833U - 2);
}

}  // namespace
}  // namespace lcdbus::tb::test
