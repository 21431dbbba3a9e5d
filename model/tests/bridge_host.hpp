// A host on each of the PIC bridge's three links.
#pragma once

#include "host.hpp"

namespace lcdbus::model::test {

class BridgeHost : public Host {
 public:
  explicit BridgeHost(Link link, const Options& options = {}, Time start = 100ms,
                      const Pins& initial = {})
      : Host("nhd-0216s3z", link, options, initial) {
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

  /// Sets the host's side of SDA, and resolves the line.
  void sda(bool level) {
    host_sda = level;
    set(&Pins::sda, level && !display.drive().sda_low);
  }

  void scl(bool level) {
    set(&Pins::scl, level);
    sda(host_sda);
  }

  void i2c_start() {
    wait(i2c_high);
    sda(false);
    wait(i2c_high);
    scl(false);
  }

  /// From SCL low to SCL high, with SDA at `level`.
  void i2c_rise(bool level) {
    wait(i2c_low - i2c_setup);
    sda(level);
    wait(i2c_setup);
    scl(true);
  }

  /// One clock; it returns SDA as it was while SCL was high.
  bool i2c_bit(bool level) {
    i2c_rise(level);
    const bool seen = pins.sda;
    wait(i2c_high);
    scl(false);
    return seen;
  }

  /// Returns whether the byte was acknowledged.
  bool i2c_byte(std::uint8_t byte) {
    for (unsigned bit = 0; bit < 8; ++bit) {
      i2c_bit((byte << bit & 0x80) != 0);
    }
    return !i2c_bit(true);
  }

  void i2c_stop() {
    i2c_rise(false);
    wait(i2c_high);
    sda(true);
  }

  /// A whole transfer, the address byte first. Returns whether all of it was acknowledged.
  bool i2c(Bytes bytes) {
    i2c_start();
    bool acknowledged = true;
    for (const std::uint8_t byte : bytes) {
      acknowledged = acknowledged && i2c_byte(byte);
    }
    i2c_stop();
    return acknowledged;
  }

  Time i2c_low = 10us;
  Time i2c_high = 10us;
  Time i2c_setup = 2us;
  bool host_sda = true;
};

}  // namespace lcdbus::model::test
