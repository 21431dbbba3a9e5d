/* Links for a bare CPU, given only the two functions that the compiler may call. */
#include "lcdbus/lcdbus.h"

void* memset(void* to, int value, size_t size) {
  while (size-- != 0) {
    ((volatile char*)to)[size] = (char)value;
  }
  return to;
}

void* memcpy(void* to, const void* from, size_t size) {
  while (size-- != 0) {
    ((volatile char*)to)[size] = ((const char*)from)[size];
  }
  return to;
}

bool start(void) {
  static lcdbus_t lcd;
  const lcdbus_config_t config = {
      .base = 0x80000000, .panel = &lcdbus_nhd_0216bz, .clock_hz = 50000000};
  return lcdbus_begin(&lcd, &config) == LCDBUS_OK && lcdbus_print(&lcd, "Hello") == LCDBUS_OK;
}
