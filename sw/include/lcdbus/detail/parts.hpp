// Chooses a display's controller and transport: as types if its settings are constant, and else as
// tables of the same functions.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/detail/controllers/hd44780.hpp"
#include "lcdbus/detail/controllers/pic_bridge.hpp"
#include "lcdbus/detail/controllers/st7032.hpp"
#include "lcdbus/detail/transports/direct.hpp"
#include "lcdbus/detail/transports/expander.hpp"

namespace lcdbus::detail {

// clang-format off
template <class Device, Family> struct ControllerOf                          : Hd44780<Device> {};
template <class Device>         struct ControllerOf<Device, Family::St7032>  : St7032<Device> {};
template <class Device>         struct ControllerOf<Device, Family::St7032i> : St7032<Device> {};
template <class Device>         struct ControllerOf<Device, Family::Bridge>  : PicBridge<Device> {};

template <class Device, Link>   struct TransportOf                           : Direct<Device> {};
template <class Device>         struct TransportOf<Device, Link::Backpack>   : Expander<Device> {};
// clang-format on

/// What every controller does. Each function queues its bytes with their waits.
template <class Device>
struct ControllerTable {
  /// From power-on, or from any state, to taking commands. `afresh` is false in a recovery.
  void (*wake)(Device&, Mirror&, bool afresh);
  void (*command)(Device&, unsigned code, const uint8_t* parameters, size_t size);
  void (*clear)(Device&);
  void (*home)(Device&);
  void (*set_address)(Device&, uint8_t address);
  void (*shift)(Device&, bool left);
  void (*entry_mode)(Device&, unsigned bits);
  // These send what the mirror has.
  void (*display_control)(Device&, const Mirror&, unsigned unchanged_bits);
  void (*contrast)(Device&, const Mirror&);
  void (*brightness)(Device&, const Mirror&);
};

/// What every transport does; transports/direct.hpp describes each function.
template <class Device>
struct TransportTable {
  void (*power_up)(Device&, bool lit);
  void (*send)(Device&, uint32_t kind, unsigned byte, Timing::Wait);
  void (*strobe)(Device&, unsigned byte);
  void (*backlight)(Device&, bool lit);
};

template <class Device, class C>
inline constexpr ControllerTable<Device> kControllerTable{
    C::wake,  C::command,    C::clear,           C::home,     C::set_address,
    C::shift, C::entry_mode, C::display_control, C::contrast, C::brightness};

template <class Device, class T>
inline constexpr TransportTable<Device> kTransportTable{T::power_up, T::send, T::strobe,
                                                        T::backlight};

/// The figures are copies, so that they can be read in a C program's driver that is still all zero.
template <class Device>
struct RunTimeParts {
  const ControllerTable<Device>* controller_table;
  const TransportTable<Device>* transport_table;
  Traits controller_traits;
  uint8_t transport_entries;

  template <Family kFamily, Link kLink = Link::Default>
  static constexpr RunTimeParts of() {
    using C = ControllerOf<Device, kFamily>;
    using T = TransportOf<Device, kLink>;
    return {&kControllerTable<Device, C>, &kTransportTable<Device, T>, C::kTraits,
            T::kFurtherEntries};
  }

  static constexpr RunTimeParts of(const Settings& settings) {
    switch (settings.panel.chip.family) {
      case Family::St7032:
      case Family::St7032i:
        return of<Family::St7032>();
      case Family::Bridge:
        return of<Family::Bridge>();
      case Family::Hd44780:
        break;
    }
    return settings.link == Link::Backpack ? of<Family::Hd44780, Link::Backpack>()
                                           : of<Family::Hd44780>();
  }

  const ControllerTable<Device>& controller() const { return *controller_table; }
  const TransportTable<Device>& transport() const { return *transport_table; }
  constexpr const Traits& traits() const { return controller_traits; }
  /// A byte takes at most so many entries more than one.
  constexpr uint8_t further_entries() const { return transport_entries; }
};

template <class Device, const Settings& kSettings>
struct ConstantParts {
  using Controller = ControllerOf<Device, kSettings.panel.chip.family>;
  using Transport = TransportOf<Device, kSettings.link>;

  static constexpr Controller controller() { return {}; }
  static constexpr Transport transport() { return {}; }
  static constexpr const Traits& traits() { return Controller::kTraits; }
  static constexpr uint8_t further_entries() { return Transport::kFurtherEntries; }
};

/// It keeps the room of the tables, so that the C API can take one driver for the other.
template <class Device, const Settings& kSettings>
struct FamilyParts : ConstantParts<Device, kSettings> {
  RunTimeParts<Device> unused{};

  static constexpr FamilyParts of(const Settings& /*settings*/) { return {}; }
};

template <class Device, const Settings& kSettings, Known = known_of(kSettings)>
struct PartsOf {
  using Type = ConstantParts<Device, kSettings>;
};

template <class Device, const Settings& kSettings>
struct PartsOf<Device, kSettings, Known::Family> {
  using Type = FamilyParts<Device, kSettings>;
};

template <class Device, const Settings& kSettings>
struct PartsOf<Device, kSettings, Known::Nothing> {
  using Type = RunTimeParts<Device>;
};

}  // namespace lcdbus::detail
