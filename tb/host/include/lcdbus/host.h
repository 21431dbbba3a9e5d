/* lcdbus/host.hpp for tests in C, with one bench at a time. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(readability-identifier-naming): C names */
typedef enum {
  LCDBUS_HOST_UNPLUGGED,   /* the panel sees nothing, and drives nothing */
  LCDBUS_HOST_RW_GROUNDED, /* the panel's R/W is tied low */
  LCDBUS_HOST_DB7_HIGH,    /* so the busy flag never clears */
  LCDBUS_HOST_SCL_LOW,
  LCDBUS_HOST_SDA_LOW,
  LCDBUS_HOST_ACK_LOST
} lcdbus_host_fault_t;
/* NOLINTEND(readability-identifier-naming) */

/* Powers up a new panel, in place of any other. The link may be null, and the clock 0 for 50 MHz.
 * Gives null, or what is wrong. Each call below it ends the program if there is no panel. */
const char* lcdbus_host_start(const char* panel, const char* link, uint32_t clock_hz);
void lcdbus_host_stop(void);

/* Both let the queue run out first. Each row's text lasts until that row is asked for again; a row
 * that the panel lacks is null. The findings are a line each, and should be "". */
const char* lcdbus_host_row(unsigned row);
const char* lcdbus_host_findings(void);

void lcdbus_host_advance_us(uint64_t microseconds);
uint64_t lcdbus_host_now_us(void);

void lcdbus_host_on_interrupt(void (*handler)(void));
bool lcdbus_host_irq(void);

void lcdbus_host_set_fault(lcdbus_host_fault_t fault, bool present);
void lcdbus_host_brown_out(void);
void lcdbus_host_stray_pulse(void);

void lcdbus_host_type(const char* keys);

#ifdef __cplusplus
}
#endif
