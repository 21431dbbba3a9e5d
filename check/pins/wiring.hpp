// Which signal of a waveform is which pin of the panel.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/pins/pin_names.hpp"

namespace lcdbus::check {

struct Wire {
  const PinRole* role = nullptr;
  std::optional<std::size_t> net;  ///< none for a pin that is tied to a level
  int bit = 0;                     ///< of the net's value
  bool inverted = false;           ///< a tied pin is low, unless this is set
  std::string source;              ///< as `--map` would name it
};

struct Wiring {
  model::Link link{};
  std::vector<Wire> wires;
  std::vector<std::string> notes;  ///< each choice that the user might have made otherwise

  [[nodiscard]] bool has(std::string_view pin) const;
};

/// `map` holds "pin=signal" items, which come first; the other pins are found by name. With no
/// `link`, the pins decide it. Throws std::invalid_argument, listing the candidates and the `--map`
/// or `--link` to pass, if a pin is missing or ambiguous.
[[nodiscard]] Wiring find_wiring(const std::vector<Signal>& signals, const model::Panel& panel,
                                 std::optional<model::Link> link,
                                 const std::vector<std::string>& map);

}  // namespace lcdbus::check
