// What a host puts on the port of an I2C expander, and which pin order makes sense of it.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "check/pins/i2c_traffic.hpp"
#include "check/pins/reading.hpp"
#include "lcdbus/model/backpack.hpp"

namespace lcdbus::check {

struct PortState {
  model::Time time{};  ///< of its transfer
  std::uint8_t levels = 0;
  bool was_read = false;
};

using PortTraffic = std::vector<PortState>;

/// To a PCF8574, every byte is a state of the port.
[[nodiscard]] PortTraffic pcf8574_traffic(const std::vector<Transfer>& transfers, unsigned address);
/// To an MCP23008, each write opens with the number of a register. Nothing if these do not.
[[nodiscard]] std::optional<PortTraffic> mcp23008_traffic(const std::vector<Transfer>& transfers,
                                                          unsigned address);

/// The writes that E latches, on a board with this order.
[[nodiscard]] std::vector<Strobe> port_strobes(const PortTraffic& traffic,
                                               const model::PortOrder& order);

/// One of the boards that are sold, unless some other order makes far more sense. For another, the
/// backlight is taken to be on for most of the time.
[[nodiscard]] model::PortOrder likeliest_order(const PortTraffic& traffic);

/// Of the instructions that come before any data.
[[nodiscard]] Sense sense_of_opening(const PortTraffic& traffic, const model::PortOrder& order);

}  // namespace lcdbus::check
