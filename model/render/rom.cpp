// The maps are model-labelled readings of the datasheets' charts, laid out with the high nibble
// down and the low nibble across, from code 0x10. Each entry is a label in the glyph sheets: SP is
// blank, and a letter before an underscore is the form of that letter with a long descender.
#include "rom.hpp"

#include <array>
#include <cstddef>
#include <sstream>
#include <vector>

namespace lcdbus::model {
namespace {

// HD44780U datasheet, page 17. EB and ED are the nearest Unicode characters.
constexpr const char* kA00Map = R"map(
SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP
SP  !   "   #   $   %   &   '   (   )   *   +   ,   -   .   /
0   1   2   3   4   5   6   7   8   9   :   ;   <   =   >   ?
@   A   B   C   D   E   F   G   H   I   J   K   L   M   N   O
P   Q   R   S   T   U   V   W   X   Y   Z   [   ¥   ]   ^   _
`   a   b   c   d   e   f   g   h   i   j   k   l   m   n   o
p   q   r   s   t   u   v   w   x   y   z   {   |   }   →   ←
SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP
SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP  SP
SP  ｡   ｢   ｣   ､   ･   ｦ   ｧ   ｨ   ｩ   ｪ   ｫ   ｬ   ｭ   ｮ   ｯ
ｰ   ｱ   ｲ   ｳ   ｴ   ｵ   ｶ   ｷ   ｸ   ｹ   ｺ   ｻ   ｼ   ｽ   ｾ   ｿ
ﾀ   ﾁ   ﾂ   ﾃ   ﾄ   ﾅ   ﾆ   ﾇ   ﾈ   ﾉ   ﾊ   ﾋ   ﾌ   ﾍ   ﾎ   ﾏ
ﾐ   ﾑ   ﾒ   ﾓ   ﾔ   ﾕ   ﾖ   ﾗ   ﾘ   ﾙ   ﾚ   ﾛ   ﾜ   ﾝ   ﾞ   ﾟ
α   ä   β   ε   μ   σ   ρ   g_  √   ⁻¹  j_  ˣ   ¢   £   ñ   ö
p_  q_  θ   ∞   Ω   ü   Σ   π   x̄   y_  千   万   円   ÷   SP  █
)map";

// ST7032 datasheet, pages 62 and 63: the -0D mask with OPR1 = OPR2 = 0. E7, F0, F2, F3 and FF are
// the nearest Unicode characters.
constexpr const char* kSt7032Map = R"map(
™   †   §   ¶   Γ   Δ   Θ   Λ   Ξ   Π   Σ   Υ   Φ   Ψ   Ω   α
SP  !   "   #   $   %   &   '   (   )   *   +   ,   -   .   /
0   1   2   3   4   5   6   7   8   9   :   ;   <   =   >   ?
@   A   B   C   D   E   F   G   H   I   J   K   L   M   N   O
P   Q   R   S   T   U   V   W   X   Y   Z   [   ¥   ]   ^   _
`   a   b   c   d   e   f   g   h   i   j   k   l   m   n   o
p   q   r   s   t   u   v   w   x   y   z   {   |   }   →   ←
Ç   ü   é   â   ä   à   å   ç   ê   ë   è   ï   î   ì   Ä   Å
É   æ   Æ   ô   ö   ò   û   ù   ÿ   Ö   Ü   ñ   Ñ   ª   º   ¿
SP  ｡   ｢   ｣   ､   ･   ｦ   ｧ   ｨ   ｩ   ｪ   ｫ   ｬ   ｭ   ｮ   ｯ
ｰ   ｱ   ｲ   ｳ   ｴ   ｵ   ｶ   ｷ   ｸ   ｹ   ｺ   ｻ   ｼ   ｽ   ｾ   ｿ
ﾀ   ﾁ   ﾂ   ﾃ   ﾄ   ﾅ   ﾆ   ﾇ   ﾈ   ﾉ   ﾊ   ﾋ   ﾌ   ﾍ   ﾎ   ﾏ
ﾐ   ﾑ   ﾒ   ﾓ   ﾔ   ﾕ   ﾖ   ﾗ   ﾘ   ﾙ   ﾚ   ﾛ   ﾜ   ﾝ   ﾞ   ﾟ
á   í   ó   ú   ¢   £   ¥   ₧   ƒ   ¡   Ã   ã   Õ   õ   Ø   ø
˙   ¨   ˚   ˋ   ´   ½   ¼   ×   ÷   ≤   ≥   «   »   ≠   √   ‾
)map";

// HD44780U datasheet, page 18. A0, AF and B4 are the nearest Unicode characters, and D8 and F8 are
// drawn there more like Φ and φ.
constexpr const char* kA02Map = R"map(
▶   ◀   “   ”   ⏫   ⏬   ●   ↵   ↑   ↓   →   ←   ≤   ≥   ▲   ▼
SP  !   "   #   $   %   &   '   (   )   *   +   ,   -   .   /
0   1   2   3   4   5   6   7   8   9   :   ;   <   =   >   ?
@   A   B   C   D   E   F   G   H   I   J   K   L   M   N   O
P   Q   R   S   T   U   V   W   X   Y   Z   [   \   ]   ^   _
`   a   b   c   d   e   f   g   h   i   j   k   l   m   n   o
p   q   r   s   t   u   v   w   x   y   z   {   |   }   ~   ⌂
Б   Д   Ж   З   И   Й   Л   П   У   Ц   Ч   Ш   Щ   Ъ   Ы   Э
α   ♪   Γ   π   Σ   σ   ♬   τ   🔔   Θ   Ω   δ   ∞   ♥   ε   ∩
‖   ¡   ¢   £   ¤   ¥   ¦   §   ƒ   ©   ª   «   Ю   Я   ®   ‘
°   ±   ²   ³   ₧   µ   ¶   ·   ω   ¹   º   »   ¼   ½   ¾   ¿
À   Á   Â   Ã   Ä   Å   Æ   Ç   È   É   Ê   Ë   Ì   Í   Î   Ï
Ð   Ñ   Ò   Ó   Ô   Õ   Ö   ×   Ø   Ù   Ú   Û   Ü   Ý   Þ   ß
à   á   â   ã   ä   å   æ   ç   è   é   ê   ë   ì   í   î   ï
ð   ñ   ò   ó   ô   õ   ö   ÷   ø   ù   ú   û   ü   ý   þ   ÿ
)map";

std::string text_of_label(const std::string& label) {
  if (label == "SP") {
    return " ";
  }
  return label.size() == 2 && label.back() == '_' ? label.substr(0, 1) : label;
}

std::vector<RomCharacter> read_map(const char* map) {
  std::vector<RomCharacter> characters;
  std::istringstream labels(map);
  for (std::string label; labels >> label;) {
    characters.push_back({text_of_label(label), find_glyph(label)});
  }
  return characters;
}

}  // namespace

const RomCharacter& rom_character(Rom rom, std::uint8_t code) {
  static const std::array kRoms{read_map(kA00Map), read_map(kSt7032Map), read_map(kA02Map)};
  return kRoms.at(static_cast<std::size_t>(rom)).at(std::size_t{code} - kFirstRomCode);
}

}  // namespace lcdbus::model
