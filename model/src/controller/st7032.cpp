#include "controller/st7032.hpp"

#include <algorithm>
#include <array>

#include "controller/instruction.hpp"
#include "glass.hpp"
#include "text.hpp"

namespace lcdbus::model {
namespace {

using namespace std::chrono_literals;

/// Instruction table 1, told by the high nibble.
enum class Extended { Oscillator = 1, IconAddress = 4, Power = 5, Follower = 6, Contrast = 7 };

constexpr unsigned kDoubleHeight = 0x04;  // DH
constexpr unsigned kTestBit = 0x02;       // the module sheet's IS2
constexpr unsigned kTableOne = 0x01;      // IS
constexpr unsigned kQuarterBias = 0x08;   // BS
constexpr unsigned kIconsOn = 0x08;       // Ion
constexpr unsigned kBoosterOn = 0x04;     // Bon
constexpr unsigned kFollowerOn = 0x08;    // Fon
constexpr unsigned kLowTwo = 0x03;
constexpr unsigned kLowThree = 0x07;
constexpr unsigned kLowFour = 0x0F;

constexpr std::array<double, 8> kFollowerGain{1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75};  // by Rab
constexpr std::array<int, 8> kFrameHertz{122, 131, 144, 161, 183, 221, 274, 347};   // by F, at 3 V
constexpr int kFramesPerBlinkPhase = 64;

constexpr double kMostBoosterInput = 3.5;  // volts
// From the first trace of a dot to the nominal contrast. Assumed: sheets give only the working
// range.
constexpr double kVisibleVolts = 2;

constexpr Figure kResetLow{100us, ""};
constexpr Check kResetPulse{Rule::ResetPulse, "RST was low for ", "", "lengthen the reset pulse"};
constexpr Figure kFollowerSettling{200ms, ""};
constexpr Check kFollowerSettled{Rule::PowerSettle, "the display was turned on ",
                                 " after the follower", "wait for the LCD supply to settle"};
constexpr Figure kResetRecovery{40ms, ""};
constexpr Check kResetRecovered{Rule::PowerSettle, "a byte came ", " after reset",
                                "the datasheet's start-up flow waits after the reset pulse"};

Extended extended(std::uint8_t instruction) { return static_cast<Extended>(instruction >> 4U); }

std::string describe_extended(std::uint8_t instruction) {
  switch (extended(instruction)) {
    case Extended::Oscillator:
      return std::string("bias ") + (has(instruction, kQuarterBias) ? "1/4" : "1/5") +
             ", oscillator setting " + std::to_string(instruction & kLowThree);
    case Extended::IconAddress:
      return "set icon address " + hex(instruction & kLowFour);
    case Extended::Power:
      return "icons " + on_off(has(instruction, kIconsOn)) + ", booster " +
             on_off(has(instruction, kBoosterOn)) + ", contrast high bits " +
             std::to_string(instruction & kLowTwo);
    case Extended::Follower:
      return "follower " + on_off(has(instruction, kFollowerOn)) + ", ratio " +
             std::to_string(instruction & kLowThree);
    case Extended::Contrast:
      break;
  }
  return "contrast low bits " + std::to_string(instruction & kLowFour);
}

}  // namespace

St7032::St7032(Context& context, std::optional<Time> power_on, double supply_volts)
    : context_(&context), supply_volts_(supply_volts), chip_(context), timer_(context, power_on) {}

void St7032::set_reset(Time now, bool asserted) {
  if (asserted == in_reset_) {
    return;
  }
  in_reset_ = asserted;
  if (asserted) {
    context_->announce({now, Change::Kind::Clear, true});
    chip_ = Hd44780(*context_);
    extension_ = {};
    timer_.start(now, Time::zero(), "reset");
  } else {
    reset_ended_ = now;
  }
}

void St7032::follow_reset(Time now, bool asserted) {
  if (asserted) {
    reset_began_ = now;
  } else {
    context_->checker.at_least(kResetPulse, kResetLow, reset_began_, now);
  }
  set_reset(now, asserted);
}

void St7032::receive(Time now, std::uint8_t byte, bool rs) {
  const bool taken = admit(now);
  context_->log(now, rs ? Transaction::Kind::Data : Transaction::Kind::Command, byte, !taken, [&] {
    return rs ? "write " + character(byte) + " to " + chip_.describe_address() : describe(byte);
  });
  if (!taken) {
    return;
  }
  if (rs) {
    chip_.write(now, byte);
    timer_.start_ram_access(now, "a data write");
  } else {
    context_->announce({now});
    execute(now, byte);
    timer_.start_instruction(now, byte);
  }
}

void St7032::assume_initialised(Link /*link*/) {
  chip_.set_format({false, uses_second_line(*context_->panel)});
  chip_.execute(Time::zero(), encode(Instruction::DisplayControl, bit::kDisplayOn));
  // As the makers' examples leave it, near enough.
  extension_.booster = supply_volts_ <= kMostBoosterInput;
  extension_.follower = true;
  extension_.ratio = 5;
}

Screen St7032::screen(Time now) const {
  const Time blink = Time{1s} * kFramesPerBlinkPhase / kFrameHertz.at(extension_.frequency);
  Screen screen = show(*context_->panel, chip_, timer_.uptime(now), blink);
  screen.icons_on = extension_.icons_on;
  const double shortfall = context_->panel->lcd_volts - lcd_volts();
  screen.contrast =
      std::clamp(Screen::kNominalContrast * (1 - shortfall / kVisibleVolts), 0.0, 1.0);
  if (in_reset_) {
    screen.why_invisible = "the reset pin is low";
  } else if (screen.visible && !extension_.follower) {
    screen.why_invisible = "the follower is off";
  } else if (screen.visible && !extension_.booster && supply_volts_ <= kMostBoosterInput) {
    screen.why_invisible = "the booster is off";
  } else if (screen.visible && screen.contrast < Screen::kLeastContrast) {
    screen.why_invisible = "the contrast and the follower ratio are too low";
  }
  screen.visible = screen.why_invisible.empty();
  return screen;
}

bool St7032::admit(Time now) {
  if (in_reset_) {
    context_->checker.report(Rule::ResetPulse, now, [] {
      return Words{"a byte came while RST was low, and is lost", "RST is active low"};
    });
    return false;
  }
  if (!timer_.admit(now)) {
    return false;
  }
  context_->checker.at_least(kResetRecovered, kResetRecovery, reset_ended_, now);
  reset_ended_.reset();
  return true;
}

bool St7032::is_extended(std::uint8_t instruction) const {
  const Instruction kind = decode(instruction);
  return extension_.table_one &&
         (kind == Instruction::Shift || kind == Instruction::SetCgramAddress);
}

void St7032::execute(Time now, std::uint8_t instruction) {
  if (is_extended(instruction)) {
    execute_extended(now, instruction);
  } else if (decode(instruction) == Instruction::FunctionSet) {
    function_set(now, instruction);
  } else {
    const bool was_on = chip_.registers().display_on;
    chip_.execute(now, instruction);
    if (!was_on && chip_.registers().display_on) {
      context_->checker.at_least(kFollowerSettled, kFollowerSettling, extension_.follower_since,
                                 now);
    }
  }
}

void St7032::execute_extended(Time now, std::uint8_t instruction) {
  switch (extended(instruction)) {
    case Extended::Oscillator:
      extension_.frequency = instruction & kLowThree;
      break;
    case Extended::IconAddress:
      chip_.set_address(now, Screen::Memory::Icons, instruction & kLowFour);
      break;
    case Extended::Power:
      set_power(now, instruction);
      break;
    case Extended::Follower:
      if (!has(instruction, kFollowerOn)) {
        extension_.follower_since.reset();
      } else if (!extension_.follower) {
        extension_.follower_since = now;
      }
      extension_.follower = has(instruction, kFollowerOn);
      extension_.ratio = instruction & kLowThree;
      break;
    case Extended::Contrast:
      extension_.contrast = (extension_.contrast & ~kLowFour) | (instruction & kLowFour);
      break;
  }
}

void St7032::set_power(Time now, std::uint8_t instruction) {
  extension_.icons_on = has(instruction, kIconsOn);
  extension_.booster = has(instruction, kBoosterOn);
  extension_.contrast = (instruction & kLowTwo) << 4U | (extension_.contrast & kLowFour);
  if (extension_.booster && supply_volts_ > kMostBoosterInput) {
    context_->checker.report(Rule::BadParameter, now, [instruction] {
      return Words{hex(instruction) + " turns the booster on, which is specified only up to 3.5 V",
                   "on a 5 V supply clear Bon, bit 2"};
    });
  }
}

void St7032::function_set(Time now, std::uint8_t instruction) {
  const auto warn = [&](const char* fault, const char* hint) {
    context_->checker.report(Rule::Reserved, now, [&] {
      return Words{"function set " + hex(instruction) + fault, hint};
    });
  };
  const bool two_lines = has(instruction, bit::kTwoLines);
  const bool double_height = has(instruction, kDoubleHeight);
  if (has(instruction, kTestBit)) {
    warn(" sets bit 1, the ST7032's test bit", "IS2 and instruction table 2 are the ST7036's");
  }
  if (two_lines && double_height) {
    warn(" sets DH with N, which the ST7032 forbids", "double height needs N = 0");
  }
  if (!has(instruction, bit::kEightBit)) {
    warn(" clears DL, which is undefined on the serial link", "keep DL = 1");
  }
  chip_.set_format(
      {false, two_lines,
       double_height && !two_lines ? Screen::Font::DoubleHeight : Screen::Font::Dots5x8});
  extension_.table_one = has(instruction, kTableOne);
}

// V0 = VDD * (C + 36) / 100 * gain, and no more than the booster gives.
double St7032::lcd_volts() const {
  if (!extension_.follower) {
    return 0;
  }
  const double wanted =
      supply_volts_ * (extension_.contrast + 36) / 100 * kFollowerGain.at(extension_.ratio);
  return std::min(wanted, extension_.booster ? 2 * supply_volts_ : supply_volts_);
}

std::string St7032::describe(std::uint8_t instruction) const {
  if (is_extended(instruction)) {
    return describe_extended(instruction);
  }
  if (decode(instruction) != Instruction::FunctionSet) {
    return describe_instruction(instruction);
  }
  return std::string("function set: ") + (has(instruction, bit::kTwoLines) ? "2 lines" : "1 line") +
         (has(instruction, kDoubleHeight) ? ", double height" : "") + ", table " +
         std::to_string(instruction & kTableOne);
}

}  // namespace lcdbus::model
