#include "controller/pic_bridge.hpp"

#include <algorithm>

#include "controller/instruction.hpp"
#include "glass.hpp"
#include "text.hpp"

namespace lcdbus::model {
namespace {

using pic::Code;

constexpr double kNominalContrastLevel = 40;
constexpr double kBacklightSteps = 7;  // level 1 is off and 8 is full
constexpr Time kSelfTestPage = std::chrono::seconds{2};
constexpr unsigned kGlyphRows = 8;

const pic::Command* find_command(std::uint8_t code) {
  for (const pic::Command& command : pic::kCommands) {
    if (command.code == static_cast<Code>(code)) {
      return &command;
    }
  }
  return nullptr;
}

void print_page(Hd44780& chip, Time now, const std::string& top, const std::string& bottom) {
  const auto print = [&](const std::string& text) {
    for (const char letter : text) {
      chip.write(now, static_cast<std::uint8_t>(letter));
    }
  };
  chip.execute(now, encode(Instruction::Clear));
  print(top);
  chip.set_address(now, Screen::Memory::Ddram, Hd44780::kSecondLine);
  print(bottom);
}

void print_version(Hd44780& chip, Time now) { print_page(chip, now, "Firmware Version", "3.0"); }

/// The sheet writes addresses in their 8-bit form.
std::string wire_address(const BridgeSettings& settings) { return hex(settings.i2c_address * 2U); }

void print_self_test(Hd44780& chip, Time uptime) {
  const BridgeSettings factory;
  switch (uptime / kSelfTestPage % 3) {
    case 1:
      print_version(chip, uptime);
      break;
    case 2:
      print_page(chip, uptime, "Baud rate " + std::to_string(factory.baud),
                 "I2C address " + wire_address(factory));
      break;
    default:
      print_page(chip, uptime, "Newhaven Display", "");
      break;
  }
}

}  // namespace

PicBridge::PicBridge(Context& context, std::optional<Time> power_on, Jumpers jumpers,
                     BridgeSettings& stored)
    : context_(&context),
      stored_(&stored),
      self_test_(jumpers == Jumpers::SelfTest),
      chip_(context),
      timer_(context, power_on) {
  const BridgeSettings factory;
  if (jumpers == Jumpers::Spi || jumpers == Jumpers::I2c) {
    stored.baud = factory.baud;
  }
  if (jumpers == Jumpers::Spi || jumpers == Jumpers::Uart) {
    stored.i2c_address = factory.i2c_address;
  }
  chip_.set_format({false, true});
  set_display_bit(Time::zero(), bit::kDisplayOn, true);
}

void PicBridge::receive(Time now, std::uint8_t byte, bool /*rs*/) {
  // Nothing executes while a command is being gathered, so only its first byte can be early.
  const bool taken = expect_ != Expect::Text || timer_.admit(now);
  context_->log(now, Transaction::Kind::Data, byte, !taken, [&] { return describe(byte); });
  if (!taken) {
    return;
  }
  if (expect_ == Expect::Code) {
    take_code(now, byte);
  } else if (expect_ == Expect::Parameter) {
    parameters_.at(parameter_count_++) = byte;
    run_if_complete(now);
  } else if (byte == pic::kPrefix) {
    expect_ = Expect::Code;
  } else {
    chip_.write(now, byte);
    start(now, pic::kCharacterTime, "a character");
  }
}

Screen PicBridge::screen(Time now) const {
  Hd44780 chip = chip_.scratch_copy();
  if (self_test_) {
    print_self_test(chip, timer_.uptime(now));
  }
  Screen screen = show(*context_->panel, chip, timer_.uptime(now), blink_phase(context_->corner));
  screen.contrast = Screen::kNominalContrast * (contrast_ / kNominalContrastLevel);
  screen.backlight = (backlight_ - 1) / kBacklightSteps;
  return screen;
}

void PicBridge::take_code(Time now, std::uint8_t code) {
  const pic::Command* command = find_command(code);
  if (command == nullptr) {
    context_->checker.report(Rule::UnknownCommand, now, [&] {
      return Words{"0xFE " + hex(code) + " is not a command, and is ignored",
                   code == pic::kPrefix ? "0xFE cannot be printed; 0x20 looks the same"
                                        : "this module does not take HD44780 instructions"};
    });
    expect_ = Expect::Text;
    return;
  }
  command_ = *command;
  parameter_count_ = 0;
  expect_ = Expect::Parameter;
  run_if_complete(now);
}

void PicBridge::run_if_complete(Time now) {
  if (parameter_count_ < command_.parameters) {
    return;
  }
  expect_ = Expect::Text;
  if (command_.parameters == 0 || check_parameter(now)) {
    context_->announce({now});
    run(now);
  }
  start(now, std::chrono::microseconds{command_.microseconds}, command_.name);
}

bool PicBridge::check_parameter(Time now) {
  const std::uint8_t value = parameters_.front();
  const bool is_address = command_.code == Code::SetAddress;
  if (value >= command_.least && value <= command_.most && !(is_address && has(value, 1))) {
    return true;
  }
  context_->checker.report(Rule::BadParameter, now, [&] {
    return Words{std::string(command_.name) + " got " + hex(value) + ", and is ignored; it takes " +
                     (is_address ? "even values from " : "") + hex(command_.least) + " to " +
                     hex(command_.most),
                 is_address ? "give the 8-bit form: twice the 7-bit address" : ""};
  });
  return false;
}

void PicBridge::run(Time now) {
  const std::uint8_t value = parameters_.front();
  const Code code = command_.code;
  switch (code) {
    case Code::DisplayOn:
    case Code::DisplayOff:
      set_display_bit(now, bit::kDisplayOn, code == Code::DisplayOn);
      break;
    case Code::UnderlineOn:
    case Code::UnderlineOff:
      set_display_bit(now, bit::kUnderline, code == Code::UnderlineOn);
      break;
    case Code::BlinkOn:
    case Code::BlinkOff:
      set_display_bit(now, bit::kBlink, code == Code::BlinkOn);
      break;
    case Code::SetCursor:
      chip_.set_address(now, Screen::Memory::Ddram, value);
      break;
    case Code::Home:
      chip_.execute(now, encode(Instruction::Home));
      break;
    case Code::Clear:
      chip_.execute(now, encode(Instruction::Clear));
      break;
    case Code::CursorLeft:
      chip_.execute(now, encode(Instruction::Shift));
      break;
    case Code::CursorRight:
      chip_.execute(now, encode(Instruction::Shift, bit::kRight));
      break;
    case Code::ShiftLeft:
      chip_.execute(now, encode(Instruction::Shift, bit::kShiftDisplay));
      break;
    case Code::ShiftRight:
      chip_.execute(now, encode(Instruction::Shift, bit::kShiftDisplay | bit::kRight));
      break;
    case Code::Backspace:
      chip_.execute(now, encode(Instruction::Shift));
      chip_.write(now, Hd44780::kSpace);
      chip_.execute(now, encode(Instruction::Shift));
      break;
    case Code::Contrast:
      contrast_ = value;
      break;
    case Code::Backlight:
      backlight_ = value;
      break;
    case Code::LoadGlyph:
      load_glyph(now);
      break;
    case Code::SetBaud:
      stored_->baud = pic::kBaudRates.at(value - 1U);
      break;
    case Code::SetAddress:
      stored_->i2c_address = static_cast<std::uint8_t>(value / 2);
      break;
    case Code::ShowVersion:
      print_version(chip_, now);
      break;
    case Code::ShowBaud:
      print_page(chip_, now, "Baud rate", std::to_string(stored_->baud));
      break;
    case Code::ShowAddress:
      print_page(chip_, now, "I2C address", wire_address(*stored_));
      break;
  }
}

void PicBridge::set_display_bit(Time now, unsigned mask, bool on) {
  const Hd44780::Registers& registers = chip_.registers();
  const unsigned bits = (registers.display_on ? bit::kDisplayOn : 0) |
                        (registers.underline ? bit::kUnderline : 0) |
                        (registers.blink ? bit::kBlink : 0);
  chip_.execute(now, encode(Instruction::DisplayControl, on ? bits | mask : bits & ~mask));
}

void PicBridge::load_glyph(Time now) {
  const std::uint8_t cursor = chip_.registers().address;
  chip_.set_address(now, Screen::Memory::Cgram, parameters_.front() * kGlyphRows);
  for (std::size_t row = 1; row <= kGlyphRows; ++row) {
    chip_.write(now, parameters_.at(row));
  }
  chip_.set_address(now, Screen::Memory::Ddram, cursor);
}

void PicBridge::start(Time now, Time duration, std::string_view what) {
  timer_.start(now, context_->corner == Corner::Slow ? duration * 3 / 2 : duration, what);
}

std::string PicBridge::describe(std::uint8_t byte) const {
  if (expect_ == Expect::Parameter) {
    return std::string(command_.name) + ": parameter " + hex(byte);
  }
  if (expect_ == Expect::Code) {
    const pic::Command* command = find_command(byte);
    return command != nullptr ? std::string(command->name) : "unknown command";
  }
  return byte == pic::kPrefix ? "command prefix"
                              : "write " + character(byte) + " to " + chip_.describe_address();
}

}  // namespace lcdbus::model
