// Links for a bare CPU, with no C or C++ library.
#include "lcdbus/lcd.hpp"

constexpr auto kSettings = lcdbus::configure(lcdbus::kNhd0216bz, lcdbus::Hertz{50'000'000});
static lcdbus::Lcd<lcdbus::Mmio<0x8000'0000>, kSettings> lcd;

extern "C" bool start() {
  return lcd.begin() == lcdbus::Status::Ok && lcd.print("Hello") == lcdbus::Status::Ok;
}
