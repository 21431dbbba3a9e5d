// Which signal of a waveform is which pin of the panel.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "check/pins/pin_names.hpp"
#include "lcdbus/model/backpack.hpp"

namespace lcdbus::check {

/// The bits of a wider signal are not tried as control pins.
constexpr int kWidestPort = 32;

/// One bit of a signal, or a fixed level.
struct Line {
  const Signal* signal = nullptr;  ///< null for a fixed level
  int bit = 0;                     ///< of the signal's value
  bool inverted = false;           ///< a fixed level is low, unless this is set
};

[[nodiscard]] inline Line inverse(Line line) {
  line.inverted = !line.inverted;
  return line;
}

/// Whether the two are one wire, perhaps under two names.
[[nodiscard]] bool is_same_wire(const Line& a, const Line& b);

struct Wire {
  const PinRole* role = nullptr;
  Line line;
  bool mapped = false;  ///< the user named it
};

/// What the user has said of a backpack. The rest is found from its traffic.
struct BackpackChoice {
  std::optional<std::uint8_t> address;
  std::optional<model::PortOrder> order;
};

/// A kind of module on one link. Both parallel links are one family, with the link `Parallel8`
/// unless the user has said otherwise.
struct Family {
  const model::Panel* panel = nullptr;
  model::Link link{};
  bool link_given = false;
  std::vector<Wire> mapped;
  BackpackChoice backpack{};

  [[nodiscard]] const std::vector<PinRole>& roles() const { return pin_roles(*panel, link); }
  [[nodiscard]] const PinRole& role(std::string_view pin) const;
  [[nodiscard]] bool is_parallel() const { return roles().front().name == "e"; }
  /// The line that the user gave for this pin, or null.
  [[nodiscard]] const Line* mapped_line(std::string_view pin) const;
};

struct Wiring {
  const model::Panel* panel = nullptr;
  model::Link link{};
  std::vector<Wire> wires;         ///< in the order of the roles
  std::vector<std::string> notes;  ///< each choice that the user might have made otherwise
  model::Backpack backpack{};      ///< on that link
  /// The panel sees nothing before this, as when a capture opens with the second half of a byte.
  model::Time starts_at = model::Time::min();

  /// Null if the pin has no wire.
  [[nodiscard]] const Line* line(std::string_view pin) const;
  [[nodiscard]] bool has(std::string_view pin) const { return line(pin) != nullptr; }
  [[nodiscard]] bool uses(const Line& line) const;
  [[nodiscard]] std::vector<std::size_t> nets() const;
  void add(const Wire& wire);
};

/// "db4" for 4.
[[nodiscard]] std::string data_pin(int db_bit);

}  // namespace lcdbus::check
