// The wires that the user names with `--map`.
#pragma once

#include <string>
#include <vector>

#include "check/pins/recording.hpp"
#include "check/pins/wiring.hpp"

namespace lcdbus::check {

/// A pin, and every line that the name given for it fits best.
struct MapChoice {
  std::string item;  ///< as the user wrote it
  const PinRole* role = nullptr;
  std::vector<Line> lines;  ///< the outermost first
};

/// Splits each text at the commas that a new PIN= follows.
[[nodiscard]] std::vector<std::string> map_items(const std::vector<std::string>& texts);

/// Whether every item names a pin among `roles`.
[[nodiscard]] bool map_fits(const std::vector<std::string>& items,
                            const std::vector<PinRole>& roles);

/// Throws std::invalid_argument for an item that names no pin or no signal. The time is linear in
/// the number of signals.
[[nodiscard]] std::vector<MapChoice> read_map(const std::vector<std::string>& items,
                                              const std::vector<PinRole>& roles,
                                              const std::vector<Signal>& signals);

/// Lines with the same waveform are one. Throws std::invalid_argument if a pin is left with
/// several.
[[nodiscard]] std::vector<Wire> settle_map(const std::vector<MapChoice>& choices,
                                           const Recording& recording);

}  // namespace lcdbus::check
