// What an lcdbus_t holds. Included by lcdbus.cpp.
//
// The C functions are the same for every panel, so they use a driver that has its family as a
// table. Start-up, text and waiting, which every program links, are far smaller when they are
// compiled for one family. So one driver is seen as either of two types, which have the same
// members.
#pragma once

#include "lcdbus/console.hpp"
#include "lcdbus/lcd.hpp"
#include "lcdbus/lcdbus.h"
#include "lcdbus/screen_buffer.hpp"

namespace lcdbus::c {

static_assert(count(Status::Stuck) == LCDBUS_STUCK);
constexpr lcdbus_status_t to_c(Status status) { return static_cast<lcdbus_status_t>(status); }

inline void (*yield_hook)() = nullptr;

/// Memory-mapped registers. It has a Bus's members, and never calls the two functions.
struct MappedBus : MmioAt {
  uint32_t (*reader)(uintptr_t);
  void (*writer)(uintptr_t, uint32_t);

  static void yield() {
    if (yield_hook != nullptr) {
      yield_hook();
    }
  }
};

/// The same, or the program's own two functions.
struct Bus : MappedBus {
  uint32_t read(uint32_t offset) const {
    return reader != nullptr ? reader(base + offset) : MmioAt::read(offset);
  }
  void write(uint32_t offset, uint32_t value) const {
    writer != nullptr ? writer(base + offset, value) : MmioAt::write(offset, value);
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
  lcdbus_status_t (*wait_idle)(Driver&);
  Status (*reserve_if_hurried)(State&, size_t);  // needed only when not blocking
  bool has_screen;
  union {
    Screen screen_if_made;
  };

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
    const auto* const codes = reinterpret_cast<const uint8_t*>(text);
    return made() ? put_now(*this, codes, size, detail::Bytes::Text).status : Status::NotStarted;
  }
  Status reserve(size_t cells) {
    return reserve_if_hurried != nullptr ? reserve_if_hurried(*this, cells) : Status::Ok;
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
