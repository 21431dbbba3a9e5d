#include "link/parallel.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace lcdbus::model {
namespace {

constexpr std::uint8_t kHighLines = 0xF0;
constexpr std::uint8_t kLowLines = 0x0F;
constexpr std::uint8_t kAllLines = 0xFF;
constexpr std::uint8_t kWakeUp = 0x30;

constexpr std::string_view kSetupHint = "set RS and R/W in an earlier step than raising E";
constexpr std::string_view kHoldHint = "lower E in a step of its own, before anything else changes";
constexpr Check kCycle{Rule::ECycle, "E rose again after ", "",
                       "the cycle time also applies between the two nibbles of a byte"};
constexpr Check kPulse{Rule::EPulse, "E was high for ", "",
                       "lengthen the pulse; if it is a stray one, look for noise on E"};
constexpr Check kAddressSetup{Rule::AddressSetup, "RS or R/W changed ", " before E rose",
                              kSetupHint};
constexpr Check kAddressHold{Rule::AddressHold, "RS or R/W changed ", " after E fell", kHoldHint};
constexpr Check kDataSetup{Rule::DataSetup, "DB changed ", " before E fell",
                           "put the data on the bus before raising E"};
constexpr Check kDataHold{Rule::DataHold, "DB changed ", " after E fell", kHoldHint};
constexpr Check kTurnaround{Rule::Contention, "the host drove DB ", " after a read ended",
                            "wait for the panel to release the bus"};

std::string access_name(bool rs, bool read) {
  if (read) {
    return rs ? "a data read" : "a status read";
  }
  return rs ? "a data write" : "an instruction";
}

}  // namespace

ParallelDecoder::ParallelDecoder(Context& context, ParallelController& controller, Link link,
                                 bool has_db_oe)
    : checker_(&context.checker),
      controller_(&controller),
      timing_(&parallel_timing(context.chip)),
      four_wires_(link == Link::Parallel4),
      has_db_oe_(has_db_oe) {}

// Within one instant a fall of E comes first and a rise last, so that a line that changes with
// either has a hold or setup time of zero.
void ParallelDecoder::change(Time now, const Pins& before, const Pins& after) {
  if (before.e && !after.e) {
    e_fell(now, before);
  }
  if (before.rs != after.rs || before.rw != after.rw) {
    address_changed(now, before, after);
  }
  follow_data(now, before, after);
  if (!before.e && after.e) {
    e_rose(now, after);
  }
  if (has_db_oe_ && after.db_oe) {
    check_contention(now, after);
  }
}

Drive ParallelDecoder::drive(Time now) const {
  if (now >= output_.released) {
    return {};
  }
  const unsigned value = now >= output_.valid ? output_.value : ~unsigned{output_.value};
  return {static_cast<std::uint8_t>(value & output_.mask), output_.mask, false};
}

Time ParallelDecoder::next_drive_change(Time now) const {
  if (now >= output_.released) {
    return Time::max();
  }
  return now < output_.valid ? std::min(output_.valid, output_.released) : output_.released;
}

void ParallelDecoder::e_rose(Time now, const Pins& pins) {
  checker_->at_least(kCycle, timing_->cycle, e_rose_, now);
  checker_->at_least(kAddressSetup, address_setup(), address_changed_, now);
  e_rose_ = now;
  address_held_from_.reset();
  if (pins.rw) {
    start_output(now, pins.rs);
  }
}

void ParallelDecoder::e_fell(Time now, const Pins& pins) {
  checker_->at_least(kPulse, pins.rw ? timing_->read_pulse : timing_->write_pulse, e_rose_, now);
  address_held_from_ = now;
  if (!pins.rw) {
    check_data_setup(now, pins);
    data_held_from_ = now;
    held_lines_ = lines();
    const bool is_wake_up = !pins.rs && (pins.db & kHighLines) == kWakeUp;
    wake_up_.see(*checker_, {e_rose_.value_or(now), now, is_wake_up, access_.second_pulse});
  } else if (now < output_.released) {
    output_.released = now + timing_->read_hold.time;
    if (now < output_.valid) {
      output_.valid = Time::max();
    }
    if (!output_.contended) {
      output_held_from_ = now;
    }
  }
  latch(now, pins);
}

void ParallelDecoder::address_changed(Time now, const Pins& before, const Pins& after) {
  address_changed_ = now;
  checker_->at_least(kAddressHold, timing_->address_hold, std::exchange(address_held_from_, {}),
                     now);
  if (!before.e || !after.e) {
    return;
  }
  if (e_rose_) {
    const Figure& figure = address_setup();
    const Time setup = *e_rose_ - now;
    checker_->judge({Rule::AddressSetup, now, setup, figure.time, setup - figure.time}, [&] {
      return Words{"RS or R/W changed " + format_time(-setup) + " after E rose" +
                       checker_->needs(figure) + " before it",
                   std::string(kSetupHint) + "; or E floats, or is inverted"};
    });
  }
  access_.answer.reset();
  if (after.rw) {
    start_output(now, after.rs);
  } else {
    output_ = {};
  }
}

void ParallelDecoder::follow_data(Time now, const Pins& before, const Pins& after) {
  unsigned changed = 0;
  if (host_drives(before) != host_drives(after)) {
    changed = kAllLines;
  } else if (host_drives(after)) {
    changed = unsigned{before.db} ^ after.db;
  }
  if ((changed & kHighLines) != 0) {
    high_data_changed_ = now;
  }
  if ((changed & kLowLines) != 0) {
    low_data_changed_ = now;
  }
  if ((changed & held_lines_) != 0) {
    checker_->at_least(kDataHold, timing_->data_hold, std::exchange(data_held_from_, {}), now);
  }
}

void ParallelDecoder::check_contention(Time now, const Pins& pins) {
  if (!pins.e || !pins.rw) {
    checker_->at_least(kTurnaround, timing_->read_hold, std::exchange(output_held_from_, {}), now);
  } else if (now < output_.released && !std::exchange(output_.contended, true)) {
    checker_->report(Rule::Contention, now, [&] {
      return Words{"the host drove DB during a read, while " + checker_->the_chip() + " drove it",
                   "release DB before raising E with R/W high"};
    });
  }
}

void ParallelDecoder::check_data_setup(Time now, const Pins& pins) {
  if (!host_drives(pins)) {
    checker_->report(Rule::DataSetup, now, [] {
      return Words{"E fell for a write while the host did not drive DB",
                   "if a read was meant, R/W may be tied low"};
    });
    return;
  }
  checker_->at_least(
      kDataSetup, timing_->data_setup,
      lines() == kAllLines ? std::max(high_data_changed_, low_data_changed_) : high_data_changed_,
      now);
}

void ParallelDecoder::start_output(Time now, bool rs) {
  const bool refused = rs && !admit(now, now);
  if (!access_.answer) {
    access_.answer = rs ? controller_->data() : controller_->poll(now);
  }
  const unsigned answer = *access_.answer;
  output_ = {static_cast<std::uint8_t>(access_.second_pulse ? answer << 4U : answer), lines(),
             refused ? Time::max() : now + timing_->read_delay.time, Time::max(), false};
  output_held_from_.reset();
}

void ParallelDecoder::latch(Time now, const Pins& pins) {
  const bool status_read = pins.rw && !pins.rs;
  const bool dropped = !status_read && !admit(e_rose_.value_or(now), now);
  const bool four_bit = controller_->four_bit();
  if (four_bit && !access_.second_pulse) {
    access_.second_pulse = true;
    access_.rs = pins.rs;
    access_.read = pins.rw;
    access_.high_nibble = pins.db & kHighLines;
    return;
  }

  std::uint8_t byte = pins.db;
  if (four_bit) {
    check_pair(now, pins);
    byte = static_cast<std::uint8_t>(access_.high_nibble | pins.db >> 4U);
  } else if (four_wires_) {
    byte |= kLowLines;  // the open lines have pull-ups
  }
  if (pins.rw) {
    byte = access_.answer.value_or(byte);
  }
  access_ = {};
  controller_->complete(now, {pins.rs, pins.rw, byte, dropped, four_wires_ && !four_bit});
}

void ParallelDecoder::check_pair(Time now, const Pins& pins) {
  if (access_.rs == pins.rs && access_.read == pins.rw) {
    return;
  }
  checker_->report(Rule::NibblePhase, now, [&] {
    return Words{"a byte began as " + access_name(access_.rs, access_.read) + " and ended as " +
                     access_name(pins.rs, pins.rw),
                 "an E pulse is missing or extra; in 4-bit mode every access takes two, reads too"};
  });
}

bool ParallelDecoder::admit(Time start, Time latched) {
  if (!access_.admitted) {
    access_.admitted = controller_->admit(start, latched);
  }
  return *access_.admitted;
}

const Figure& ParallelDecoder::address_setup() const {
  return controller_->four_bit() ? timing_->address_setup_4bit : timing_->address_setup_8bit;
}

std::uint8_t ParallelDecoder::lines() const {
  return four_wires_ || controller_->four_bit() ? kHighLines : kAllLines;
}

}  // namespace lcdbus::model
