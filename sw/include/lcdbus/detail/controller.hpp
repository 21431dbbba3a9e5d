// Speaks each controller family's language: turns operations into queue entries with their waits.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/detail/instructions.hpp"
#include "lcdbus/detail/mirror.hpp"
#include "lcdbus/detail/peripheral.hpp"
#include "lcdbus/settings.hpp"

namespace lcdbus::detail {

template <class Bus, const Settings& kSettings>
class Controller : public Peripheral<Bus, kSettings> {
  using Base = Peripheral<Bus, kSettings>;

 public:
  using Base::Base;
  using Base::bridged;
  using Base::family;
  using Base::paced;
  using Base::push;
  using Base::settings;

  /// Entries in a command with so many parameter bytes on the bridge.
  constexpr uint32_t cost(uint32_t parameters) const { return bridged() ? 2 + parameters : 1; }

  /// Brings the controller from power-on, or from any state, to taking instructions.
  void wake(const Mirror& mirror, bool hard) {
    if (hard && family() == Family::St7032) {
      push(entry(LCDBUS__QUEUE__KIND__PINS, kResetPin, ticks(Timing::NextWakeUp)));
    }
    if (!bridged()) {
      brightness_pin(mirror);
    }
    pause(ticks(Timing::PowerOn));
    if (parallel()) {
      wake_parallel(mirror);
    } else if (bridged()) {
      wake_bridge();
      contrast(mirror);
      brightness(mirror);
    } else {
      instruction(function(mirror));
      contrast(mirror, true);
      pause(ticks(Timing::Follower));
    }
  }

  void data(uint8_t byte) { push(paced(LCDBUS__QUEUE__KIND__DATA) | byte); }

  void instruction(unsigned byte) {
    const bool slow = byte < hd44780::kEntryMode;
    push(paced(LCDBUS__QUEUE__KIND__COMMAND, slow ? Timing::Clear : Timing::Ordinary) | byte);
  }

  /// A command of the bridge. The look-up is inlined, so
  /// that a constant code needs none at run time.
  [[gnu::always_inline]] void command(unsigned code, const uint8_t* parameters = nullptr,
                                      size_t size = 0) {
    send_command(code, parameters, size, bridge_wait(code));
  }

  /// Sends whichever of two equivalents the family knows.
  [[gnu::always_inline]] void either(unsigned hd44780_code, unsigned bridge_code) {
    bridged() ? command(bridge_code) : instruction(hd44780_code);
  }

  /// The bridge has no way to print its prefix. The ROM's cell there is blank.
  constexpr uint8_t as_text(uint8_t code) const {
    return bridged() && code == bridge::kPrefix ? kBlank : code;
  }

  uint8_t address_of(const Mirror& mirror, unsigned cell) const {
    const bool second = two_lines(mirror) && cell >= kLineCells;
    return static_cast<uint8_t>(second ? cell - kLineCells + hd44780::kSecondLine : cell);
  }

  /// The counter moves up to 8 us (tADD) after the busy flag clears, hence the pause.
  uint8_t read_address() {
    pause(ticks(Timing::NextWakeUp));
    return this->fetch(entry(LCDBUS__QUEUE__KIND__READ_STATUS, 0, 1)) & 0x7FU;
  }

  void set_address(uint8_t address) {
    bridged() ? command(bridge::kSetCursor, &address, 1)
              : instruction(hd44780::kSetDdram | address);
  }

  void shift(bool left) {
    bridged() ? send_command(left ? bridge::kShiftLeft : bridge::kShiftRight, nullptr, 0,
                             Timing::Ordinary)
              : instruction(left ? hd44780::kShiftLeft : hd44780::kShiftRight);
  }

  /// Sends the display control. The bridge, which has a command for each bit, is spared
  /// `unchanged`.
  void display_control(const Mirror& mirror, unsigned unchanged = 0) {
    if (!bridged()) {
      instruction(hd44780::kDisplayControl | mirror.control);
      return;
    }
    // For the bits B, C and D, from the lowest.
    constexpr uint32_t kOnCodes =
        bridge::kDisplayOn << 16U | bridge::kUnderlineOn << 8U | bridge::kBlinkOn;
    unsigned off = ~unsigned{mirror.control};
    for (uint32_t codes = kOnCodes; codes != 0; codes >>= 8U, unchanged >>= 1U, off >>= 1U) {
      if ((unchanged & 1U) == 0) {
        const unsigned on = codes & 0xFFU;
        send_command(on + (off & 1U), nullptr, 0,
                     on == bridge::kUnderlineOn ? Timing::Clear : Timing::Ordinary);
      }
    }
  }

  void entry_mode(unsigned bits) {
    if (!bridged()) {
      instruction(hd44780::kEntryMode | bits);
    }
  }

  /// Loads a slot from the mirror, in the direction that the address counter now moves.
  void load_glyph(const Mirror& mirror, unsigned slot) {
    const uint8_t* rows = &mirror.glyphs[slot * kGlyphRows];
    if (bridged()) {
      uint8_t parameters[1 + kGlyphRows];
      parameters[0] = static_cast<uint8_t>(slot);
      for (unsigned row = 0; row < kGlyphRows; ++row) {
        parameters[1 + row] = rows[row];
      }
      command(bridge::kLoadGlyph, parameters, sizeof parameters);
      return;
    }
    const unsigned first = (mirror.entry & hd44780::kIncrement) != 0 ? 0 : kGlyphRows - 1;
    instruction(hd44780::kSetCgram | slot * kGlyphRows | first);
    for (unsigned row = 0; row < kGlyphRows; ++row) {
      data(rows[row ^ first]);
    }
  }

  void load_icon(const Mirror& mirror, unsigned address) {
    instruction(function(mirror) | st7032::kTableOne);
    instruction(st7032::kSetIcon | address);
    data(mirror.icons[address]);
    instruction(function(mirror));
  }

  /// On the ST7032 this also sets the icon switch, and leaves instruction table 0 selected.
  void contrast(const Mirror& mirror, bool with_supply = false) {
    if (bridged()) {
      command(bridge::kContrast, &mirror.contrast, 1);
      return;
    }
    instruction(function(mirror) | st7032::kTableOne);
    if (with_supply) {
      instruction(st7032::kOscillator);
    }
    instruction(st7032::kContrastLow | (mirror.contrast & 0x0FU));
    instruction(st7032::kPower | (mirror.icons_on ? st7032::kIconsOn : 0U) | mirror.contrast >> 4U);
    if (with_supply) {
      instruction(st7032::kFollower);
    }
    instruction(function(mirror));
  }

  void brightness(const Mirror& mirror) {
    bridged() ? command(bridge::kBrightness, &mirror.brightness, 1) : brightness_pin(mirror);
  }

  constexpr bool two_lines(const Mirror& mirror) const {
    return settings().panel.lines >= Lines::Two && !(family() == Family::St7032 && mirror.tall);
  }

  unsigned function(const Mirror& mirror) const {
    return hd44780::kFunctionSet | (settings().link != Link::Parallel4 ? hd44780::kEightBits : 0U) |
           (two_lines(mirror) ? hd44780::kTwoLines : 0U) | (mirror.tall ? hd44780::kTallFont : 0U);
  }

  /// Changes the bridge's rate, and the peripheral's once the bridge has stored it.
  void change_baud(Baud baud) {
    const uint8_t code = rate_code(baud);
    this->fail(code == 0 ? Status::BadRate : Status::Ok);
    const Rate next = this->rate_for(baud);
    command(bridge::kSetBaud, &code, 1);
    this->follow_rate(next);
  }

  void change_address(uint8_t address) {
    const auto on_the_wire = static_cast<uint8_t>(address << 1U);
    command(bridge::kSetAddress, &on_the_wire, 1);
    this->follow_address(address);
  }

 private:
  using Base::inner_ticks;
  using Base::parallel;
  using Base::pause;
  using Base::ticks;

  static constexpr uint32_t kBacklightPin = 1;
  static constexpr uint32_t kResetPin = 2;

  static constexpr Timing::Wait bridge_wait(unsigned code) {
    if ((code >= bridge::kHome && code <= bridge::kUnderlineOff) || code == bridge::kClear) {
      return Timing::Clear;
    }
    if (code >= bridge::kSetBaud) {
      return code <= bridge::kSetAddress ? Timing::Store
             : code == bridge::kShowBaud ? Timing::BaudInformation
                                         : Timing::Information;
    }
    return code == bridge::kContrast    ? Timing::Contrast
           : code == bridge::kLoadGlyph ? Timing::Glyph
                                        : Timing::Ordinary;
  }

  void send_command(unsigned code, const uint8_t* parameters, size_t size, Timing::Wait wait) {
    const uint32_t last = paced(LCDBUS__QUEUE__KIND__DATA, wait);
    push(entry(LCDBUS__QUEUE__KIND__DATA, bridge::kPrefix, inner_ticks()));
    for (; size != 0; --size) {
      push(entry(LCDBUS__QUEUE__KIND__DATA, code, inner_ticks()));
      code = *parameters++;
    }
    push(last | code);
  }

  void brightness_pin(const Mirror& mirror) {
    push(entry(LCDBUS__QUEUE__KIND__PINS, mirror.brightness > 1 ? kBacklightPin : 0, 1));
  }

  /// Three wake-ups reach 8-bit mode from either nibble phase. They carry the line mode, so that
  /// on 8 wires a healthy display never loses a row.
  void wake_parallel(const Mirror& mirror) {
    const unsigned wanted = function(mirror);
    const unsigned pulses = settings().link == Link::Parallel4 ? 4 : 3;
    for (unsigned pulse = 0; pulse < pulses; ++pulse) {
      push(
          entry(LCDBUS__QUEUE__KIND__NIBBLE, pulse < 3 ? wanted | hd44780::kEightBits : wanted, 1));
      pause(pulse == 0 ? ticks(Timing::FirstWakeUp) : ticks(Timing::NextWakeUp));
    }
    instruction(wanted);
  }

  /// Ends a command that a reset or a lost byte left open; the longest needs nine more bytes.
  /// The first is odd and large, so it is no valid parameter and cannot store an address or a
  /// rate; as text it is a blank. The rest are pairs, which an idle parser takes as cursor moves.
  void wake_bridge() {
    constexpr uint8_t kOddBlank = 0x81;
    const uint32_t word = entry(LCDBUS__QUEUE__KIND__DATA, 0, this->whole_ticks(Timing::Glyph));
    push(paced(LCDBUS__QUEUE__KIND__DATA, Timing::Store) | kOddBlank);
    for (unsigned byte = 0; byte < 8; ++byte) {
      push(word | (byte % 2 == 0 ? bridge::kPrefix : bridge::kCursorLeft));
    }
  }
};

}  // namespace lcdbus::detail
