// A peripheral with the controller and the transport of its panel.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/mirror.hpp"
#include "lcdbus/detail/parts.hpp"
#include "lcdbus/detail/peripheral.hpp"

namespace lcdbus::detail {

template <class Bus, const Settings& kSettings>
class Device : public Peripheral<Bus, kSettings>,
               public PartsOf<Device<Bus, kSettings>, kSettings>::Type {
  using Base = Peripheral<Bus, kSettings>;

 public:
  using Parts = typename PartsOf<Device, kSettings>::Type;
  using Base::settings;
  using Parts::traits;

  constexpr Device(const Bus& bus, const Settings& chosen, const Parts& parts)
      : Base(bus, chosen), Parts(parts) {}

  /// A backpack's port between two bytes.
  uint8_t resting_port = 0;

  void data(uint8_t byte) {
    this->transport().send(*this, LCDBUS__QUEUE__KIND__DATA, byte, Timing::Ordinary);
  }

  /// A controller has no way to print its prefix. The ROM's cell there is blank.
  constexpr uint8_t as_text(uint8_t code) const {
    return traits().prefix != 0 && code == traits().prefix ? kBlank : code;
  }

  /// The bytes of a command that has so many parameters, where they are not part of its code.
  constexpr uint32_t cost(uint32_t parameters) const {
    return traits().prefix != 0 ? 2 + parameters : 1;
  }

  // As the queue's own, but counted in the controller's bytes.
  bool has_room(uint32_t bytes) const { return this->can_take(entries(bytes)); }
  bool make_room(uint32_t bytes) { return this->reserve(entries(bytes)); }

  /// For a command with one parameter. If that is one entry, waiting for it is all it takes.
  bool make_room_for_a_move() {
    if (traits().prefix != 0 || this->further_entries() != 0) {
      return make_room(cost(1));
    }
    this->room();
    return this->ok();
  }

  /// About how many ticks a command takes in all, if after a prefix it has up to two `more` bytes.
  uint32_t duration(Timing::Wait wait, uint32_t more) const {
    if (settings().pacing == Pacing::BusyFlag) {
      const Chip& chip = settings().panel.chip;
      const Nanoseconds usual = wait == Timing::Clear ? chip.typical.clear : chip.typical.ordinary;
      return larger(count(usual), count(chip.first_poll)) >> 10U;
    }
    const uint32_t byte = this->rate().byte_ticks;
    return this->ticks(wait) + byte +
           (traits().prefix != 0 && more != 0 ? (byte + this->inner_ticks()) << (more - 1) : 0);
  }

  // Constants, if the template argument has them.
  constexpr unsigned rows() const { return glass().rows; }
  constexpr Lines lines() const { return glass().lines; }

  constexpr bool double_height(const Mirror& mirror) const {
    return traits().extended && mirror.tall;
  }
  constexpr bool two_lines(const Mirror& mirror) const {
    return lines() >= Lines::Two && !double_height(mirror);
  }

  uint8_t address_of(const Mirror& mirror, unsigned cell) const {
    const bool second = two_lines(mirror) && cell >= kLineCells;
    return static_cast<uint8_t>(second ? cell - kLineCells + hd44780::kSecondLine : cell);
  }

 private:
  constexpr const Panel& glass() const {
    return kSettings.panel.rows != 0 ? kSettings.panel : settings().panel;
  }

  constexpr uint32_t entries(uint32_t bytes) const {
    return bytes * (1U + this->further_entries());
  }
};

}  // namespace lcdbus::detail
