// Firmware for the benchmark: it fills a screen with print(), then with write(). The port shows
// the number of the call while it runs.
#include "lcdbus/lcd.hpp"
#include "soc.h"

namespace {

constexpr auto kSettings = lcdbus::configure(lcdbus::kNhd0216bz, lcdbus::Hertz{SOC_CLOCK_HZ},
                                             lcdbus::Link::Parallel8, lcdbus::Pacing::Typical);
lcdbus::Lcd<lcdbus::Mmio<SOC_LCD_BASE>, kSettings> lcd;

// The compiler may assume nothing about the text, and move no work out of these two.
[[gnu::noipa]] lcdbus::Status print(const char* text) { return lcd.print(text); }
[[gnu::noipa]] lcdbus::Status write(const char* codes, size_t size) {
  return lcd.write(reinterpret_cast<const uint8_t*>(codes), size);
}

constexpr char kText[] = "0123456789ABCDEFGHIJKLMNOPQRSTUV";

}  // namespace

int firmware_main() {
  (void)lcd.begin();
  (void)lcd.wait_idle();
  SOC_PORT = 1;
  (void)print(kText);
  SOC_PORT = 0;

  (void)lcd.clear();
  (void)lcd.wait_idle();
  SOC_PORT = 2;
  (void)write(kText, sizeof kText - 1);
  SOC_PORT = 0;
  return static_cast<int>(lcd.wait_idle());
}
