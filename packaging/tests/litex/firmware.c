/* Uses each display of the example SoC, at the address and interrupt of LiteX's headers. */
#include "lcdbus/generated/lcdbus_registers.h"

#define LCD ((volatile lcdbus_registers_t*)LCD_BASE)
#define COG ((volatile lcdbus_registers_t*)COG_BASE)
#define BRIDGE ((volatile lcdbus_registers_t*)BRIDGE_BASE)

/* PicoRV32's waitirq, which returns the pending interrupts. */
static inline uint32_t wait_for_interrupt(void) {
  uint32_t pending = 0;
  __asm__ volatile(".insn r 0x0b, 4, 4, %0, x0, x0" : "=r"(pending));
  return pending;
}

/* The reset address. There is no stack: everything fits in registers. */
void start(void) {
  const uint32_t tick = 1U << LCDBUS__QUEUE__WAIT_bp;
  COG->QUEUE = tick | 'S';
  BRIDGE->QUEUE = tick | 'U';

  LCD->CONFIG = LCDBUS__CONFIG__LINK__PARALLEL4;
  LCD->QUEUE = tick | LCD->ID >> 24U;
  LCD->QUEUE = tick | LCDBUS__QUEUE__KIND__READ_DATA << LCDBUS__QUEUE__KIND_bp;
  LCD->IRQ_ENABLE = LCDBUS__IRQ_ENABLE__READ_READY_bm;
  if (wait_for_interrupt() == 1U << LCD_INTERRUPT) {
    LCD->QUEUE = tick | LCD->READ;
  }

  while ((BRIDGE->STATUS & LCDBUS__STATUS__IDLE_bm) == 0) {
  }
  BRIDGE->CONFIG = 0x28U << LCDBUS__CONFIG__I2C_ADDRESS_bp | LCDBUS__CONFIG__LINK__I2C;
  BRIDGE->QUEUE = tick;
  for (;;) {
  }
}
