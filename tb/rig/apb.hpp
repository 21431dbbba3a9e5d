// An APB4 master for a VerilatedRig.
#pragma once

#include "tb/rig/master.hpp"

namespace lcdbus::tb {

struct Apb : OneChannel<Apb> {
  template <class Top>
  static auto& clock(Top& top) {
    return top.pclk;
  }

  template <class Top>
  static void set_reset(Top& top, bool asserted) {
    top.presetn = !asserted;
  }

  template <class Top>
  static void rest(Top& top) {
    top.s_apb_psel = 0;
    top.s_apb_penable = 0;
  }

  template <class Rig>
  static std::uint32_t access(Rig& rig, bool write, std::uint32_t offset, std::uint32_t value,
                              unsigned lanes) {
    auto& top = rig.top();
    top.s_apb_psel = 1;
    top.s_apb_pwrite = write;
    top.s_apb_paddr = static_cast<std::uint8_t>(offset);
    top.s_apb_pstrb = static_cast<std::uint8_t>(write ? lanes : 0);
    top.s_apb_pwdata = value;
    rig.tick();
    top.s_apb_penable = 1;
    rig.settle();
    require(top.s_apb_pready && !top.s_apb_pslverr, "the slave waited, or failed");
    const std::uint32_t data = top.s_apb_prdata;
    rig.rise();
    rest(top);
    return data;
  }
};

}  // namespace lcdbus::tb
