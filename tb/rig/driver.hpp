// The driver as the testbench uses it: on a rig, with settings chosen at run time. The model and
// the driver share no table, so this is where their names for panels and links meet.
#pragma once

#include <string_view>
#include <vector>

#include "lcdbus/bar_graph.hpp"
#include "lcdbus/lcd.hpp"
#include "lcdbus/model/panel.hpp"
#include "lcdbus/screen_buffer.hpp"
#include "lcdbus/utf8.hpp"
#include "tb/rig/rig.hpp"

namespace lcdbus {
// Compiled once, in driver.cpp, which is also where the tests' sanitizers reach them.
extern template class Lcd<tb::RigBus>;
extern template class ScreenBuffer<Lcd<tb::RigBus>>;
extern template Printed print_utf8(Lcd<tb::RigBus>&, const char*, size_t);
extern template Printed print_utf8(ScreenBuffer<Lcd<tb::RigBus>>&, const char*, size_t);
extern template Status bar_graph(Lcd<tb::RigBus>&, size_t, uint32_t, uint32_t);
}  // namespace lcdbus

namespace lcdbus::tb {

using Driver = Lcd<RigBus>;
using Buffer = ScreenBuffer<Driver>;

[[nodiscard]] Panel driver_panel(const model::Panel& panel);
[[nodiscard]] Link driver_link(model::Link link);

/// "safe", "typical" and "busy-flag", in the order of the enumeration.
[[nodiscard]] const std::vector<std::string_view>& pacing_names();

inline constexpr double kMostVoltsForTheBooster = 3.5;

/// The settings that match a rig, including its backpack or what its bridge has stored. A panel
/// that was powered long ago gets no power-on wait, which saves simulating it.
[[nodiscard]] Settings driver_settings(const RigOptions& options, Pacing pacing);

/// Every module and link pair: first the named modules', of which those with a backpack are last,
/// and then the generic panels'.
struct Pair {
  const model::Panel* panel;
  model::Link link;
};
inline constexpr std::size_t kModulePairs = 16;
[[nodiscard]] const std::vector<Pair>& all_pairs();

[[nodiscard]] constexpr bool is_parallel(model::Link link) {
  return link == model::Link::Parallel8 || link == model::Link::Parallel4;
}

}  // namespace lcdbus::tb
