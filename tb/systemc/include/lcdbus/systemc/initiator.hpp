// Runs the driver, compiled for the host, in a SystemC thread: a TLM-2.0 initiator and its bus.
#pragma once

#include <tlm_utils/simple_initiator_socket.h>
#include <tlm_utils/tlm_quantumkeeper.h>

#include <cstdint>
#include <string>
#include <systemc>
#include <tlm>

namespace lcdbus::systemc {

/// It runs ahead of the kernel by up to the global quantum. Use it from one thread at a time.
class Initiator : public sc_core::sc_module {
 public:
  tlm_utils::simple_initiator_socket<Initiator> socket{"socket"};

  /// The driver's bus: `lcdbus::Lcd<Initiator::Bus, kSettings> lcd{initiator.bus(base)}`.
  struct Bus {
    Initiator* initiator;
    std::uint64_t base;

    [[nodiscard]] std::uint32_t read(std::uint32_t offset) const {
      return initiator->access(tlm::TLM_READ_COMMAND, base + offset, 0);
    }
    void write(std::uint32_t offset, std::uint32_t value) const {
      initiator->access(tlm::TLM_WRITE_COMMAND, base + offset, value);
    }
  };

  explicit Initiator(const sc_core::sc_module_name& module_name) : sc_module(module_name) {
    payload_.set_data_ptr(reinterpret_cast<unsigned char*>(&word_));
    payload_.set_data_length(sizeof word_);
    payload_.set_streaming_width(sizeof word_);
  }

  [[nodiscard]] Bus bus(std::uint64_t base = 0) { return {this, base}; }

  /// Lets the kernel catch up. Call it before the thread waits for anything else.
  void sync() { keeper_.sync(); }

 private:
  std::uint32_t access(tlm::tlm_command command, std::uint64_t address, std::uint32_t value) {
    word_ = value;
    payload_.set_command(command);
    payload_.set_address(address);
    payload_.set_dmi_allowed(false);
    payload_.set_response_status(tlm::TLM_INCOMPLETE_RESPONSE);
    sc_core::sc_time delay = keeper_.get_local_time();
    socket->b_transport(payload_, delay);
    if (payload_.is_response_error()) {
      const std::string text = std::string(name()) + ": " + payload_.get_response_string() +
                               " at address " + std::to_string(address);
      SC_REPORT_ERROR("lcdbus/bus", text.c_str());
    }
    keeper_.set(delay);
    if (keeper_.need_sync()) {
      keeper_.sync();
    }
    return word_;
  }

  tlm::tlm_generic_payload payload_;
  tlm_utils::tlm_quantumkeeper keeper_;
  std::uint32_t word_ = 0;
};

}  // namespace lcdbus::systemc
