#include "link/expander.hpp"

#include <utility>

namespace lcdbus::model {
namespace {

constexpr std::uint8_t kOpenLines = 0x0F;  // DB0 to DB3 have pull-ups

bool is_high(unsigned port, std::optional<int> bit) { return bit && (port >> *bit & 1U) != 0; }

I2cTiming expander_timing() {
  I2cTiming timing = standard_mode("the PCF8574");
  timing.period_hint = "many boards work at 400 kHz, but only 100 kHz is specified";
  return timing;
}

}  // namespace

Expander::Expander(Context& context, ParallelController& controller, const Backpack& board,
                   bool from_power_on)
    : I2cTarget(context.checker, expander_timing(), Moment::Acknowledge),
      checker_(&context.checker),
      board_(board),
      panel_(context, controller, Link::Parallel4, /*has_db_oe=*/true),
      from_power_on_(from_power_on),
      pins_(pins_of(port_)) {
  pins_.e = false;
  // Popular libraries break these, and their displays work.
  for (const Rule rule : {Rule::AddressSetup, Rule::AddressHold, Rule::Contention,
                          Rule::ClockPeriod, Rule::ClockHigh, Rule::ClockLow, Rule::StartStop}) {
    checker_->tolerate(rule);
  }
  // Two pins of the port change together or a whole byte apart.
  for (const Rule rule :
       {Rule::AddressSetup, Rule::AddressHold, Rule::DataHold, Rule::Contention}) {
    checker_->trust(rule);
  }
}

void Expander::advance(Time now, const Pins& /*pins*/) {
  if (update_ && update_->due <= now) {
    const Update update = *std::exchange(update_, {});
    set_port(update.due, update.port);
  }
}

void Expander::add_to(Screen& screen) const {
  const PortOrder& order = board_.order;
  const bool lit =
      !order.backlight || is_high(port_, order.backlight) != order.backlight_active_low;
  screen.backlight = lit ? 1 : 0;
}

void Expander::take(Time now, std::uint8_t byte) {
  if (const std::optional<Update> overtaken = std::exchange(update_, {})) {
    set_port(now, overtaken->port);
  }
  update_ = {now + kPortDelay, byte};
}

// A one on the port is only a weak pull-up, so the panel's zeros win.
std::optional<std::uint8_t> Expander::give(Time now) {
  const Drive panel = panel_.drive(now);
  unsigned levels = port_;
  for (unsigned line = 4; line < 8; ++line) {
    if (((panel.db_mask & ~panel.db) >> line & 1) != 0) {
      levels &= ~(1U << board_.order.db.at(line - 4));
    }
  }
  return static_cast<std::uint8_t>(levels);
}

void Expander::set_port(Time now, std::uint8_t port) {
  port_ = port;
  Pins pins = pins_of(port);
  if (e_is_from_power_on_) {
    const bool same_access = pins.rs == pins_.rs && pins.rw == pins_.rw;
    if (!pins.e && !same_access && from_power_on_) {
      checker_->report(Rule::AddressHold, now, [] {
        return Words{"the first write lowers E together with RS or R/W, all high since power-on",
                     "the panel may take that for a write; lower E alone first"};
      });
    }
    e_is_from_power_on_ = pins.e && same_access;
    pins.e = pins.e && !same_access;
  }
  panel_.change(now, std::exchange(pins_, pins), pins);
}

Pins Expander::pins_of(std::uint8_t port) const {
  const PortOrder& order = board_.order;
  Pins pins;
  pins.e = is_high(port, order.e);
  pins.rs = is_high(port, order.rs);
  pins.rw = is_high(port, order.rw);
  pins.db = kOpenLines;
  for (unsigned line = 4; line < 8; ++line) {
    pins.db |= static_cast<std::uint8_t>(is_high(port, order.db.at(line - 4)) ? 1U << line : 0);
  }
  pins.db_oe = !pins.rw || pins.db != 0xFF;
  return pins;
}

}  // namespace lcdbus::model
