// Finds the pins of a waveform by what they do, with their names as evidence.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "check/pins/choice.hpp"
#include "check/pins/opening.hpp"
#include "check/pins/recording.hpp"

namespace lcdbus::check {

struct PinRequest {
  const model::Panel* panel = nullptr;  ///< null to try every kind of module
  std::optional<model::Link> link;
  std::vector<std::string> map;  ///< "pin=signal" items, which are never overruled
  model::Options options;
  BackpackChoice backpack;
  /// Opens the file, and is called again for each further reading.
  std::function<std::unique_ptr<Waveform>()> open;
  std::function<void(double)> progress;
  /// Called after the first reading of the file. It may throw.
  std::function<void(const Waveform&)> vet;
};

struct FoundPins {
  std::unique_ptr<Waveform> waveform;  ///< owns the signals that the wires point to
  std::unique_ptr<Recording> recording;
  std::vector<std::string> file_warnings;  ///< of the reading that made the recording
  bool file_is_cut_off = false;
  Choice choice;
  Opening opening;
};

/// Throws std::invalid_argument, with the `--map` or `--link` to pass, if neither the names nor the
/// traffic point to any wiring.
[[nodiscard]] FoundPins find_pins(const PinRequest& request);

}  // namespace lcdbus::check
