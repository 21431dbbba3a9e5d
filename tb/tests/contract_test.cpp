// The pins' timing to the clock, as the register manual promises it, with every bit of each field.
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

using model::Link;
using model::Pins;
using Clocks = std::vector<std::int64_t>;

/// At 1 MHz a microsecond is a clock.
struct Probe : Bench {
  Probe(const char* panel, Link link) : Bench(warm(rig_options(panel, link, 1_MHz))) {
    rig->write(LCDBUS__CONFIG_offset, lcdbus::count(driver_link(link)) - 1 + (0x28U << 8U));
    rig->board().watch([this](model::Time time, const Pins& before, const Pins& after) {
      changes.push_back({std::chrono::duration_cast<microseconds>(time).count(), before, after});
    });
  }

  /// When any of these pins changed, counted from the first such change. Forgets all changes.
  Clocks edges(std::initializer_list<bool Pins::*> pins) {
    drain();
    Clocks times;
    for (const Change& change : std::exchange(changes, {})) {
      if (std::any_of(pins.begin(), pins.end(),
                      [&](auto pin) { return change.before.*pin != change.after.*pin; })) {
        times.push_back(change.clock);
      }
    }
    const std::int64_t first = times.empty() ? 0 : times.front();
    std::for_each(times.begin(), times.end(), [first](std::int64_t& time) { time -= first; });
    return times;
  }

  struct Change {
    std::int64_t clock;
    Pins before;
    Pins after;
  };
  std::vector<Change> changes;
};

TEST(Contract, EachParallelTimeIsItsFieldPlusTwo) {
  for (std::uint32_t bit = 0; bit <= 24; ++bit) {
    const std::uint32_t fields = 1U << bit & 0xFFFFFFU;
    const std::int64_t setup = (fields & 0xFFU) + 2;
    const std::int64_t pulse = (fields >> 8U & 0xFFU) + 2;
    const std::int64_t cycle = setup + pulse + (fields >> 16U) + 2;
    Probe probe("nhd-0216bz", Link::Parallel4);
    probe.push(LCDBUS__QUEUE__KIND__COMMAND, 0, 1);  // so that RS has to rise
    probe.edges({});
    probe.rig->write(LCDBUS__PARALLEL_offset, fields);
    probe.push(LCDBUS__QUEUE__KIND__DATA, 0, 1);
    EXPECT_THAT(probe.edges({&Pins::rs, &Pins::e}),
                ElementsAre(0, setup, setup + pulse, cycle + setup, cycle + setup + pulse));
  }
}

TEST(Contract, ATickIsItsFieldPlusTwoAndNoWaitMeansTheDefault) {
  Probe probe("nhd-0216bz", Link::Parallel8);
  probe.rig->write(LCDBUS__PARALLEL_offset, 0);
  const auto gap = [&](std::uint32_t tick, std::uint32_t kind, std::uint32_t ticks) {
    probe.rig->write(LCDBUS__TICK_offset, tick);
    probe.push(kind, 0, ticks);
    probe.push(LCDBUS__QUEUE__KIND__DATA, 0, 1);
    const Clocks edges = probe.edges({&Pins::e});
    return edges.at(2) - edges.at(1) - 5 - 2;  // less the pacer's own clocks, and the setup
  };
  for (std::uint32_t bit = 0; bit < 16; ++bit) {
    EXPECT_EQ(gap(0, LCDBUS__QUEUE__KIND__DATA, 1U << bit), 2 << bit);
    EXPECT_EQ(gap(1U << bit % 8, LCDBUS__QUEUE__KIND__COMMAND, 3), 3 * ((1 << bit % 8) + 2));
  }
  for (const std::uint32_t tick : {0x03U, 0x55U, 0xAAU, 0xFFU}) {
    EXPECT_EQ(gap(tick, LCDBUS__QUEUE__KIND__COMMAND, 3), 3 * (tick + 2));
  }
  for (const std::uint32_t ticks : {0x2001U, 0x2041U, 0x2083U, 0x3FFFU}) {
    EXPECT_EQ(gap(0, LCDBUS__QUEUE__KIND__DATA, ticks), 2 * ticks);
  }
  EXPECT_EQ(gap(0, LCDBUS__QUEUE__KIND__DATA, 0), 2 * 128);
  for (const std::uint32_t kind : {1U, 2U, 3U, 5U}) {
    EXPECT_EQ(gap(0, kind, 0), 2 * 8192);
  }
}

TEST(Contract, AStepIsItsFieldPlusTwo) {
  // A start bit's length shows each of the 20 bits without waiting for the rest of the frame.
  for (std::uint32_t bit = 0; bit <= 20; ++bit) {
    const std::uint32_t step = 1U << bit & 0xFFFFFU;
    Probe probe("nhd-0216s3z", Link::Uart);
    probe.rig->write(LCDBUS__SERIAL_offset, step);
    probe.push(LCDBUS__QUEUE__KIND__DATA, 0xFF, 1);
    probe.rig->run_clocks(step + 20);
    probe.rig->reset();
    EXPECT_THAT(probe.edges({&Pins::rx}), ElementsAre(0, step + 2));
  }
}

TEST(Contract, SerialBytesTakeTheirStepsAndFollowAfterTheWait) {
  // Steps of 10 clocks, and a wait of one 50-clock tick and the pacer's 5 clocks.
  const auto sent = [](Link link, std::initializer_list<bool Pins::*> pins) {
    Probe probe("nhd-0216s3z", link);
    probe.rig->write(LCDBUS__SERIAL_offset, 8);
    probe.push(LCDBUS__QUEUE__KIND__DATA, 0x00, 1);
    probe.push(LCDBUS__QUEUE__KIND__DATA, 0x00, 1);
    return probe.edges(pins);
  };
  EXPECT_THAT(sent(Link::Uart, {&Pins::rx}), ElementsAre(0, 90, 155, 245));
  EXPECT_THAT(sent(Link::Spi, {&Pins::ss_n}), ElementsAre(0, 180, 245, 425));
  // SCL is low and high for two steps each, and the clocks in which its edge is seen: with CLK_HZ
  // at its default, 7 for a fall and 8 for a rise.
  const Clocks scl = sent(Link::I2c, {&Pins::scl});
  ASSERT_EQ(scl.size(), 2U * (3 * 9 + 1));
  for (std::size_t edge = 1; edge + 1 < scl.size(); ++edge) {
    EXPECT_EQ(scl[edge] - scl[edge - 1], edge % 2 == 0 ? 28 : edge == 37 ? 76 : 27) << edge;
  }
}

TEST(Contract, AResetAtAnyClockLeavesNoTraceInLaterTiming) {
  for (const Link link : {Link::Spi, Link::Uart}) {
    Probe probe("nhd-0216s3z", link);
    const auto start_two_bytes = [&] {
      probe.rig->write(LCDBUS__CONFIG_offset, lcdbus::count(driver_link(link)) - 1);
      probe.rig->write(LCDBUS__TICK_offset, 0);
      probe.rig->write(LCDBUS__SERIAL_offset, 0);
      probe.changes.clear();
      probe.push(LCDBUS__QUEUE__KIND__DATA, 0, 30);
      probe.push(LCDBUS__QUEUE__KIND__DATA, 0, 1);
    };
    start_two_bytes();
    const Clocks undisturbed = probe.edges({&Pins::ss_n, &Pins::rx});
    ASSERT_EQ(undisturbed.size(), 4U);
    for (unsigned clock = 0; clock < 60; ++clock) {
      start_two_bytes();
      probe.rig->run_clocks(clock);
      probe.rig->reset();
      start_two_bytes();
      EXPECT_EQ(probe.edges({&Pins::ss_n, &Pins::rx}), undisturbed) << clock;
    }
  }
}

TEST(Contract, SclMayBeHeldFor4096StepsOfAnyLength) {
  for (const std::uint32_t step : {3U, 4U, 5U}) {
    Probe probe("nhd-0216s3z", Link::I2c);
    probe.rig->write(LCDBUS__SERIAL_offset, step - 2);
    probe.rig->board().faults().scl_low = true;
    probe.push_text("a");
    probe.rig->run_clocks((2 + 4096) * step);  // a START's first two steps do not wait for SCL
    EXPECT_EQ(probe.errors(), 0U) << step;
    probe.rig->run_clocks(8);
    EXPECT_EQ(probe.errors(), LCDBUS__STATUS__TIMEOUT_bm) << step;
  }
}

TEST(Contract, EveryBitOfTheI2cAddressGoesOnTheWire) {
  for (std::uint8_t address = 1; address < 0x80; address = static_cast<std::uint8_t>(2 * address)) {
    RigOptions options = warm(rig_options("nhd-0216s3z", Link::I2c, 1_MHz));
    options.model.bridge.i2c_address = address;
    Bench bench(options);
    bench.start();
    EXPECT_THAT(bench.findings(), IsEmpty());
  }
}

TEST(Contract, EachErrorFlagStandsUntilItsOwnBitIsWritten) {
  const auto expect_sticky = [](Bench& bench, std::uint32_t flag) {
    bench.drain();
    bench.rig->write(LCDBUS__STATUS_offset, ~flag);
    bench.rig->write(LCDBUS__IRQ_ENABLE_offset, ~0U);
    EXPECT_EQ(bench.status() & 0x1FCU, flag | (flag == ReadReady ? 0U : AnyError));
    bench.rig->write(LCDBUS__STATUS_offset, flag);
    EXPECT_EQ(bench.status() & 0x1FCU, 0U);
  };
  Probe i2c("nhd-0216s3z", Link::I2c);
  i2c.rig->write(LCDBUS__SERIAL_offset, 3);
  for (const auto& [fault, flag] : {std::pair{&Faults::scl_low, LCDBUS__STATUS__TIMEOUT_bm},
                                    {&Faults::ack_lost, LCDBUS__STATUS__NACK_bm},
                                    {&Faults::sda_low, LCDBUS__STATUS__STUCK_bm}}) {
    i2c.rig->board().faults() = {};
    i2c.rig->board().faults().*fault = true;
    i2c.push_text("a");
    expect_sticky(i2c, static_cast<std::uint32_t>(flag));
  }
  Probe parallel("nhd-0216bz", Link::Parallel8);
  parallel.push(LCDBUS__QUEUE__KIND__READ_STATUS, 0, 1);
  expect_sticky(parallel, ReadReady);
  parallel.rig->write(LCDBUS__ID_offset, 0);
  expect_sticky(parallel, LCDBUS__STATUS__REFUSED_bm);
}

TEST(Contract, OnlyTheFlushBitFlushesAndOnlyAPinsEntryMovesThePins) {
  Probe probe("nhd-c0216cz", Link::Spi);
  probe.rig->write(LCDBUS__SERIAL_offset, 0);
  for (const std::uint32_t kind : {0U, 1U, 4U, 6U}) {
    probe.push(LCDBUS__QUEUE__KIND__WAIT, 0, 2);
    probe.push(kind, 3, 1);
    probe.rig->write(LCDBUS__CONTROL_offset, ~1U);
    probe.rig->write(LCDBUS__STATUS_offset, 1);
    probe.drain();
    EXPECT_EQ(probe.rig->board().host().backlight, kind == 6);
    EXPECT_EQ(probe.rig->board().host().rst_n, kind != 6);
    EXPECT_EQ(probe.edges({&Pins::csb}).size(), kind < 2 ? 2U : 0U);
  }
  probe.rig->reset();
  EXPECT_TRUE(probe.rig->board().host().rst_n && !probe.rig->board().host().backlight);
}

}  // namespace
}  // namespace lcdbus::tb::test
