// Glyphs for characters that a ROM lacks. An accented letter is put together from its two parts.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/charset.hpp"
#include "lcdbus/detail/mirror.hpp"

namespace lcdbus::detail {

template <unsigned kGlyphs, unsigned kRows>
struct Sheet {
  uint8_t rows[kGlyphs][kRows];
};

/// Packs glyphs that are drawn side by side, six columns apart.
template <unsigned kRows, unsigned kWidth>
constexpr Sheet<kWidth / 6, kRows> sheet(const char (&art)[kRows][kWidth]) {
  Sheet<kWidth / 6, kRows> packed{};
  for (unsigned row = 0; row < kRows; ++row) {
    for (unsigned column = 0; column + 1 < kWidth; ++column) {
      uint8_t& dots = packed.rows[column / 6][row];
      dots = static_cast<uint8_t>(dots | (art[row][column] == '#' ? 0x10U >> column % 6 : 0U));
    }
  }
  return packed;
}

// clang-format off
// Capitals are as low as small letters, to leave two rows for the accent.
inline constexpr char16_t kLetterNames[] = u"aceinosuyzACEINOSUYZ";
inline constexpr char kLetterArt[][120] = {
    ".###. .###. .###. .##.. #.##. ..... .###. #...# #...# ..... .###. .#### ##### .###. #...# .###. .#### #...# #...# #####",
    "....# #.... #...# ..#.. ##..# .###. #.... #...# #...# ##### #...# #.... #.... ..#.. ##..# #...# #.... #...# .#.#. ...#.",
    ".#### #.... ##### ..#.. #...# #...# .###. #...# .#### ...#. ##### #.... ####. ..#.. #.#.# #...# .###. #...# ..#.. ..#..",
    "#...# #...# #.... ..#.. #...# #...# ....# #..## ....# .#... #...# #.... #.... ..#.. #..## #...# ....# #...# ..#.. .#...",
    ".#### .###. .###. .###. #...# .###. ####. .##.# .###. ##### #...# .#### ##### .###. #...# .###. ####. .###. ..#.. #####"};

// Combining marks: grave, acute, circumflex, tilde, diaeresis, ring, caron, cedilla.
inline constexpr char16_t kMarks[] = u"\u0300\u0301\u0302\u0303\u0308\u030A\u030C\u0327";
inline constexpr char kMarkArt[][48] = {
    ".#... ...#. ..#.. .##.# .#.#. .###. .#.#. .....",
    "..#.. ..#.. .#.#. #..#. ..... .#.#. ..#.. .....",
    "..... ..... ..... ..... ..... ..... ..... .##.."};  // below the letter

inline constexpr char16_t kAccented[] = u"ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝŸŠŽàáâãäåçèéêëìíîïñòóôõöùúûüýÿšž";
inline constexpr char kAccentedLetter[] = "AAAAAACEEEEIIIINOOOOOUUUUYYSZaaaaaaceeeeiiiinooooouuuuyysz";
inline constexpr char kAccentedMark[] =   "0123457012401243012340124146601234570124012430123401241466";

inline constexpr char16_t kSigns[] =   u"\\~€£ÆæŒœØøßÐðÞþ¡¿«»±²³↑↓μ█";
inline constexpr char kSignFallbacks[] = "/-ELAaOoOosDdPp!?<>+23^vu#";
inline constexpr char kSignArt[][156] = {
    "..... ..... ..### ..##. .#### ..... .#### ..... .###. ..... .##.. ###.. .#.#. #.... #.... ..#.. ..#.. ..... ..... ..#.. .##.. ###.. ..#.. ..#.. ..... #####",
    "#.... ..... .#... .#..# #.#.. ..... #.#.. ..... #..## ..... #..#. .#.#. ..#.. ####. #.... ..... ..... ..#.# #.#.. ..#.. #..#. ...#. .###. ..#.. ..... #####",
    ".#... .#... ####. .#... #.#.. ##.#. #.#.. .#.#. #.#.# .###. #..#. .#..# .#.#. #...# ####. ..#.. ..#.. .#.#. .#.#. ##### ..#.. .##.. #.#.# ..#.. #...# #####",
    "..#.. #.#.# .#... ###.. ##### ..#.# #.### #.#.# #.#.# #..## #.##. ###.# ....# #...# #...# ..#.. .#... #.#.. ..#.# ..#.. .#... ...#. ..#.. ..#.. #...# #####",
    "...#. ...#. ####. .#... #.#.. .#### #.#.. #.### #.#.# #.#.# #...# .#..# .#### #...# #...# ..#.. #.... .#.#. .#.#. ..#.. ####. ###.. ..#.. #.#.# #...# #####",
    "....# ..... .#... .#..# #.#.. #.#.. #.#.. #.#.. ##..# ##..# #...# .#.#. #...# ####. ####. ..#.. #...# ..#.# #.#.. ..... ..... ..... ..#.. .###. #..## #####",
    "..... ..... ..### #.##. #.### .#.## .#### .#.## .###. .###. #.##. ###.. .###. #.... #.... ..#.. .###. ..... ..... ##### ..... ..... ..#.. ..#.. ###.# #####",
    "..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... #.... ..... ..... ..... ..... ..... ..... ..... ..... ..... #.... #####"};
// clang-format on

inline constexpr auto kLetters = sheet(kLetterArt);
inline constexpr auto kMarkDots = sheet(kMarkArt);
inline constexpr auto kSignDots = sheet(kSignArt);
static_assert(sizeof kAccented == 2 * sizeof kAccentedLetter &&
              sizeof kAccentedLetter == sizeof kAccentedMark);
static_assert(sizeof kSigns == 2 * sizeof kSignFallbacks &&
              sizeof kSignDots == kGlyphRows * (sizeof kSignFallbacks - 1));

/// The accented letter that a letter and a combining mark make, or 0.
constexpr uint32_t compose(uint32_t letter, uint32_t mark) {
  const int number = index_of(kMarks, mark);
  for (int index = 0; number >= 0 && kAccented[index] != 0; ++index) {
    if (static_cast<uint8_t>(kAccentedLetter[index]) == letter &&
        kAccentedMark[index] == '0' + number) {
      return kAccented[index];
    }
  }
  return 0;
}

/// Draws a character, and gives the plain letter to show if no slot is free; 0 if it is unknown.
constexpr char draw(uint32_t character, uint8_t* rows) {
  if (const int sign = index_of(kSigns, character); sign >= 0) {
    for (unsigned row = 0; row < kGlyphRows; ++row) {
      rows[row] = kSignDots.rows[sign][row];
    }
    return kSignFallbacks[sign];
  }
  const int index = index_of(kAccented, character);
  if (index < 0) {
    return 0;
  }
  const char letter = kAccentedLetter[index];
  const uint8_t* body = kLetters.rows[index_of(kLetterNames, static_cast<uint8_t>(letter))];
  const uint8_t* mark = kMarkDots.rows[kAccentedMark[index] - '0'];
  for (unsigned row = 0; row < kGlyphRows; ++row) {
    rows[row] = row < 2 || row == kGlyphRows - 1 ? *mark++ : *body++;
  }
  return letter;
}

}  // namespace lcdbus::detail
