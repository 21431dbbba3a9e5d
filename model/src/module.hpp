// Puts a controller behind a link. Each pair that exists is one row of the table in module.cpp.
#pragma once

#include <memory>
#include <optional>

#include "context.hpp"
#include "controller/controller.hpp"
#include "link/decoder.hpp"

namespace lcdbus::model {

/// The parts that live from one power-on to the next.
struct Module {
  std::unique_ptr<Controller> controller;
  std::unique_ptr<Decoder> decoder;
};

struct PowerUp {
  Context& context;
  const Options& options;
  Link link;
  std::optional<Time> time;
  Jumpers jumpers;         ///< of a PIC bridge
  BridgeSettings& stored;  ///< likewise
};

[[nodiscard]] bool chip_has_link(Chip chip, Link link);

/// The panel's chip must have the link.
[[nodiscard]] Module power_up(const PowerUp& power);

}  // namespace lcdbus::model
