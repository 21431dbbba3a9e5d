// An AHB-Lite master for a VerilatedRig. An access returns as the last clock of its data phase
// begins, so the address phase of one that follows at once overlaps that clock, as the bus allows.
#pragma once

#include "tb/rig/master.hpp"

namespace lcdbus::tb {

struct Ahb : OneChannel<Ahb> {
  static constexpr std::uint8_t kIdle = 0;
  static constexpr std::uint8_t kNonsequential = 2;
  static constexpr std::uint8_t kHalfword = 1;
  static constexpr std::uint8_t kWord = 2;

  template <class Top>
  static auto& clock(Top& top) {
    return top.hclk;
  }

  template <class Top>
  static void set_reset(Top& top, bool asserted) {
    top.hresetn = !asserted;
  }

  /// The decoder goes on selecting the slave.
  template <class Top>
  static void rest(Top& top) {
    top.s_ahb_hsel = 1;
    top.s_ahb_htrans = kIdle;
    top.s_ahb_hready = 1;
  }

  /// The bus has sizes in place of byte lanes, and with no lane there is no transfer.
  template <class Rig>
  static std::uint32_t access(Rig& rig, bool write, std::uint32_t offset, std::uint32_t value,
                              unsigned lanes) {
    auto& top = rig.top();
    top.s_ahb_htrans = lanes != 0 ? kNonsequential : kIdle;
    top.s_ahb_haddr = static_cast<std::uint8_t>(offset);
    top.s_ahb_hwrite = write;
    top.s_ahb_hsize = lanes == kLaneMask ? kWord : kHalfword;
    rig.tick();
    rest(top);
    top.s_ahb_haddr = static_cast<std::uint8_t>(~offset & kAddressMask);
    top.s_ahb_hwdata = value;
    rig.settle();
    if (!top.s_ahb_hreadyout) {
      require(lanes != 0, "the slave waited in an idle transfer");
      top.s_ahb_hready = 0;
      rig.tick();
      top.s_ahb_hready = 1;
    }
    require(top.s_ahb_hreadyout && !top.s_ahb_hresp, "the slave waited twice, or failed");
    return top.s_ahb_hrdata;
  }
};

}  // namespace lcdbus::tb
