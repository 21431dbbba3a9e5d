#include "controller/parallel_controller.hpp"

#include "controller/instruction.hpp"
#include "glass.hpp"
#include "text.hpp"

namespace lcdbus::model {
namespace {

constexpr Figure kSt7066uPollDelay{std::chrono::microseconds{80}, ""};
constexpr Check kEarlyPoll{Rule::EarlyPoll, "the busy flag was read ", " after an instruction",
                           "the flag may be wrong until then; delay the first poll"};

}  // namespace

ParallelController::ParallelController(Context& context, std::optional<Time> power_on)
    : context_(&context), chip_(context), timer_(context, power_on) {}

std::uint8_t ParallelController::poll(Time now) {
  if (context_->chip == Chip::St7066u) {
    context_->checker.at_least(kEarlyPoll, kSt7066uPollDelay, timer_.started(), now);
  }
  const unsigned address = now < old_address_until_ ? old_address_ : chip_.registers().address;
  return static_cast<std::uint8_t>((timer_.busy(now) ? bit::kBusy : 0) | address);
}

void ParallelController::complete(Time now, const Access& access) {
  log(now, access);
  if (access.dropped || (access.read && !access.rs)) {
    return;
  }
  if (!access.rs) {
    chip_.execute(now, access.byte);
    timer_.start_instruction(now, access.byte);
    old_address_until_ = Time::min();
    return;
  }
  old_address_ = chip_.registers().address;
  if (access.read) {
    chip_.finish_read(now);
  } else {
    chip_.write(now, access.byte);
  }
  timer_.start_ram_access(now, access.read ? "a data read" : "a data write");
  old_address_until_ = timer_.ready() + address_update_delay(context_->corner);
}

void ParallelController::assume_initialised(Link link) {
  chip_.set_format({link != Link::Parallel8, uses_second_line(*context_->panel)});
  chip_.execute(Time::zero(), encode(Instruction::DisplayControl, bit::kDisplayOn));
}

Screen ParallelController::screen(Time now) const {
  return show(*context_->panel, chip_, timer_.uptime(now), blink_phase(context_->corner));
}

void ParallelController::log(Time now, const Access& access) const {
  using Kind = Transaction::Kind;
  const Kind write_kind = access.rs ? Kind::Data : Kind::Command;
  const Kind read_kind = access.rs ? Kind::ReadData : Kind::ReadStatus;
  const Kind kind = access.read ? read_kind : write_kind;
  const std::uint8_t byte = access.byte;
  const auto describe = [&] {
    const std::string prefix = access.lone_nibble ? "lone nibble: " : "";
    switch (kind) {
      case Kind::Command:
        return prefix + describe_instruction(byte);
      case Kind::Data:
        return prefix + "write " + character(byte) + " to " + chip_.describe_address();
      case Kind::ReadData:
        return prefix + "read " + character(byte) + " from " + chip_.describe_address();
      case Kind::ReadStatus:
        break;
    }
    return prefix + (has(byte, bit::kBusy) ? "busy" : "ready") + ", address " +
           hex(byte & bit::kDdramAddress);
  };
  context_->log(now, kind, byte, access.dropped, describe, access.lone_nibble ? 0x0F : 0);
}

}  // namespace lcdbus::model
