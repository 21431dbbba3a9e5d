// The wiring that the signals' names alone point to.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "check/pins/wiring.hpp"

namespace lcdbus::check {

struct NamedWiring {
  std::optional<Wiring> wiring;  ///< if each pin that is needed has one signal
  std::string complaint;         ///< otherwise the candidates, and the `--map` to pass
  bool lacks_pins = false;       ///< no signal is named like one of them
  std::size_t found = 0;         ///< the pins that some signal is named like
};

/// The family's mapped wires come first.
[[nodiscard]] NamedWiring wiring_by_name(const std::vector<Signal>& signals, const Family& family);

}  // namespace lcdbus::check
