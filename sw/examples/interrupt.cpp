// Interrupt-driven firmware in C++, for the NHD-0216S3Z on its UART.
#include "countdown.h"
#include "lcdbus/lcd.hpp"
#include "soc.h"

namespace {

using lcdbus::Status;

constexpr auto kSettings =
    lcdbus::configure(lcdbus::kNhd0216s3z, lcdbus::Hertz{SOC_CLOCK_HZ}, lcdbus::Link::Uart);
lcdbus::Lcd<lcdbus::Mmio<SOC_LCD_BASE>, kSettings> lcd;

constexpr char kText[] = "C++ interrupts\n" COUNTDOWN;
size_t sent;
volatile Status outcome;

}  // namespace

void on_lcd_interrupt() {
  const lcdbus::Written written = lcd.try_print(kText + sent, sizeof kText - 1 - sent);
  sent += written.count;
  if (written.status != Status::WouldBlock) {
    lcd.enable_interrupts(0);
    outcome = written.status;
  }
}

int firmware_main() {
  const Status status = lcd.begin();
  if (status != Status::Ok) {
    return static_cast<int>(status);
  }
  outcome = Status::WouldBlock;
  lcd.enable_interrupts(lcdbus::QueueLow);
  unmask_lcd_interrupt();
  while (outcome == Status::WouldBlock) {
    // The CPU is free for other work. The handler has the driver until it is done.
  }
  return static_cast<int>(outcome == Status::Ok ? lcd.wait_idle() : outcome);
}
