// The instruction sets, from the module sheets' tables of commands.
#pragma once

#include <stdint.h>

namespace lcdbus::detail {

namespace hd44780 {
inline constexpr uint8_t kClear = 0x01;
inline constexpr uint8_t kHome = 0x02;
inline constexpr uint8_t kEntryMode = 0x04;
inline constexpr uint8_t kIncrement = 0x02;  // I/D
inline constexpr uint8_t kAutoShift = 0x01;  // S
inline constexpr uint8_t kDisplayControl = 0x08;
inline constexpr uint8_t kDisplayOn = 0x04;  // D
inline constexpr uint8_t kUnderline = 0x02;  // C
inline constexpr uint8_t kBlink = 0x01;      // B
inline constexpr uint8_t kShiftLeft = 0x18;
inline constexpr uint8_t kShiftRight = 0x1C;
inline constexpr uint8_t kFunctionSet = 0x20;
inline constexpr uint8_t kEightBits = 0x10;  // DL
inline constexpr uint8_t kTwoLines = 0x08;   // N
inline constexpr uint8_t kTallFont = 0x04;   // F; DH on the ST7032
inline constexpr uint8_t kSetCgram = 0x40;
inline constexpr uint8_t kSetDdram = 0x80;
inline constexpr uint8_t kSecondLine = 0x40;
}  // namespace hd44780

namespace st7032 {
inline constexpr uint8_t kTableOne = 0x01;    // IS, in a function set; selects the rest
inline constexpr uint8_t kOscillator = 0x14;  // 1/5 bias, and the frequency after reset
inline constexpr uint8_t kSetIcon = 0x40;
inline constexpr uint8_t kPower = 0x50;
inline constexpr uint8_t kBoosterOn = 0x04;
inline constexpr uint8_t kIconsOn = 0x08;
inline constexpr uint8_t kFollowerOn = 0x68;
inline constexpr uint8_t kContrastLow = 0x70;
inline constexpr uint8_t kMostContrast = 63;
}  // namespace st7032

namespace bridge {
inline constexpr uint8_t kPrefix = 0xFE;
inline constexpr uint8_t kDisplayOn = 0x41;  // each "off" is one more than its "on"
inline constexpr uint8_t kSetCursor = 0x45;
inline constexpr uint8_t kHome = 0x46;
inline constexpr uint8_t kUnderlineOn = 0x47;
inline constexpr uint8_t kUnderlineOff = 0x48;
inline constexpr uint8_t kCursorLeft = 0x49;
inline constexpr uint8_t kBlinkOn = 0x4B;
inline constexpr uint8_t kClear = 0x51;
inline constexpr uint8_t kContrast = 0x52;
inline constexpr uint8_t kBrightness = 0x53;
inline constexpr uint8_t kLoadGlyph = 0x54;
inline constexpr uint8_t kShiftLeft = 0x55;
inline constexpr uint8_t kShiftRight = 0x56;
inline constexpr uint8_t kSetBaud = 0x61;
inline constexpr uint8_t kSetAddress = 0x62;
inline constexpr uint8_t kShowVersion = 0x70;
inline constexpr uint8_t kShowBaud = 0x71;
inline constexpr uint8_t kShowAddress = 0x72;
inline constexpr uint8_t kDefaultContrast = 40;
inline constexpr uint8_t kMostContrast = 50;
inline constexpr uint8_t kMostBrightness = 8;
}  // namespace bridge

inline constexpr uint8_t kBlank = 0x20;
inline constexpr uint8_t kDotMask = 0x1F;

}  // namespace lcdbus::detail
