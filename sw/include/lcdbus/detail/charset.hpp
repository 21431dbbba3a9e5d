// From Unicode to the codes of the character ROMs. The readings of the datasheets' charts are
// model-labelled; cells whose reading is unsure are left out.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lcdbus/panels.hpp"

namespace lcdbus::detail {

/// The place of a character in a text, or -1.
constexpr int index_of(const char16_t* text, uint32_t character) {
  for (int index = 0; text[index] != 0; ++index) {
    if (text[index] == character) {
      return index;
    }
  }
  return -1;
}

// Runs of ROM cells. Each starts with a tab and its first code, and a space stands for a cell with
// no single code point. Each ROM also has ASCII, less the backslash and the tilde; and all but A02
// have the half-width katakana.
inline constexpr char16_t kA00Runs[] =
    u"\t\x5C¥\t\x7E→←\t\xDF°αäβεμσρ √   ¢ ñö  θ∞ΩüΣπ  千万円÷ █\t\xE2ß";
inline constexpr char16_t kSt7032Runs[] =
    u"\t\x10™†§¶ΓΔΘΛΞΠΣΥΦΨΩα\t\x5C¥\t\x7E→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿"
    u"\t\xDF°áíóú¢£¥ ƒ¡ÃãÕõØø ¨  ´½¼×÷≤≥«»≠√";

inline constexpr char16_t kA02Runs[] =
    u"\t\x10▶◀“”⏫⏬●↵↑↓→←≤≥▲▼\t\x5C\\\t\x7E~⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩ ¡¢£¤¥¦§ƒ©ª«ЮЯ® "
    u"°±²³ \u03BC¶·ω¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ";

struct Charset {
  const char16_t* runs;
  bool has_katakana;
};

constexpr Charset charset_of(Rom rom) {
  return {rom == Rom::A00 ? kA00Runs : rom == Rom::A02 ? kA02Runs : kSt7032Runs, rom != Rom::A02};
}

/// The ROM's own code for a character, or 0.
constexpr uint8_t rom_code(Charset charset, uint32_t character) {
  if (character >= ' ' && character < '~' && character != '\\') {
    return static_cast<uint8_t>(character);
  }
  if (charset.has_katakana && character >= u'｡' && character <= u'ﾟ') {
    return static_cast<uint8_t>(character - u'｡' + 0xA1);
  }
  const char16_t* runs = charset.runs;
  for (unsigned code = 0; *runs != 0; ++runs, ++code) {
    if (*runs == '\t') {
      code = *++runs - 1U;
    } else if (*runs == character) {
      return static_cast<uint8_t>(code);
    }
  }
  return 0;
}

/// For each katakana from U+30A1: its half-width code less A0, and in the top bits its mark.
struct Kana {
  static constexpr uint32_t kFirst = u'ァ';
  static constexpr uint32_t kCount = u'ヺ' - kFirst + 1;
  static constexpr unsigned kMarkShift = 6;
  uint8_t forms[kCount];
};

constexpr Kana pack_kana(const char16_t* text) {
  Kana kana{};
  for (uint8_t& form : kana.forms) {
    form = static_cast<uint8_t>(*text++ - u'｡' + 1);
    if (*text >= u'ﾞ') {
      form = static_cast<uint8_t>(form | (*text++ - u'ﾞ' + 1) << Kana::kMarkShift);
    }
  }
  return kana;
}

inline constexpr Kana kKana = pack_kana(
    u"ｧｱｨｲｩｳｪｴｫｵｶｶﾞｷｷﾞｸｸﾞｹｹﾞｺｺﾞｻｻﾞｼｼﾞｽｽﾞｾｾﾞｿｿﾞﾀﾀﾞﾁﾁﾞｯﾂﾂﾞﾃﾃﾞﾄﾄﾞﾅﾆﾇﾈﾉ"
    u"ﾊﾊﾞﾊﾟﾋﾋﾞﾋﾟﾌﾌﾞﾌﾟﾍﾍﾞﾍﾟﾎﾎﾞﾎﾟﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳﾞｶｹﾜﾞｲﾞｴﾞｦﾞ");

// Triples: a character, and the two that it is written as.
inline constexpr char16_t kLigatures[] = u"℃°C№NoǄDŽǅDžǆdžǇLJǈLjǉljǊNJǋNjǌnjǱDZǲDzǳdz";

/// Leaves the first of a character's cells in its place, and gives the second, or 0. Kana become
/// their half-width forms, which have the mark in a cell of its own.
constexpr uint32_t split(uint32_t& character) {
  const uint32_t kana = character - (character < Kana::kFirst ? u'ぁ' : Kana::kFirst);
  if (kana < (character < Kana::kFirst ? u'ゖ' - u'ぁ' + 1 : Kana::kCount)) {
    const unsigned mark = kKana.forms[kana] >> Kana::kMarkShift;
    character = u'｡' - 1U + (kKana.forms[kana] & ((1U << Kana::kMarkShift) - 1));
    return mark != 0 ? u'ﾞ' - 1U + mark : 0;
  }
  for (const char16_t* triple = kLigatures; *triple != 0; triple += 3) {
    if (triple[0] == character) {
      character = triple[1];
      return triple[2];
    }
  }
  return 0;
}

}  // namespace lcdbus::detail
