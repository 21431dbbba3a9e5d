// The user's logic of lcdbus_text, as a master for a VerilatedRig.
#pragma once

#include "tb/rig/master.hpp"
#include "tb/rig/plain_clocking.hpp"
#include "tb/rig/text_core.hpp"

namespace lcdbus::tb {

/// A write takes one clock and goes to the RAM. A read takes one clock and gives the two outputs.
struct TextPort : PlainClocking {
  template <class Top>
  static void rest(Top& top) {
    top.write_i = 0;
  }

  template <class Rig>
  static std::uint32_t read(Rig& rig, std::uint32_t /*offset*/) {
    rig.tick();
    return (rig.top().synced_o ? TextCore::kSynced : 0) |
           (rig.top().error_o ? TextCore::kError : 0);
  }

  template <class Rig>
  static void write(Rig& rig, std::uint32_t address, std::uint32_t value, unsigned /*lanes*/) {
    rig.top().write_i = 1;
    rig.top().address_i = static_cast<std::uint8_t>(address);
    rig.top().data_i = static_cast<std::uint8_t>(value);
    rig.tick();
    rest(rig.top());
  }
};

template <>
inline constexpr bool kHasRegisters<TextPort> = false;

}  // namespace lcdbus::tb
