// How long the panel is known to stay busy after each instruction. The golden model always takes
// the same time for one, so the fast model's pacer can leave out the polls whose answer it knows.
#pragma once

#include <array>
#include <cstddef>

#include "engines.hpp"

namespace lcdbus::model::peripheral {

class BusyTimes {
 public:
  /// A transfer is complete. Only the time after a whole byte written is of use.
  void begin(Edge now, const Request& request) {
    usable_ = !request.read && !request.nibble;
    index_ = request.command ? request.data : kData;
    began_ = last_busy_ = now;
  }

  /// A poll is complete. Gives the edge up to which any poll would end as busy.
  Edge see(Edge now, bool busy) {
    if (!usable_) {
      return now;
    }
    Edge& known = clocks_[index_];
    if (busy) {
      last_busy_ = now;
    } else if (known == 0) {
      known = last_busy_ - began_;
    }
    return began_ + known;
  }

  /// The polls under way, if any, do not time an instruction.
  void interrupt() { usable_ = false; }

 private:
  static constexpr std::size_t kData = 256;

  std::array<Edge, kData + 1> clocks_{};
  std::size_t index_ = 0;
  bool usable_ = false;
  Edge began_ = 0;
  Edge last_busy_ = 0;
};

}  // namespace lcdbus::model::peripheral
