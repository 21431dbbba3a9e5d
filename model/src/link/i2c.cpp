#include "link/i2c.hpp"

#include <string>
#include <utility>

#include "text.hpp"

namespace lcdbus::model {
namespace {

using namespace std::chrono_literals;

constexpr int kDataClocks = 8;
constexpr int kAcknowledgeClock = 9;

constexpr Check kSclHigh{Rule::ClockHigh, "SCL was high for ", "", "lengthen the high phase"};
constexpr Check kSclLow{Rule::ClockLow, "SCL was low for ", "", "lengthen the low phase"};
constexpr Check kSdaSetup{Rule::DataSetup, "SDA changed ", " before SCL rose",
                          "change SDA just after SCL falls"};
constexpr std::string_view kConditionHint = "give each step of a START or STOP half a clock period";
constexpr Check kStartSetup{Rule::StartStop, "a repeated START came ", " after SCL rose",
                            kConditionHint};
constexpr Check kStartHold{Rule::StartStop, "SCL fell ", " after START", kConditionHint};
constexpr Check kStopSetup{Rule::StartStop, "STOP came ", " after SCL rose", kConditionHint};
constexpr Check kBusFree{Rule::StartStop, "START came ", " after STOP", kConditionHint};

}  // namespace

I2cTiming standard_mode(std::string_view owner) {
  return {{10us, "100 kHz", owner},   {4000ns, "tHIGH", owner},   {4700ns, "tLOW", owner},
          {250ns, "tSU;DAT", owner},  {4700ns, "tSU;STA", owner}, {4000ns, "tHD;STA", owner},
          {4000ns, "tSU;STO", owner}, {4700ns, "tBUF", owner},    "lower the rate to 100 kHz"};
}

I2cTiming fast_mode() {
  return {{2500ns, "400 kHz"}, {600ns, "tHIGH"},   {1300ns, "tLOW"},
          {100ns, "tSU;DAT"},  {600ns, "tSU;STA"}, {600ns, "tHD;STA"},
          {600ns, "tSU;STO"},  {1300ns, "tBUF"},   "lower the rate to 400 kHz"};
}

I2cTarget::I2cTarget(Checker& checker, const I2cTiming& timing, Moment moment)
    : checker_(&checker), timing_(timing), moment_(moment) {}

void I2cTarget::change(Time now, const Pins& before, const Pins& after) {
  if (before.sda != after.sda) {
    if (!before.scl || !after.scl) {
      data_changed_ = now;
    } else if (after.sda) {
      stop(now);
    } else {
      start(now);
    }
  }
  if (phase_ == Phase::Idle || before.scl == after.scl) {
    return;
  }
  if (after.scl) {
    clock_rose(now, before.sda, after.sda);
  } else {
    clock_fell(now);
  }
}

// A START is legal anywhere: it is how a host takes the bus back after recovery clocks.
void I2cTarget::start(Time now) {
  checker_->at_least(kStartSetup, timing_.start_setup, std::exchange(clock_rose_, {}), now);
  checker_->at_least(kBusFree, timing_.bus_free, std::exchange(stopped_, {}), now);
  started_ = now;
  phase_ = Phase::Address;
  clocks_ = 0;
  answer_.reset();
  pulls_sda_ = false;
}

void I2cTarget::stop(Time now) {
  checker_->at_least(kStopSetup, timing_.stop_setup, std::exchange(clock_rose_, {}), now);
  // The STOP has a clock of its own, and ones before it are a host clearing the bus.
  if (phase_ == Phase::Write && clocks_ > 1 && clocks_ < kDataClocks) {
    const int bits = clocks_ - 1;
    const unsigned ones = (1U << static_cast<unsigned>(bits)) - 1;
    if ((unsigned{byte_} >> 1U & ones) != ones) {
      checker_->report(Rule::Framing, now, [&] {
        return Words{
            "STOP came after " + std::to_string(bits) + " of a byte's 8 bits, which are lost",
            "SDA may change only while SCL is low"};
      });
    }
  }
  stopped_ = now;
  phase_ = Phase::Idle;
  pulls_sda_ = false;
}

void I2cTarget::clock_rose(Time now, bool sda_before, bool sda_after) {
  const Check period{Rule::ClockPeriod, "the clock period was ", "", timing_.period_hint};
  checker_->at_least(period, timing_.period, std::exchange(clock_rose_, now), now);
  checker_->at_least(kSclLow, timing_.low, clock_fell_, now);
  // Where a coarse capture shows both lines changing at once, SDA is taken to have changed first.
  const bool set_up =
      checker_->at_least(kSdaSetup, timing_.data_setup, std::exchange(data_changed_, {}), now);
  const bool level = set_up ? sda_after : sda_before;

  if (++clocks_ == kAcknowledgeClock) {
    return acknowledge_rose(now, !level);
  }
  byte_ = static_cast<std::uint8_t>(unsigned{byte_} << 1U | (level ? 1U : 0U));
  if (clocks_ == kDataClocks) {
    take_if(Moment::LastBit, now);
  }
}

void I2cTarget::acknowledge_rose(Time now, bool acknowledged) {
  take_if(Moment::Acknowledge, now);
  if (phase_ == Phase::Address && !pulls_sda_) {
    refuse_address(now, acknowledged);
  }
  const bool goes_on = phase_ == Phase::Read ? acknowledged : pulls_sda_;
  if (!goes_on) {
    phase_ = Phase::Idle;
    clock_rose_.reset();
  } else if (answer_) {
    answer_ = give(now);
  }
}

void I2cTarget::clock_fell(Time now) {
  checker_->at_least(kStartHold, timing_.start_hold, std::exchange(started_, {}), now);
  checker_->at_least(kSclHigh, timing_.high, clock_rose_, now);
  clock_fell_ = now;
  if (clocks_ == kAcknowledgeClock) {
    take_if(Moment::EndOfAcknowledge, now);
    if (phase_ == Phase::Address) {
      was_called_ = true;
      open();
    }
    phase_ = answer_ ? Phase::Read : Phase::Write;
    clocks_ = 0;
  }
  if (clocks_ != kDataClocks) {
    pulls_sda_ = phase_ == Phase::Read && (*answer_ << clocks_ & 0x80) == 0;
  } else if (phase_ == Phase::Address) {
    const bool own = byte_ / 2U == address();
    const bool read = byte_ % 2U != 0;
    answer_ = own && read ? give(now) : std::nullopt;
    pulls_sda_ = own && (!read || answer_);
  } else {
    pulls_sda_ = phase_ == Phase::Write;
  }
}

void I2cTarget::take_if(Moment moment, Time now) {
  if (moment == moment_ && phase_ == Phase::Write) {
    take(now, byte_);
  }
}

void I2cTarget::refuse_address(Time now, bool acknowledged) {
  const unsigned called = byte_ / 2U;
  if (called == address()) {
    return checker_->report(Rule::I2cAddress, now, [&] {
      return Words{"a read from address " + hex(called) + " is not acknowledged",
                   "this module can only be written to"};
    });
  }
  // Zeros and then ones are no address, but a stuck SDA that recovery clocks have freed.
  if ((byte_ & (byte_ + 1U)) != 0) {
    overhear(now, called, acknowledged);
  }
}

void I2cTarget::overhear(Time now, unsigned called, bool acknowledged) {
  if (!acknowledged && !was_called_) {
    report_address(now, unanswered_.test(called) ? Severity::Error : Severity::Warning, called,
                   false, "give the host the module's address");
    unanswered_.set(called);
  }
}

void I2cTarget::report_address(Time now, Severity severity, unsigned called, bool acknowledged,
                               std::string_view usual_cause) {
  checker_->report(Rule::I2cAddress, severity, now, [&] {
    const unsigned own = address();
    Words words{
        "address " + hex(called) +
            (acknowledged ? " was acknowledged by another target; " : " was not acknowledged; ") +
            (timing_.period.owner.empty() ? checker_->the_chip()
                                          : std::string(timing_.period.owner)) +
            " is at " + hex(own),
        std::string(usual_cause)};
    if (called == own * 2) {
      words.hint =
          hex(called) + " is the 8-bit form of " + hex(own) + "; give the host the 7-bit form";
    } else if (called == own / 2) {
      words.hint = hex(own) +
                   " was sent as the byte on the wire, so it is shifted right once too " +
                   "often; that byte must be " + hex(own * 2);
    }
    return words;
  });
}

}  // namespace lcdbus::model
