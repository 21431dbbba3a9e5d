// A backpack: the small board with a PCF8574 that puts a parallel module on I2C.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdbus/model/time.hpp"

namespace lcdbus::model {

/// tPV: the port follows a byte this long after its acknowledge begins. It is a maximum.
constexpr Time kPortDelay = std::chrono::microseconds{4};

/// Which bit of the expander's port, 0 to 7, goes to each pin. The defaults are the common order.
struct PortOrder {
  int rs = 0;
  std::optional<int> rw = 1;  ///< none if the board grounds it
  int e = 2;
  std::array<int, 4> db{4, 5, 6, 7};  ///< DB4 first
  std::optional<int> backlight = 3;
  bool backlight_active_low = false;
};

[[nodiscard]] bool operator==(const PortOrder& a, const PortOrder& b);

struct Backpack {
  std::uint8_t address = 0x27;  ///< the 7-bit form
  PortOrder order{};
};

struct NamedOrder {
  std::string_view name;
  PortOrder order;
};

/// The orders of the boards that are sold, the commonest first.
[[nodiscard]] const std::vector<NamedOrder>& port_orders();

/// Takes the name of one of those, or a list such as "rs=0,rw=1,e=2,db4=4,db5=5,db6=6,db7=7,bl=!3",
/// in which `rw` and `bl` are optional and `!` means active low. Throws std::invalid_argument, with
/// the cause, for anything else.
[[nodiscard]] PortOrder parse_port_order(std::string_view text);
/// The text that gives this order.
[[nodiscard]] std::string name(const PortOrder& order);
/// Throws std::invalid_argument unless each pin has a bit of its own.
void validate(const PortOrder& order);

/// Whether a PCF8574 or a PCF8574A can be strapped to this address.
[[nodiscard]] bool is_expander_address(unsigned address);

}  // namespace lcdbus::model
