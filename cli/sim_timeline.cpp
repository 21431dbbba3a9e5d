#include "cli/sim_timeline.hpp"

#include <utility>

namespace lcdbus::cli {

SimTimeline::SimTimeline(const model::Panel& panel, model::Link link) {
  for (const check::PinRole& role : check::pin_roles(panel, link)) {
    if (link != model::Link::Parallel4 || role.level != nullptr || !role.optional) {
      roles_.push_back(&role);
    }
  }
}

void SimTimeline::see(model::Time time, const model::Pins& pins) {
  std::uint16_t levels = 0;
  for (std::size_t at = 0; at < roles_.size(); ++at) {
    const check::PinRole& role = *roles_[at];
    const bool high = role.level != nullptr ? pins.*role.level : (pins.db >> role.db_bit & 1) != 0;
    levels |= static_cast<std::uint16_t>(high ? 1U << at : 0);
  }
  if (std::exchange(levels_, levels) != levels) {
    whole_.see({time, levels});
  }
}

void SimTimeline::listen_to(model::Display& display, std::optional<model::Time> at) {
  whole_.listen_to(display);
  frames_.emplace(check::FrameRequest{true, at},
                  [&display] { return check::View{display.screen()}; });
}

check::Timeline SimTimeline::finish(const check::Report& report, model::Time end) {
  std::vector<std::string> pins;
  for (const check::PinRole* role : roles_) {
    pins.emplace_back(role->name);
  }
  check::TimelineLog log(report);
  log.see(whole_.finish({}, end));
  check::Timeline timeline = log.finish(pins, end);
  timeline.take_frames(*frames_);
  return timeline;
}

}  // namespace lcdbus::cli
