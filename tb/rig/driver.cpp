#include "tb/rig/driver.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace lcdbus {
template class Lcd<tb::RigBus>;
template class ScreenBuffer<tb::Driver>;
template Printed print_utf8(tb::Driver&, const char*, size_t);
template Printed print_utf8(tb::Buffer&, const char*, size_t);
template Status bar_graph(tb::Driver&, size_t, uint32_t, uint32_t);
}  // namespace lcdbus

namespace lcdbus::tb {
namespace {

PortOrder driver_order(const model::PortOrder& order) {
  const auto bit = [](std::optional<int> number) {
    return static_cast<std::uint8_t>(number.value_or(PortOrder::kNone));
  };
  return {bit(order.rs),    bit(order.rw),        bit(order.e),
          bit(order.db[0]), bit(order.db[1]),     bit(order.db[2]),
          bit(order.db[3]), bit(order.backlight), order.backlight_active_low};
}

}  // namespace

Panel driver_panel(const model::Panel& panel) {
  static const std::map<std::string_view, const Panel*> kPanels = {
      {"nhd-0216bz", &kNhd0216bz},     {"nhd-0108cz", &kNhd0108cz},
      {"nhd-c0216az", &kNhdC0216az},   {"nhd-c0216cz", &kNhdC0216cz},
      {"nhd-0216s3z", &kNhd0216s3z},   {"hd44780-8x2", &kGeneric8x2},
      {"hd44780-16x1", &kGeneric16x1}, {"hd44780-16x2", &kGeneric16x2},
      {"hd44780-16x4", &kGeneric16x4}, {"hd44780-20x2", &kGeneric20x2},
      {"hd44780-20x4", &kGeneric20x4}, {"hd44780-40x2", &kGeneric40x2},
      {"nhd-c0216ciz", &kNhdC0216ciz}, {"aqm0802", &kAqm0802},
      {"aqm1602", &kAqm1602},
  };
  const Panel& found = *kPanels.at(panel.name);
  return panel.rom == model::Rom::A02 ? with_rom(found, Rom::A02) : found;
}

Link driver_link(model::Link link) {
  switch (link) {
    case model::Link::Parallel8:
      return Link::Parallel8;
    case model::Link::Parallel4:
      return Link::Parallel4;
    case model::Link::Spi:
      return Link::Spi;
    case model::Link::Uart:
      return Link::Uart;
    case model::Link::Backpack:
      return Link::Backpack;
    case model::Link::I2c:
      break;
  }
  return Link::I2c;
}

const std::vector<std::string_view>& pacing_names() {
  static const std::vector<std::string_view> kNames = {"safe", "typical", "busy-flag"};
  return kNames;
}

Settings driver_settings(const RigOptions& options, Pacing pacing) {
  const model::BridgeSettings& stored = options.model.bridge;
  Panel panel = driver_panel(*options.panel);
  const bool st7032 = options.panel->chip == model::Chip::St7032;
  // The ST7032 needs its power-on time after the reset pulse as well.
  if (!options.model.power_on && !st7032) {
    panel.chip.power_on = 0_ms;
  }
  panel = options.model.supply_volts > kMostVoltsForTheBooster ? at_5_volts(panel) : panel;
  if (options.link == model::Link::Backpack) {
    const model::Backpack& board = options.model.backpack;
    return configure(panel, options.clock,
                     BackpackOptions{board.address, driver_order(board.order),
                                     options.i2c_rate.value_or(100_kHz)},
                     pacing);
  }
  if (options.link == model::Link::I2c && st7032) {
    return configure_i2c(panel, options.clock, options.i2c_rate.value_or(100_kHz), pacing);
  }
  return configure(panel, options.clock, driver_link(options.link), pacing,
                   {static_cast<Baud>(stored.baud), stored.i2c_address});
}

const std::vector<Pair>& all_pairs() {
  static const std::vector<Pair> kPairs = [] {
    std::vector<Pair> pairs;
    for (const model::Panel& panel : model::panels()) {
      for (const model::Link link : panel.links) {
        pairs.push_back({&panel, link});
      }
    }
    const auto generic = std::stable_partition(pairs.begin(), pairs.end(), [](Pair pair) {
      return pair.panel->chip != model::Chip::Hd44780u;
    });
    std::stable_partition(pairs.begin(), generic,
                          [](Pair pair) { return pair.link != model::Link::Backpack; });
    return pairs;
  }();
  return kPairs;
}

}  // namespace lcdbus::tb
