// Each Verilated top with its bus master.
#include <array>

#include "Vahb.h"
#include "Vapb.h"
#include "Vavalon.h"
#include "Vaxil.h"
#include "Vwb.h"
#include "Vwb_depth4.h"
#include "Vwb_fixed.h"
#include "Vwb_minimal.h"
#include "tb/rig/ahb.hpp"
#include "tb/rig/apb.hpp"
#include "tb/rig/avalon.hpp"
#include "tb/rig/axi_lite.hpp"
#include "tb/rig/cores.hpp"
#include "tb/rig/text_port.hpp"
#include "tb/rig/verilated_rig.hpp"
#include "tb/rig/wishbone.hpp"
#include "text_tops.hpp"

namespace lcdbus::tb {
namespace {

template <class Top, class Master>
std::unique_ptr<Rig> make(const RigOptions& options) {
  return std::make_unique<VerilatedRig<Top, Master>>(options);
}

template <class... Tops>
std::unique_ptr<Rig> make_text(const RigOptions& options) {
  const std::array makers{make<Tops, TextPort>...};
  return makers.at(text_top_for({options.panel, options.link}).value())(options);
}

}  // namespace

// rtl_cores.cmake gives each top its parameters.
std::vector<Core> rtl_cores() {
  using Kind = Core::Kind;
  return {
      {"wb", Kind::AllLinks, {}, make<Vwb, Wishbone<false>>},
      {"wb-pipelined", Kind::AllLinks, {}, make<Vwb, Wishbone<true>>},
      {"wb-aborting", Kind::AllLinks, {}, make<Vwb, AbortingWishbone>},
      {"wb-depth4", Kind::AllLinks, {}, make<Vwb_depth4, Wishbone<true>>},
      {"wb-fixed", Kind::AllLinks, 1'843'200_Hz, make<Vwb_fixed, Wishbone<true>>},
      {"wb-minimal", Kind::ParallelOnly, 50_MHz, make<Vwb_minimal, Wishbone<false>>},
      {"axil", Kind::AllLinks, {}, make<Vaxil, AxiLite>},
      {"axil-from64", Kind::AllLinks, {}, make<Vaxil, AxiLiteFrom64>},
      {"apb-no-setup", Kind::AllLinks, {}, make<Vapb, ApbWithoutSetup>},
      {"apb", Kind::AllLinks, {}, make<Vapb, Apb>},
      {"ahb", Kind::AllLinks, {}, make<Vahb, Ahb>},
      {"avalon", Kind::AllLinks, {}, make<Vavalon, Avalon>},
      {"text", Kind::Text, 50_MHz, make_text<LCDBUS_TEXT_TOPS_50>},
      {"text-1mhz", Kind::Text, 1_MHz, make_text<LCDBUS_TEXT_TOPS_1>},
  };
}

}  // namespace lcdbus::tb
