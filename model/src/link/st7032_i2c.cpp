#include "link/st7032_i2c.hpp"

#include "text.hpp"

namespace lcdbus::model {
namespace {

constexpr unsigned kMoreControlBytes = 0x80;  // Co
constexpr unsigned kRegisterSelect = 0x40;    // RS

/// Fast-mode, but for a longer setup below 4.5 V, which is asked for at either supply.
I2cTiming st7032_timing() {
  I2cTiming timing = fast_mode();
  timing.data_setup.time = std::chrono::nanoseconds{180};
  return timing;
}

}  // namespace

St7032I2c::St7032I2c(Checker& checker, St7032& controller)
    : I2cTarget(checker, st7032_timing(), Moment::EndOfAcknowledge),
      checker_(&checker),
      controller_(&controller) {}

void St7032I2c::begin(Time now, const Pins& pins) { controller_->set_reset(now, !pins.rst_n); }

void St7032I2c::change(Time now, const Pins& before, const Pins& after) {
  if (before.rst_n != after.rst_n) {
    controller_->follow_reset(now, !after.rst_n);
  }
  I2cTarget::change(now, before, after);
}

void St7032I2c::take(Time now, std::uint8_t byte) {
  if (expect_ != Expect::Control) {
    expect_ = expect_ == Expect::OneByte ? Expect::Control : Expect::Bytes;
    return controller_->receive(now, byte, rs_);
  }
  expect_ = (byte & kMoreControlBytes) != 0 ? Expect::OneByte : Expect::Bytes;
  rs_ = (byte & kRegisterSelect) != 0;
  if ((byte & ~(kMoreControlBytes | kRegisterSelect)) != 0) {
    checker_->report(Rule::Reserved, now, [byte] {
      return Words{"control byte " + hex(byte) + " sets bits other than Co and RS",
                   "begin each transfer with 0x00 for instructions, or 0x40 for text"};
    });
  }
}

}  // namespace lcdbus::model
