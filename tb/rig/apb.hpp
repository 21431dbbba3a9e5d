// APB masters for a VerilatedRig.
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
    request(rig.top(), write, offset, value, lanes);
    rig.tick();
    rig.top().s_apb_penable = 1;
    const std::uint32_t data = complete(rig);
    rest(rig.top());
    return data;
  }

  template <class Top>
  static void request(Top& top, bool write, std::uint32_t offset, std::uint32_t value,
                      unsigned lanes) {
    top.s_apb_psel = 1;
    top.s_apb_pwrite = write;
    top.s_apb_paddr = static_cast<std::uint8_t>(offset);
    top.s_apb_pstrb = static_cast<std::uint8_t>(write ? lanes : 0);
    top.s_apb_pwdata = value;
  }

  /// The last clock of the access phase.
  template <class Rig>
  static std::uint32_t complete(Rig& rig) {
    rig.settle();
    require(rig.top().s_apb_pready && !rig.top().s_apb_pslverr, "the slave waited, or failed");
    const std::uint32_t data = rig.top().s_apb_prdata;
    rig.rise();
    return data;
  }
};

/// A bridge such as PULP's: PSEL is always high and there is no setup phase, so accesses can come
/// in every clock. Between them the other lines carry whatever was there before.
struct ApbWithoutSetup : OneChannel<ApbWithoutSetup> {
  template <class Top>
  static auto& clock(Top& top) {
    return Apb::clock(top);
  }

  template <class Top>
  static void set_reset(Top& top, bool asserted) {
    Apb::set_reset(top, asserted);
  }

  template <class Top>
  static void rest(Top& top) {
    top.s_apb_psel = 1;
    top.s_apb_penable = 0;
  }

  template <class Rig>
  static std::uint32_t access(Rig& rig, bool write, std::uint32_t offset, std::uint32_t value,
                              unsigned lanes) {
    Apb::request(rig.top(), write, offset, value, lanes);
    rig.top().s_apb_penable = 1;
    rig.settle();
    if (!rig.top().s_apb_pready) {
      rig.rise();
    }
    const std::uint32_t data = Apb::complete(rig);
    rest(rig.top());
    return data;
  }
};

}  // namespace lcdbus::tb
