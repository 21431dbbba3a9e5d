#include "glass.hpp"

#include <cstddef>

namespace lcdbus::model {
namespace {

/// The controller's line, and the place on it, that a cell is wired to.
struct Wire {
  int line;
  int position;
};

Wire wire_of(const Panel& panel, Cell cell) {
  if (panel.layout == Layout::Split) {
    const int half = panel.columns / 2;
    return {cell.column / half, cell.column % half};
  }
  return {cell.row % 2, (cell.row / 2) * panel.columns + cell.column};
}

}  // namespace

bool has_drivable_geometry(const Panel& panel) {
  if (panel.rows < 1 || panel.rows > 4 || panel.columns < 1 ||
      panel.columns > Hd44780::kDdramSize) {
    return false;
  }
  if (panel.layout == Layout::Split) {
    return panel.rows == 1 && panel.columns % 2 == 0;
  }
  return panel.rows == 1 || panel.columns * ((panel.rows + 1) / 2) <= Hd44780::kDdramSize / 2;
}

bool uses_second_line(const Panel& panel) {
  return panel.rows > 1 || panel.layout == Layout::Split;
}

Screen show(const Panel& panel, const Hd44780& chip, Time uptime, Time blink_phase) {
  const Hd44780::Registers& registers = chip.registers();
  Screen screen;
  screen.panel = &panel;
  screen.visible = registers.display_on;
  screen.why_invisible = registers.display_on ? "" : "the display is off";
  screen.cgram = registers.cgram;
  screen.icons = registers.icons;
  screen.font = registers.format.font;
  screen.two_lines = registers.format.two_lines;
  screen.underline = registers.underline;
  screen.blink = registers.blink;
  screen.blink_dark = registers.blink && (uptime / blink_phase) % 2 != 0;
  screen.address = registers.address;
  screen.memory = registers.memory;

  for (int row = 0; row < panel.rows; ++row) {
    auto& codes = screen.codes.emplace_back();
    auto& addresses = screen.addresses.emplace_back();
    auto& driven = screen.driven.emplace_back();
    for (int column = 0; column < panel.columns; ++column) {
      const Wire wire = wire_of(panel, {row, column});
      const std::optional<std::uint8_t> address = chip.address_shown_at(wire.line, wire.position);
      addresses.push_back(address.value_or(0));
      driven.push_back(address.has_value());
      codes.push_back(address ? chip.character_at(*address) : Hd44780::kSpace);
      // The cursor follows the counter's value even while that points into another memory.
      if (address == registers.address) {
        screen.cursor = Cell{row, column};
      }
    }
  }
  return screen;
}

}  // namespace lcdbus::model
