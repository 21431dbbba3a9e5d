#include "tb/rig/cores.hpp"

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
