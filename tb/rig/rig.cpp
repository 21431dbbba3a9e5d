#include "tb/rig/rig.hpp"

#include "tb/rig/trace_file.hpp"

namespace lcdbus::tb {
namespace {

std::optional<check::VcdWriter> open_vcd(const RigOptions& options) {
  if (options.trace) {
    require_room_for_trace(*options.trace);  // before the first file is emptied
  }
  if (!options.vcd) {
    return std::nullopt;
  }
  return std::make_optional<check::VcdWriter>(*options.vcd, *options.panel, options.link);
}

}  // namespace

Rig::Rig(const RigOptions& options)
    : vcd_(open_vcd(options)),
      random_(options.seed),
      longest_pause_(options.longest_pause),
      board_(*options.panel, options.link, options.model,
             [this, on_pins = options.on_pins](model::Time time, const model::Pins& pins) {
               if (vcd_) {
                 vcd_->record(time, pins);
               }
               if (on_pins) {
                 on_pins(time, pins);
               }
             }),
      clock_(options.clock) {}

void Rig::finish() {
  board_.advance(now());
  if (vcd_) {
    vcd_->finish(now());
    vcd_.reset();
  }
}

}  // namespace lcdbus::tb
