/* Interrupt-driven firmware in C, for the NHD-0216S3Z on I2C. */
#include "countdown.h"
#include "lcdbus/lcdbus.h"
#include "soc.h"

static const char kText[] = "C interrupts\n" COUNTDOWN;

static lcdbus_t lcd;
static size_t sent;
static volatile lcdbus_status_t outcome;

void on_lcd_interrupt(void) {
  size_t taken = 0;
  const lcdbus_status_t status =
      lcdbus_try_print(&lcd, kText + sent, sizeof kText - 1 - sent, &taken);
  sent += taken;
  if (status != LCDBUS_WOULD_BLOCK) {
    lcdbus_enable_interrupts(&lcd, 0);
    outcome = status;
  }
}

int firmware_main(void) {
  const lcdbus_config_t config = {.base = SOC_LCD_BASE,
                                  .panel = &lcdbus_nhd_0216s3z,
                                  .clock_hz = SOC_CLOCK_HZ,
                                  .link = LCDBUS_I2C};
  const lcdbus_status_t status = lcdbus_begin(&lcd, &config);
  if (status != LCDBUS_OK) {
    return (int)status;
  }
  outcome = LCDBUS_WOULD_BLOCK;
  lcdbus_enable_interrupts(&lcd, LCDBUS__IRQ_ENABLE__LOW_bm);
  unmask_lcd_interrupt();
  while (outcome == LCDBUS_WOULD_BLOCK) {
    /* The CPU is free for other work. The handler has the driver until it is done. */
  }
  return (int)(outcome == LCDBUS_OK ? lcdbus_wait_idle(&lcd) : outcome);
}
