/* Polled firmware in C, for the NHD-C0216CZ. */
#include "lcdbus/lcdbus.h"
#include "soc.h"

static lcdbus_t lcd;

int firmware_main(void) {
  const lcdbus_config_t config = {
      .base = SOC_LCD_BASE, .panel = &lcdbus_nhd_c0216cz, .clock_hz = SOC_CLOCK_HZ};
  const lcdbus_format_t hexadecimal = {.base = 16};

  lcdbus_status_t status = lcdbus_begin(&lcd, &config);
  if (status == LCDBUS_OK) {
    status = lcdbus_print(&lcd, "Hello from C\nat 0x");
  }
  if (status == LCDBUS_OK) {
    status = lcdbus_print_unsigned(&lcd, SOC_LCD_BASE, hexadecimal);
  }
  return (int)(status == LCDBUS_OK ? lcdbus_wait_idle(&lcd) : status);
}
