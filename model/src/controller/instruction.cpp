#include "controller/instruction.hpp"

#include "text.hpp"

namespace lcdbus::model {
namespace {

std::string describe_function_set(std::uint8_t byte) {
  const std::string width = has(byte, bit::kEightBit) ? "8-bit" : "4-bit";
  if (has(byte, bit::kTwoLines)) {
    return "function set: " + width + ", 2 lines";
  }
  return "function set: " + width + ", 1 line, " + (has(byte, bit::kTallFont) ? "5x10" : "5x8");
}

}  // namespace

std::string describe_instruction(std::uint8_t byte) {
  switch (decode(byte)) {
    case Instruction::Clear:
      return "clear display";
    case Instruction::Home:
      return "return home";
    case Instruction::EntryMode:
      return std::string("entry mode: ") +
             (has(byte, bit::kIncrement) ? "increment" : "decrement") + ", shift " +
             on_off(has(byte, bit::kShiftOnWrite));
    case Instruction::DisplayControl:
      return "display " + on_off(has(byte, bit::kDisplayOn)) + ", underline " +
             on_off(has(byte, bit::kUnderline)) + ", blink " + on_off(has(byte, bit::kBlink));
    case Instruction::Shift:
      return std::string(has(byte, bit::kShiftDisplay) ? "shift display " : "move cursor ") +
             (has(byte, bit::kRight) ? "right" : "left");
    case Instruction::FunctionSet:
      return describe_function_set(byte);
    case Instruction::SetCgramAddress:
      return "set CGRAM address " + hex(byte & bit::kCgramAddress);
    case Instruction::SetDdramAddress:
      return "set DDRAM address " + hex(byte & bit::kDdramAddress);
    case Instruction::Undefined:
      break;
  }
  return "no instruction";
}

}  // namespace lcdbus::model
