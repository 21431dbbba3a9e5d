// What `make soc FIRMWARE=` adds to start.S: constructors, main(), new, a clock and keys.
#include <stddef.h>
#include <stdint.h>

#include "lcdbus/bus.hpp"
#include "lcdbus/generated/lcdbus_registers.h"
#include "soc.h"

// The SoC has no input, so the keys are compiled in, each with a comma after it.
#ifndef SOC_KEYS
#define SOC_KEYS
#endif

// A firmware defines one of firmware_main(), main() and a sketch's pair.
[[gnu::weak]] int firmware_main();
[[gnu::weak]] int c_main(int count, char** arguments) __asm__("main");
[[gnu::weak]] void setup();
[[gnu::weak]] void loop();

namespace {

uint32_t cycles() {
  uint32_t count = 0;
#ifdef __riscv
  __asm__ volatile(".insn i SYSTEM, 2, %0, zero, -1024" : "=r"(count));  // rdcycle
#endif
  return count;
}

int run_firmware() {
  if (firmware_main != nullptr) {
    return firmware_main();
  }
  if (c_main != nullptr) {
    char* no_arguments = nullptr;
    return c_main(0, &no_arguments);
  }
  for (setup(); loop != nullptr;) {
    loop();
  }
  return 0;
}

}  // namespace

extern "C" {

extern void (*constructors_start[])();
extern void (*constructors_end[])();
[[noreturn]] void soc_halt(int result);

/// The simulation ends when the CPU halts, so the queue runs out first.
// NOLINTNEXTLINE(readability-identifier-naming): exit() calls it
[[noreturn]] void _exit(int result) {
  while ((lcdbus::Mmio<SOC_LCD_BASE>::read(LCDBUS__STATUS_offset) & LCDBUS__STATUS__IDLE_bm) == 0) {
  }
  constexpr int kLargest = 0x7F;  // that the port has room for
  soc_halt(result >= 0 && result < kLargest ? result : kLargest);
}

[[noreturn]] void soc_start() {
  for (auto* constructor = +constructors_start; constructor != +constructors_end; ++constructor) {
    (*constructor)();
  }
  _exit(run_firmware());
}

/// By subtracting, since this CPU cannot divide. It must be called once in 2^32 clocks.
uint32_t soc_milliseconds() {
  constexpr uint32_t kMillisecond = SOC_CLOCK_HZ / 1000;
  static uint32_t milliseconds = 0;
  static uint32_t counted = 0;
  for (const uint32_t now = cycles(); now - counted >= kMillisecond; counted += kMillisecond) {
    ++milliseconds;
  }
  return milliseconds;
}

void soc_sleep(uint32_t milliseconds) {
  for (const uint32_t start = soc_milliseconds(); soc_milliseconds() - start < milliseconds;) {
  }
}

int soc_key() {
  constexpr uint32_t kKeyGap = 250;  // ms
  static constexpr uint8_t kKeys[] = {SOC_KEYS 0};
  static size_t next = 0;
  static uint32_t due = kKeyGap;
  if (kKeys[next] == 0 || soc_milliseconds() < due) {
    return 0;
  }
  due += kKeyGap;
  return kKeys[next++];
}

// With no system to tell, these stop the CPU.
// NOLINTBEGIN(readability-identifier-naming): the libraries' names
[[gnu::weak, noreturn]] void abort() { __builtin_trap(); }
[[gnu::weak]] void __assert_func(const char* /*file*/, int /*line*/, const char* /*function*/,
                                 const char* /*condition*/) {
  abort();
}
[[gnu::weak]] void __cxa_pure_virtual() { abort(); }
// NOLINTEND(readability-identifier-naming)

void* malloc(size_t size);
void free(void* block);

}  // extern "C"

[[gnu::weak]] void* operator new(size_t size) {
  void* const block = malloc(size);
  if (block == nullptr) {
    abort();
  }
  return block;
}
[[gnu::weak]] void* operator new[](size_t size) { return operator new(size); }
[[gnu::weak]] void operator delete(void* block) noexcept { free(block); }
[[gnu::weak]] void operator delete(void* block, size_t /*size*/) noexcept { free(block); }
[[gnu::weak]] void operator delete[](void* block) noexcept { free(block); }
[[gnu::weak]] void operator delete[](void* block, size_t /*size*/) noexcept { free(block); }
