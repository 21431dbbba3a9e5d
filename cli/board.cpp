#include "cli/board.hpp"

#include <fmt/core.h>

#include <array>
#include <stdexcept>

#include "cli/choices.hpp"
#include "tb/rig/quantity.hpp"

namespace lcdbus::cli {

void Board::apply_to(model::Options& options) const {
  options.bridge.i2c_address = address.value_or(options.bridge.i2c_address);
  options.backpack = {address.value_or(options.backpack.address),
                      order.value_or(options.backpack.order)};
  options.supply_volts = supply_volts.value_or(options.supply_volts);
}

void Board::require_used_by(const model::Panel& panel, model::Link link) const {
  const bool st7032 = panel.chip == model::Chip::St7032;
  if (order && link != model::Link::Backpack) {
    throw std::invalid_argument(
        fmt::format("--backpack is for the link backpack, not {}", name(link)));
  }
  if (supply_volts && !st7032) {
    throw std::invalid_argument(
        "--supply is only for an ST7032; --chip any covers a parallel panel at 3.3 V");
  }
  if (address && st7032 && link == model::Link::I2c && address != model::kSt7032Address) {
    throw std::invalid_argument("an ST7032i is always at address 0x3E");
  }
}

Board choose_board(const BoardArguments& arguments) {
  Board board;
  if (arguments.rom) {
    board.rom = std::array{model::Rom::A00, model::Rom::A02}.at(
        choose("ROM", *arguments.rom, {"a00", "a02"}));
  }
  if (arguments.address) {
    board.address = tb::parse_i2c_address(*arguments.address, "I2C address");
  }
  if (arguments.backpack) {
    board.order = model::parse_port_order(*arguments.backpack);
  }
  if (arguments.supply) {
    const auto millivolts = tb::read_quantity(*arguments.supply, {{"", 1000}, {"v", 1000}});
    if (!millivolts || *millivolts < 2700 || *millivolts > 5500) {
      throw std::invalid_argument(
          fmt::format("bad supply '{}'; give 2.7V to 5.5V", *arguments.supply));
    }
    board.supply_volts = static_cast<double>(*millivolts) / 1000;
  }
  return board;
}

}  // namespace lcdbus::cli
