// Wishbone B4 masters for a VerilatedRig.
#pragma once

#include "tb/rig/master.hpp"

namespace lcdbus::tb {

/// A classic master holds its strobe until the acknowledge. A pipelined one offers its next
/// request as soon as the last is accepted: here, during the acknowledge of a write.
template <bool kPipelined>
struct Wishbone : OneChannel<Wishbone<kPipelined>> {
  template <class Top>
  static auto& clock(Top& top) {
    return top.wb_clk_i;
  }

  template <class Top>
  static void set_reset(Top& top, bool asserted) {
    top.wb_rst_i = asserted;
  }

  /// The pipelined master keeps CYC up, as on a shared bus while another slave is addressed.
  template <class Top>
  static void rest(Top& top) {
    top.wb_cyc_i = kPipelined;
    top.wb_stb_i = 0;
  }

  template <class Rig>
  static std::uint32_t access(Rig& rig, bool write, std::uint32_t offset, std::uint32_t value,
                              unsigned lanes) {
    auto& top = rig.top();
    top.wb_cyc_i = 1;
    top.wb_stb_i = 1;
    top.wb_we_i = write;
    top.wb_adr_i = offset & kAddressMask;
    top.wb_sel_i = lanes & kLaneMask;
    top.wb_dat_i = value;
    if (kPipelined && top.wb_stall_o) {
      rig.tick();
    }
    require(!top.wb_stall_o && !top.wb_ack_o, "the slave stalled, or acknowledged twice");
    rig.tick();
    require(top.wb_ack_o, "the slave did not acknowledge in the next clock");
    const std::uint32_t data = top.wb_dat_o;
    if (kPipelined) {
      // The request has been accepted, so the slave may rely on none of it.
      top.wb_stb_i = 0;
      top.wb_adr_i = ~offset & kAddressMask;
      top.wb_dat_i = ~value;
    }
    if (!kPipelined || !write) {
      rig.tick();
      rest(top);
    }
    return data;
  }
};

/// A classic master that gives up a read before each access, as one does on a timeout or a flush.
/// After a write it drops CYC alone, as behind a decoder that gives every slave the one STB.
struct AbortingWishbone : Wishbone<false> {
  template <class Rig>
  static std::uint32_t read(Rig& rig, std::uint32_t offset) {
    abort_a_read(rig);
    return Wishbone::read(rig, offset);
  }

  template <class Rig>
  static void write(Rig& rig, std::uint32_t offset, std::uint32_t value, unsigned lanes) {
    abort_a_read(rig);
    Wishbone::write(rig, offset, value, lanes);
    rig.top().wb_stb_i = 1;
  }

 private:
  template <class Rig>
  static void abort_a_read(Rig& rig) {
    auto& top = rig.top();
    top.wb_cyc_i = top.wb_stb_i = 1;
    top.wb_we_i = 0;
    rig.tick();
    rest(top);
    rig.settle();
    require(!top.wb_ack_o, "the slave acknowledged after CYC had dropped");
    rig.rise();
  }
};

}  // namespace lcdbus::tb
