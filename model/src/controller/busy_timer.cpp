#include "controller/busy_timer.hpp"

#include "controller/instruction.hpp"

namespace lcdbus::model {
namespace {

constexpr Check kPowerOn{Rule::PowerOn, "a byte came ", " after power-on",
                         "a byte that comes too early is lost; wait longer before the first"};

}  // namespace

BusyTimer::BusyTimer(Context& context, std::optional<Time> power_on)
    : context_(&context), power_on_(power_on) {
  if (power_on) {
    ready_ = *power_on + power_on_wait(context.panel->chip);
  }
}

bool BusyTimer::admit(Time now) {
  Checker& checker = context_->checker;
  if (powering_up_) {
    powering_up_ =
        !checker.at_least(kPowerOn, {power_on_wait(context_->panel->chip), ""}, power_on_, now);
    return !powering_up_;
  }
  if (!started_) {
    return true;
  }
  const Time measured = now - *started_;
  const Time limit = ready_ - *started_;
  return checker.judge({Rule::Busy, now, measured, limit, measured - limit}, [&] {
    const std::string corner = std::string(name(context_->corner)) + " corner";
    return Words{"a byte came " + format_time(measured) + " after " + std::string(what_) +
                     checker.needs({limit, corner}),
                 "a byte that comes while the controller is busy is lost; wait longer"};
  });
}

void BusyTimer::start(Time now, Time duration, std::string_view what) {
  started_ = now;
  ready_ = now + duration;
  what_ = what;
}

void BusyTimer::start_instruction(Time now, std::uint8_t instruction) {
  switch (decode(instruction)) {
    case Instruction::Undefined:
      break;
    case Instruction::Clear:
      start(now, timing().clear, "clear display");
      break;
    case Instruction::Home:
      start(now, timing().clear, "return home");
      break;
    default:
      start(now, timing().ordinary, "an instruction");
      break;
  }
}

void BusyTimer::start_ram_access(Time now, std::string_view what) {
  start(now, timing().ordinary, what);
}

ExecutionTiming BusyTimer::timing() const {
  return execution_timing(context_->panel->chip, context_->corner);
}

}  // namespace lcdbus::model
