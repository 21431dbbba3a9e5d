#include "link/spi.hpp"

#include <string>
#include <utility>

namespace lcdbus::model {
namespace {

using namespace std::chrono_literals;

constexpr int kBitsPerByte = 8;
constexpr Check kPeriod{Rule::ClockPeriod, "the clock period was ", "", "lower the SPI clock rate"};

constexpr Figure kPicPeriod{10us, "100 kHz"};

// The ST7032 at 2.7 to 4.5 V. Setups and holds refer to the rise of SCL.
constexpr Figure kScyc{200ns, "tSCYC"};
constexpr Figure kShw{20ns, "tSHW"};
constexpr Figure kSlw{160ns, "tSLW"};
constexpr Figure kSas{10ns, "tSAS"};
constexpr Figure kSah{250ns, "tSAH"};
constexpr Figure kSds{10ns, "tSDS"};
constexpr Figure kSdh{10ns, "tSDH"};
constexpr Figure kCss{20ns, "tCSS"};
constexpr Figure kCsh{350ns, "tCSH"};

constexpr std::string_view kModeHint =
    "data that changes on the rising edge is SPI mode 1 or 2; use mode 0 or 3";
constexpr std::string_view kPauseHint =
    "the chip needs longer than its clock period here; pause after the byte";
constexpr Check kHigh{Rule::ClockHigh, "SCL was high for ", "", "lengthen the high phase"};
constexpr Check kLow{Rule::ClockLow, "SCL was low for ", "",
                     "a clock with equal phases may run at 3.125 MHz at most"};
constexpr Check kRsSetup{Rule::AddressSetup, "RS changed ", " before the eighth rise of SCL",
                         "set RS before the byte starts"};
constexpr Check kRsHold{Rule::AddressHold, "RS changed ", " after the eighth rise of SCL",
                        kPauseHint};
constexpr Check kSiSetup{Rule::DataSetup, "SI changed ", " before SCL rose", kModeHint};
constexpr Check kSiHold{Rule::DataHold, "SI changed ", " after SCL rose", kModeHint};
constexpr Check kSelectSetup{Rule::SelectSetup, "CSB fell ", " before SCL rose",
                             "select the chip before starting the clock"};
constexpr Check kSelectHold{Rule::SelectHold, "CSB rose ", " after the last rise of SCL",
                            kPauseHint};

}  // namespace

SpiShifter::SpiShifter(Checker& checker, Lines lines, Figure period)
    : checker_(&checker), lines_(lines), period_(period) {}

SpiShifter::Events SpiShifter::change(Time now, const Pins& before, const Pins& after) {
  const bool was_selected = !(before.*lines_.select_n);
  const bool is_selected = !(after.*lines_.select_n);
  const bool rose = !(before.*lines_.clock) && after.*lines_.clock;

  Events events;
  events.selected = !was_selected && is_selected;
  events.released = was_selected && !is_selected;
  // A rise in the instant of release belongs to the byte in progress, if there is one.
  events.sampled = rose && (is_selected || bits_ != 0);
  events.clock_fell = is_selected && before.*lines_.clock && !(after.*lines_.clock);
  events.data_changed = before.*lines_.data != after.*lines_.data;

  if (events.sampled) {
    checker_->at_least(kPeriod, period_, std::exchange(clock_rose_, now), now);
    shifted_ = shifted_ << 1U | (before.*lines_.data ? 1U : 0U);
    if (++bits_ == kBitsPerByte) {
      events.byte = static_cast<std::uint8_t>(shifted_);
      bits_ = 0;
    }
  }
  if (events.released) {
    if (bits_ != 0) {
      checker_->report(Rule::Framing, now, [&] {
        return Words{"the select ended after " + std::to_string(bits_) +
                         " of a byte's 8 bits, which are lost",
                     "keep the select low until the eighth rising edge has passed"};
      });
    }
    bits_ = 0;
    clock_rose_.reset();
  }
  return events;
}

St7032Decoder::St7032Decoder(Checker& checker, St7032& controller, bool from_power_on)
    : checker_(&checker),
      controller_(&controller),
      shifter_(checker, {&Pins::csb, &Pins::scl, &Pins::si}, kScyc),
      awaits_select_(from_power_on) {}

void St7032Decoder::begin(Time now, const Pins& pins) { controller_->set_reset(now, !pins.rst_n); }

void St7032Decoder::change(Time now, const Pins& before, const Pins& after) {
  if (before.rst_n != after.rst_n) {
    controller_->follow_reset(now, !after.rst_n);
  }
  const SpiShifter::Events events = shifter_.change(now, before, after);
  if (events.selected) {
    select_fell_ = now;
    awaits_select_ = false;
  }
  if (events.sampled) {
    check_sample(now, events.byte.has_value());
  }
  if (events.clock_fell) {
    checker_->at_least(kHigh, kShw, clock_rose_, now);
    clock_fell_ = now;
  }
  if (events.data_changed) {
    checker_->at_least(kSiHold, kSdh, std::exchange(data_held_from_, {}), now);
    data_changed_ = now;
  }
  if (before.rs != after.rs) {
    checker_->at_least(kRsHold, kSah, std::exchange(rs_held_from_, {}), now);
    rs_changed_ = now;
  }
  if (events.released) {
    checker_->at_least(kSelectHold, kCsh, std::exchange(clock_rose_, {}), now);
    clock_fell_.reset();
  }
  if (events.byte) {
    controller_->receive(now, *events.byte, before.rs);
  }
}

void St7032Decoder::check_sample(Time now, bool last_bit) {
  if (std::exchange(awaits_select_, false)) {
    checker_->report(Rule::SelectSetup, now, [] {
      return Words{"SCL rose with CSB low since power-on; the ST7032 needs CSB to fall first",
                   "CSB cannot be tied low: its fall resets the bit counter"};
    });
  }
  checker_->at_least(kSelectSetup, kCss, std::exchange(select_fell_, {}), now);
  checker_->at_least(kLow, kSlw, clock_fell_, now);
  checker_->at_least(kSiSetup, kSds, data_changed_, now);
  clock_rose_ = now;
  data_held_from_ = now;
  if (last_bit) {
    checker_->at_least(kRsSetup, kSas, rs_changed_, now);
    rs_held_from_ = now;
  }
}

PicSpiDecoder::PicSpiDecoder(Checker& checker, PicBridge& controller)
    : checker_(&checker),
      controller_(&controller),
      shifter_(checker, {&Pins::ss_n, &Pins::sck, &Pins::sdi}, kPicPeriod) {}

void PicSpiDecoder::change(Time now, const Pins& before, const Pins& after) {
  const SpiShifter::Events events = shifter_.change(now, before, after);
  if (events.selected) {
    clock_idled_low_ = !before.sck;
    select_has_byte_ = false;
  }
  if (events.sampled) {
    check_sample(now, events);
  }
  if (!events.byte) {
    return;
  }
  if (std::exchange(select_has_byte_, true)) {
    checker_->report(Rule::Framing, Severity::Warning, now, [] {
      return Words{"a further byte came under one select, which some users report to fail",
                   "raise the select between bytes, as Newhaven's example does"};
    });
  }
  controller_->receive(now, *events.byte, false);
}

// The sheet gives no setup or hold times, so only edges in the very same instant are faults.
void PicSpiDecoder::check_sample(Time now, const SpiShifter::Events& events) {
  const auto wrong_mode = [&](const char* fault) {
    return Words{fault + ("; " + checker_->the_chip()) + " needs SPI mode 3",
                 "set CPOL = 1 and CPHA = 1"};
  };
  if (std::exchange(clock_idled_low_, false)) {
    checker_->report(Rule::SpiMode, now, [&] {
      return wrong_mode("SCK was low when the select fell, as in SPI mode 0 or 1");
    });
  }
  if (events.data_changed) {
    checker_->report_race(Rule::SpiMode, now, [&] {
      return wrong_mode("SDI changed as SCK rose, as in SPI mode 1 or 2");
    });
  }
  if (events.released) {
    checker_->report_race(Rule::SelectHold, now, [] {
      return Words{"the select rose in the instant that SCK rose",
                   "release the select after the last clock edge"};
    });
  }
}

}  // namespace lcdbus::model
