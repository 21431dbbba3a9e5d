#include "controller/busy_timer.hpp"

#include "controller/instruction.hpp"

namespace lcdbus::model {
namespace {

/// `cure` says what to do if the byte is lost.
Words too_soon(const Checker& checker, Time measured, std::string_view after, const Figure& figure,
               bool saved, std::string_view cure) {
  const std::string when =
      format_time(measured) + " after " + std::string(after) + checker.needs(figure);
  if (saved) {
    return {"E rose " + when,
            "the byte is kept, because E fell late enough; raise E later to be safe"};
  }
  return {"a byte came " + when, std::string(cure)};
}

}  // namespace

BusyTimer::BusyTimer(Context& context, std::optional<Time> power_on)
    : context_(&context), power_on_(power_on) {
  if (power_on) {
    ready_ = *power_on + power_on_wait(context.chip);
    context.announce_power_on(*power_on);
  }
}

bool BusyTimer::admit(Time now, Time latched) {
  Checker& checker = context_->checker;
  const auto measure = [now](Rule rule, Time since, Time limit) {
    return Measurement{rule, now, now - since, limit, now - since - limit};
  };
  if (powering_up_ && power_on_) {
    const Measurement m = measure(Rule::PowerOn, *power_on_, power_on_wait(context_->chip));
    powering_up_ = !checker.judge(m, latched - now, [&](bool saved) {
      return too_soon(checker, m.measured, "power-on", {m.limit, ""}, saved,
                      "a byte that comes too early is lost; wait longer before the first");
    });
    return !powering_up_;
  }
  if (!started_) {
    return true;
  }
  const Measurement m = measure(Rule::Busy, *started_, ready_ - *started_);
  return checker.judge(m, latched - now, [&](bool saved) {
    const std::string corner = std::string(name(context_->corner)) + " corner";
    return too_soon(checker, m.measured, what_, {m.limit, corner}, saved,
                    "a byte that comes while the controller is busy is lost; wait longer");
  });
}

void BusyTimer::start(Time now, Time duration, std::string_view what) {
  started_ = now;
  ready_ = now + duration;
  what_ = what;
  context_->announce_busy(now, duration, what);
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
  return execution_timing(context_->chip, context_->corner);
}

}  // namespace lcdbus::model
