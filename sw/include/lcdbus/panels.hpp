// What the driver knows of each panel. To describe another, copy the nearest one and change it.
#pragma once

#include <stdint.h>

#include "lcdbus/units.hpp"

namespace lcdbus {

enum class Family : uint8_t { Hd44780, St7032, Bridge, St7032i };
/// `Backpack` is I2C to a PCF8574 on the parallel pins.
enum class Link : uint8_t { Default, Parallel8, Parallel4, Spi, Uart, I2c, Backpack };
enum class Rom : uint8_t { A00, St7032, A02 };

/// How rows map to the controller's lines. Rows 2 and 3 continue the lines of rows 0 and 1.
enum class Lines : uint8_t {
  One,
  Tall,  // one line in the 5x10 font
  Two,
  Split,  // one row, whose right half is the second line
};

struct Waits {
  Nanoseconds ordinary;
  Nanoseconds clear;  // also Home
};

/// Parallel bus minimums. Data setup is shorter than the pulse on every chip.
struct Edges {
  Nanoseconds cycle;
  Nanoseconds write_pulse;
  Nanoseconds read_pulse;
  Nanoseconds setup8;
  Nanoseconds setup4;
};

struct Chip {
  Family family;
  Rom rom;
  Waits typical;           // the sheet's figures
  Waits safe;              // at the slowest oscillator
  Nanoseconds power_on;    // the sheet's; 0 for a panel that is known to be up already
  Nanoseconds first_poll;  // the busy flag means nothing before this
  Edges edges;
};

/// How an ST7032 makes the voltage for its glass.
struct GlassSupply {
  uint8_t contrast = 32;  // at the start, 0 to 63
  uint8_t ratio = 5;      // of the follower, 0 to 7
  bool booster = true;    // only up to 3.5 V
};

struct Panel {
  Chip chip;
  uint8_t columns;
  uint8_t rows;
  Lines lines;
  bool backlight;
  GlassSupply supply{};
};

// clang-format off
//                                family           ROM          typical              safe                 power-on first poll
//                                tC        tPW write tPW read  tAS 8-bit tAS 4-bit
inline constexpr Chip kSplc780d  {Family::Hd44780, Rom::A00,    {38_us,    1520_us}, {100_us,   4100_us}, 15_ms,   0_us,
                                 {500_ns,   230_ns,   230_ns,   40_ns,    40_ns}};
inline constexpr Chip kSt7066u   {Family::Hd44780, Rom::A00,    {37_us,    1520_us}, {53_us,    2160_us}, 40_ms,   80_us,
                                 {1200_ns,  460_ns,   480_ns,   0_ns,     0_ns}};
inline constexpr Chip kNt7605    {Family::Hd44780, Rom::A00,    {40_us,    1640_us}, {57_us,    2330_us}, 15_ms,   0_us,
                                 {500_ns,   300_ns,   300_ns,   60_ns,    100_ns}};
inline constexpr Chip kHd44780u  {Family::Hd44780, Rom::A00,    {37_us,    1520_us}, {53_us,    2160_us}, 15_ms,   0_us,
                                 {500_ns,   230_ns,   230_ns,   40_ns,    40_ns}};
inline constexpr Chip kSt7032    {Family::St7032,  Rom::St7032, {26300_ns, 1080_us}, {28600_ns, 1172_us}, 40_ms,   0_us, {}};
inline constexpr Chip kSt7032i   {Family::St7032i, Rom::St7032, {26300_ns, 1080_us}, {28600_ns, 1172_us}, 40_ms,   0_us, {}};
inline constexpr Chip kPicBridge {Family::Bridge,  Rom::A00,    {100_us,   1500_us}, {150_us,   2250_us}, 100_ms,  0_us, {}};
// Makers change controllers without changing the part number, and a chip is twice as slow at 3.3 V.
// This is the worst of the four parallel ones at either supply. Only typical pacing goes below it.
inline constexpr Chip kAnyHd44780{Family::Hd44780, Rom::A00,    {40_us,    1640_us}, {100_us,   4100_us}, 40_ms,   0_us,
                                 {1200_ns,  460_ns,   480_ns,   100_ns,   100_ns}};

//                                    chip        columns rows lines         backlight
inline constexpr Panel kNhd0216bz    {kSplc780d,  16,     2,   Lines::Two,   true};
inline constexpr Panel kNhd0108cz    {kSt7066u,   8,      1,   Lines::One,   true};
inline constexpr Panel kNhdC0216az   {kNt7605,    16,     2,   Lines::Two,   false};
inline constexpr Panel kNhdC0216cz   {kSt7032,    16,     2,   Lines::Two,   true};
inline constexpr Panel kNhd0216s3z   {kPicBridge, 16,     2,   Lines::Two,   true};
inline constexpr Panel kGeneric8x2   {kHd44780u,  8,      2,   Lines::Two,   true};
inline constexpr Panel kGeneric16x1  {kHd44780u,  16,     1,   Lines::Split, true};
inline constexpr Panel kGeneric16x2  {kHd44780u,  16,     2,   Lines::Two,   true};
inline constexpr Panel kGeneric16x4  {kHd44780u,  16,     4,   Lines::Two,   true};
inline constexpr Panel kGeneric20x2  {kHd44780u,  20,     2,   Lines::Two,   true};
inline constexpr Panel kGeneric20x4  {kHd44780u,  20,     4,   Lines::Two,   true};
inline constexpr Panel kGeneric40x2  {kHd44780u,  40,     2,   Lines::Two,   true};
// As their makers start them at 3.3 V:                                              contrast, ratio, booster
inline constexpr Panel kNhdC0216ciz  {kSt7032i,   16,     2,   Lines::Two,   true,  {24, 5, true}};
inline constexpr Panel kAqm0802      {kSt7032i,   8,      2,   Lines::Two,   false, {32, 4, true}};
inline constexpr Panel kAqm1602      {kSt7032i,   16,     2,   Lines::Two,   false, {35, 4, true}};
// clang-format on

/// The same ST7032 module on a 5 V supply. Of those above, only the AQM1602 is rated for one.
constexpr Panel at_5_volts(Panel panel) {
  panel.supply = {19, 4, false};
  return panel;
}

/// The same module with another character generator, such as the European `Rom::A02`.
constexpr Panel with_rom(Panel panel, Rom rom) {
  panel.chip.rom = rom;
  return panel;
}

/// The bridge's rates, in the order of its "change baud rate" parameter, which counts from 1.
inline constexpr Baud kBridgeRates[] = {300_baud,   1200_baud,  2400_baud,  9600_baud,
                                        14400_baud, 19200_baud, 57600_baud, 115200_baud};

}  // namespace lcdbus
