// The Verilated RTL and the TLM model, each with its own panel, kept in step.
#pragma once

#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "lcdbus/systemc/initiator.hpp"
#include "lcdbus/systemc/peripheral.hpp"
#include "tb/rig/cores.hpp"

namespace lcdbus::tb::test {

/// A Verilated core, and its parameters.
struct Build {
  const char* core;
  systemc::Parameters parameters;
  bool pipelined;  ///< its master leaves a write a clock early
};

inline const Build kBuilds[] = {
    {"wb", {}, false},
    {"wb-depth4", {200'000'000, true, true, true, true, 4, false}, true},
    {"wb-fixed", {1'843'200, true, true, true, true, 1, true}, true},
    {"wb-minimal", {50'000'000, true, false, false, false, 1, true}, false},
};

struct Twins {
  using Bytes = std::vector<std::tuple<model::Time, model::Transaction::Kind, std::uint8_t, bool>>;

  Twins(const Build& build, Pair pair, Hertz clock, std::string_view what, bool warm)
      : title(std::string(pair.panel->name) + " " + std::string(name(pair.link)) + " " +
              build.core + " " + std::string(what)),
        cpu(sc_core::sc_gen_unique_name("cpu")),
        peripheral(sc_core::sc_gen_unique_name("lcd"), *pair.panel, pair.link,
                   at_rate(build.parameters, clock), powered(warm)),
        build_(build) {
    options.panel = pair.panel;
    options.link = pair.link;
    options.clock = clock;
    options.model = powered(warm);
    cpu.socket.bind(peripheral.socket);
    peripheral.irq(irq);
  }

  /// The cases share one kernel, so each starts at a whole second, which is an edge of any clock.
  void power_on() {
    const model::Time second = std::chrono::seconds{1};
    start_ = (time_.now() / second + 1) * second;
    sc_core::wait(time_.to_kernel(start_ - time_.now()));
    rig = core_named(build_.core).make(options);
    if (options.model.power_on) {
      peripheral.display().power_cycle(start_);
    }
    record(rig->display(), rtl_bytes, model::Time{0});
    record(peripheral.display(), tlm_bytes, start_);
    follow_rig();
  }

  void stop_recording() {
    rig->display().on_transaction({});
    peripheral.display().on_transaction({});
  }

  /// The TLM model's time since power-on.
  [[nodiscard]] model::Time now() const { return time_.now() - start_; }

  /// From the TLM model alone.
  std::uint32_t read(std::uint32_t offset) {
    const std::uint32_t value = cpu.bus().read(offset);
    cpu.sync();
    settle();
    return value;
  }

  void write(std::uint32_t offset, std::uint32_t value, unsigned lanes = Rig::kAllLanes) {
    rig->write(offset, value, lanes);
    rig->run_clocks(build_.pipelined ? 1 : 0);
    unsigned char enables[4];
    for (unsigned lane = 0; lane < 4; ++lane) {
      enables[lane] = (lanes >> lane & 1U) != 0 ? TLM_BYTE_ENABLED : TLM_BYTE_DISABLED;
    }
    tlm::tlm_generic_payload payload;
    payload.set_write();
    payload.set_address(offset);
    payload.set_data_ptr(reinterpret_cast<unsigned char*>(&value));
    payload.set_data_length(4);
    payload.set_streaming_width(4);
    payload.set_byte_enable_ptr(enables);
    payload.set_byte_enable_length(4);
    sc_core::sc_time delay;
    cpu.socket->b_transport(payload, delay);
    sc_core::wait(delay);
  }

  void pause(std::uint64_t clocks) {
    rig->run_clocks(clocks);
    follow_rig();
  }

  void reset() {
    rig->reset();
    peripheral.reset();
    follow_rig();
  }

  void set_faults(const systemc::Faults& faults) {
    Faults& board = rig->board().faults();
    board.unplugged = faults.unplugged;
    board.scl_low = faults.scl_low;
    board.sda_low = faults.sda_low;
    static_cast<void>(rig->board());  // the change takes effect now
    peripheral.set_faults(faults);
  }

  std::string title;
  RigOptions options;
  std::unique_ptr<Rig> rig;
  systemc::Initiator cpu;
  systemc::Peripheral peripheral;
  sc_core::sc_signal<bool> irq;
  Bytes rtl_bytes;
  Bytes tlm_bytes;

 private:
  // The RTL's CLK_HZ sets only reset values, so the rig can run at a slower rate. The driver
  // overwrites those values.
  static systemc::Parameters at_rate(systemc::Parameters parameters, Hertz clock) {
    parameters.actual_hz = count(clock);
    return parameters;
  }

  /// A warm panel was powered long ago, and so takes bytes at once.
  static model::Options powered(bool warm) {
    model::Options result;
    if (warm) {
      result.power_on.reset();
    }
    return result;
  }

  static void record(model::Display& display, Bytes& bytes, model::Time start) {
    display.on_transaction([&bytes, start](const model::Transaction& each) {
      bytes.emplace_back(each.time - start, each.kind, each.byte, each.dropped);
    });
  }

  static void settle() {
    while (sc_core::sc_pending_activity_at_current_time()) {
      sc_core::wait(sc_core::SC_ZERO_TIME);
    }
  }

  void follow_rig() { sc_core::wait(time_.to_kernel(rig->now() - now())); }

  Build build_;
  systemc::detail::TimeBase time_;
  model::Time start_{};
};

}  // namespace lcdbus::tb::test
