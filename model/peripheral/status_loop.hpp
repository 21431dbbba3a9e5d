// Recognises firmware that polls STATUS, and moves it on to the first read that would see a change.
#pragma once

#include <cstdint>

#include "core.hpp"

namespace lcdbus::model::peripheral {

class StatusLoop {
 public:
  Edge longest_skip = 0;

  /// Any other access ends the loop.
  void interrupt() { polled_ = false; }

  /// Call it before each read of STATUS.
  void skip_turns(Core& core) {
    const Edge start = core.now();
    const Edge turn = start - last_poll_;
    const std::uint32_t status = core.read(LCDBUS__STATUS_offset);
    repeats_ = polled_ && status == last_status_ && turn <= kLongestTurn ? repeats_ + 1 : 0;
    if (repeats_ >= kRepeatsInLoop && core.due() != kNever && turn <= longest_skip) {
      core.run_until_news(start + longest_skip / turn * turn);
      core.run_until(start + (core.now() - start + turn - 1) / turn * turn);
    }
    last_status_ = core.read(LCDBUS__STATUS_offset);
    repeats_ = last_status_ == status ? repeats_ : 0;
    last_poll_ = core.now();
    polled_ = true;
  }

 private:
  static constexpr Edge kLongestTurn = 256;  // clocks from one read to the next
  static constexpr unsigned kRepeatsInLoop = 2;

  bool polled_ = false;  // the last access read STATUS
  unsigned repeats_ = 0;
  std::uint32_t last_status_ = 0;
  Edge last_poll_ = 0;
};

}  // namespace lcdbus::model::peripheral
