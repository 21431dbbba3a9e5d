#include "live/choices.hpp"

#include <sstream>
#include <stdexcept>

#include "lcdbus/model/module_names.hpp"

namespace lcdbus::model {
namespace {

[[noreturn]] void refuse_value(const std::string& parameter, const std::string& value,
                               const std::string& choices) {
  throw std::invalid_argument(parameter + " cannot be \"" + value + "\"; choose from" + choices);
}

template <class Values>
std::string spaced_names(const Values& values) {
  std::string text;
  for (const auto value : values) {
    text += " " + std::string(name(value));
  }
  return text;
}

const Panel& panel_named(const std::string& name) {
  if (const Panel* panel = panel_sold_as(name)) {
    return *panel;
  }
  std::string choices;
  for (const Panel& panel : panels()) {
    choices += " " + std::string(panel.name);
  }
  refuse_value("PANEL", name, choices);
}

const Panel& with_rom_named(const Panel& panel, const std::string& name) {
  const std::optional<Rom> rom = parse_rom(name);
  if (!rom && !name.empty()) {
    refuse_value("ROM", name, " a00 a02");
  }
  return rom ? with_rom(panel, *rom) : panel;
}

Link link_named(const Panel& panel, const std::string& name) {
  const auto link = name.empty() ? panel.links.front() : parse_link(name);
  if (!link || !has_link(panel, *link)) {
    refuse_value(
        "LINK", name,
        spaced_names(panel.links) + ". On a wrapper, that is the end of its module's name");
  }
  return *link;
}

Options options_for(const LiveParameters& parameters) {
  const std::string& corner = parameters.corner;
  const std::string& chip = parameters.chip;
  const int i2c_address = parameters.i2c_address;
  Options options;
  if (!parse_corner(corner)) {
    refuse_value("CORNER", corner, " fast typical slow");
  }
  options.corner = *parse_corner(corner);
  std::istringstream list(parameters.waive);
  for (std::string rule; std::getline(list >> std::ws, rule, ',');) {
    if (!parse_rule(rule)) {
      refuse_value("A rule in WAIVE", rule, spaced_names(rules()));
    }
    options.waived.push_back(*parse_rule(rule));
  }
  if (i2c_address < 0 || i2c_address > 0x7F) {
    refuse_value("I2C_ADDRESS", std::to_string(i2c_address), " 0 to 127");
  }
  options.chip = parse_chip(chip);
  if (!options.chip && !chip.empty()) {
    refuse_value("CHIP", chip, spaced_names(parallel_chips()));
  }
  options.bridge = {parameters.baud, static_cast<std::uint8_t>(i2c_address)};
  if (i2c_address != BridgeSettings{}.i2c_address) {
    options.backpack.address = options.bridge.i2c_address;
  }
  options.backpack.order = parse_port_order(parameters.backpack);
  options.supply_volts = parameters.supply_mv / 1000.0;
  return options;
}

}  // namespace

LiveChoices choices_of(const LiveParameters& parameters) {
  const Panel& panel = with_rom_named(panel_named(parameters.panel), parameters.rom);
  const bool backpack = parameters.link.empty() && is_sold_with_a_backpack(parameters.panel);
  return {&panel, link_named(panel, backpack ? "backpack" : parameters.link),
          options_for(parameters)};
}

}  // namespace lcdbus::model
