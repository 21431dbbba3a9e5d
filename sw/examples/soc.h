/* The example SoC, as C and C++ firmware sees it. docs/soc.md describes it. */
#pragma once

#include <stdint.h>

#ifndef SOC_CLOCK_HZ
#define SOC_CLOCK_HZ 50000000
#endif

#define SOC_LCD_BASE 0x80000000U

#ifdef __cplusplus
extern "C" {
#endif

#ifdef LCDBUS_HOST
extern volatile uint32_t soc_host_port;
#define SOC_PORT soc_host_port
#else
#define SOC_PORT (*(volatile uint32_t*)0x40000000U)
#endif

/* The firmware defines this. The start-up code puts 0x80 plus its result on the port, and halts. */
int firmware_main(void);

/* Firmware that uses the interrupt defines the handler, and then unmasks it. */
void on_lcd_interrupt(void);
void unmask_lcd_interrupt(void);

/* These three exist under `make soc FIRMWARE=` and lcdbus::host. soc_key() gives 0 if none waits.
 */
uint32_t soc_milliseconds(void);
void soc_sleep(uint32_t milliseconds);
int soc_key(void);

#ifdef __cplusplus
}
#endif
