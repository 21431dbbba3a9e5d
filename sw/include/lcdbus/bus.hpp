// Register access. A bus is any type with `read` and `write`; offsets count bytes. If it also has
// `yield`, the driver calls that whenever it has to wait.
#pragma once

#include <stdint.h>

#ifdef LCDBUS_HOST
extern "C" uint32_t lcdbus_host_read(uintptr_t address);
extern "C" void lcdbus_host_write(uintptr_t address, uint32_t value);
#endif

namespace lcdbus {

/// Memory-mapped registers at an address known only at run time. In a program that links
/// lcdbus::host they are those of the simulated peripheral.
struct MmioAt {
  uintptr_t base;

#ifdef LCDBUS_HOST
  uint32_t read(uint32_t offset) const { return lcdbus_host_read(base + offset); }
  void write(uint32_t offset, uint32_t value) const { lcdbus_host_write(base + offset, value); }
#else
  uint32_t read(uint32_t offset) const {
    return *reinterpret_cast<volatile uint32_t*>(base + offset);
  }
  void write(uint32_t offset, uint32_t value) const {
    *reinterpret_cast<volatile uint32_t*>(base + offset) = value;
  }
#endif
};

/// The same at an address known when the program is compiled.
template <uintptr_t kBase>
struct Mmio {
  [[gnu::always_inline]] static uint32_t read(uint32_t offset) {
    return MmioAt{kBase}.read(offset);
  }
  [[gnu::always_inline]] static void write(uint32_t offset, uint32_t value) {
    MmioAt{kBase}.write(offset, value);
  }
};

/// A bus whose driver calls `kYield` between two looks at a queue that it waits for.
template <class Bus, void (*kYield)()>
struct Yielding : Bus {
  static void yield() { kYield(); }
};

namespace detail {

template <class Bus>
auto yield_on(Bus& bus, int /*preferred*/) -> decltype(bus.yield()) {
  return bus.yield();
}
template <class Bus>
void yield_on(Bus& /*bus*/, long /*otherwise*/) {}

/// A volatile access keeps its order only against other volatile ones. This keeps all the rest.
inline void compiler_barrier() {
#ifdef __GNUC__
  __asm__ volatile("" ::: "memory");
#endif
}

}  // namespace detail
}  // namespace lcdbus
