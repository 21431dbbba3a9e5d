// How the C functions reach the code that is compiled for one family. Included by lcdbus.cpp.
#pragma once

#include "c_state.hpp"

namespace lcdbus::c {

/// A function of one family's device, for the table of a driver that does not know its family. The
/// call through that table is what keeps the two views of the device apart.
template <auto kFunction>
struct Entry;

template <class Device, class... Arguments, void (*kFunction)(Device&, Arguments...)>
struct Entry<kFunction> {
  [[gnu::noinline]] static void call(AnyDevice& device, Arguments... arguments) {
    kFunction(seen_as<Device>(device), arguments...);
  }
};

template <class OwnBus, const Settings& kFamily>
struct Tables {
  using Own = Lcd<OwnBus, kFamily>;
  using Device = detail::Device<OwnBus, kFamily>;
  using C = typename Device::Controller;
  using T = typename Device::Transport;

  template <auto kFunction>
  static constexpr auto kCall = Entry<kFunction>::call;

  static constexpr detail::ControllerTable<AnyDevice> kController{
      kCall<C::wake>,        kCall<C::command>,   kCall<C::clear>,      kCall<C::home>,
      kCall<C::set_address>, kCall<C::shift>,     kCall<C::entry_mode>, kCall<C::display_control>,
      kCall<C::contrast>,    kCall<C::brightness>};
  // Only a controller calls the others.
  static constexpr detail::TransportTable<AnyDevice> kTransport{nullptr, kCall<T::send>, nullptr,
                                                                nullptr};
  static constexpr AnyDevice::Parts kParts{&kController, &kTransport, C::kTraits,
                                           T::kFurtherEntries};

  static Written put(State& state, const uint8_t* codes, size_t size, detail::Bytes meaning) {
    return seen_as<Own>(state.lcd).put(codes, size, meaning);
  }
  static lcdbus_status_t wait_idle(Driver& lcd) { return to_c(seen_as<Own>(lcd).wait_idle()); }
};

}  // namespace lcdbus::c
