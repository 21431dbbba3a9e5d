// A loosely-timed TLM-2.0 model of the peripheral, with its panel. docs/systemc.md is its guide.
#pragma once

#include <tlm_utils/simple_target_socket.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <systemc>
#include <tlm>
#include <utility>

#include "lcdbus/systemc/core.hpp"
#include "lcdbus/systemc/kernel.hpp"

namespace lcdbus::systemc {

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
        core_(parameters, panel, link, options),
        clock_(parameters.clk_hz),
        longest_skip_(parameters.clk_hz / 1000) {
    socket.register_b_transport(this, &Peripheral::transport);
    socket.register_transport_dbg(this, &Peripheral::debug);
    SC_METHOD(follow_interrupt);
    sensitive << wake_;
  }

  /// The most that one read of STATUS in a polling loop may last: 1 ms unless set. With zero,
  /// every read is simulated, and every busy-flag poll too.
  void set_longest_skip(const sc_core::sc_time& time) {
    longest_skip_ = clock_.last_edge(time_.to_model(time));
    core_.wires().may_skip = longest_skip_ != 0;
  }

  // These act at the kernel's time, or at the end of the last access if that is later.

  [[nodiscard]] model::Display& display() {
    catch_up();
    core_.disturb();
    model::Display& display = core_.wires().display(core_.now());
    report();
    return display;
  }
  [[nodiscard]] bool backlight() {
    catch_up();
    return core_.wires().out.backlight;
  }
  void set_faults(const Faults& faults) {
    catch_up();
    core_.disturb();
    core_.wires().set_faults(core_.now(), faults);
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
  static constexpr Edge kAccessClocks = 2;
  static constexpr Edge kLongestLoop = 256;  // clocks from one read to the next, in a polling loop
  static constexpr unsigned kRepeatsInLoop = 2;

  void end_of_simulation() override { static_cast<void>(display()); }

  void catch_up() { core_.run_until(clock_.last_edge(time_.now())); }
  void report() { reporter_.report(name(), std::as_const(core_.wires()).display()); }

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
    const Edge start = payload.is_read() ? read(payload) : write(payload);
    core_.run_until(start + kAccessClocks);
    end_ = time_.to_kernel(clock_.time_of(core_.now()));
    delay = end_ - stamp;
    report();
    schedule();
  }

  // These two give the edge at which the access starts.

  Edge write(const tlm::tlm_generic_payload& payload) {
    const Edge start = core_.now();
    const bool all_lanes = payload.get_data_length() == kWordBytes && enabled(payload, 0) &&
                           enabled(payload, 1) && enabled(payload, 2) && enabled(payload, 3);
    std::uint32_t value = 0;
    if (all_lanes) {
      std::memcpy(&value, payload.get_data_ptr(), kWordBytes);
    }
    core_.write(word_offset(payload.get_address()), value, all_lanes);
    polled_ = false;
    return start;
  }

  Edge read(tlm::tlm_generic_payload& payload) {
    const std::uint32_t offset = word_offset(payload.get_address());
    if (offset == LCDBUS__STATUS_offset) {
      skip_polls();
    }
    polled_ = offset == LCDBUS__STATUS_offset;
    const std::uint32_t word = core_.read(offset);
    if (payload.get_data_length() == kWordBytes && payload.get_byte_enable_ptr() == nullptr) {
      std::memcpy(payload.get_data_ptr(), &word, kWordBytes);
      return core_.now();
    }
    for (unsigned byte = 0; byte < payload.get_data_length(); ++byte) {
      if (enabled(payload, byte)) {
        payload.get_data_ptr()[byte] = byte_at(payload.get_address() + byte);
      }
    }
    return core_.now();
  }

  // A loop that keeps reading the same STATUS is moved on by whole turns, to the first read that
  // would see a change.
  void skip_polls() {
    const Edge start = core_.now();
    const Edge turn = start - last_poll_;
    const std::uint32_t status = core_.read(LCDBUS__STATUS_offset);
    repeats_ = polled_ && status == last_status_ && turn <= kLongestLoop ? repeats_ + 1 : 0;
    if (repeats_ >= kRepeatsInLoop && core_.due() != kNever && turn <= longest_skip_) {
      core_.run_until_news(start + longest_skip_ / turn * turn);
      core_.run_until(start + (core_.now() - start + turn - 1) / turn * turn);
    }
    last_status_ = core_.read(LCDBUS__STATUS_offset);
    repeats_ = last_status_ == status ? repeats_ : 0;
    last_poll_ = core_.now();
  }

  static std::uint32_t word_offset(std::uint64_t address) {
    return static_cast<std::uint32_t>(address - address % kWordBytes);
  }

  /// Words are in the host's byte order, as TLM-2.0 has them.
  [[nodiscard]] unsigned char byte_at(std::uint64_t address) const {
    const std::uint32_t word = core_.read(word_offset(address));
    return reinterpret_cast<const unsigned char*>(&word)[address % kWordBytes];
  }

  // A debugger may read. A write would take time, so none is done.
  unsigned debug(tlm::tlm_generic_payload& payload) {
    catch_up();
    unsigned count = 0;
    for (std::uint64_t address = payload.get_address();
         payload.is_read() && count < payload.get_data_length() && address < kWindow; ++address) {
      payload.get_data_ptr()[count++] = byte_at(address);
    }
    return count;
  }

  // With every cause masked, the model needs no attention from the kernel.
  void schedule() {
    const Edge next = !core_.irq_changes.empty() ? core_.irq_changes.front()
                      : core_.may_interrupt()    ? core_.due()
                                                 : kNever;
    if (next != kNever) {
      const sc_core::sc_time& stamp = sc_core::sc_time_stamp();
      wake_.notify(std::max(time_.to_kernel(clock_.time_of(next)), stamp) - stamp);
    }
  }

  void follow_interrupt() {
    catch_up();
    const Edge now = clock_.last_edge(time_.now());
    for (auto& changes = core_.irq_changes; !changes.empty() && changes.front() <= now;) {
      changes.pop_front();
      irq_level_ = !irq_level_;
    }
    if (irq.size() != 0) {
      irq->write(irq_level_);
    }
    report();
    schedule();
  }

  detail::Core core_;
  Clock clock_;
  detail::TimeBase time_;
  detail::Reporter reporter_;
  sc_core::sc_event wake_;
  sc_core::sc_time end_;  // of the last access
  bool irq_level_ = false;
  Edge longest_skip_;
  bool polled_ = false;  // the last access read STATUS
  unsigned repeats_ = 0;
  std::uint32_t last_status_ = 0;
  Edge last_poll_ = 0;
};

}  // namespace lcdbus::systemc
