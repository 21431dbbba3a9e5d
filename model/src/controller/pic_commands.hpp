// The table of commands of the NHD-0216S3Z's firmware.
#pragma once

#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "lcdbus/model/time.hpp"

namespace lcdbus::model::pic {

inline constexpr std::uint8_t kPrefix = 0xFE;
inline constexpr std::size_t kMostParameters = 9;
inline constexpr Time kCharacterTime = std::chrono::microseconds{100};

enum class Code : std::uint8_t {
  DisplayOn = 0x41,
  DisplayOff = 0x42,
  SetCursor = 0x45,
  Home = 0x46,
  UnderlineOn = 0x47,
  UnderlineOff = 0x48,
  CursorLeft = 0x49,
  CursorRight = 0x4A,
  BlinkOn = 0x4B,
  BlinkOff = 0x4C,
  Backspace = 0x4E,
  Clear = 0x51,
  Contrast = 0x52,
  Backlight = 0x53,
  LoadGlyph = 0x54,
  ShiftLeft = 0x55,
  ShiftRight = 0x56,
  SetBaud = 0x61,
  SetAddress = 0x62,
  ShowVersion = 0x70,
  ShowBaud = 0x71,
  ShowAddress = 0x72,
};

struct Command {
  Code code;
  std::string_view name;
  int microseconds;
  std::size_t parameters = 0;
  std::uint8_t least = 0;  ///< the range of the first parameter
  std::uint8_t most = 0;
};

// clang-format off
inline constexpr std::array<Command, 22> kCommands{{
    {Code::DisplayOn,    "display on",            100},
    {Code::DisplayOff,   "display off",           100},
    {Code::SetCursor,    "set cursor",            100,  1, 0x00, 0x67},
    {Code::Home,         "cursor home",           1500},
    {Code::UnderlineOn,  "underline on",          1500},
    {Code::UnderlineOff, "underline off",         1500},
    {Code::CursorLeft,   "cursor left",           100},
    {Code::CursorRight,  "cursor right",          100},
    {Code::BlinkOn,      "blink on",              100},
    {Code::BlinkOff,     "blink off",             100},
    {Code::Backspace,    "backspace",             100},
    {Code::Clear,        "clear screen",          1500},
    {Code::Contrast,     "set contrast",          500,  1, 1, 50},
    {Code::Backlight,    "set backlight",         100,  1, 1, 8},
    {Code::LoadGlyph,    "load custom character", 200,  9, 0, 7},
    {Code::ShiftLeft,    "shift display left",    100},
    {Code::ShiftRight,   "shift display right",   100},
    {Code::SetBaud,      "change baud rate",      3000, 1, 1, 8},
    {Code::SetAddress,   "change I2C address",    3000, 1, 0x00, 0xFE},
    {Code::ShowVersion,  "show firmware version", 4000},
    {Code::ShowBaud,     "show baud rate",        10000},
    {Code::ShowAddress,  "show I2C address",      4000},
}};
// clang-format on

/// By the parameter of SetBaud, less one.
inline constexpr std::array<int, 8> kBaudRates{300, 1200, 2400, 9600, 14400, 19200, 57600, 115200};

}  // namespace lcdbus::model::pic
