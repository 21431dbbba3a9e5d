// The fast model of the peripheral, with its panel, as a loosely-timed TLM-2.0 target.
// docs/systemc.md is its guide.
#pragma once

#include <tlm_utils/simple_target_socket.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <deque>
#include <systemc>
#include <tlm>

#include "lcdbus/generated/lcdbus_registers.h"
#include "lcdbus/model/peripheral.hpp"
#include "lcdbus/systemc/kernel.hpp"

namespace lcdbus::systemc {

using model::Clock;
using model::Edge;
using model::kNever;
using model::Parameters;

/// Faults of the wiring, with which to test firmware's error handling.
struct Faults {
  bool unplugged = false;  ///< the panel sees no change, and drives nothing
  bool scl_low = false;    ///< some device holds the line
  bool sda_low = false;
};

class Peripheral : public sc_core::sc_module {
 public:
  static constexpr std::uint64_t kWindow = 64;  ///< bytes

  /// Addresses count from the peripheral's base.
  tlm_utils::simple_target_socket<Peripheral> socket{"socket"};
  /// Level, high. It may be left unbound.
  sc_core::sc_port<sc_core::sc_signal_inout_if<bool>, 1, sc_core::SC_ZERO_OR_MORE_BOUND> irq{"irq"};

  /// Throws std::invalid_argument for a bad parameter, or a link that the panel lacks.
  Peripheral(const sc_core::sc_module_name& module_name, const model::Panel& panel,
             model::Link link, const Parameters& parameters = {},
             const model::Options& options = {})
      : sc_module(module_name),
        board_(panel, link, options),
        core_(parameters, board_),
        clock_(parameters.running_hz()) {
    set_longest_skip(sc_core::sc_time(1, sc_core::SC_MS));
    core_.on_irq_change([this](Edge edge) { irq_changes_.push_back(edge); });
    socket.register_b_transport(this, &Peripheral::transport);
    socket.register_transport_dbg(this, &Peripheral::debug);
    SC_METHOD(follow_interrupt);
    sensitive << wake_;
  }

  /// The most that one read of STATUS in a polling loop may last: 1 ms unless set. With zero,
  /// every read is simulated, and every busy-flag poll too.
  void set_longest_skip(const sc_core::sc_time& time) {
    const Edge clocks = clock_.last_edge(time_.to_model(time));
    core_.set_longest_skip(clocks);
    core_.skip_busy_polls(clocks != 0);
  }

  // These act at the kernel's time, or at the end of the last access if that is later.

  [[nodiscard]] model::Display& display() {
    catch_up();
    model::Display& display = core_.board().display();
    report();
    return display;
  }
  [[nodiscard]] bool backlight() {
    catch_up();
    return board_.host().backlight != 0;
  }
  void set_faults(const Faults& faults) {
    catch_up();
    model::Faults& wiring = core_.board().faults();
    wiring.unplugged = faults.unplugged;
    wiring.scl_low = faults.scl_low;
    wiring.sda_low = faults.sda_low;
    board_.advance(clock_.time_of(core_.now()));
  }
  /// One clock of reset. The panel keeps its state.
  void reset() {
    catch_up();
    core_.reset();
    schedule();
  }

 private:
  SC_HAS_PROCESS(Peripheral);

  static constexpr unsigned kWordBytes = 4;

  void end_of_simulation() override { static_cast<void>(display()); }

  void catch_up() { core_.run_until(clock_.last_edge(time_.now())); }
  void report() { reporter_.report(name(), board_.display()); }

  static tlm::tlm_response_status check(const tlm::tlm_generic_payload& payload) {
    const unsigned length = payload.get_data_length();
    if (payload.get_address() >= kWindow) {
      return tlm::TLM_ADDRESS_ERROR_RESPONSE;
    }
    if (length == 0 || length > kWordBytes - payload.get_address() % kWordBytes ||
        payload.get_streaming_width() < length) {
      return tlm::TLM_BURST_ERROR_RESPONSE;
    }
    if (payload.get_byte_enable_ptr() != nullptr && payload.get_byte_enable_length() == 0) {
      return tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE;
    }
    return tlm::TLM_OK_RESPONSE;
  }

  static bool enabled(const tlm::tlm_generic_payload& payload, unsigned byte) {
    const unsigned char* enables = payload.get_byte_enable_ptr();
    return enables == nullptr ||
           enables[byte % payload.get_byte_enable_length()] == TLM_BYTE_ENABLED;
  }

  void transport(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay) {
    payload.set_response_status(check(payload));
    if (!payload.is_response_ok() || payload.get_command() == tlm::TLM_IGNORE_COMMAND) {
      return;
    }
    const sc_core::sc_time& stamp = sc_core::sc_time_stamp();
    // An access that follows the last one at once starts on the edge that ended it, however that
    // edge's time was rounded.
    const sc_core::sc_time begin = stamp + delay;
    core_.run_until(begin <= end_ ? core_.now() : clock_.first_edge(time_.to_model(begin)));
    payload.is_read() ? read(payload) : write(payload);
    end_ = time_.to_kernel(clock_.time_of(core_.now()));
    delay = end_ - stamp;
    report();
    schedule();
  }

  void write(const tlm::tlm_generic_payload& payload) {
    std::uint32_t value = 0;
    unsigned lanes = 0;
    for (unsigned byte = 0; byte < payload.get_data_length(); ++byte) {
      const auto lane = static_cast<unsigned>((payload.get_address() + byte) % kWordBytes);
      lanes |= enabled(payload, byte) ? 1U << lane : 0U;
    }
    if (lanes == model::Peripheral::kAllLanes) {
      std::memcpy(&value, payload.get_data_ptr(), kWordBytes);
    }
    core_.write(word_offset(payload.get_address()), value, lanes);
  }

  void read(tlm::tlm_generic_payload& payload) {
    const std::uint32_t word = core_.read(word_offset(payload.get_address()));
    for (unsigned byte = 0; byte < payload.get_data_length(); ++byte) {
      if (enabled(payload, byte)) {
        payload.get_data_ptr()[byte] = byte_of(word, payload.get_address() + byte);
      }
    }
  }

  static std::uint32_t word_offset(std::uint64_t address) {
    return static_cast<std::uint32_t>(address - address % kWordBytes);
  }

  /// Words are in the host's byte order, as TLM-2.0 has them.
  static unsigned char byte_of(std::uint32_t word, std::uint64_t address) {
    return reinterpret_cast<const unsigned char*>(&word)[address % kWordBytes];
  }

  // A debugger may read. A write would take time, so none is done.
  unsigned debug(tlm::tlm_generic_payload& payload) {
    catch_up();
    unsigned count = 0;
    for (std::uint64_t address = payload.get_address();
         payload.is_read() && count < payload.get_data_length() && address < kWindow; ++address) {
      payload.get_data_ptr()[count++] = byte_of(core_.peek(word_offset(address)), address);
    }
    return count;
  }

  // With every cause masked, the model needs no attention from the kernel.
  void schedule() {
    const Edge next = irq_changes_.empty() ? core_.irq_steady_until() : irq_changes_.front();
    if (next != kNever) {
      const sc_core::sc_time& stamp = sc_core::sc_time_stamp();
      wake_.notify(std::max(time_.to_kernel(clock_.time_of(next)), stamp) - stamp);
    }
  }

  void follow_interrupt() {
    catch_up();
    const Edge now = clock_.last_edge(time_.now());
    while (!irq_changes_.empty() && irq_changes_.front() <= now) {
      irq_changes_.pop_front();
      irq_level_ = !irq_level_;
    }
    if (irq.size() != 0) {
      irq->write(irq_level_);
    }
    report();
    schedule();
  }

  model::Board board_;
  model::Peripheral core_;
  Clock clock_;
  detail::TimeBase time_;
  detail::Reporter reporter_;
  sc_core::sc_event wake_;
  sc_core::sc_time end_;  // of the last access
  bool irq_level_ = false;
  std::deque<Edge> irq_changes_;  // that the kernel has yet to reach
};

}  // namespace lcdbus::systemc
