// What goes into the module's pins, and what comes out.
#pragma once

#include <cstdint>

namespace lcdbus::model {

/// Levels as the panel sees them. The defaults are the idle levels; pins of other links are
/// ignored.
struct Pins {
  // Parallel. The ST7032's SPI uses `rs` too.
  bool e = false;
  bool rs = false;
  bool rw = false;
  bool db_oe = true;    ///< the host drives `db`; while false, `db` is whatever the bus shows
  std::uint8_t db = 0;  ///< a 4-bit link uses bits 7 to 4

  // ST7032 SPI. I2C uses `scl` too, and the ST7032's `rst_n`.
  bool rst_n = true;
  bool csb = true;
  bool scl = true;
  bool si = false;

  // PIC bridge: UART and SPI. Any I2C link uses `sda`.
  bool rx = true;
  bool ss_n = true;
  bool sck = true;
  bool sdi = false;
  bool sda = true;  ///< the resolved line: low if the host or the panel pulls it low
};

[[nodiscard]] constexpr bool operator==(const Pins& a, const Pins& b) {
  return a.e == b.e && a.rs == b.rs && a.rw == b.rw && a.db_oe == b.db_oe && a.db == b.db &&
         a.rst_n == b.rst_n && a.csb == b.csb && a.scl == b.scl && a.si == b.si && a.rx == b.rx &&
         a.ss_n == b.ss_n && a.sck == b.sck && a.sdi == b.sdi && a.sda == b.sda;
}

[[nodiscard]] constexpr bool operator!=(const Pins& a, const Pins& b) { return !(a == b); }

/// What the panel drives.
struct Drive {
  std::uint8_t db = 0;       ///< zero outside `db_mask`
  std::uint8_t db_mask = 0;  ///< the bits of `db` that the panel drives
  bool sda_low = false;      ///< an I2C acknowledge, or a zero that is read
};

[[nodiscard]] constexpr bool operator==(const Drive& a, const Drive& b) {
  return a.db == b.db && a.db_mask == b.db_mask && a.sda_low == b.sda_low;
}

[[nodiscard]] constexpr bool operator!=(const Drive& a, const Drive& b) { return !(a == b); }

}  // namespace lcdbus::model
