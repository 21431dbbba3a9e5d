// Holds the TLM model to the RTL. With --benchmark, compares their speeds instead.
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <random>
#include <string>
#include <vector>

#include "twins.hpp"

namespace lcdbus::tb::test {
namespace {

using model::Link;

int failures = 0;

void expect(bool holds, const std::string& name) {
  if (!holds) {
    ++failures;
    std::printf("FAILED  %s\n", name.c_str());
  }
}

void check_panels(Twins& twins) {
  const model::Display& rtl = twins.rig->display();
  const model::Display& tlm = twins.peripheral.display();
  expect(twins.rtl_bytes == twins.tlm_bytes, twins.title + ": same bytes at the same times");
  expect(rtl.screen().codes == tlm.screen().codes, twins.title + ": same screen");
  const auto counts = [](const model::Display& display) {
    std::vector<std::pair<model::Rule, std::uint64_t>> result;
    for (const model::Tally& tally : display.tallies()) {
      result.emplace_back(tally.rule, tally.count);
    }
    return result;
  };
  expect(counts(rtl) == counts(tlm), twins.title + ": same findings");
  expect(twins.rig->board().host().backlight == twins.peripheral.backlight(),
         twins.title + ": same backlight");
}

/// Starts the panel and fills it several times over, so that the queue is mostly full.
template <class Bus>
bool firmware(const Bus& bus, const Settings& settings, unsigned screens) {
  Lcd<Bus> lcd(bus, settings);
  const Glyph glyph = {1, 2, 4, 8, 16, 8, 4, 2};
  bool ok = lcd.begin() == Status::Ok && lcd.create_char(1, glyph) == Status::Ok;
  for (unsigned screen = 0; screen < screens; ++screen) {
    ok = ok && lcd.clear() == Status::Ok &&
         lcd.print("The quick brown fox jumps over it", lcd.columns() * lcd.rows()) == Status::Ok;
  }
  std::uint8_t code = 0;
  if (settings.pacing == Pacing::BusyFlag) {
    ok = ok && lcd.read(1, 0, code) == Status::Ok && code == 'h';
  }
  return ok && lcd.wait_idle() == Status::Ok;
}

/// Gives the processor seconds that the RTL and the TLM model took.
std::pair<double, double> run_driver(Twins& twins, Pacing pacing, unsigned screens) {
  const Settings settings = driver_settings(twins.options, pacing);
  const auto start = std::clock();
  const bool rtl_ok = firmware(RigBus{twins.rig.get()}, settings, screens);
  const auto middle = std::clock();
  const bool tlm_ok = firmware(twins.cpu.bus(), settings, screens);
  twins.cpu.sync();
  const auto end = std::clock();
  expect(rtl_ok && tlm_ok, twins.title + ": the driver succeeds");
  expect(twins.peripheral.display().findings().empty(), twins.title + ": no finding");
  expect(twins.rig->now() == twins.now(), twins.title + ": same completion time");
  // The TLM model leaves out polls that it knows would read busy.
  for (Twins::Bytes* bytes : {&twins.rtl_bytes, &twins.tlm_bytes}) {
    const auto reads_busy = [](const auto& each) {
      return std::get<1>(each) == model::Transaction::Kind::ReadStatus && std::get<2>(each) >= 0x80;
    };
    bytes->erase(std::remove_if(bytes->begin(), bytes->end(), reads_busy), bytes->end());
  }
  check_panels(twins);
  return {static_cast<double>(middle - start) / CLOCKS_PER_SEC,
          static_cast<double>(end - middle) / CLOCKS_PER_SEC};
}

std::uint64_t pulses(const model::Display& display) {
  for (const model::Margin& margin : display.margins()) {
    if (margin.rule == model::Rule::EPulse) {
      return margin.checks;
    }
  }
  return 0;
}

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

void check_socket(Twins& twins) {
  std::uint32_t data[2] = {};
  tlm::tlm_generic_payload payload;
  const auto access = [&](tlm::tlm_command command, std::uint64_t address, unsigned length) {
    payload.set_command(command);
    payload.set_address(address);
    payload.set_data_ptr(reinterpret_cast<unsigned char*>(data));
    payload.set_data_length(length);
    payload.set_streaming_width(length);
    sc_core::sc_time delay;
    twins.cpu.socket->b_transport(payload, delay);
    sc_core::wait(delay);
    return payload.get_response_status();
  };
  expect(access(tlm::TLM_READ_COMMAND, 64, 4) == tlm::TLM_ADDRESS_ERROR_RESPONSE,
         "no such address");
  expect(access(tlm::TLM_READ_COMMAND, 2, 4) == tlm::TLM_BURST_ERROR_RESPONSE, "unaligned word");
  expect(access(tlm::TLM_READ_COMMAND, 3, 1) == tlm::TLM_OK_RESPONSE && data[0] == 'L',
         "byte read");
  expect(access(tlm::TLM_WRITE_COMMAND, LCDBUS__QUEUE_offset, 1) == tlm::TLM_OK_RESPONSE &&
             (twins.read(LCDBUS__STATUS_offset) & LCDBUS__STATUS__REFUSED_bm) != 0,
         "a byte write is refused");
  expect(access(tlm::TLM_READ_COMMAND, 0, 8) == tlm::TLM_BURST_ERROR_RESPONSE, "burst");
  expect(twins.cpu.socket->transport_dbg(payload) == 8 && data[0] == 0x4C434442 && data[1] == 0x101,
         "debug read");

  const auto bus = twins.cpu.bus();
  bus.write(LCDBUS__QUEUE_offset, detail::entry(LCDBUS__QUEUE__KIND__WAIT, 0, 10'000));
  int reads = 1;
  while ((bus.read(LCDBUS__STATUS_offset) & LCDBUS__STATUS__IDLE_bm) == 0) {
    ++reads;
  }
  expect(reads >= 10 && reads < 20, "polling through 10 ms takes a read a millisecond");
  twins.cpu.sync();
}

void check_bad_parameters() {
  const auto refused = [](const systemc::Parameters& parameters, const char* panel,
                          const std::string& cause) {
    try {
      model::Board board(systemc::panel_named(panel), Link::Parallel8);
      const model::Peripheral peripheral(parameters, board);
      expect(false, "refuses " + cause);
    } catch (const std::invalid_argument& error) {
      expect(std::string(error.what()).find(cause) != std::string::npos, "names " + cause);
    }
  };
  refused({0}, "nhd-0216bz", "clk_hz");
  refused({1'000'000, true, true, true, true, 3}, "nhd-0216bz", "fifo_depth");
  refused({1'000'000, false, false, false, false}, "nhd-0216bz", "one link");
  refused({}, "nhd-0216s3z", "no parallel8 link");
  refused({}, "nhd", "choose from nhd-0216bz");
}

class Suite : public sc_core::sc_module {
 public:
  bool finished = false;

  Suite(const sc_core::sc_module_name& module_name, std::string_view mode)
      : sc_module(module_name) {
    if (mode == "--benchmark") {
      plan_benchmark();
    } else {
      plan_driver_runs(mode == "--every-build");
    }
    if (mode == "--every-build") {
      plan_random_traffic();
    }
    SC_THREAD(run);
    set_stack_size(std::size_t{1} << 20U);
  }

 private:
  SC_HAS_PROCESS(Suite);

  static std::vector<Pacing> pacings(Link link) {
    std::vector<Pacing> result = {Pacing::Safe, Pacing::Typical, Pacing::BusyFlag};
    result.resize(is_parallel(link) ? 3 : 2);
    return result;
  }

  template <class Job>
  void add(const Build& build, Pair pair, Hertz clock, std::string_view what, const Job& job) {
    jobs_.emplace_back(std::make_unique<Twins>(build, pair, clock, what, what == "random"), job);
  }

  static std::vector<Pair> pairs_of(const Build& build) {
    const auto first = all_pairs().begin();
    return {first, first + (build.parameters.enable_spi ? kModulePairs : 2)};
  }

  void plan_driver_runs(bool every_build) {
    add(kBuilds[0], all_pairs()[0], 50_MHz, "socket", check_socket);
    for (const Pair pair : {all_pairs()[0], all_pairs()[1]}) {
      add(kBuilds[0], pair, 50_MHz, "busy-flag", [](Twins& twins) {
        run_driver(twins, Pacing::BusyFlag, 3);
        expect(pulses(twins.peripheral.display()) * 3 < pulses(twins.rig->display()),
               twins.title + ": most polls are left out");
      });
    }
    for (const Build& build : kBuilds) {
      const Hertz clock = core_named(build.core).fixed_clock.value_or(2_MHz);
      for (const Pair pair : pairs_of(build)) {
        for (const Pacing pacing : pacings(pair.link)) {
          if (&build == kBuilds || (every_build && pacing == Pacing::Safe)) {
            add(build, pair, clock, pacing_names()[count(pacing)],
                [pacing](Twins& twins) { run_driver(twins, pacing, 3); });
          }
        }
      }
    }
  }

  void plan_random_traffic() {
    constexpr std::uint32_t kSeed = 20;
    std::printf("seed %u\n", kSeed);
    for (const Build& build : kBuilds) {
      for (const Pair pair : pairs_of(build)) {
        const auto seed = static_cast<std::uint32_t>(kSeed + jobs_.size());
        add(build, pair, static_cast<Hertz>(build.parameters.clk_hz), "random",
            [seed](Twins& twins) { Traffic(twins, seed).run(); });
      }
    }
    add(kBuilds[0], all_pairs()[0], 50_MHz, "coverage", [](Twins& /*twins*/) {
      expect((seen_flags & 0x1FFU) == 0x1FFU, "the traffic raised every flag of STATUS");
      check_bad_parameters();
    });
  }

  void plan_benchmark() {
    for (std::size_t index = 0; index < kModulePairs; ++index) {
      const Pair pair = all_pairs()[index];
      if (is_parallel(pair.link) && index > 1) {
        continue;
      }
      for (const Pacing pacing : pacings(pair.link)) {
        if (pacing == Pacing::Typical && !is_parallel(pair.link)) {
          continue;
        }
        add(kBuilds[0], pair, 50_MHz, pacing_names()[count(pacing)], [pacing](Twins& twins) {
          twins.stop_recording();
          const auto [rtl, tlm] =
              run_driver(twins, pacing, is_parallel(twins.options.link) ? 20 : 3);
          std::printf("%-42s RTL %7.1f ms  TLM %7.3f ms  %6.0f times\n", twins.title.c_str(),
                      rtl * 1e3, tlm * 1e3, rtl / tlm);
        });
      }
    }
  }

  void run() {
    for (auto& [twins, job] : jobs_) {
      twins->power_on();
      job(*twins);
    }
    std::printf("%zu cases, %d failed checks\n", jobs_.size(), failures);
    finished = true;
    sc_core::sc_stop();
  }

  std::vector<std::pair<std::unique_ptr<Twins>, std::function<void(Twins&)>>> jobs_;
};

}  // namespace
}  // namespace lcdbus::tb::test

int sc_main(int argc, char* argv[]) {
  const std::string_view mode = argc == 2 ? argv[1] : "";
  if (argc > 1 && mode != "--benchmark" && mode != "--every-build") {
    std::fprintf(stderr, "usage: %s [--every-build | --benchmark]\n", argv[0]);
    return 2;
  }
  // Random traffic breaks the panel's rules all the time.
  sc_core::sc_report_handler::set_actions(sc_core::SC_WARNING, sc_core::SC_DO_NOTHING);
  tlm::tlm_global_quantum::instance().set(sc_core::sc_time(1, sc_core::SC_MS));
  lcdbus::tb::test::Suite suite("suite", mode);
  sc_core::sc_start();
  return suite.finished && lcdbus::tb::test::failures == 0 ? 0 : 1;
}
