// Watches for the three wake-ups of "initialising by instruction", and checks their spacing.
#pragma once

#include "checker.hpp"

namespace lcdbus::model {

/// It counts E pulses, not instructions: in 4-bit mode two wake-ups make one instruction.
class WakeUpWatch {
 public:
  struct Pulse {
    Time rose;
    Time fell;
    bool is_wake_up;   ///< RS is low, and DB7 to DB4 are 0011
    bool ends_a_pair;  ///< the controller takes it as a low nibble
  };

  /// Takes every write pulse.
  void see(Checker& checker, const Pulse& pulse);

 private:
  int run_ = 0;  ///< wake-ups in a row, up to the three that count
  Pulse first_{};
  Pulse second_{};
};

}  // namespace lcdbus::model
