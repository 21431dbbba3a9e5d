// The timeline of a simulation. That cannot be played twice, so it is thinned out as it grows.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "check/pins/pin_names.hpp"
#include "check/report/timeline.hpp"

namespace lcdbus::cli {

class SimTimeline {
 public:
  SimTimeline(const model::Panel& panel, model::Link link);

  void see(model::Time time, const model::Pins& pins);
  /// The caller passes the display's changes on.
  void listen_to(model::Display& display, std::optional<model::Time> at);
  void see(const model::Change& change) { frames_->see(change); }

  [[nodiscard]] check::Timeline finish(const check::Report& report, model::Time end);

 private:
  std::vector<const check::PinRole*> roles_;
  std::optional<std::uint16_t> levels_;
  std::uint64_t instants_ = 0;
  check::TimelineLog log_;
  const model::Display* display_ = nullptr;
  std::optional<check::FrameLog> frames_;
};

}  // namespace lcdbus::cli
