// Random accesses to both, compared clock by clock.
#include <cstdio>
#include <random>

#include "cases.hpp"

namespace lcdbus::tb::test {
namespace {

std::uint32_t seen_flags = 0;

/// Random accesses, faults and resets, with every read and the interrupt compared to the clock.
class Traffic {
 public:
  Traffic(Twins& twins, std::uint32_t seed) : twins_(twins), random_(seed) {}

  void run() {
    twins_.peripheral.set_longest_skip(sc_core::SC_ZERO_TIME);
    for (int round = 0; round < 8 && same_; ++round) {
      for (std::uint32_t offset = 0; offset < systemc::Peripheral::kWindow; offset += 4) {
        compare(offset);
      }
      episode(round);
      twins_.reset();
    }
    check_panels(twins_);
  }

 private:
  std::uint32_t below(std::uint32_t limit) { return static_cast<std::uint32_t>(random_() % limit); }
  std::uint32_t word() { return static_cast<std::uint32_t>(random_()); }

  void episode(int round) {
    // A fault in every other round.
    const systemc::Faults faults{round % 6 == 1, round % 6 == 3, round % 6 == 5};
    twins_.set_faults(faults);
    twins_.write(LCDBUS__TICK_offset, below(3));
    twins_.write(LCDBUS__PARALLEL_offset, word() & 0x070707U);
    twins_.write(LCDBUS__SERIAL_offset, 1 + below(5));
    twins_.write(LCDBUS__CONFIG_offset, count(driver_link(twins_.options.link)) - 1 + 0x2800);
    if (faults.scl_low || (faults.unplugged && round == 1)) {
      watch_timeout();
    }
    for (int action = 0; action < 400 && same_; ++action) {
      act();
      if (action % 200 == 199) {
        twins_.pause(40'000);
      }
    }
    twins_.set_faults({});
  }

  /// Reads STATUS all through one entry, so that a timeout is compared to the clock.
  void watch_timeout() {
    const bool polls = twins_.options.panel == all_pairs()[0].panel;
    twins_.write(LCDBUS__QUEUE_offset, detail::entry(LCDBUS__QUEUE__KIND__DATA, 'a', 1) |
                                           (polls ? LCDBUS__QUEUE__POLL_bm : 0U));
    for (bool idle = false; same_ && !idle;) {
      idle = (compare(LCDBUS__STATUS_offset) & LCDBUS__STATUS__IDLE_bm) != 0;
    }
  }

  void push() {
    const std::uint32_t kind = below(2) == 0 ? below(2) : below(8);
    const std::uint32_t ticks = below(60) == 0 ? 0 : 1 + below(6);
    twins_.write(LCDBUS__QUEUE_offset, detail::entry(kind, below(256), ticks) |
                                           (below(12) == 0 ? LCDBUS__QUEUE__POLL_bm : 0U));
  }

  void act() {
    const std::uint32_t choice = below(100);
    if (choice < 25) {
      push();
    } else if (choice < 26) {
      for (int entry = 0; entry < 100; ++entry) {
        push();
      }
    } else if (choice < 45) {
      twins_.pause(below(1U << below(11)));
    } else if (choice < 53) {
      twins_.write(LCDBUS__STATUS_offset, word());
    } else if (choice < 57) {
      twins_.write(LCDBUS__IRQ_ENABLE_offset, word() & word());
    } else if (choice < 62) {
      twins_.write(LCDBUS__CONTROL_offset, word());
    } else if (choice < 64) {
      twins_.write(4 * below(16), word(), below(15));
    } else if (choice < 67) {
      write_and_restore(4 * below(16));
    } else if (choice < 75) {
      compare(4 * below(16));
    }
    compare(LCDBUS__STATUS_offset);
  }

  void write_and_restore(std::uint32_t offset) {
    if (offset == LCDBUS__QUEUE_offset) {
      return;
    }
    // Idle or far from it, so that either both writes are taken or neither.
    const std::uint32_t before = compare(offset);
    const std::uint32_t status = compare(LCDBUS__STATUS_offset);
    if ((status & LCDBUS__STATUS__IDLE_bm) == 0) {
      twins_.write(offset, before);
      return;
    }
    twins_.write(offset, word());
    compare(offset);
    compare(LCDBUS__SERIAL_offset);
    twins_.write(offset, before);
  }

  std::uint32_t compare(std::uint32_t offset) {
    const std::uint32_t rtl = twins_.rig->read(offset);
    const std::uint32_t tlm = twins_.read(offset);
    const bool same_irq = twins_.rig->irq() == twins_.irq.read();
    if (offset == LCDBUS__STATUS_offset) {
      seen_flags |= rtl;
      read_valid_ =
          (rtl & LCDBUS__STATUS__READ_READY_bm) != 0 && (rtl & LCDBUS__STATUS__IDLE_bm) != 0;
    }
    const bool defined = offset != LCDBUS__READ_offset || std::exchange(read_valid_, false);
    if (same_ && ((defined && rtl != tlm) || !same_irq)) {
      same_ = false;
      std::printf("clock %llu, offset 0x%x: RTL 0x%08x, TLM 0x%08x, interrupts %s\n",
                  static_cast<unsigned long long>(twins_.rig->clocks()), offset, rtl, tlm,
                  same_irq ? "agree" : "differ");
      expect(false, twins_.title + ": same registers and interrupt");
    }
    if (read_valid_) {
      compare(LCDBUS__READ_offset);
    }
    return rtl;
  }

  Twins& twins_;
  std::mt19937 random_;
  bool same_ = true;
  bool read_valid_ = false;
};

}  // namespace

void plan_random_traffic(Cases& cases) {
  constexpr std::uint32_t kSeed = 20;
  std::printf("seed %u\n", kSeed);
  for (const Build& build : kBuilds) {
    for (const Pair pair : pairs_of(build)) {
      const auto seed = static_cast<std::uint32_t>(kSeed + cases.size());
      cases.add(build, pair, static_cast<Hertz>(build.parameters.clk_hz), "random",
                [seed](Twins& twins) { Traffic(twins, seed).run(); });
    }
  }
  cases.add(kBuilds[0], all_pairs()[0], 50_MHz, "coverage", [](Twins& /*twins*/) {
    expect((seen_flags & 0x1FFU) == 0x1FFU, "the traffic raised every flag of STATUS");
  });
}

}  // namespace lcdbus::tb::test
