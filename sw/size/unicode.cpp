// Start-up and Unicode text, for `make size`, which chooses the alphabet.
#include "lcdbus/utf8.hpp"
#include "panel.hpp"

#ifndef ALPHABET
#define ALPHABET nullptr
#endif

static lcdbus::Lcd<lcdbus::Mmio<0x8000'0000>, kSettings> lcd;

extern "C" lcdbus::Status program(const char* text) {
  (void)lcd.begin();
  return print_utf8(lcd, text, lcdbus::Alphabets(ALPHABET)).status;
}
