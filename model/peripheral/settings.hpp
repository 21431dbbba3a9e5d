// The check of the RTL's parameters, and the registers CONFIG, TICK, PARALLEL and SERIAL.
#pragma once

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "lcdbus/generated/lcdbus_registers.h"
#include "lcdbus/model/peripheral.hpp"

namespace lcdbus::model::peripheral {

inline const Parameters& validated(const Parameters& given) {
  for (const auto& [name, rate] :
       {std::pair{"clk_hz", given.clk_hz}, {"actual_hz", given.running_hz()}}) {
    if (rate < 1'000'000 || rate > 200'000'000) {
      throw std::invalid_argument(std::string(name) + " must be 1 to 200 MHz, not " +
                                  std::to_string(rate));
    }
  }
  const std::uint32_t depth = given.fifo_depth;
  if (depth == 0 || depth > 1024 || (depth & (depth - 1)) != 0) {
    throw std::invalid_argument("fifo_depth must be a power of two up to 1024, not " +
                                std::to_string(depth));
  }
  if (!given.enable_parallel && !given.enable_spi && !given.enable_uart && !given.enable_i2c) {
    throw std::invalid_argument("enable at least one link");
  }
  return given;
}

class Settings {
 public:
  explicit Settings(const Parameters& parameters)
      : built_(parameters),
        address_(parameters.enable_i2c ? LCDBUS__CONFIG__I2C_ADDRESS_reset : 0),
        tick_(at_least(1000)),
        parallel_(parameters.enable_parallel ? at_least(125) << LCDBUS__PARALLEL__SETUP_bp |
                                                   at_least(505) << LCDBUS__PARALLEL__PULSE_bp |
                                                   at_least(595) << LCDBUS__PARALLEL__RECOVER_bp
                                             : 0) {
    while (!has_link(link_)) {
      ++link_;
    }
    serial_ = has_serial() ? default_step() : 0;
  }

  /// Whether an idle peripheral takes this write.
  [[nodiscard]] bool takes(std::uint32_t offset, std::uint32_t value) const {
    if (offset == LCDBUS__CONFIG_offset) {
      return has_link(value & LCDBUS__CONFIG__LINK_bm);
    }
    return !built_.fixed_timing && (offset == LCDBUS__TICK_offset ||
                                    (offset == LCDBUS__PARALLEL_offset && built_.enable_parallel) ||
                                    (offset == LCDBUS__SERIAL_offset && has_serial()));
  }

  void write(std::uint32_t offset, std::uint32_t value) {
    if (offset == LCDBUS__CONFIG_offset) {
      link_ = value & LCDBUS__CONFIG__LINK_bm;
      if (built_.enable_i2c) {
        address_ = (value & LCDBUS__CONFIG__I2C_ADDRESS_bm) >> LCDBUS__CONFIG__I2C_ADDRESS_bp;
        control_bytes_ = value & LCDBUS__CONFIG__CONTROL_BYTES_bm;
      }
      if (built_.fixed_timing && has_serial()) {
        serial_ = default_step();
      }
    } else if (offset == LCDBUS__TICK_offset) {
      tick_ = value & LCDBUS__TICK__PERIOD_bm;
    } else if (offset == LCDBUS__PARALLEL_offset) {
      parallel_ = value & (LCDBUS__PARALLEL__SETUP_bm | LCDBUS__PARALLEL__PULSE_bm |
                           LCDBUS__PARALLEL__RECOVER_bm);
    } else if (offset == LCDBUS__SERIAL_offset) {
      serial_ = value & LCDBUS__SERIAL__STEP_bm;
    }
  }

  [[nodiscard]] std::uint32_t read(std::uint32_t offset) const {
    switch (offset) {
      case LCDBUS__CONFIG_offset:
        return control_bytes_ | address_ << LCDBUS__CONFIG__I2C_ADDRESS_bp | link_;
      case LCDBUS__TICK_offset:
        return tick_;
      case LCDBUS__PARALLEL_offset:
        return parallel_;
      case LCDBUS__SERIAL_offset:
        return serial_;
      default:
        return 0;
    }
  }

  [[nodiscard]] std::uint32_t link() const { return link_; }
  [[nodiscard]] bool is_parallel() const { return link_ <= LCDBUS__CONFIG__LINK__PARALLEL4; }
  [[nodiscard]] std::uint32_t i2c_address() const { return address_; }
  [[nodiscard]] bool sends_control_bytes() const { return control_bytes_ != 0; }

  // Times, in clocks.
  [[nodiscard]] Edge tick() const { return tick_ + kLeastClocks; }
  [[nodiscard]] Edge setup() const { return parallel_time(LCDBUS__PARALLEL__SETUP_bp); }
  [[nodiscard]] Edge pulse() const { return parallel_time(LCDBUS__PARALLEL__PULSE_bp); }
  [[nodiscard]] Edge recover() const { return parallel_time(LCDBUS__PARALLEL__RECOVER_bp); }
  [[nodiscard]] Edge step() const { return serial_ + kLeastClocks; }

 private:
  static constexpr std::uint32_t kLeastClocks = 2;  // a timing field counts clocks beyond these

  [[nodiscard]] Edge parallel_time(unsigned position) const {
    return (parallel_ >> position & 0xFFU) + kLeastClocks;
  }

  [[nodiscard]] bool has_serial() const {
    return built_.enable_spi || built_.enable_uart || built_.enable_i2c;
  }

  [[nodiscard]] bool has_link(std::uint32_t link) const {
    return (link <= LCDBUS__CONFIG__LINK__PARALLEL4 && built_.enable_parallel) ||
           (link == LCDBUS__CONFIG__LINK__SPI && built_.enable_spi) ||
           (link == LCDBUS__CONFIG__LINK__UART && built_.enable_uart) ||
           (link == LCDBUS__CONFIG__LINK__I2C && built_.enable_i2c);
  }

  /// The field for at least this time. Like the RTL, it rounds the rate up to 100 Hz.
  [[nodiscard]] std::uint32_t at_least(std::uint64_t nanoseconds) const {
    const std::uint64_t clocks =
        (nanoseconds * ((built_.clk_hz + 99) / 100) + 9'999'999) / 10'000'000;
    return std::max(static_cast<std::uint32_t>(clocks), kLeastClocks) - kLeastClocks;
  }

  [[nodiscard]] std::uint32_t default_step() const {
    if (built_.fixed_timing && link_ != LCDBUS__CONFIG__LINK__UART) {
      return at_least(5000);
    }
    return (built_.clk_hz + 4800) / 9600 - kLeastClocks;
  }

  Parameters built_;
  std::uint32_t link_ = 0;
  std::uint32_t address_;
  std::uint32_t control_bytes_ = 0;
  std::uint32_t tick_;
  std::uint32_t parallel_;
  std::uint32_t serial_ = 0;
};

}  // namespace lcdbus::model::peripheral
