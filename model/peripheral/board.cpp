#include "lcdbus/model/board.hpp"

#include <algorithm>
#include <utility>

namespace lcdbus::model {

Board::Board(const Panel& panel, Link link, const Options& options, Probe probe)
    : display_(panel, link, options),
      reports_every_loss_(options.waived.empty() && !options.ignore_timing),
      probe_(std::move(probe)) {
  pins_ = resolve();
  display_.set_pins(Time{0}, pins_);
  if (probe_) {
    probe_(Time{0}, pins_);
  }
}

void Board::drive(Time time, const HostPins& pins) {
  run_events(time);
  host_ = pins;
  settle(time);
}

void Board::advance(Time time) {
  run_events(time);
  display_.advance(time);
  settle(time);
}

Time Board::next_event() const {
  const Time action = actions_.empty() ? Time::max() : actions_.begin()->first;
  return std::min(action, display_.next_drive_change());
}

bool Board::is_sound() const {
  const bool wired = !faults_.unplugged && !faults_.rw_grounded && !faults_.db7_high &&
                     !faults_.e_high && !faults_.scl_low && !faults_.sda_low && !faults_.ack_lost;
  return wired && actions_.empty() && reports_every_loss_ && display_.findings().empty();
}

void Board::at(Time time, std::function<void()> action) {
  actions_.emplace(time, std::move(action));
}

void Board::run_events(Time until) {
  for (Time time = next_event(); time <= until; time = next_event()) {
    display_.advance(time);
    if (!actions_.empty() && actions_.begin()->first == time) {
      actions_.extract(actions_.begin()).mapped()();
    }
    settle(time);
  }
}

// The panel may answer an edge in the same instant, which changes the lines once more.
void Board::settle(Time time) {
  for (Pins pins = resolve(); pins != pins_ && !faults_.unplugged; pins = resolve()) {
    const Pins before = std::exchange(pins_, pins);
    display_.set_pins(time, pins);
    if (probe_) {
      probe_(time, pins);
    }
    if (watcher_) {
      watcher_(time, before, pins);
    }
  }
}

Pins Board::resolve() {
  const Drive panel = faults_.unplugged ? Drive{} : display_.drive();
  Pins pins;
  switch (display_.link()) {
    case Link::Parallel8:
    case Link::Parallel4: {
      const unsigned open = display_.link() == Link::Parallel4 ? 0x0FU : 0U;
      const unsigned bus = host_.db_oe != 0 ? host_.db : panel.db | (panel.db_mask ^ 0xFFU);
      pins.e = host_.e != 0 || faults_.e_high;
      pins.rs = host_.rs != 0;
      pins.rw = host_.rw != 0 && !faults_.rw_grounded;
      pins.db_oe = host_.db_oe != 0;
      pins.db = static_cast<std::uint8_t>(bus | open);
      inputs_.db = static_cast<std::uint8_t>(pins.db | (faults_.db7_high ? 0x80U : 0U));
      break;
    }
    case Link::Spi:
      if (display_.panel().chip == Chip::St7032) {
        pins.rst_n = host_.rst_n != 0;
        pins.rs = host_.spi_rs != 0;
        pins.csb = host_.spi_cs_n != 0;
        pins.scl = host_.spi_sck != 0;
        pins.si = host_.spi_sdo != 0;
      } else {
        pins.ss_n = host_.spi_cs_n != 0;
        pins.sck = host_.spi_sck != 0;
        pins.sdi = host_.spi_sdo != 0;
      }
      break;
    case Link::Uart:
      pins.rx = host_.uart_tx != 0;
      break;
    case Link::I2c:
    case Link::Backpack: {
      pins.rst_n = host_.rst_n != 0 || display_.panel().chip != Chip::St7032;
      const bool released = host_.sda_oe == 0 && !faults_.sda_low;
      pins.scl = host_.scl_oe == 0 && !faults_.scl_low;
      pins.sda = released && !panel.sda_low;
      inputs_.scl = pins.scl;
      inputs_.sda = faults_.ack_lost ? released : pins.sda;
      break;
    }
  }
  return pins;
}

}  // namespace lcdbus::model
