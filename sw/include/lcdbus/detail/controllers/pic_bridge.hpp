// The commands of Newhaven's serial bridge. Its links are plain streams of bytes, with no RS.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/detail/controllers/traits.hpp"
#include "lcdbus/detail/mirror.hpp"
#include "lcdbus/detail/queue.hpp"

namespace lcdbus::detail {

template <class Device>
struct PicBridge {
  static constexpr Traits kTraits = [] {
    Traits traits{};
    traits.prefix = bridge::kPrefix;
    traits.most_parameters = 1 + kGlyphRows;
    traits.longest_gap = 2;
    traits.least_contrast = 1;
    traits.most_contrast = bridge::kMostContrast;
    traits.contrast_bytes = 3;
    traits.one_entry_mode = true;
    traits.dimmable = true;
    return traits;
  }();

  /// Ends a command that a reset or a lost byte left open; the longest needs nine more bytes.
  /// The first is odd and large, so it is no valid parameter and cannot store an address or a
  /// rate; as text it is a blank. The rest are pairs, which an idle parser takes as cursor moves.
  static void wake(Device& device, Mirror& mirror, bool afresh) {
    constexpr uint8_t kOddBlank = 0x81;
    if (afresh) {
      mirror.contrast = bridge::kDefaultContrast;
    }
    device.pause(device.ticks(Timing::PowerOn));
    const uint32_t word = entry(LCDBUS__QUEUE__KIND__DATA, 0, device.whole_ticks(Timing::Glyph));
    device.push(device.paced(LCDBUS__QUEUE__KIND__DATA, Timing::Store) | kOddBlank);
    for (unsigned byte = 0; byte < 8; ++byte) {
      device.push(word | (byte % 2 == 0 ? bridge::kPrefix : bridge::kCursorLeft));
    }
    contrast(device, mirror);
    brightness(device, mirror);
  }

  static void command(Device& device, unsigned code, const uint8_t* parameters, size_t size) {
    send(device, code, parameters, size, wait_after(code));
  }
  static void clear(Device& device) { send<bridge::kClear>(device); }
  static void home(Device& device) { send<bridge::kHome>(device); }
  static void set_address(Device& device, uint8_t address) {
    send<bridge::kSetCursor>(device, &address, 1);
  }
  static void shift(Device& device, bool left) {
    send(device, left ? bridge::kShiftLeft : bridge::kShiftRight, nullptr, 0, Timing::Ordinary);
  }
  static void entry_mode(Device& /*device*/, unsigned /*bits*/) {}

  /// There is a command for each bit, so those in `unchanged` are left out.
  static void display_control(Device& device, const Mirror& mirror, unsigned unchanged) {
    // For the bits B, C and D, from the lowest.
    constexpr uint32_t kOnCodes =
        bridge::kDisplayOn << 16U | bridge::kUnderlineOn << 8U | bridge::kBlinkOn;
    unsigned off = ~unsigned{mirror.control};
    for (uint32_t codes = kOnCodes; codes != 0; codes >>= 8U, unchanged >>= 1U, off >>= 1U) {
      if ((unchanged & 1U) == 0) {
        const unsigned on = codes & 0xFFU;
        send(device, on + (off & 1U), nullptr, 0,
             on == bridge::kUnderlineOn ? Timing::Clear : Timing::Ordinary);
      }
    }
  }

  static void load_glyph(Device& device, const Mirror& mirror, unsigned slot) {
    uint8_t parameters[1 + kGlyphRows];
    parameters[0] = static_cast<uint8_t>(slot);
    for (unsigned row = 0; row < kGlyphRows; ++row) {
      parameters[1 + row] = mirror.glyphs.rows[slot][row];
    }
    device.controller().command(device, bridge::kLoadGlyph, parameters, sizeof parameters);
  }

  static void contrast(Device& device, const Mirror& mirror) {
    send<bridge::kContrast>(device, &mirror.contrast, 1);
  }
  static void brightness(Device& device, const Mirror& mirror) {
    send<bridge::kBrightness>(device, &mirror.brightness, 1);
  }

  // The bridge stores these two, and then the peripheral follows.

  static void change_baud(Device& device, Baud baud) {
    const uint8_t code = rate_code(baud);
    device.fail(code == 0 ? Status::BadRate : Status::Ok);
    const Rate next = device.rate_for(baud);
    send<bridge::kSetBaud>(device, &code, 1);
    device.follow_rate(next);
  }

  static void change_address(Device& device, uint8_t address) {
    const auto on_the_wire = static_cast<uint8_t>(address << 1U);
    send<bridge::kSetAddress>(device, &on_the_wire, 1);
    device.follow_address(address);
  }

 private:
  static constexpr Timing::Wait wait_after(unsigned code) {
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

  /// A constant code needs no look-up of its wait at run time.
  template <uint8_t kCode>
  static void send(Device& device, const uint8_t* parameters = nullptr, size_t size = 0) {
    constexpr Timing::Wait kWait = wait_after(kCode);
    send(device, kCode, parameters, size, kWait);
  }

  [[gnu::noinline]] static void send(Device& device, unsigned code, const uint8_t* parameters,
                                     size_t size, Timing::Wait wait) {
    const uint32_t last = device.paced(LCDBUS__QUEUE__KIND__DATA, wait);
    device.push(entry(LCDBUS__QUEUE__KIND__DATA, bridge::kPrefix, device.inner_ticks()));
    for (; size != 0; --size) {
      device.push(entry(LCDBUS__QUEUE__KIND__DATA, code, device.inner_ticks()));
      code = *parameters++;
    }
    device.push(last | code);
  }
};

}  // namespace lcdbus::detail
