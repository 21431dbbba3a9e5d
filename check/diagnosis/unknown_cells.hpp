// The cells that were written with unknown levels, so that no letter is invented for them.
#pragma once

#include <bitset>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {

class UnknownCells {
 public:
  explicit UnknownCells(const Scene& scene) : scene_(scene) {}

  void see_levels(const Levels& before, const Levels& after);
  void see_change(const model::Change& change);

  /// The glass now. An unknown cell has a question mark for its code.
  [[nodiscard]] View view() const;

 private:
  const Scene& scene_;
  std::bitset<128> addresses_;
  std::uint64_t tainted_byte_ = 0;  ///< by its number among those written, counted from 1
};

}  // namespace lcdbus::check
