// The controller's eight custom glyphs: what each slot holds, and which one to lend next.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/instructions.hpp"

namespace lcdbus {

inline constexpr unsigned kGlyphSlots = 8;
inline constexpr unsigned kGlyphRows = 8;

/// Rows from the top; bit 4 is the leftmost dot.
using Glyph = uint8_t[kGlyphRows];

namespace detail {

// A set of slots has a bit for each.
inline constexpr unsigned kAllSlots = (1U << kGlyphSlots) - 1;
inline constexpr unsigned kNoSlot = kGlyphSlots;

constexpr bool has_bit(unsigned set, unsigned bit) { return (set >> bit & 1U) != 0; }

constexpr unsigned count_bits(unsigned set) {
  unsigned bits = 0;
  for (; set != 0; set >>= 1U) {
    bits += set & 1U;
  }
  return bits;
}

/// The slots that these codes show. Codes 8 to 15 show slots 0 to 7 again.
inline unsigned slots_in(const uint8_t* codes, unsigned size) {
  unsigned slots = 0;
  for (; size != 0; --size, ++codes) {
    slots |= *codes < 2 * kGlyphSlots ? 1U << *codes % kGlyphSlots : 0U;
  }
  return slots;
}

inline bool same_dots(const uint8_t* a, const uint8_t* b) {
  unsigned differences = 0;
  for (unsigned row = 0; row < kGlyphRows; ++row) {
    differences |= a[row] ^ b[row];
  }
  return (differences & kDotMask) == 0;
}

inline void copy_dots(uint8_t* to, const uint8_t* from) {
  for (unsigned row = 0; row < kGlyphRows; ++row) {
    to[row] = from[row] & kDotMask;
  }
}

struct GlyphSlots {
  uint8_t defined;   // the slots that have been loaded
  uint8_t borrowed;  // those of them that were loaded on demand, and may be used again
  Glyph rows[kGlyphSlots];

  bool has(unsigned slot) const { return has_bit(defined, slot); }
  /// Those that the program has not defined for itself.
  unsigned lendable() const { return kAllSlots & (~unsigned{defined} | borrowed); }

  void store(unsigned slot, const uint8_t* dots, bool lent) {
    const unsigned bit = 1U << slot;
    copy_dots(rows[slot], dots);
    defined = static_cast<uint8_t>(defined | bit);
    borrowed = static_cast<uint8_t>(lent ? borrowed | bit : borrowed & ~bit);
  }

  /// The borrowed slot that has this glyph already, or kNoSlot.
  unsigned find(const uint8_t* dots) const {
    unsigned slot = 0;
    while (slot < kGlyphSlots && !(has_bit(borrowed, slot) && same_dots(rows[slot], dots))) {
      ++slot;
    }
    return slot;
  }

  /// A slot for a new glyph, or kNoSlot. An empty one is better than one whose glyph may be wanted
  /// again. They are lent from the top down, away from those that a program defines first.
  unsigned choose(unsigned taken) const {
    const unsigned free = lendable() & ~taken;
    const unsigned empty = free & ~unsigned{defined};
    unsigned choice = kNoSlot;
    for (unsigned slot = 0; slot < kGlyphSlots; ++slot) {
      choice = has_bit(empty != 0 ? empty : free, slot) ? slot : choice;
    }
    return choice;
  }
};

}  // namespace detail
}  // namespace lcdbus
