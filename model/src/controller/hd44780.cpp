#include "controller/hd44780.hpp"

#include <string_view>

#include "controller/instruction.hpp"
#include "text.hpp"

namespace lcdbus::model {
namespace {

using Memory = Screen::Memory;

constexpr unsigned kIconAddress = 0x0F;
constexpr unsigned kIconBits = 0x1F;

}  // namespace

Hd44780::Hd44780(Context& context) : checker_(&context.checker), audience_(&context) {
  registers_.ddram.fill(kSpace);
}

Hd44780 Hd44780::scratch_copy() const {
  Hd44780 copy = *this;
  copy.audience_ = nullptr;
  return copy;
}

void Hd44780::execute(Time now, std::uint8_t instruction) {
  announce(change_by(now, instruction));
  switch (decode(instruction)) {
    case Instruction::Undefined:
      checker_->report(Rule::Reserved, now, [] {
        return Words{"0x00 is not an instruction, and is ignored",
                     "E pulsed while RS and the data lines were low"};
      });
      break;
    case Instruction::Clear:
      registers_.ddram.fill(kSpace);
      registers_.increment = true;
      home();
      break;
    case Instruction::Home:
      home();
      break;
    case Instruction::EntryMode:
      registers_.increment = has(instruction, bit::kIncrement);
      registers_.shift_on_write = has(instruction, bit::kShiftOnWrite);
      break;
    case Instruction::DisplayControl:
      registers_.display_on = has(instruction, bit::kDisplayOn);
      registers_.underline = has(instruction, bit::kUnderline);
      registers_.blink = has(instruction, bit::kBlink);
      break;
    case Instruction::Shift:
      if (has(instruction, bit::kShiftDisplay)) {
        shift_display(!has(instruction, bit::kRight));
      } else {
        step(has(instruction, bit::kRight));
        if (registers_.memory == Memory::Ddram) {
          fetch();
        }
      }
      break;
    case Instruction::FunctionSet: {
      const bool two_lines = has(instruction, bit::kTwoLines);
      const bool tall = !two_lines && has(instruction, bit::kTallFont);
      set_format({!has(instruction, bit::kEightBit), two_lines,
                  tall ? Screen::Font::Dots5x10 : Screen::Font::Dots5x8});
      break;
    }
    case Instruction::SetCgramAddress:
      set_address(now, Memory::Cgram, instruction & bit::kCgramAddress);
      break;
    case Instruction::SetDdramAddress:
      set_address(now, Memory::Ddram, instruction & bit::kDdramAddress);
      break;
  }
}

void Hd44780::write(Time now, std::uint8_t byte) {
  const bool shifts = registers_.shift_on_write && registers_.memory == Memory::Ddram;
  if (shifts) {
    announce({now, Change::Kind::Shift, true});
  }
  if (std::uint8_t* target = addressed_byte()) {
    const Change::Kind kind = registers_.memory == Memory::Ddram   ? Change::Kind::Text
                              : registers_.memory == Memory::Cgram ? Change::Kind::Glyph
                                                                   : Change::Kind::Other;
    announce({now, kind, *target != byte, registers_.address, byte, registers_.format.two_lines,
              registers_.format.font});
    *target =
        registers_.memory == Memory::Icons ? static_cast<std::uint8_t>(byte & kIconBits) : byte;
  } else {
    warn_of_address(now, registers_.address);
  }
  step(registers_.increment);
  if (shifts) {
    shift_display(registers_.increment);
  }
  fetched_ = false;
}

void Hd44780::finish_read(Time now) {
  if (addressed_byte() == nullptr) {
    warn_of_address(now, registers_.address);
  } else if (!fetched_) {
    checker_->report(Rule::StaleRead, now, [&] {
      return Words{"the read of " + describe_address() + " gave an earlier byte",
                   "set the address before reading; a write, clear or home fetches nothing"};
    });
  }
  step(registers_.increment);
  fetch();
}

void Hd44780::set_address(Time now, Memory memory, unsigned address) {
  if (memory == Memory::Ddram && !ddram_index(address)) {
    warn_of_address(now, address);
    address = skip_gap(address);
  }
  registers_.memory = memory;
  registers_.address = static_cast<std::uint8_t>(address);
  fetch();
}

std::optional<std::uint8_t> Hd44780::address_shown_at(int line, int position) const {
  if ((line != 0 && !registers_.format.two_lines) || position >= line_length()) {
    return std::nullopt;
  }
  return static_cast<std::uint8_t>(line * kSecondLine +
                                   (position + registers_.shift) % line_length());
}

std::uint8_t Hd44780::character_at(std::uint8_t address) const {
  const std::optional<std::size_t> index = ddram_index(address);
  return index ? registers_.ddram.at(*index) : kSpace;
}

std::string Hd44780::describe_address() const {
  constexpr std::array<std::string_view, 3> kNames{"DDRAM ", "CGRAM ", "icon RAM "};
  return std::string(entry_for(kNames, registers_.memory)) + hex(registers_.address);
}

int Hd44780::line_length() const {
  const Format& format = registers_.format;
  return format.two_lines || format.font == Screen::Font::DoubleHeight ? kDdramSize / 2
                                                                       : kDdramSize;
}

std::optional<std::size_t> Hd44780::ddram_index(unsigned address) const {
  const auto length = static_cast<unsigned>(line_length());
  const unsigned line = registers_.format.two_lines ? address / kSecondLine : 0;
  const unsigned position = address - line * kSecondLine;
  if (position >= length) {
    return std::nullopt;
  }
  return line * length + position;
}

std::uint8_t* Hd44780::addressed_byte() {
  if (registers_.memory == Memory::Cgram) {
    return &registers_.cgram.at(registers_.address);
  }
  if (registers_.memory == Memory::Icons) {
    return &registers_.icons.at(registers_.address);
  }
  const std::optional<std::size_t> index = ddram_index(registers_.address);
  return index ? &registers_.ddram.at(*index) : nullptr;
}

// This is both the wrap at the end of a line and the fate of an invalid address. With two lines,
// a real module jumps to the other line whenever bits 5 and 3 are both set.
unsigned Hd44780::skip_gap(unsigned address) const {
  if (!registers_.format.two_lines) {
    return ddram_index(address) ? address : 0;
  }
  constexpr unsigned kEndOfLine = 0x28;
  return (address & kEndOfLine) == kEndOfLine ? ~address & kSecondLine : address;
}

void Hd44780::announce(const Change& change) const {
  if (audience_ != nullptr) {
    audience_->announce(change);
  }
}

Change Hd44780::change_by(Time now, std::uint8_t instruction) const {
  using Kind = Change::Kind;
  switch (decode(instruction)) {
    case Instruction::Clear:
      return {now, Kind::Clear, true};
    case Instruction::Home:
      return {now, Kind::Other, registers_.shift != 0};
    case Instruction::DisplayControl:
      return {now, Kind::Other, registers_.display_on != has(instruction, bit::kDisplayOn)};
    case Instruction::Shift:
      return has(instruction, bit::kShiftDisplay) ? Change{now, Kind::Shift, true} : Change{now};
    case Instruction::FunctionSet:
      return {now, Kind::Other, registers_.format.two_lines != has(instruction, bit::kTwoLines)};
    default:
      return {now};
  }
}

void Hd44780::home() {
  registers_.memory = Memory::Ddram;
  registers_.address = 0;
  registers_.shift = 0;
  fetched_ = false;
}

void Hd44780::step(bool up) {
  const unsigned from = registers_.address;
  const auto last = static_cast<unsigned>(line_length() - 1);
  const bool two_lines = registers_.format.two_lines;
  unsigned to = up ? from + 1 : from - 1;
  if (registers_.memory == Memory::Cgram) {
    to &= bit::kCgramAddress;
  } else if (registers_.memory == Memory::Icons) {
    to &= kIconAddress;
  } else if (!up && from == 0) {
    to = two_lines ? kSecondLine + last : last;
  } else if (!up && two_lines && from == kSecondLine) {
    to = last;
  } else {
    to = skip_gap(to & bit::kDdramAddress);
  }
  registers_.address = static_cast<std::uint8_t>(to);
}

void Hd44780::shift_display(bool left) {
  registers_.shift = (registers_.shift + (left ? 1 : kDdramSize - 1)) % kDdramSize;
}

void Hd44780::fetch() {
  const std::uint8_t* source = addressed_byte();
  data_register_ = source != nullptr ? *source : kSpace;
  fetched_ = true;
}

void Hd44780::warn_of_address(Time now, unsigned address) {
  checker_->report(Rule::InvalidAddress, now, [&] {
    const std::string message = "DDRAM address " + hex(address) + " does not exist; ";
    if (registers_.format.two_lines) {
      return Words{message + "two lines have 0x00 to 0x27 and 0x40 to 0x67",
                   "the second line starts at 0x40"};
    }
    return Words{message + "one line has 0x00 to " + hex(static_cast<unsigned>(line_length() - 1)),
                 "a second line needs N = 1 in function set"};
  });
}

}  // namespace lcdbus::model
