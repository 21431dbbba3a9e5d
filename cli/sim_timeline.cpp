#include "cli/sim_timeline.hpp"

#include <utility>

namespace lcdbus::cli {
namespace {

constexpr std::uint64_t kInstantsBetweenThinnings = 250'000;

/// Without DB0 to DB3 on a link of four wires.
std::vector<const check::PinRole*> roles_in_use(const model::Panel& panel, model::Link link) {
  std::vector<const check::PinRole*> roles;
  for (const check::PinRole& role : check::pin_roles(panel, link)) {
    if (link != model::Link::Parallel4 || role.level != nullptr || !role.optional) {
      roles.push_back(&role);
    }
  }
  return roles;
}

std::vector<std::string_view> names_of(const std::vector<const check::PinRole*>& roles) {
  std::vector<std::string_view> names;
  for (const check::PinRole* role : roles) {
    names.push_back(role->name);
  }
  return names;
}

}  // namespace

SimTimeline::SimTimeline(const model::Panel& panel, model::Link link)
    : roles_(roles_in_use(panel, link)), log_(names_of(roles_)) {}

void SimTimeline::see(model::Time time, const model::Pins& pins) {
  std::uint16_t levels = 0;
  for (std::size_t at = 0; at < roles_.size(); ++at) {
    const check::PinRole& role = *roles_[at];
    const bool high = role.level != nullptr ? pins.*role.level : (pins.db >> role.db_bit & 1) != 0;
    levels |= static_cast<std::uint16_t>(high ? 1U << at : 0);
  }
  if (std::exchange(levels_, levels) == levels) {
    return;
  }
  log_.see({time, levels});
  if (++instants_ % kInstantsBetweenThinnings == 0) {
    log_.thin_out(check::make_report(*display_));
  }
}

void SimTimeline::listen_to(model::Display& display, std::optional<model::Time> at) {
  display_ = &display;
  log_.listen_to(display);
  frames_.emplace(check::FrameRequest{true, at},
                  [&display] { return check::View{display.screen()}; });
  frames_->keep_around(display.findings());
}

check::Timeline SimTimeline::finish(const check::Report& report, model::Time end) {
  log_.thin_out(report);
  return log_.finish(end, frames_->finish(end));
}

}  // namespace lcdbus::cli
