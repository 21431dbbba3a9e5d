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

/// The soft hyphen, zero-width characters, the emoji selector and the byte-order mark.
inline constexpr char16_t kInvisible[] = u"\u00AD\u200B\u200C\u200D\uFE0F\uFEFF";

/// A character's one or two cells. Combining marks go to the last.
struct Spelling {
  Letter letters[2];
  size_t size;

  static Spelling of(uint32_t character, const Alphabets& alphabets) {
    const uint32_t second = split(character);
    return {{letter_of(character, alphabets), letter_of(second, alphabets)}, second != 0 ? 2U : 1U};
  }

  void add(uint32_t combining) { add_mark(letters[size - 1], combining); }
};

/// Writes all of its cells or none, and says in `exact` whether they show it as it is.
template <class Target>
Status put_spelling(Target& target, const Spelling& spelling, const Alphabets& alphabets,
                    bool& exact) {
  const Painter painter(target.settings().panel.chip.rom, alphabets);
  Cell cells[2] = {{kBlank, 0}, {kBlank, 0}};
  for (size_t at = 0; at < spelling.size; ++at) {
    Look look;
    painter.find_look(spelling.letters[at], look);
    cells[at].code = look.code;
    const Status drawn = look.drawn ? target.draw(look.rows, cells[at], cells[0]) : Status::Ok;
    if (!can_go_on(drawn)) {
      return drawn;
    }
    exact = exact && !look.lossy && drawn == Status::Ok;
  }
  Status status = target.reserve(spelling.size);
  for (size_t at = 0; at < spelling.size && status == Status::Ok; ++at) {
    status = target.write_cell(cells[at]);
  }
  return status;
}

/// Takes one character, with the combining marks that follow it.
template <class Target>
Status put_character(Target& target, const char*& text, const char* end, const Alphabets& alphabets,
                     bool& exact) {
  const uint32_t character = decode(text, end);
  if (character == '\n' || character == '\r') {
    return target.print(static_cast<char>(character));
  }
  if (is_combining(character) || index_of(kInvisible, character) >= 0) {
    exact = !is_combining(character);  // it has no letter to go on
    return Status::Ok;
  }
  Spelling spelling = Spelling::of(character, alphabets);
  for (const char* after = text; after != end; text = after) {
    const uint32_t next = decode(after, end);
    if (!is_combining(next)) {
      break;
    }
    spelling.add(next);
  }
  return put_spelling(target, spelling, alphabets, exact);
}

}  // namespace detail

/// What print_utf8 did: `count` bytes were taken, always whole characters, and `replaced` of the
/// characters show as a plain letter or a question mark, or lack a mark.
struct [[nodiscard]] Printed {
  Status status;
  size_t count;
  size_t replaced;
};

/// Inside Lcd::without_waiting() this takes as much as the queue has room for.
template <class Target>
Printed print_utf8(Target& target, const char* text, size_t size, const Alphabets& alphabets) {
  Printed printed{Status::Ok, 0, 0};
  for (const char* at = text; at != text + size;) {
    bool exact = true;
    printed.status = detail::put_character(target, at, text + size, alphabets, exact);
    if (printed.status != Status::Ok) {
      break;
    }
    printed.count = static_cast<size_t>(at - text);
    printed.replaced += exact ? 0 : 1;
  }
  return printed;
}

template <class Target>
Printed print_utf8(Target& target, const char* text, size_t size) {
  return print_utf8(target, text, size, kAllAlphabets);
}

template <class Target>
Printed print_utf8(Target& target, const char* text, const Alphabets& alphabets) {
  return print_utf8(target, text, detail::length(text), alphabets);
}

/// With optimisation, a string literal links only the alphabets that it uses.
template <class Target>
[[gnu::always_inline]] inline Printed print_utf8(Target& target, const char* text) {
  return print_utf8(target, text, detail::alphabets_for(text));
}

}  // namespace lcdbus
