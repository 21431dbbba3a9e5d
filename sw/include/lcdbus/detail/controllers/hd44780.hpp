// The HD44780's instructions, over any transport.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/detail/controllers/traits.hpp"
#include "lcdbus/detail/mirror.hpp"
#include "lcdbus/detail/queue.hpp"

namespace lcdbus::detail {

template <class Device>
struct Hd44780 {
  static constexpr Traits kTraits{};

  /// Three wake-ups reach 8-bit mode from either nibble phase. They carry the line mode, so that
  /// on 8 wires a healthy display never loses a row.
  static void wake(Device& device, Mirror& mirror, bool afresh) {
    device.transport().power_up(device, afresh || mirror.is_lit());
    const unsigned wanted = function(device, mirror);
    const unsigned pulses = (wanted & hd44780::kEightBits) != 0 ? 3 : 4;
    for (unsigned pulse = 0; pulse < pulses; ++pulse) {
      device.transport().strobe(device, pulse < 3 ? wanted | hd44780::kEightBits : wanted);
      device.pause(pulse == 0 ? device.ticks(Timing::FirstWakeUp)
                              : device.ticks(Timing::NextWakeUp));
    }
    instruction(device, wanted);
  }

  static void command(Device& device, unsigned code, const uint8_t* /*parameters*/,
                      size_t /*size*/) {
    instruction(device, code);
  }
  static void clear(Device& device) { instruction(device, hd44780::kClear); }
  static void home(Device& device) { instruction(device, hd44780::kHome); }
  static void set_address(Device& device, uint8_t address) {
    instruction(device, hd44780::kSetDdram | address);
  }
  static void shift(Device& device, bool left) {
    instruction(device, left ? hd44780::kShiftLeft : hd44780::kShiftRight);
  }
  static void entry_mode(Device& device, unsigned bits) {
    instruction(device, hd44780::kEntryMode | bits);
  }
  static void display_control(Device& device, const Mirror& mirror, unsigned /*unchanged*/) {
    instruction(device, hd44780::kDisplayControl | mirror.control);
  }

  /// In the direction that the address counter now moves.
  static void load_glyph(Device& device, const Mirror& mirror, unsigned slot) {
    const uint8_t* rows = mirror.glyphs.rows[slot];
    const unsigned first = (mirror.entry & hd44780::kIncrement) != 0 ? 0 : kGlyphRows - 1;
    instruction(device, hd44780::kSetCgram | slot * kGlyphRows | first);
    for (unsigned row = 0; row < kGlyphRows; ++row) {
      device.data(rows[row ^ first]);
    }
  }

  static void contrast(Device& /*device*/, const Mirror& /*mirror*/) {}
  static void brightness(Device& device, const Mirror& mirror) {
    device.transport().backlight(device, mirror.is_lit());
  }

  // Not every controller has these.

  static void instruction(Device& device, unsigned byte) {
    device.transport().send(device, LCDBUS__QUEUE__KIND__COMMAND, byte,
                            byte < hd44780::kEntryMode ? Timing::Clear : Timing::Ordinary);
  }

  static unsigned function(const Device& device, const Mirror& mirror) {
    const bool four_wires = device.link_is(Link::Parallel4) || device.link_is(Link::Backpack);
    const bool tall = device.traits().extended ? mirror.tall : device.lines() == Lines::Tall;
    return hd44780::kFunctionSet | (four_wires ? 0U : hd44780::kEightBits) |
           (device.two_lines(mirror) ? hd44780::kTwoLines : 0U) | (tall ? hd44780::kTallFont : 0U);
  }

  /// Setting the address first loads the data register, so the byte is never a stale one.
  static uint8_t read(Device& device, unsigned set_address) {
    instruction(device, set_address);
    return device.fetch(device.paced(LCDBUS__QUEUE__KIND__READ_DATA));
  }

  /// The counter moves up to 8 us (tADD) after the busy flag clears, hence the pause.
  static uint8_t read_address(Device& device) {
    device.pause(device.ticks(Timing::NextWakeUp));
    return device.fetch(entry(LCDBUS__QUEUE__KIND__READ_STATUS, 0, 1)) & 0x7FU;
  }
};

}  // namespace lcdbus::detail
