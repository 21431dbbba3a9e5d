// The controller layer: from bytes to state, with the busy rules.
#pragma once

#include <cstdint>

#include "lcdbus/model/screen.hpp"
#include "lcdbus/model/time.hpp"

namespace lcdbus::model {

/// A controller lives from one power-on to the next.
class Controller {
 public:
  Controller() = default;
  Controller(const Controller&) = delete;
  Controller(Controller&&) = delete;
  Controller& operator=(const Controller&) = delete;
  Controller& operator=(Controller&&) = delete;
  virtual ~Controller() = default;

  /// Takes the state that a host's initialisation leaves.
  virtual void assume_initialised(Link link) = 0;

  [[nodiscard]] virtual Screen screen(Time now) const = 0;
};

/// A controller that only listens.
class SerialController : public Controller {
 public:
  /// A byte has arrived. `rs` means nothing to a controller without that pin.
  virtual void receive(Time now, std::uint8_t byte, bool rs) = 0;
};

}  // namespace lcdbus::model
