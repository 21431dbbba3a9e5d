// An Avalon memory-mapped host for a VerilatedRig.
#pragma once

#include "tb/rig/master.hpp"

namespace lcdbus::tb {

struct Avalon : OneChannel<Avalon> {
  template <class Top>
  static auto& clock(Top& top) {
    return top.clk;
  }

  template <class Top>
  static void set_reset(Top& top, bool asserted) {
    top.reset = asserted;
  }

  template <class Top>
  static void rest(Top& top) {
    top.avs_read = 0;
    top.avs_write = 0;
  }

  template <class Rig>
  static std::uint32_t access(Rig& rig, bool write, std::uint32_t offset, std::uint32_t value,
                              unsigned lanes) {
    auto& top = rig.top();
    top.avs_read = !write;
    top.avs_write = write;
    top.avs_address = static_cast<std::uint8_t>(offset / 4);
    top.avs_byteenable = static_cast<std::uint8_t>(lanes);
    top.avs_writedata = value;
    require(top.avs_waitrequest, "the agent answered before it was asked");
    rig.tick();
    require(!top.avs_waitrequest, "the agent waited for more than a clock");
    const std::uint32_t data = top.avs_readdata;
    rig.tick();
    rest(top);
    return data;
  }
};

}  // namespace lcdbus::tb
