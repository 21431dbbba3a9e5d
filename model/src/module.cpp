#include "module.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "link/bridge_i2c.hpp"
#include "link/expander.hpp"
#include "link/parallel.hpp"
#include "link/spi.hpp"
#include "link/st7032_i2c.hpp"
#include "link/uart.hpp"

namespace lcdbus::model {
namespace {

/// The PIC bridge's self-test listens to no pin.
class DeafDecoder final : public Decoder {
 public:
  void change(Time /*now*/, const Pins& /*before*/, const Pins& /*after*/) override {}
};

/// Each decoder is made from something to report to, its controller, and arguments of its own.
template <class LinkDecoder, class Chip, class Reporter, class... More>
Module join(std::unique_ptr<Chip> controller, Reporter& reporter, const More&... more) {
  auto decoder = std::make_unique<LinkDecoder>(reporter, *controller, more...);
  return {std::move(controller), std::move(decoder)};
}

auto hd44780(const PowerUp& p) { return std::make_unique<ParallelController>(p.context, p.time); }
auto st7032(const PowerUp& p) {
  return std::make_unique<St7032>(p.context, p.time, p.options.supply_volts);
}
auto bridge(const PowerUp& p) {
  return std::make_unique<PicBridge>(p.context, p.time, p.jumpers, p.stored);
}

Module on_wires(const PowerUp& p) {
  return join<ParallelDecoder>(hd44780(p), p.context, p.link, p.options.has_db_oe);
}
Module on_a_backpack(const PowerUp& p) {
  return join<Expander>(hd44780(p), p.context, p.options.backpack, p.time.has_value());
}
Module st7032_on_spi(const PowerUp& p) {
  return join<St7032Decoder>(st7032(p), p.context.checker, p.time.has_value());
}
Module st7032_on_i2c(const PowerUp& p) { return join<St7032I2c>(st7032(p), p.context.checker); }
Module bridge_on_uart(const PowerUp& p) { return join<UartDecoder>(bridge(p), p.context); }
Module bridge_on_spi(const PowerUp& p) { return join<PicSpiDecoder>(bridge(p), p.context.checker); }
Module bridge_on_i2c(const PowerUp& p) { return join<BridgeI2c>(bridge(p), p.context.checker); }

struct ModuleRow {
  Chip chip;  ///< `Any` stands for each of the parallel ones
  Link link;
  Module (*make)(const PowerUp&);
};

// clang-format off
constexpr std::array kModules{
    ModuleRow{Chip::Any,       Link::Parallel8, on_wires},
    ModuleRow{Chip::Any,       Link::Parallel4, on_wires},
    ModuleRow{Chip::Any,       Link::Backpack,  on_a_backpack},
    ModuleRow{Chip::St7032,    Link::Spi,       st7032_on_spi},
    ModuleRow{Chip::St7032,    Link::I2c,       st7032_on_i2c},
    ModuleRow{Chip::PicBridge, Link::Uart,      bridge_on_uart},
    ModuleRow{Chip::PicBridge, Link::Spi,       bridge_on_spi},
    ModuleRow{Chip::PicBridge, Link::I2c,       bridge_on_i2c},
};
// clang-format on

const ModuleRow* find_module(Chip chip, Link link) {
  const bool parallel = std::count(parallel_chips().begin(), parallel_chips().end(), chip) != 0;
  const auto* const row =
      std::find_if(kModules.begin(), kModules.end(), [=](const ModuleRow& each) {
        return each.chip == (parallel ? Chip::Any : chip) && each.link == link;
      });
  return row != kModules.end() ? row : nullptr;
}

}  // namespace

bool chip_has_link(Chip chip, Link link) { return find_module(chip, link) != nullptr; }

Module power_up(const PowerUp& power) {
  if (power.jumpers == Jumpers::SelfTest) {
    return {bridge(power), std::make_unique<DeafDecoder>()};
  }
  return find_module(power.context.panel->chip, power.link)->make(power);
}

}  // namespace lcdbus::model
