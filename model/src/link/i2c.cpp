#include "link/i2c.hpp"

#include <string>
#include <utility>

#include "text.hpp"

namespace lcdbus::model {
namespace {

using namespace std::chrono_literals;

constexpr int kDataClocks = 8;
constexpr int kAcknowledgeClock = 9;

// The module sheet gives the rate alone; the rest is I2C Standard-mode.
constexpr Figure kScl{20us, "50 kHz"};
constexpr Figure kHighTime{4000ns, "tHIGH"};
constexpr Figure kLowTime{4700ns, "tLOW"};
constexpr Figure kSuDat{250ns, "tSU;DAT"};
constexpr Figure kSuSta{4700ns, "tSU;STA"};
constexpr Figure kHdSta{4000ns, "tHD;STA"};
constexpr Figure kSuSto{4000ns, "tSU;STO"};
constexpr Figure kBuf{4700ns, "tBUF"};

constexpr Check kPeriod{Rule::ClockPeriod, "the clock period was ", "",
                        "this module loses characters at the usual 100 kHz"};
constexpr Check kHigh{Rule::ClockHigh, "SCL was high for ", "", "lengthen the high phase"};
constexpr Check kLow{Rule::ClockLow, "SCL was low for ", "", "lengthen the low phase"};
constexpr Check kDataSetup{Rule::DataSetup, "SDA changed ", " before SCL rose",
                           "change SDA just after SCL falls"};
constexpr std::string_view kConditionHint = "give each step of a START or STOP half a clock period";
constexpr Check kStartSetup{Rule::StartStop, "a repeated START came ", " after SCL rose",
                            kConditionHint};
constexpr Check kStartHold{Rule::StartStop, "SCL fell ", " after START", kConditionHint};
constexpr Check kStopSetup{Rule::StartStop, "STOP came ", " after SCL rose", kConditionHint};
constexpr Check kBusFree{Rule::StartStop, "START came ", " after STOP", kConditionHint};

std::string address_hint(unsigned sent, unsigned own) {
  if (sent == own * 2) {
    return hex(sent) + " is the 8-bit form of " + hex(own) + "; give the host the 7-bit form";
  }
  if (sent == own / 2) {
    return "the address is shifted right once too often; the byte on the wire is " + hex(own * 2);
  }
  return "the module keeps a changed address until it starts with another link jumpered";
}

}  // namespace

I2cDecoder::I2cDecoder(Checker& checker, PicBridge& controller)
    : checker_(&checker), controller_(&controller) {}

void I2cDecoder::change(Time now, const Pins& before, const Pins& after) {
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
void I2cDecoder::start(Time now) {
  checker_->at_least(kStartSetup, kSuSta, std::exchange(clock_rose_, {}), now);
  checker_->at_least(kBusFree, kBuf, std::exchange(stopped_, {}), now);
  started_ = now;
  phase_ = Phase::Address;
  clocks_ = 0;
  acknowledging_ = false;
}

void I2cDecoder::stop(Time now) {
  checker_->at_least(kStopSetup, kSuSto, std::exchange(clock_rose_, {}), now);
  // The STOP has a clock of its own, and ones before it are a host clearing the bus.
  if (phase_ == Phase::Data && clocks_ > 1 && clocks_ < kDataClocks) {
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
  acknowledging_ = false;
}

void I2cDecoder::clock_rose(Time now, bool sda_before, bool sda_after) {
  checker_->at_least(kPeriod, kScl, std::exchange(clock_rose_, now), now);
  checker_->at_least(kLow, kLowTime, clock_fell_, now);
  // Where a coarse capture shows both lines changing at once, SDA is taken to have changed first.
  const bool set_up = checker_->at_least(kDataSetup, kSuDat, std::exchange(data_changed_, {}), now);
  const bool level = set_up ? sda_after : sda_before;

  if (++clocks_ <= kDataClocks) {
    byte_ = static_cast<std::uint8_t>(unsigned{byte_} << 1U | (level ? 1U : 0U));
    if (clocks_ == kDataClocks && phase_ == Phase::Data) {
      controller_->receive(now, byte_, false);
    }
  } else if (!acknowledging_) {
    report_address(now, !level);
    phase_ = Phase::Idle;
    clock_rose_.reset();
  }
}

void I2cDecoder::clock_fell(Time now) {
  checker_->at_least(kStartHold, kHdSta, std::exchange(started_, {}), now);
  checker_->at_least(kHigh, kHighTime, clock_rose_, now);
  clock_fell_ = now;
  if (clocks_ == kDataClocks) {
    acknowledging_ = phase_ == Phase::Data || is_own_address();
  } else if (clocks_ == kAcknowledgeClock) {
    acknowledging_ = false;
    phase_ = Phase::Data;
    clocks_ = 0;
  }
}

bool I2cDecoder::is_own_address() const { return byte_ == controller_->settings().i2c_address * 2; }

void I2cDecoder::report_address(Time now, bool acknowledged) {
  const unsigned own = controller_->settings().i2c_address;
  const unsigned sent = byte_ / 2U;
  // Zeros and then ones are no address, but a stuck SDA that recovery clocks have freed.
  if (sent != own && (byte_ & (byte_ + 1U)) == 0) {
    return;
  }
  // Another target may share the bus.
  const Severity severity = acknowledged && sent != own ? Severity::Warning : Severity::Error;
  checker_->report(Rule::I2cAddress, severity, now, [&] {
    if (sent == own) {
      return Words{"a read from address " + hex(own) + " is not acknowledged",
                   "this module can only be written to"};
    }
    return Words{
        "address " + hex(sent) +
            (acknowledged ? " was acknowledged by another target; " : " was not acknowledged; ") +
            checker_->the_chip() + " is at " + hex(own),
        address_hint(sent, own)};
  });
}

}  // namespace lcdbus::model
