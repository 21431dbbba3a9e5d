// The transfers on a recorded I2C bus, whoever they are for.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "check/pins/recording.hpp"

namespace lcdbus::check {

struct Transfer {
  model::Time time{};
  std::uint8_t address = 0;  ///< the 7-bit form
  bool read = false;
  bool acknowledged = false;  ///< the address was, as the file has it
  std::vector<std::uint8_t> bytes{};
  bool has_a_refused_byte = false;  ///< of a write
};

/// The wiring has `scl` and `sda`. It goes as far as the recording does.
[[nodiscard]] std::vector<Transfer> read_transfers(const Recording& recording,
                                                   const Wiring& wiring);

[[nodiscard]] bool calls(const std::vector<Transfer>& transfers, unsigned address);

/// "0x3C, 0x68": those that take data, or if none does, all that are called.
[[nodiscard]] std::string addresses_called(const std::vector<Transfer>& transfers);

/// Whether the host wrote this address where the byte on the wire belongs, or the reverse.
[[nodiscard]] bool is_shifted(const Transfer& transfer, unsigned address);

}  // namespace lcdbus::check
