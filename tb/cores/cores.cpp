#include "cores/cores.hpp"

#include <stdexcept>
#include <string>

#include "Vwb.h"
#include "Vwb_depth4.h"
#include "Vwb_fixed.h"
#include "Vwb_minimal.h"
#include "cores/verilated_rig.hpp"
#include "cores/wishbone.hpp"

namespace lcdbus::tb {
namespace {

template <class Top, class Master>
std::unique_ptr<Rig> make(const RigOptions& options) {
  return std::make_unique<VerilatedRig<Top, Master>>(options);
}

}  // namespace

// CMakeLists.txt gives each top its parameters.
const std::vector<Core>& cores() {
  static const std::vector<Core> kCores = {
      {"wb", false, {}, make<Vwb, Wishbone<false>>},
      {"wb-pipelined", false, {}, make<Vwb, Wishbone<true>>},
      {"wb-depth4", false, {}, make<Vwb_depth4, Wishbone<true>>},
      {"wb-fixed", false, 1'843'200_Hz, make<Vwb_fixed, Wishbone<true>>},
      {"wb-minimal", true, 50_MHz, make<Vwb_minimal, Wishbone<false>>},
  };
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
