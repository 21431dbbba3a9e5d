/* The example SoC, as C and C++ firmware sees it. docs/soc.md describes it. */
#pragma once

#include <stdint.h>

#ifndef SOC_CLOCK_HZ
#define SOC_CLOCK_HZ 50000000
#endif

#define SOC_LCD_BASE 0x80000000U
#define SOC_PORT (*(volatile uint32_t*)0x40000000U)

#ifdef __cplusplus
extern "C" {
#endif

/* The firmware defines this. The start-up code puts 0x80 plus its result on the port, and halts. */
int firmware_main(void);

/* Firmware that uses the interrupt defines the handler, and then unmasks it. */
void on_lcd_interrupt(void);
void unmask_lcd_interrupt(void);

#ifdef __cplusplus
}
#endif
