// The least firmware that shows text. The timing is worked out by the compiler.
#include "lcdbus/lcd.hpp"

using lcdbus::operator""_MHz;

constexpr auto kSettings = lcdbus::configure(lcdbus::kNhd0216bz, 50_MHz);
static lcdbus::Lcd<lcdbus::Mmio<0x8000'0000>, kSettings> lcd;

int main() {
  const bool shown = lcd.begin() == lcdbus::Status::Ok &&  //
                     lcd.print("Hello,\nworld!") == lcdbus::Status::Ok;
  return shown ? 0 : 1;
}
