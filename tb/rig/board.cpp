#include "tb/rig/board.hpp"

#include <algorithm>
#include <utility>

namespace lcdbus::tb {

Board::Board(const model::Panel& panel, model::Link link, const model::Options& options,
             const std::optional<std::string>& vcd)
    : display_(panel, link, options) {
  pins_ = resolve();
  display_.set_pins(model::Time{0}, pins_);
  if (vcd) {
    vcd_.emplace(*vcd, panel, link);
    vcd_->record(model::Time{0}, pins_);
  }
}

void Board::drive(model::Time time, const HostPins& pins) {
  run_events(time);
  host_ = pins;
  settle(time);
}

void Board::advance(model::Time time) {
  run_events(time);
  display_.advance(time);
  settle(time);
}

model::Time Board::next_event() const {
  const model::Time action = actions_.empty() ? model::Time::max() : actions_.begin()->first;
  return std::min(action, display_.next_drive_change());
}

void Board::finish(model::Time time) {
  advance(time);
  if (vcd_) {
    vcd_->finish(time);
    vcd_.reset();
  }
}

void Board::at(model::Time time, std::function<void()> action) {
  actions_.emplace(time, std::move(action));
}

void Board::run_events(model::Time until) {
  for (model::Time time = next_event(); time <= until; time = next_event()) {
    display_.advance(time);
    if (!actions_.empty() && actions_.begin()->first == time) {
      actions_.extract(actions_.begin()).mapped()();
    }
    settle(time);
  }
}

// The panel may answer an edge in the same instant, which changes the lines once more.
void Board::settle(model::Time time) {
  for (model::Pins pins = resolve(); pins != pins_ && !faults_.unplugged; pins = resolve()) {
    const model::Pins before = std::exchange(pins_, pins);
    display_.set_pins(time, pins);
    if (vcd_) {
      vcd_->record(time, pins);
    }
    if (watcher_) {
      watcher_(time, before, pins);
    }
  }
}

model::Pins Board::resolve() {
  const model::Drive panel = faults_.unplugged ? model::Drive{} : display_.drive();
  model::Pins pins;
  switch (display_.link()) {
    case model::Link::Parallel8:
    case model::Link::Parallel4: {
      const unsigned open = display_.link() == model::Link::Parallel4 ? 0x0FU : 0U;
      const unsigned bus = host_.db_oe != 0 ? host_.db : panel.db | (panel.db_mask ^ 0xFFU);
      pins.e = host_.e != 0 || faults_.e_high;
      pins.rs = host_.rs != 0;
      pins.rw = host_.rw != 0 && !faults_.rw_grounded;
      pins.db_oe = host_.db_oe != 0;
      pins.db = static_cast<std::uint8_t>(bus | open);
      inputs_.db = static_cast<std::uint8_t>(pins.db | (faults_.db7_high ? 0x80U : 0U));
      break;
    }
    case model::Link::Spi:
      if (display_.panel().chip == model::Chip::St7032) {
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
    case model::Link::Uart:
      pins.rx = host_.uart_tx != 0;
      break;
    case model::Link::I2c: {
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

}  // namespace lcdbus::tb
