// A character as a base and a mark, so that composed and decomposed text are one.
#pragma once

#include <stdint.h>

#include "lcdbus/alphabets.hpp"
#include "lcdbus/detail/charset.hpp"

namespace lcdbus::detail {

struct Letter {
  uint32_t base;
  uint8_t mark;  // its number in kMarks, from 1; or 0
  bool lossy;    // it has more to it than these two
};

constexpr bool is_combining(uint32_t character) {
  return (character >= 0x0300 && character <= 0x036F) ||
         (character >= 0x0483 && character <= 0x0489);
}

/// A cell has room for one mark: the first that can be drawn.
constexpr void add_mark(Letter& letter, uint32_t combining) {
  const int index = index_of(kMarks, combining);
  if (index >= 0 && letter.mark == 0) {
    letter.mark = static_cast<uint8_t>(index + 1);
  } else {
    letter.lossy = true;
  }
}

/// Its base is 0 if it has no parts.
inline Letter parts_of(uint32_t character, const Alphabets& alphabets) {
  const unsigned parts = alphabets.search([character](const Alphabet& alphabet) -> unsigned {
    for (const Block& block : alphabet.blocks) {
      if (block.parts != nullptr && character >= block.first && character <= block.last) {
        return block.parts[character - block.first];
      }
    }
    return 0;
  });
  return {parts % (1U << kMarkShift),
          static_cast<uint8_t>(parts % (1U << kLossShift) >> kMarkShift),
          has_bit(parts, kLossShift)};
}

/// A letter such as Ø, with nothing that could be drawn as a mark, stays whole.
inline Letter letter_of(uint32_t character, const Alphabets& alphabets) {
  const Letter parts = parts_of(character, alphabets);
  return parts.mark != 0 || (parts.base != 0 && !parts.lossy) ? parts : Letter{character, 0, false};
}

/// The one character that is this base with this mark, or 0.
inline uint32_t compose(uint32_t base, unsigned mark, const Alphabets& alphabets) {
  if (mark == 0 || base >> kMarkShift != 0) {
    return mark == 0 ? base : 0;
  }
  return alphabets.search(
      [parts = base | mark << kMarkShift](const Alphabet& alphabet) -> uint32_t {
        const Block& block = alphabet.blocks[0];
        for (uint32_t character = block.first; character <= block.last; ++character) {
          if (block.parts[character - block.first] == parts) {
            return character;
          }
        }
        return 0;
      });
}

/// A character that looks the same as this one; itself if there is none.
inline uint32_t twin_of(uint32_t character, const Alphabets& alphabets) {
  if (character >= u'！' && character <= u'～') {
    return character - u'！' + '!';
  }
  if (character == U'🔔') {
    return u'⍾';  // the tables hold only 16 bits
  }
  const uint32_t twin = alphabets.search([character](const Alphabet& alphabet) -> uint32_t {
    for (const char16_t* pair = alphabet.twins; *pair != 0; pair += 3) {
      if (pair[0] == character) {
        return pair[1];
      }
    }
    return 0;
  });
  return twin != 0 ? twin : character;
}

}  // namespace lcdbus::detail
