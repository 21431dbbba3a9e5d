// A host on each of the PIC bridge's three links.
#pragma once

#include "i2c_host.hpp"

namespace lcdbus::model::test {

class BridgeHost : public I2cHost {
 public:
  explicit BridgeHost(Link link, const Options& options = {}, Time start = 100ms,
                      const Pins& initial = {})
      : I2cHost("nhd-0216s3z", link, options, initial) {
    wait(start);
  }

  /// One UART frame; it returns at the end of the stop bit.
  void uart(std::uint8_t byte, double baud = 9600, bool stop_bit = true) {
    const unsigned frame = (stop_bit ? 0x200U : 0U) | unsigned{byte} << 1U;
    const Time start = now;
    for (unsigned bit = 0; bit < 10; ++bit) {
      set(&Pins::rx, (frame >> bit & 1U) != 0);
      wait(start + std::chrono::round<Time>(std::chrono::duration<double>((bit + 1) / baud)) - now);
    }
    set(&Pins::rx, true);
  }

  /// Clocks of SPI mode 3; it returns at the last rising edge.
  void spi_bits(std::uint8_t byte, unsigned count = 8, Time period = 10us) {
    for (unsigned bit = 0; bit < count; ++bit) {
      wait(period / 2);
      pins.sdi = (byte << bit & 0x80) != 0;
      set(&Pins::sck, false);
      wait(period - period / 2);
      set(&Pins::sck, true);
    }
  }

  /// One byte under its own select. It arrives `gap` after the last one: 81 us at the least.
  void spi(std::uint8_t byte, Time gap = 20ms) {
    wait(gap - 81us);
    set(&Pins::ss_n, false);
    spi_bits(byte);
    wait(1us);
    set(&Pins::ss_n, true);
  }

  /// Bytes over SPI, with time for any command between them.
  void send(Bytes bytes) {
    for (const std::uint8_t byte : bytes) {
      spi(byte);
    }
  }

  void print(std::string_view text) {
    for (const char letter : text) {
      spi(static_cast<std::uint8_t>(letter));
    }
  }
};

}  // namespace lcdbus::model::test
