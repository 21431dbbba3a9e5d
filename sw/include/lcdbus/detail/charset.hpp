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

// Each character of the first text looks like the one at its place in the second.
inline constexpr char16_t kLookAlikes[] =
    u"º˚℃\u00B5\u2126∑×‘’´“”„‐–—−·•・。「」、ー゛゜\u3099\u309A￥\t\u00A0\u202F\u3000";
inline constexpr char16_t kLookLike[] = u"°°°\u03BC\u03A9Σx'''\"\"\"----･･･｡｢｣､ｰﾞﾟﾞﾟ¥    ";
static_assert(sizeof kLookAlikes == sizeof kLookLike);

/// A character that may serve for this one; itself if there is none.
constexpr uint32_t look_alike(uint32_t character) {
  if (character >= u'！' && character <= u'～') {
    return character - u'！' + '!';
  }
  if (character == U'🔔') {
    return u'⍾';  // the tables hold only 16 bits
  }
  const int index = index_of(kLookAlikes, character);
  return index < 0 ? character : kLookLike[index];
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

/// Spells a character in ROM codes, and says how many that takes: 0 if it cannot, or up to 2.
/// The character is left as its look-alike, if it was looked for.
constexpr size_t spell(Charset charset, uint32_t& character, uint8_t* codes) {
  constexpr uint8_t kBeforeMarks = 0xDD;
  const uint32_t kana = character - (character < Kana::kFirst ? u'ぁ' : Kana::kFirst);
  if (charset.has_katakana &&
      kana < (character < Kana::kFirst ? u'ゖ' - u'ぁ' + 1 : Kana::kCount)) {
    const unsigned mark = kKana.forms[kana] >> Kana::kMarkShift;
    codes[0] = static_cast<uint8_t>(0xA0 + (kKana.forms[kana] & ((1U << Kana::kMarkShift) - 1)));
    codes[1] = static_cast<uint8_t>(kBeforeMarks + mark);
    return mark != 0 ? 2 : 1;
  }
  const size_t size = character == u'℃' ? 2 : 1;
  codes[1] = 'C';
  codes[0] = rom_code(charset, character);
  if (codes[0] == 0) {
    character = look_alike(character);
    codes[0] = rom_code(charset, character);
  }
  return codes[0] != 0 ? size : 0;
}

}  // namespace lcdbus::detail
