// What the driver knows of an alphabet, and how its art is packed when the program is compiled.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/detail/glyph_slots.hpp"
#include "lcdbus/generated/letter_parts.hpp"

namespace lcdbus {
namespace detail {

inline constexpr unsigned kGlyphColumns = 5;

struct Drawing {
  char16_t name;
  char plain;                      // stands in for it when no slot is free
  uint8_t columns[kGlyphColumns];  // from the left; bit 0 is the top dot
};

/// Glyphs side by side, under a line that has each one's name and its plain stand-in.
using Band = const char16_t * [1 + kGlyphRows];
inline constexpr unsigned kBandPitch = kGlyphColumns + 1;

constexpr size_t count_glyphs(const Band& band) {
  size_t width = 0;
  while (band[1][width] != 0) {
    ++width;
  }
  return (width + 1) / kBandPitch;
}

template <size_t kBands>
constexpr size_t count_glyphs(const Band (&bands)[kBands]) {
  size_t glyphs = 0;
  for (const Band& band : bands) {
    glyphs += count_glyphs(band);
  }
  return glyphs;
}

constexpr Drawing pack_one(const Band& band, size_t left) {
  Drawing glyph{band[0][left], static_cast<char>(band[0][left + 2]), {}};
  for (unsigned row = 0; row < kGlyphRows; ++row) {
    for (unsigned column = 0; column < kGlyphColumns; ++column) {
      const unsigned dot = band[1 + row][left + column] == '#' ? 1U << row : 0U;
      glyph.columns[column] = static_cast<uint8_t>(glyph.columns[column] | dot);
    }
  }
  return glyph;
}

template <size_t kGlyphs>
struct Sheet {
  Drawing glyphs[kGlyphs];
};

template <size_t kGlyphs, size_t kBands>
constexpr Sheet<kGlyphs> pack(const Band (&bands)[kBands]) {
  Sheet<kGlyphs> sheet{};
  size_t next = 0;
  for (const Band& band : bands) {
    for (size_t at = 0, glyphs = count_glyphs(band); at < glyphs; ++at) {
      sheet.glyphs[next++] = pack_one(band, at * kBandPitch);
    }
  }
  return sheet;
}

}  // namespace detail

struct Alphabet {
  detail::Block blocks[2];
  const detail::Drawing* glyphs;
  size_t glyph_count;
  /// Triples: a character, one that looks the same, and a space.
  const char16_t* twins;
};

}  // namespace lcdbus
