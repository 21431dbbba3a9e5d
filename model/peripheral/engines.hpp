// The fast model's parallel, SPI and UART engines. Each runs only on the clocks that move a pin:
// call `step` at the edge `due`. The files in rtl/engines draw the waveforms.
#pragma once

#include <algorithm>
#include <cstdint>

#include "settings.hpp"
#include "wires.hpp"

namespace lcdbus::model::peripheral {

struct Request {
  std::uint8_t data = 0;
  bool command = false;  ///< RS low
  bool read = false;
  bool nibble = false;  ///< one E pulse, whatever the bus width
};

/// What a step tells the pacer.
struct Outcome {
  bool done = false;
  std::uint8_t byte = 0;     ///< what a read gave
  std::uint32_t errors = 0;  ///< bits of STATUS
};

class ParallelEngine {
 public:
  Edge due = kNever;

  void start(Edge now) { due = std::max(now + 1, recovered_); }
  /// The last transfer counts as having ended so much later.
  void postpone(Edge clocks) { recovered_ += clocks; }

  Outcome step(const Request& request, const Settings& settings, Wires& wires) {
    const Edge now = due;
    HostPins& out = wires.out;
    Outcome outcome;
    if (out.e) {
      const unsigned bus = request.read ? wires.db(now) : 0U;
      byte_ = static_cast<std::uint8_t>(second_ ? (byte_ & 0xF0U) | bus >> 4U : bus);
      out.e = false;
      second_ = !second_ && !request.nibble && settings.link() == LCDBUS__CONFIG__LINK__PARALLEL4;
      recovered_ = now + settings.recover();
      due = second_ ? recovered_ : kNever;
      outcome = {!second_, byte_, 0};
    } else if (in_setup_) {
      in_setup_ = false;
      out.e = true;
      due += settings.pulse();
    } else {
      in_setup_ = true;
      out.rs = !request.command;
      out.rw = request.read;
      out.db_oe = !request.read;
      out.db = second_ ? static_cast<std::uint8_t>((request.data & 0x0F) * 0x11) : request.data;
      due += settings.setup();
    }
    wires.drive(now);
    return outcome;
  }

 private:
  Edge recovered_ = 0;
  bool in_setup_ = false;
  bool second_ = false;  // the low nibble is next
  std::uint8_t byte_ = 0;
};

/// SPI and UART: a fixed number of equal steps.
class ShiftEngine {
 public:
  Edge due = kNever;

  void start(Edge now) {
    due = now + 1;
    slot_ = 0;
  }

  Outcome step(const Request& request, const Settings& settings, Wires& wires) {
    const bool done = settings.link() == LCDBUS__CONFIG__LINK__SPI ? spi(request, wires.out)
                                                                   : uart(request, wires.out);
    wires.drive(due);
    ++slot_;
    due = done ? kNever : due + settings.step();
    return {done, 0, 0};
  }

 private:
  // Select, two halves for each bit, hold, gap, done.
  bool spi(const Request& request, HostPins& out) const {
    constexpr unsigned kLastHalf = 16;
    constexpr unsigned kGap = 18;
    out.spi_cs_n = slot_ >= kGap;
    out.spi_rs = !request.command;
    out.spi_sck = slot_ > kLastHalf || slot_ % 2 == 0;
    if (!out.spi_sck) {
      out.spi_sdo = (request.data << slot_ / 2 & 0x80) != 0;
    }
    return slot_ > kGap;
  }

  // Start, eight bits, stop, done.
  bool uart(const Request& request, HostPins& out) const {
    constexpr unsigned kStop = 9;
    out.uart_tx = slot_ >= kStop || (request.data << 1 >> slot_ & 1) != 0;
    return slot_ > kStop;
  }

  unsigned slot_ = 0;
};

}  // namespace lcdbus::model::peripheral
