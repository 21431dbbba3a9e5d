// What the bus masters share. A master is a class with these static functions:
//
//   clock(top), set_reset(top, asserted), rest(top)   the top's clock, its reset, and an idle bus
//   read(rig, offset), write(rig, offset, value, lanes)   one access, with the rig's pauses
#pragma once

#include <cstdint>
#include <stdexcept>

namespace lcdbus::tb {

inline constexpr std::uint32_t kAddressMask = 0x3F;
inline constexpr unsigned kLaneMask = 0xF;

/// False for lcdbus_text, which has no interrupt and no backlight pin either.
template <class Master>
inline constexpr bool kHasRegisters = true;

inline void require(bool holds, const char* breach) {
  if (!holds) {
    throw std::logic_error(breach);
  }
}

/// Gives read() and write() to a master whose accesses differ only in a direction bit.
template <class Master>
struct OneChannel {
  template <class Rig>
  static std::uint32_t read(Rig& rig, std::uint32_t offset) {
    rig.run_clocks(rig.pause());
    return Master::access(rig, false, offset & kAddressMask, 0, kLaneMask);
  }

  template <class Rig>
  static void write(Rig& rig, std::uint32_t offset, std::uint32_t value, unsigned lanes) {
    rig.run_clocks(rig.pause());
    Master::access(rig, true, offset & kAddressMask, value, lanes & kLaneMask);
  }
};

}  // namespace lcdbus::tb
