#include "check/pins/wiring.hpp"

#include <algorithm>

namespace lcdbus::check {
namespace {

const Line* line_among(const std::vector<Wire>& wires, std::string_view pin) {
  const auto wire = std::find_if(wires.begin(), wires.end(),
                                 [pin](const Wire& each) { return each.role->name == pin; });
  return wire == wires.end() ? nullptr : &wire->line;
}

}  // namespace

bool is_same_wire(const Line& a, const Line& b) {
  return a.signal != nullptr && b.signal != nullptr && a.signal->net == b.signal->net &&
         a.bit == b.bit;
}

const PinRole& Family::role(std::string_view pin) const {
  return *std::find_if(roles().begin(), roles().end(),
                       [pin](const PinRole& each) { return each.name == pin; });
}

const Line* Family::mapped_line(std::string_view pin) const { return line_among(mapped, pin); }

const Line* Wiring::line(std::string_view pin) const { return line_among(wires, pin); }

bool Wiring::uses(const Line& line) const {
  return std::any_of(wires.begin(), wires.end(),
                     [&](const Wire& wire) { return is_same_wire(wire.line, line); });
}

std::vector<std::size_t> Wiring::nets() const {
  std::vector<std::size_t> nets;
  for (const Wire& wire : wires) {
    if (wire.line.signal != nullptr &&
        std::find(nets.begin(), nets.end(), wire.line.signal->net) == nets.end()) {
      nets.push_back(wire.line.signal->net);
    }
  }
  return nets;
}

void Wiring::add(const Wire& wire) {
  wires.insert(std::find_if(wires.begin(), wires.end(),
                            [&](const Wire& each) { return each.role > wire.role; }),
               wire);
}

std::string data_pin(int db_bit) { return "db" + std::to_string(db_bit); }

}  // namespace lcdbus::check
