// Start-up and print, for `make size`.
#include "lcdbus/lcd.hpp"
#include "panel.hpp"

static lcdbus::Lcd<lcdbus::Mmio<0x8000'0000>, kSettings> lcd;

extern "C" lcdbus::Status program(const char* text) {
  (void)lcd.begin();  // if it fails, so does print()
  return lcd.print(text);
}
