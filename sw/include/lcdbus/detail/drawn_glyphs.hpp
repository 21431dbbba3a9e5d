// How a letter shows: as a code of the ROM, or as dots that are put together from its two parts.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/letter.hpp"

namespace lcdbus::detail {

// In the order of kMarks. The first two rows are above the letter, and the last is below it.
// clang-format off
inline constexpr Band kMarkArt[] = {
    {u"`     ´     ^     ~     ¯     ˘     ˙     ¨     ˚     ˝     ˇ     ¸     ,     ˛     .    ",
     u".#... ...#. ..#.. .##.# .###. #...# ..#.. .#.#. .###. .#..# .#.#. ..... ..... ..... .....",
     u"..#.. ..#.. .#.#. #..#. ..... .###. ..... ..... .#.#. #..#. ..#.. ..... ..... ..... .....",
     u"..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... .....",
     u"..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... .....",
     u"..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... .....",
     u"..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... .....",
     u"..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... .....",
     u"..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... .##.. ..#.. ...## ....#"}};
// clang-format on
inline constexpr auto kMarkSheet = pack<sizeof kMarks / sizeof *kMarks - 1>(kMarkArt);
inline constexpr unsigned kMarksAbove = 11;

inline void add_dots(uint8_t* rows, const Drawing& drawing, bool to_blank) {
  for (unsigned row = 0; row < kGlyphRows; ++row) {
    unsigned dots = 0;
    for (const unsigned column : drawing.columns) {
      dots = dots << 1U | (column >> row & 1U);
    }
    rows[row] = static_cast<uint8_t>(to_blank ? dots : rows[row] | dots);
  }
}

/// Frees the top two rows. An i or a j loses its dot, and a tall letter its second and sixth rows.
inline void make_room_above(uint8_t* rows) {
  if (rows[1] != 0) {
    rows[5] = rows[4];
    rows[4] = rows[3];
    rows[3] = rows[2];
    rows[2] = rows[0];
  }
  rows[0] = rows[1] = 0;
}

struct Look {
  uint8_t code;  // if it is drawn, what stands in for it when no slot is free
  bool drawn;
  bool lossy;
  Glyph rows;
};

class Painter {
 public:
  Painter(Rom rom, const Alphabets& alphabets) : charset_(charset_of(rom)), alphabets_(alphabets) {}

  /// A letter that is unknown as it is shows as its nearest relative, and at last as '?'. Codes
  /// below 8 are the custom glyphs.
  void find_look(Letter letter, Look& look) const {
    look.code = static_cast<uint8_t>(letter.base);
    look.drawn = look.lossy = false;
    while (letter.base >= kGlyphSlots && !paint(letter, look)) {
      const uint32_t nearest = parts_of(letter.base, alphabets_).base;
      letter = {nearest != 0 ? nearest : '?', nearest != 0 ? letter.mark : uint8_t{0}, true};
    }
  }

 private:
  /// A character, and one that may serve for it.
  using Either = uint32_t[2];

  uint8_t code_of(const Either& characters) const {
    const uint8_t code = rom_code(charset_, characters[0]);
    return code != 0 ? code : rom_code(charset_, characters[1]);
  }

  const Drawing* drawing_of(const Either& characters) const {
    return alphabets_.search([&characters](const Alphabet& alphabet) -> const Drawing* {
      for (size_t at = 0; at < alphabet.glyph_count; ++at) {
        const Drawing& glyph = alphabet.glyphs[at];
        if (glyph.name == characters[0] || glyph.name == characters[1]) {
          return &glyph;
        }
      }
      return nullptr;
    });
  }

  bool paint(const Letter& letter, Look& look) const {
    const Either base{letter.base, twin_of(letter.base, alphabets_)};
    const Either whole{compose(base[0], letter.mark, alphabets_),
                       compose(base[1], letter.mark, alphabets_)};
    look.lossy = letter.lossy;
    look.code = code_of(whole);
    if (look.code != 0) {
      return true;
    }
    look.code = code_of(base);
    const Drawing* const own = drawing_of(whole);
    const Drawing* const body = own != nullptr ? own : drawing_of(base);
    if (body == nullptr) {
      look.lossy = true;
      return look.code != 0;
    }
    look.drawn = true;
    look.code = look.code != 0 ? look.code : stand_in(*body);
    add_dots(look.rows, *body, true);
    if (own == nullptr && letter.mark != 0) {
      if (letter.mark <= kMarksAbove) {
        make_room_above(look.rows);
      }
      add_dots(look.rows, kMarkSheet.glyphs[letter.mark - 1], false);
    }
    return true;
  }

  /// A ROM may have the capital of a small Cyrillic letter.
  uint8_t stand_in(const Drawing& glyph) const {
    const bool small = glyph.name >= u'а' && glyph.name <= u'я';
    const uint8_t capital = small ? rom_code(charset_, uint32_t{glyph.name} - (u'а' - u'А')) : 0;
    return capital != 0 ? capital : static_cast<uint8_t>(glyph.plain);
  }

  Charset charset_;
  const Alphabets& alphabets_;
};

}  // namespace lcdbus::detail
