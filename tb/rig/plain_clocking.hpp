// The clock and reset of a top that has no bus to name them after.
#pragma once

namespace lcdbus::tb {

/// The base of a VerilatedRig's master whose top has `clk_i` and an active-high `rst_i`.
struct PlainClocking {
  template <class Top>
  static auto& clock(Top& top) {
    return top.clk_i;
  }

  template <class Top>
  static void set_reset(Top& top, bool asserted) {
    top.rst_i = asserted;
  }
};

}  // namespace lcdbus::tb
