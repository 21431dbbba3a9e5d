// The C++ driver's queue entries, played into the model's pins, put the text on the glass.
#include <cstdio>
#include <string>

#include "lcdbus/lcd.hpp"
#include "lcdbus/model/display.hpp"
#include "registers.h"

namespace {

namespace model = lcdbus::model;
using std::chrono::microseconds;

model::Display display(*model::find_panel("nhd-0216bz"), model::Link::Parallel8);
model::Time now{};

/// Stands in for the peripheral, with 1 us for a tick and for each phase of E.
struct Peripheral {
  static uint32_t read(uint32_t offset) { return read_idle_register(offset); }

  static void write(uint32_t offset, uint32_t value) {
    if (offset != LCDBUS__QUEUE_offset) {
      return;
    }
    const uint32_t kind = (value & LCDBUS__QUEUE__KIND_bm) >> LCDBUS__QUEUE__KIND_bp;
    if (kind != LCDBUS__QUEUE__KIND__WAIT && kind != LCDBUS__QUEUE__KIND__PINS) {
      model::Pins pins;
      pins.rs = kind == LCDBUS__QUEUE__KIND__DATA;
      pins.db = static_cast<uint8_t>(value);
      for (const bool e : {false, true, false}) {
        pins.e = e;
        display.set_pins(now += microseconds(1), pins);
      }
    }
    now += microseconds(value >> LCDBUS__QUEUE__WAIT_bp);
  }
};

constexpr auto kSettings = lcdbus::configure(lcdbus::kNhd0216bz, lcdbus::Hertz{50'000'000});
lcdbus::Lcd<Peripheral, kSettings> lcd;

}  // namespace

int main() {
  const bool sent = lcd.begin() == lcdbus::Status::Ok && lcd.print("Hello") == lcdbus::Status::Ok;
  display.advance(now);
  const model::Screen screen = display.screen();
  const std::string row(screen.codes[0].begin(), screen.codes[0].end());
  std::printf("\"%s\", %zu findings\n", row.c_str(), display.findings().size());
  return sent && screen.visible && !display.has_errors() && row == "Hello           " ? 0 : 1;
}
