// What an lcdbus_t holds. Included by lcdbus.cpp.
//
// The C functions are the same for every panel, so they use a driver that has its family as a
// table. Start-up and text, which every program links, are far smaller when they are compiled for
// one family. So one driver is seen as either of two types, which have the same members.
#pragma once

#include "lcdbus/console.hpp"
#include "lcdbus/lcd.hpp"
#include "lcdbus/lcdbus.h"
#include "lcdbus/screen_buffer.hpp"

namespace lcdbus::c {

inline void (*yield_hook)() = nullptr;

struct Bus {
  uintptr_t base;
  uint32_t (*reader)(uintptr_t);
  void (*writer)(uintptr_t, uint32_t);

  uint32_t read(uint32_t offset) const {
    return reader != nullptr ? reader(base + offset) : MmioAt{base}.read(offset);
  }
  void write(uint32_t offset, uint32_t value) const {
    writer != nullptr ? writer(base + offset, value) : MmioAt{base}.write(offset, value);
  }
  static void yield() {
    if (yield_hook != nullptr) {
      yield_hook();
    }
  }
};

using Driver = Lcd<Bus>;
using AnyDevice = detail::Device<Bus, kRunTime>;

/// As C++23's std::start_lifetime_as: the same bytes, as an object of another type.
template <class To, class From>
To& seen_as(From& object) {
  static_assert(sizeof(To) == sizeof(From));
  void* place = &object;
  __asm__ volatile("" : "+r"(place) : : "memory");
  return *static_cast<To*>(place);
}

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

template <const Settings& kFamily>
struct Tables {
  using Device = detail::Device<Bus, kFamily>;
  using C = typename Device::Controller;
  using T = typename Device::Transport;

  template <auto kFunction>
  static constexpr auto kCall = Entry<kFunction>::call;

  static constexpr detail::ControllerTable<AnyDevice> kController{
      kCall<C::wake>,        kCall<C::command>,  kCall<C::clear>,      kCall<C::home>,
      kCall<C::set_address>, kCall<C::shift>,    kCall<C::entry_mode>, kCall<C::display_control>,
      kCall<C::load_glyph>,  kCall<C::contrast>, kCall<C::brightness>};
  // Only a controller calls the others.
  static constexpr detail::TransportTable<AnyDevice> kTransport{nullptr, kCall<T::send>, nullptr,
                                                                nullptr};
  static constexpr AnyDevice::Parts kParts{&kController, &kTransport, C::kTraits,
                                           T::kFurtherEntries};
};

/// What only a program with a buffer or a console sets up.
struct Screen {
  ScreenBuffer<Driver> buffer;
  detail::Teletype teletype;

  explicit Screen(Driver& lcd) : buffer(lcd) {}
  static void* operator new(size_t /*size*/, Screen* place) { return place; }
};

/// All zero before lcdbus_begin(). Text goes to the display or to its buffer through `put`, so that
/// the code for numbers and Unicode exists once, and that for a buffer is linked only with one.
struct State : detail::NumberPrinter<State> {
  using Put = Written (*)(State&, const uint8_t*, size_t, detail::Bytes);

  Driver lcd;
  Put put_on_display;
  Put put_now;
  Status (*reserve_on_display)(Driver&, size_t) = nullptr;  // needed only when not blocking
  bool has_screen = false;
  union {
    Screen screen_if_made;
  };

  State(const Bus& bus, const Settings& settings, const AnyDevice::Parts& parts, Put own)
      : lcd(bus, settings, parts), put_on_display(own), put_now(own) {}
  // A freestanding compiler has no <new>.
  static void* operator new(size_t /*size*/, lcdbus_t* place) { return place; }

  bool made() const { return put_now != nullptr; }
  bool buffered() const { return put_now != put_on_display; }

  Screen& screen() {
    if (!has_screen) {
      new (&screen_if_made) Screen(lcd);
      has_screen = true;
    }
    return screen_if_made;
  }
  ScreenBuffer<Driver>& buffer() { return screen().buffer; }

  /// Calls `act` with the buffer or the display, whichever is in use.
  template <class Act>
  auto on_target(const Act& act) {
    return buffered() ? act(buffer()) : act(lcd);
  }

  Written put(const void* bytes, size_t size, detail::Bytes meaning) {
    return made() ? put_now(*this, static_cast<const uint8_t*>(bytes), size, meaning)
                  : Written{Status::NotStarted, 0};
  }

  // What numbers, print_utf8() and bar_graph() need of a target.

  using NumberPrinter::print;
  Status print(const char* text, size_t size) {
    return put(text, size, detail::Bytes::Text).status;
  }
  Status reserve(size_t cells) {
    return reserve_on_display != nullptr && !buffered() ? reserve_on_display(lcd, cells)
                                                        : Status::Ok;
  }
  Status draw(const uint8_t* rows, detail::Cell& cell, detail::Cell kept) {
    return buffered() ? buffer().draw(rows, cell, kept)
                      : buffer().borrow_char(rows, cell.code, detail::slots_in(&kept.code, 1));
  }
  Status write_cell(detail::Cell cell) {
    return buffered() ? buffer().write_cell(cell) : put(&cell.code, 1, detail::Bytes::Cells).status;
  }
  const Settings& settings() const { return lcd.settings(); }
};

static_assert(sizeof(State) <= sizeof(lcdbus_t));
static_assert(alignof(lcdbus_t) % alignof(State) == 0);

inline State& state(lcdbus_t* lcd) { return *__builtin_launder(reinterpret_cast<State*>(lcd)); }
inline Driver& driver(lcdbus_t* lcd) { return state(lcd).lcd; }

}  // namespace lcdbus::c
