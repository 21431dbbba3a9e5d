// Plays a waveform into the golden model.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "check/pins/wiring.hpp"
#include "check/waveform/waveform.hpp"
#include "lcdbus/model/display.hpp"

namespace lcdbus::check {

struct Replayed {
  std::vector<std::string> notes;  ///< about levels that were neither 0 nor 1
  bool low_data_used = false;      ///< one of DB3 to DB0 was low at some time
};

/// A floating pin reads high, as the panel's pull-ups make it. An unknown one keeps its last level.
Replayed replay(Waveform& waveform, const Wiring& wiring, model::Display& display,
                const std::function<void(double)>& progress);

}  // namespace lcdbus::check
