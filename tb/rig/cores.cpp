#include "tb/rig/cores.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "tb/rig/fast_rig.hpp"

namespace lcdbus::tb {
namespace {

std::unique_ptr<Rig> make_fast(const RigOptions& options) {
  if (options.trace) {
    throw std::invalid_argument("core fast has no design to trace; --vcd gives its pins");
  }
  return std::make_unique<FastRig>(options);
}

}  // namespace

std::optional<std::size_t> text_top_for(Pair pair) {
  using model::Link;
  static const std::vector<std::pair<std::string_view, Link>> kTops{
      {"nhd-0216bz", Link::Parallel8}, {"nhd-0216bz", Link::Parallel4},
      {"nhd-0216bz", Link::Backpack},  {"nhd-0108cz", Link::Parallel8},
      {"nhd-0108cz", Link::Parallel4}, {"nhd-c0216cz", Link::Spi},
      {"nhd-0216s3z", Link::Uart},     {"nhd-0216s3z", Link::Spi},
      {"nhd-0216s3z", Link::I2c},      {"nhd-c0216ciz", Link::I2c},
      {"aqm1602", Link::I2c}};
  // lcdbus_text tells no parallel 16x2 from another.
  const bool alike =
      has_link(*pair.panel, Link::Parallel8) && pair.panel->columns == 16 && pair.panel->rows == 2;
  const auto top = std::find(kTops.begin(), kTops.end(),
                             std::pair(alike ? kTops[0].first : pair.panel->name, pair.link));
  return top != kTops.end() ? std::optional<std::size_t>(top - kTops.begin()) : std::nullopt;
}

const std::vector<Core>& cores() {
  static const std::vector<Core> kCores = [] {
    std::vector<Core> all;
    if constexpr (kWithVerilator) {
      all = rtl_cores();
    }
    all.push_back({"fast", Core::Kind::Fast, {}, make_fast});
    return all;
  }();
  return kCores;
}

const Core& core_named(std::string_view name) {
  for (const Core& core : cores()) {
    if (core.name == name) {
      return core;
    }
  }
  throw std::out_of_range("no core is named " + std::string(name));
}

}  // namespace lcdbus::tb
