/* A unit test in C of firmware in C. */
#include <stdio.h>
#include <string.h>

#include "lcdbus/host.h"
#include "lcdbus/lcdbus.h"

static int failures;

#define EXPECT(condition) \
  ((condition) ? (void)0 : (void)(++failures, printf("line %d: %s\n", __LINE__, #condition)))

static lcdbus_t lcd;
static int interrupts;

static void on_idle(void) {
  ++interrupts;
  lcdbus_enable_interrupts(&lcd, 0);
}

int main(void) {
  const lcdbus_config_t config = {
      .base = 0x40001000, .panel = &lcdbus_aqm0802, .clock_hz = 12000000};
  EXPECT(strstr(lcdbus_host_start("aqm0802", "spi", 0), "choose from i2c") != NULL);
  EXPECT(lcdbus_host_start("AQM0802", NULL, 12000000) == NULL);
  EXPECT(lcdbus_begin(&lcd, &config) == LCDBUS_OK);
  (void)lcdbus_print(&lcd, "from C");

  lcdbus_host_on_interrupt(on_idle);
  lcdbus_enable_interrupts(&lcd, LCDBUS__IRQ_ENABLE__IDLE_bm);
  lcdbus_host_advance_us(100000);
  EXPECT(interrupts == 0 && !lcdbus_host_irq());
  lcdbus_host_advance_us(200000);
  EXPECT(interrupts == 1 && lcdbus_host_now_us() / 1000 == 300);
  EXPECT(strcmp(lcdbus_host_row(0), "from C  ") == 0 && lcdbus_host_row(2) == NULL);
  EXPECT(strcmp(lcdbus_host_findings(), "") == 0);

  lcdbus_host_set_fault(LCDBUS_HOST_SDA_LOW, true);
  (void)lcdbus_print(&lcd, "!");
  EXPECT(lcdbus_wait_idle(&lcd) == LCDBUS_STUCK);
  lcdbus_host_set_fault(LCDBUS_HOST_SDA_LOW, false);
  lcdbus_host_brown_out();
  EXPECT(strcmp(lcdbus_host_row(0), "        ") == 0);
  EXPECT(lcdbus_recover(&lcd) == LCDBUS_OK);
  EXPECT(strcmp(lcdbus_host_row(0), "from C! ") == 0);
  lcdbus_host_stop();
  return failures;
}
