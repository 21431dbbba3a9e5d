// Unicode text on an Lcd or a ScreenBuffer. A program that does not call this does not link it.
//
// Each character becomes the ROM's own code, else that of a look-alike, else a glyph drawn into a
// free slot, else its plain letter, else a question mark. U+0000 to U+0007 are the custom glyphs.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/detail/charset.hpp"
#include "lcdbus/detail/drawn_glyphs.hpp"
#include "lcdbus/lcd.hpp"

namespace lcdbus {
namespace detail {

inline constexpr uint32_t kMalformed = 0xFFFD;

/// Takes one character from a text that is not empty. A malformed one ends before the first byte
/// that cannot continue it, so that it swallows no good byte.
constexpr uint32_t decode(const char*& text, const char* end) {
  uint32_t character = static_cast<uint8_t>(*text++);
  if (character < 0x80) {
    return character;
  }
  // Each further byte shifts the lead's next length bit into `more`.
  uint32_t more = 0x40;
  uint32_t least = UINT32_MAX;
  for (; (character & more) != 0 && more < 0x200000; more <<= 5U) {
    if (text == end || (*text & 0xC0) != 0x80) {
      return kMalformed;
    }
    least = larger(more, 0x80);
    character = character << 6U | (static_cast<uint8_t>(*text++) & 0x3FU);
  }
  // Surrogates and values past U+10FFFF are in no table, and need no test of their own.
  const uint32_t value = character & (2 * more - 1);
  return value < least ? kMalformed : value;
}

/// As decode(), but joins a letter and its combining accent.
constexpr uint32_t decode_composed(const char*& text, const char* end) {
  const uint32_t first = decode(text, end);
  const char* after = text;
  const uint32_t composed = after != end ? compose(first, decode(after, end)) : 0;
  text = composed != 0 ? after : text;
  return composed != 0 ? composed : first;
}

/// The soft hyphen, zero-width characters, the emoji selector and the byte-order mark.
inline constexpr char16_t kInvisible[] = u"\u00AD\u200B\u200C\u200D\uFE0F\uFEFF";

template <class Target>
Status put_character(Target& target, uint32_t character, size_t& replaced) {
  if (character == '\n' || character == '\r') {
    return target.print(static_cast<char>(character));
  }
  if (index_of(kInvisible, character) >= 0) {
    return Status::Ok;
  }
  uint8_t codes[2] = {static_cast<uint8_t>(character)};
  const size_t spelt = character < kGlyphSlots
                           ? 1
                           : spell(charset_of(target.settings().panel.chip.rom), character, codes);
  Status lent = Status::Ok;
  if (spelt == 0) {
    Glyph rows;
    const char plain = draw(character, rows);
    codes[0] = static_cast<uint8_t>(plain != 0 ? plain : '?');
    lent = plain != 0 ? target.borrow_char(rows, codes[0], 0) : Status::NoSlot;
  }
  const size_t size = larger(static_cast<uint32_t>(spelt), 1);
  Status status = can_go_on(lent) ? target.reserve(size) : lent;
  status = status == Status::Ok ? target.write(codes, size) : status;
  replaced += status == Status::Ok && lent != Status::Ok ? 1 : 0;
  return status;
}

}  // namespace detail

/// What print_utf8 did: `count` bytes were taken, always whole characters, and `replaced` of the
/// characters show as a plain letter or a question mark.
struct [[nodiscard]] Printed {
  Status status;
  size_t count;
  size_t replaced;
};

/// Inside Lcd::without_waiting() this takes as much as the queue has room for.
template <class Target>
Printed print_utf8(Target& target, const char* text, size_t size) {
  Printed printed{Status::Ok, 0, 0};
  for (const char* at = text; at != text + size;) {
    printed.status =
        detail::put_character(target, detail::decode_composed(at, text + size), printed.replaced);
    if (printed.status != Status::Ok) {
      break;
    }
    printed.count = static_cast<size_t>(at - text);
  }
  return printed;
}

template <class Target>
Printed print_utf8(Target& target, const char* text) {
  return print_utf8(target, text, detail::length(text));
}

}  // namespace lcdbus
