/* The C driver's text reaches the queue. */
#include <stdio.h>
#include <string.h>

#include "lcdbus/lcdbus.h"
#include "registers.h"

static char text[17];

static void write_register(uintptr_t offset, uint32_t value) {
  const size_t length = strlen(text);
  const uint32_t kind = (value & LCDBUS__QUEUE__KIND_bm) >> LCDBUS__QUEUE__KIND_bp;
  if (offset == LCDBUS__QUEUE_offset && kind == LCDBUS__QUEUE__KIND__DATA && length < 16) {
    text[length] = (char)value;
  }
}

int main(void) {
  static lcdbus_t lcd;
  const lcdbus_config_t config = {.panel = &lcdbus_nhd_0216bz,
                                  .clock_hz = 50000000,
                                  .read = read_idle_register,
                                  .write = write_register};
  lcdbus_status_t status = lcdbus_begin(&lcd, &config);
  if (status == LCDBUS_OK) {
    status = lcdbus_print(&lcd, "Hello");
  }
  printf("%s: \"%s\"\n", lcdbus_describe(status), text);
  return status != LCDBUS_OK || strcmp(text, "Hello") != 0;
}
