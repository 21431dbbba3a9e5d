// Polled firmware in C++. The boards run it too.
#include "lcdbus/lcd.hpp"
#include "lcdbus/utf8.hpp"
#include "soc.h"

#ifndef PANEL
#define PANEL kNhd0216bz
#endif
#ifndef LINK
#define LINK Parallel4
#endif

namespace {

using lcdbus::Status;

constexpr auto kSettings =
    lcdbus::configure(lcdbus::PANEL, lcdbus::Hertz{SOC_CLOCK_HZ}, lcdbus::Link::LINK);
lcdbus::Lcd<lcdbus::Mmio<SOC_LCD_BASE>, kSettings> lcd;

}  // namespace

// A fault stays set, so the last call reports that of any before it.
int firmware_main() {
  const Status status = lcd.begin();
  if (status != Status::Ok) {
    return static_cast<int>(status);
  }
  (void)lcd.print("Hello from C++\n");
  (void)lcd.print(215, {10, 0, 1});
  (void)print_utf8(lcd, "°C on rv32i");
  return static_cast<int>(lcd.wait_idle());
}
