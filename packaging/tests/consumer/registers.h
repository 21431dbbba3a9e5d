/* What an idle peripheral with every engine reads as. */
#pragma once

#include "lcdbus/generated/lcdbus_registers.h"

static inline uint32_t read_idle_register(uintptr_t offset) {
  switch (offset) {
    case LCDBUS__ID_offset:
      return LCDBUS__ID__MAGIC_reset;
    case LCDBUS__VERSION_offset:
      return LCDBUS__VERSION__MAJOR_reset << LCDBUS__VERSION__MAJOR_bp;
    case LCDBUS__CAPS_offset:
      return 64U << LCDBUS__CAPS__DEPTH_bp | 0xFU;
    case LCDBUS__STATUS_offset:
      return 64U << LCDBUS__STATUS__FREE_bp | LCDBUS__STATUS__IDLE_bm | LCDBUS__STATUS__LOW_bm;
    default:
      return 0;
  }
}
