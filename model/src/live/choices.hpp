// From the parameters of lcdbus_panel to the model's choices.
#pragma once

#include "lcdbus/model/live_panel.hpp"

namespace lcdbus::model {

struct LiveChoices {
  const Panel* panel;
  Link link;
  Options options;
};

/// Throws std::invalid_argument.
[[nodiscard]] LiveChoices choices_of(const LiveParameters& parameters);

}  // namespace lcdbus::model
