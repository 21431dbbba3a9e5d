/* A driver written from the register manual alone: no header of lcdbus, only numbers. */
#include "programs.h"

#define ID 0x00U
#define VERSION 0x04U
#define CAPS 0x08U
#define READ 0x0CU
#define QUEUE 0x10U
#define STATUS 0x14U
#define IRQ_ENABLE 0x18U
#define CONTROL 0x1CU
#define CONFIG 0x20U
#define TICK 0x24U
#define PARALLEL 0x28U
#define SERIAL 0x2CU

#define IDLE 0x02U
#define READ_READY 0x04U
#define ERROR 0x08U
#define REFUSED 0x20U

#define COMMAND 0x100U
#define READ_DATA 0x200U
#define WAIT 0x400U
#define PINS 0x600U
#define POLL 0x1000U
#define TICKS(count) ((uint32_t)(count) << 16U)

static uint32_t await(uint32_t bits) {
  uint32_t status = 0;
  for (long left = 50000000; left != 0 && (status & bits) == 0; --left) {
    status = released_read(STATUS);
  }
  return status;
}

static void push(uint32_t entry) {
  await(0xFFFF0000U);
  released_write(QUEUE, entry);
}

static void print(const char* text, uint32_t pacing) {
  for (; *text != 0; ++text) {
    push(pacing | (uint8_t)*text);
  }
}

static uint32_t field(uint32_t clock_hz, uint32_t nanoseconds) {
  const uint64_t clocks = ((uint64_t)clock_hz * nanoseconds + 999999999U) / 1000000000U;
  return clocks < 2 ? 0 : (uint32_t)clocks - 2;
}

int released_registers(uint32_t clock_hz) {
  int faults = released_read(ID) != 0x4C434442U || released_read(VERSION) >> 8U != 1;
  faults += (released_read(CAPS) & 0xFFFF001FU) != 0x0040000FU;
  faults += released_read(CONFIG) != 0x2800U || released_read(STATUS) != 0x00400003U;

  /* The integration guide's words, which rely on the reset values. */
  push(0x9C400400U);
  push(0x138);
  push(0x10C);
  push(0x101);
  print("Reset values", 0);
  released_write(TICK, 1);
  faults += (await(IDLE) & (REFUSED | ERROR)) != (REFUSED | ERROR);
  released_write(STATUS, REFUSED);

  released_write(CONFIG, 0);
  released_write(TICK, field(clock_hz, 1000));
  released_write(PARALLEL,
                 field(clock_hz, 40) | field(clock_hz, 230) << 8U | field(clock_hz, 270) << 16U);
  released_write(SERIAL, 1234);
  released_write(IRQ_ENABLE, 0xF);
  faults += released_read(SERIAL) != 1234 || released_read(IRQ_ENABLE) != 0xF;
  push(PINS | 1U | TICKS(1));
  push(COMMAND | 0x80U | POLL | TICKS(1));
  push(READ_DATA | TICKS(50));
  await(READ_READY);
  const char first[] = {(char)released_read(READ), 0};
  released_write(STATUS, READ_READY);
  push(COMMAND | 0xC0U | TICKS(50));
  print("Own timing: ", POLL | TICKS(1));
  print(first, TICKS(50));
  await(IDLE);

  push(WAIT | TICKS(1000));
  print("flushed", 0);
  released_write(CONTROL, 1);
  return faults + (await(IDLE) != 0x00400003U);
}
