#include "tb/rig/text_core.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdbus::tb {

TextCore::TextCore(Rig& rig, const Settings& settings) : rig_(rig), settings_(settings) {
  std::fill_n(ram_.begin(), kGlyphs, ' ');
}

void TextCore::write(unsigned address, std::uint8_t byte) {
  ram_.at(address) = byte;
  rig_.write(address, byte);
}

bool TextCore::wait_synced() {
  const std::uint64_t deadline = rig_.clocks() + 2ULL * count(rig_.clock());
  while (!synced()) {
    if (rig_.clocks() > deadline) {
      return false;
    }
  }
  return true;
}

std::string TextCore::difference() {
  const model::Screen screen = rig_.display().screen();
  if (!screen.visible || screen.underline || screen.blink) {
    return "the display is invisible, or shows a cursor";
  }
  const bool bridge = settings_.panel.chip.family == Family::Bridge;
  for (unsigned cell = 0; cell < columns() * rows(); ++cell) {
    const std::uint8_t wanted = bridge && ram_[cell] == 0xFE ? ' ' : ram_[cell];
    if (const std::uint8_t shown = screen.codes[cell / columns()][cell % columns()];
        shown != wanted) {
      return fmt::format("cell {} shows {:#04x}, not {:#04x}", cell, shown, wanted);
    }
  }
  const auto same_dots = [](unsigned a, unsigned b) { return ((a ^ b) & 0x1FU) == 0; };
  return std::equal(screen.cgram.begin(), screen.cgram.end(), &ram_[kGlyphs], same_dots)
             ? ""
             : "a glyph is wrong";
}

// The allocator lends from slot 7 down. This core's text has its glyphs from slot 0 up.
Status TextCore::update(const detail::Frame& frame) {
  const auto mirrored = [](unsigned slot) {
    return static_cast<std::uint8_t>(kGlyphSlots - 1 - slot);
  };
  const auto load = [&](unsigned slot, const std::uint8_t* dots) {
    slots_.store(slot, dots, true);
    for (unsigned row = 0; row < kGlyphRows; ++row) {
      write(kGlyphs + kGlyphRows * mirrored(slot) + row, dots[row]);
    }
    return Status::Ok;
  };
  unsigned taken = 0;
  for (unsigned slot = 0; slot < kGlyphSlots; ++slot) {
    taken |= (detail::slots_in(frame.codes, kMostCells) >> slot & 1U) << mirrored(slot);
  }
  std::array<std::uint8_t, kMostCells> codes{};
  const Status status = frame.give_slots(slots_, taken, codes.data(), load);
  for (unsigned cell = 0; cell < columns() * rows(); ++cell) {
    const std::uint8_t code = codes.at(cell);
    write(cell, code != frame.codes[cell] ? mirrored(code) : code);
  }
  return status;
}

}  // namespace lcdbus::tb
