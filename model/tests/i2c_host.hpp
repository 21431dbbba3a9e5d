// A host that is the master of an I2C bus.
#pragma once

#include "host.hpp"

namespace lcdbus::model::test {

class I2cHost : public Host {
 public:
  using Host::Host;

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

  /// A read of one byte.
  unsigned i2c_read(unsigned address) {
    i2c_start();
    EXPECT_TRUE(i2c_byte(static_cast<std::uint8_t>(2 * address + 1)));
    unsigned byte = 0;
    for (int bit = 0; bit < 8; ++bit) {
      byte = byte << 1U | (i2c_bit(true) ? 1U : 0U);
    }
    i2c_bit(true);
    i2c_stop();
    return byte;
  }

  Time i2c_low = 10us;
  Time i2c_high = 10us;
  Time i2c_setup = 2us;
  bool host_sda = true;
};

}  // namespace lcdbus::model::test
