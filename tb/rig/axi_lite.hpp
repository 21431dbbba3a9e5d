// AXI4-Lite masters for a VerilatedRig.
#pragma once

#include "lcdbus/generated/lcdbus_registers.h"
#include "tb/rig/master.hpp"

namespace lcdbus::tb {

/// With pauses, address and data come in either order and responses are left waiting; and a write
/// may have a read of the ID register beside it.
struct AxiLite {
  template <class Top>
  static auto& clock(Top& top) {
    return top.aclk;
  }

  template <class Top>
  static void set_reset(Top& top, bool asserted) {
    top.aresetn = !asserted;
  }

  template <class Top>
  static void rest(Top& top) {
    top.s_axil_awvalid = top.s_axil_wvalid = top.s_axil_bready = 0;
    top.s_axil_arvalid = top.s_axil_rready = 0;
  }

  template <class Rig>
  static std::uint32_t read(Rig& rig, std::uint32_t offset) {
    return run(rig, false, true, offset);
  }

  template <class Rig>
  static void write(Rig& rig, std::uint32_t offset, std::uint32_t value, unsigned lanes) {
    rig.top().s_axil_awaddr = offset & kAddressMask;
    rig.top().s_axil_wdata = value;
    rig.top().s_axil_wstrb = lanes & kLaneMask;
    const bool with_read = rig.pause() != 0;
    const std::uint32_t id = run(rig, true, with_read, LCDBUS__ID_offset);
    require(!with_read || id == LCDBUS__ID__MAGIC_reset, "a read beside a write gave wrong data");
  }

 private:
  /// The master's side of one handshake, which it raises after a delay.
  struct Channel {
    bool open;
    unsigned delay;

    [[nodiscard]] bool up(unsigned clock) const { return open && clock >= delay; }
  };

  template <class Rig>
  static std::uint32_t run(Rig& rig, bool writes, bool reads, std::uint32_t read_offset) {
    auto& top = rig.top();
    Channel aw{writes, rig.pause()};
    Channel w{writes, rig.pause()};
    Channel b{writes, 2 * rig.pause()};
    Channel ar{reads, rig.pause()};
    Channel r{reads, 2 * rig.pause()};
    const unsigned deadline = aw.delay + w.delay + b.delay + ar.delay + r.delay + 10;
    top.s_axil_araddr = read_offset & kAddressMask;
    std::uint32_t data = 0;
    for (unsigned clock = 0; b.open || r.open; ++clock) {
      require(clock < deadline, "the slave stalled");
      top.s_axil_awvalid = aw.up(clock);
      top.s_axil_wvalid = w.up(clock);
      top.s_axil_bready = b.up(clock);
      top.s_axil_arvalid = ar.up(clock);
      top.s_axil_rready = r.up(clock);
      rig.settle();
      require(!top.s_axil_bvalid || (b.open && !aw.open && !w.open),
              "a write response came unasked");
      require(!top.s_axil_rvalid || (r.open && !ar.open), "a read response came unasked");
      data = top.s_axil_rvalid ? top.s_axil_rdata : data;
      aw.open = aw.open && !(top.s_axil_awvalid && top.s_axil_awready);
      w.open = w.open && !(top.s_axil_wvalid && top.s_axil_wready);
      b.open = b.open && !(top.s_axil_bvalid && top.s_axil_bready);
      ar.open = ar.open && !(top.s_axil_arvalid && top.s_axil_arready);
      r.open = r.open && !(top.s_axil_rvalid && top.s_axil_rready);
      rig.rise();
    }
    rest(top);
    return data;
  }
};

/// A converter from 64 bits: every store is two writes, of which one has no byte lane.
struct AxiLiteFrom64 : AxiLite {
  template <class Rig>
  static void write(Rig& rig, std::uint32_t offset, std::uint32_t value, unsigned lanes) {
    for (const std::uint32_t half : {offset & ~4U, offset | 4U}) {
      AxiLite::write(rig, half, value, half == offset ? lanes : 0);
    }
  }
};

}  // namespace lcdbus::tb
