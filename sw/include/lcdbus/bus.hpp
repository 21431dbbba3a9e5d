// Register access. A bus is any type with these two functions; offsets count bytes.
#pragma once

#include <stdint.h>

namespace lcdbus {

/// Memory-mapped registers at an address known when the program is compiled.
template <uintptr_t kBase>
struct Mmio {
  static uint32_t read(uint32_t offset) {
    return *reinterpret_cast<volatile uint32_t*>(kBase + offset);
  }
  static void write(uint32_t offset, uint32_t value) {
    *reinterpret_cast<volatile uint32_t*>(kBase + offset) = value;
  }
};

/// Memory-mapped registers at an address known only at run time.
struct MmioAt {
  uintptr_t base;

  uint32_t read(uint32_t offset) const {
    return *reinterpret_cast<volatile uint32_t*>(base + offset);
  }
  void write(uint32_t offset, uint32_t value) const {
    *reinterpret_cast<volatile uint32_t*>(base + offset) = value;
  }
};

}  // namespace lcdbus
