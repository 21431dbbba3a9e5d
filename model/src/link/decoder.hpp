// The link layer: from edges to bytes, with the electrical rules.
#pragma once

#include "lcdbus/model/pins.hpp"
#include "lcdbus/model/screen.hpp"
#include "lcdbus/model/time.hpp"

namespace lcdbus::model {

/// A decoder lives from one power-on to the next.
class Decoder {
 public:
  Decoder() = default;
  Decoder(const Decoder&) = delete;
  Decoder(Decoder&&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  Decoder& operator=(Decoder&&) = delete;
  virtual ~Decoder() = default;

  /// The levels that the decoder starts from. They are no edges.
  virtual void begin(Time /*now*/, const Pins& /*pins*/) {}

  /// All the edges of one instant. Time has been advanced to it.
  virtual void change(Time now, const Pins& before, const Pins& after) = 0;

  /// The pins have stayed as they are up to `now`.
  virtual void advance(Time /*now*/, const Pins& /*pins*/) {}

  [[nodiscard]] virtual Drive drive(Time /*now*/) const { return {}; }
  [[nodiscard]] virtual Time next_drive_change(Time /*now*/) const { return Time::max(); }

  /// Adds what the link itself does to the module's look.
  virtual void add_to(Screen& /*screen*/) const {}
};

}  // namespace lcdbus::model
