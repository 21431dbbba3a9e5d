// The HD44780 family's instruction set.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lcdbus::model {

/// An instruction is told by its highest set bit, which is its value here.
enum class Instruction : std::uint8_t {
  Undefined = 0x00,
  Clear = 0x01,
  Home = 0x02,
  EntryMode = 0x04,
  DisplayControl = 0x08,
  Shift = 0x10,
  FunctionSet = 0x20,
  SetCgramAddress = 0x40,
  SetDdramAddress = 0x80,
};

/// The operand bits, with the datasheet's letters.
namespace bit {
inline constexpr unsigned kIncrement = 0x02;     // I/D
inline constexpr unsigned kShiftOnWrite = 0x01;  // S
inline constexpr unsigned kDisplayOn = 0x04;     // D
inline constexpr unsigned kUnderline = 0x02;     // C
inline constexpr unsigned kBlink = 0x01;         // B
inline constexpr unsigned kShiftDisplay = 0x08;  // S/C
inline constexpr unsigned kRight = 0x04;         // R/L
inline constexpr unsigned kEightBit = 0x10;      // DL
inline constexpr unsigned kTwoLines = 0x08;      // N
inline constexpr unsigned kTallFont = 0x04;      // F
inline constexpr unsigned kCgramAddress = 0x3F;
inline constexpr unsigned kDdramAddress = 0x7F;
inline constexpr unsigned kBusy = 0x80;  // BF, in a status read
}  // namespace bit

[[nodiscard]] constexpr bool has(unsigned byte, unsigned mask) { return (byte & mask) != 0; }

[[nodiscard]] constexpr std::uint8_t encode(Instruction instruction, unsigned operands = 0) {
  return static_cast<std::uint8_t>(static_cast<unsigned>(instruction) | operands);
}

[[nodiscard]] constexpr Instruction decode(std::uint8_t byte) {
  unsigned top = 0x80;
  while (top != 0 && !has(byte, top)) {
    top >>= 1U;
  }
  return static_cast<Instruction>(top);
}

/// The instruction in words: "set DDRAM address 0x40".
[[nodiscard]] std::string describe_instruction(std::uint8_t byte);

}  // namespace lcdbus::model
