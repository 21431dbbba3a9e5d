// Unicode text: the ROMs, look-alikes, drawn letters and their stand-ins.
#include <map>
#include <set>

#include "tb/tests/started.hpp"

namespace lcdbus::tb::test {
namespace {

struct KnownLetter {
  char32_t code;
  const char* composed;
  const char* decomposed;
};

constexpr KnownLetter kKnownLetters[] = {
#include "tb/tests/generated/letters.inc"
};

/// The rest of Latin Extended-B and Additional serve no European alphabet.
bool is_european(const KnownLetter& letter) {
  const std::u32string_view others =
      U"ƏƷǄǅǆǇǈǉǊǋǌǞǟǤǥǦǧǨǩǮǯǺǻǼǽǾǿȘșȚțȞȟȦȧȪȫȬȭȮȯȰȱȲȳḂḃḊḋḐḑḞḟṀṁṖṗṠṡṪṫẀẁẂẃẄẅẞỲỳ";
  return letter.code < 0x180 || (letter.code >= 0x386 && letter.code <= 0x4FF) ||
         letter.code >= 0x1F00 || others.find(letter.code) != others.npos;
}

std::vector<const model::Panel*> one_panel_for_each_rom() {
  const model::Panel* generic = model::find_panel("hd44780-16x2");
  return {generic, &with_rom(*generic, model::Rom::A02), model::find_panel("nhd-c0216cz")};
}

TEST(Unicode, EveryCharacterThatTheModelReadsFromARomIsSentAsItself) {
  for (const char* panel : {"nhd-0216bz", "nhd-c0216cz"}) {
    Started bench(panel);
    model::Screen screen = bench.screen();
    for (unsigned code = 0x10; code <= 0xFF; ++code) {
      screen.codes[0] = Bytes(16, ' ');
      screen.codes[0][0] = static_cast<std::uint8_t>(code);
      const std::string row = model::text_rows(screen)[0];
      const char* at = row.data();
      const std::uint32_t character = detail::decode(at, row.data() + row.size());
      const auto sent =
          detail::rom_code(detail::charset_of(bench.lcd.settings().panel.chip.rom), character);
      // The driver leaves out the cells whose reading is unsure.
      const Bytes unsure =
          panel[4] == 'c' ? Bytes{0xE7, 0xF0, 0xF2, 0xF3, 0xFF} : Bytes{0xE9, 0xEB, 0xED, 0xF8};
      if (std::count(unsure.begin(), unsure.end(), code) == 0) {
        screen.codes[0][0] = sent;
        EXPECT_EQ(model::text_rows(screen)[0], row) << panel << " " << code;
      }
    }
  }
}

TEST(Unicode, LookAlikesAndKanaAreFolded) {
  Started bench("nhd-0216bz");
  for (const char* degrees : {"21°C", "21ºC", "21˚C", "21℃", "２１°Ｃ"}) {
    EXPECT_THAT(bench.codes_of(degrees), ElementsAre('2', '1', 0xDF, 'C')) << degrees;
  }
  EXPECT_THAT(bench.codes_of("\u00B5\u2126ß“–’\u00A0"),
              ElementsAre(0xE4, 0xF4, 0xE2, '"', '-', '\'', ' '));
  EXPECT_THAT(bench.codes_of("ァガパンヴー。"),
              ElementsAre(0xA7, 0xB6, 0xDE, 0xCA, 0xDF, 0xDD, 0xB3, 0xDE, 0xB0, 0xA1));
  EXPECT_THAT(bench.codes_of("ぽカ\u3099ヺ"), ElementsAre(0xCE, 0xDF, 0xB6, 0xDE, 0xA6, 0xDE));
  EXPECT_THAT(bench.codes_of("\uFEFFa\u0308\u200Db"), ElementsAre(0xE1, 'b'));
  EXPECT_THAT(Started("nhd-c0216cz").codes_of("éº°Ω"), ElementsAre(0x82, 0x9E, 0xDF, 0x1E));
}

TEST(Unicode, MalformedBytesGiveAQuestionMarkAndSwallowNoGoodOne) {
  Started bench("nhd-0216bz");
  for (const char* bad :
       {"\x80", "\xC3", "\xE2\x82", "\xF0\x9F\x98", "\xC0\xAF", "\xE0\x80\xAF", "\xF0\x80\x80\xAF",
        "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF", "\x1B", "😀", "\xC1\x81"}) {
    EXPECT_THAT(bench.codes_of(std::string("a") + bad + "z"), ElementsAre('a', '?', 'z'))
        << testing::PrintToString(bad);
    EXPECT_THAT(bench.codes_of(bad), ElementsAre('?'));
  }
}

TEST(Unicode, EveryWesternLetterThatTheRomLacksGetsAGlyphOfItsOwn) {
  Started bench("nhd-0216bz");
  std::set<Bytes> seen;
  const std::string letters =
      "\\~€£ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞŒŠŸŽàáâãåæçèéêëìíîïðòóôõøùúûýþÿœšž¡¿«»";
  for (const char* at = letters.data(); *at != 0;) {
    const char* start = at;
    detail::decode(at, letters.data() + letters.size());
    const std::string letter(start, at);
    const Bytes codes = bench.codes_of(letter);
    ASSERT_THAT(codes, ElementsAre(testing::Lt(8))) << letter;
    const auto cgram = bench.screen().cgram;
    EXPECT_TRUE(seen.emplace(cgram.begin() + 8 * codes[0], cgram.begin() + 8 * codes[0] + 8).second)
        << letter;
  }
}

TEST(Unicode, NoGlyphOnScreenOrOfTheUsersIsEvicted) {
  Started bench("nhd-0216bz");
  const Glyph mine = {1, 2, 3, 4, 5, 6, 7, 8};
  EXPECT_OK(bench.lcd.create_char(7, mine));
  const Printed printed = print_utf8(bench.lcd, "àáâãèéêëà\\");
  EXPECT_OK(printed.status);
  EXPECT_EQ(printed.replaced, 2U);
  EXPECT_EQ(bench.rows()[0], "₆₅₄₃₂₁₀e₆/      ");
  EXPECT_OK(bench.lcd.set_cursor(2, 0));
  EXPECT_OK(print_utf8(bench.lcd, " ë").status);
  EXPECT_EQ(bench.rows()[0], "₆₅ ₄₂₁₀e₆/      ");
  EXPECT_EQ(bench.screen().cgram[56], 1);
}

TEST(Unicode, AGlyphWaitingInTheBufferKeepsItsSlot) {
  Started bench("nhd-0216bz");
  Buffer buffer(bench.lcd);
  EXPECT_EQ(print_utf8(buffer, "àáâãèéêëì").replaced, 1U);
  EXPECT_OK(buffer.flush());
  EXPECT_EQ(bench.rows()[0], "₇₆₅₄₃₂₁₀i       ");
}

TEST(Alphabets, EveryLetterShowsAndLooksTheSameComposedAndDecomposed) {
  for (const model::Panel* panel : one_panel_for_each_rom()) {
    Started bench(*panel);
    for (const KnownLetter& letter : kKnownLetters) {
      if (is_european(letter)) {
        EXPECT_THAT(bench.codes_of(letter.composed), testing::Not(testing::Contains('?')))
            << letter.composed;
      }
      if (std::string_view(letter.composed) != letter.decomposed) {
        EXPECT_EQ(bench.dots_of(letter.composed), bench.dots_of(letter.decomposed))
            << letter.composed;
      }
    }
  }
}

TEST(Alphabets, WithNoSlotLeftEveryLetterIsAPlainOneOrTheRoms) {
  Started bench(*model::find_panel("hd44780-16x2"));
  for (unsigned slot = 0; slot < kGlyphSlots; ++slot) {
    EXPECT_OK(bench.lcd.create_char(slot, kHeart));
  }
  for (const KnownLetter& letter : kKnownLetters) {
    for (const std::uint8_t code :
         is_european(letter) ? bench.codes_of(letter.composed) : Bytes{}) {
      EXPECT_TRUE(std::isalpha(code) != 0 || code >= 0xE0) << letter.composed;
    }
  }
  EXPECT_OK(bench.lcd.clear());
  EXPECT_EQ(print_utf8(bench.lcd, "Łódź İğș Ќόρη").replaced, 9U);
  EXPECT_EQ(bench.rows()[0], "Lodz Igs Koρn   ");
}

TEST(Alphabets, NoTwoLettersOfALanguageLookAlike) {
  Started bench(*model::find_panel("hd44780-16x2"));
  for (
      const std::string letters :
      {"aącćeęlłnńoósśzźżAĄCĆEĘLŁNŃOÓSŚZŹŻ", "áäčďéěíĺľňôŕřšťúůýžÁÄČĎÉĚÍĹĽŇÔŔŘŠŤÚŮÝŽdtDT",
       "cçgğıiIİoösşuüCÇGĞOÖSŞUÜ", "oóöőuúüűOÓÖŐUÚÜŰ", "aăâîsștțAĂÂÎSȘTȚ", "āēģīķļņūĀĒĢĪĶĻŅŪėįųĖĮŲ",
       "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюяҐґЄєІіЇїЎўЂђЉљЊњЋћЏџЃѓЌќ",
       "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΆΈΉΊΌΎΏ"}) {
    std::map<std::vector<model::CellDots>, std::string> seen;
    for (const char* at = letters.data(); *at != 0;) {
      const char* start = at;
      detail::decode(at, letters.data() + letters.size());
      const auto [other, is_new] = seen.emplace(bench.dots_of({start, at}), std::string(start, at));
      EXPECT_TRUE(is_new) << std::string(start, at) << " looks like " << other->second;
    }
  }
}

TEST(Alphabets, AMarkSitsAboveOrBelowItsLetter) {
  Started bench(*model::find_panel("hd44780-16x2"));
  using Dots = model::CellDots;
  EXPECT_THAT(bench.dots_of("ěĘį"),
              ElementsAre(Dots{0x0A, 0x04, 0x0E, 0x11, 0x1F, 0x10, 0x0E, 0x00},
                          Dots{0x1F, 0x10, 0x10, 0x1E, 0x10, 0x10, 0x1F, 0x03},
                          Dots{0x04, 0x00, 0x0C, 0x04, 0x04, 0x04, 0x0E, 0x03}));
}

TEST(Alphabets, LookAlikesTakeNoSlotAndALostMarkIsCounted) {
  Started bench("nhd-0216bz");
  EXPECT_THAT(bench.codes_of("РОСΚΑӓǉ"), ElementsAre('P', 'O', 'C', 'K', 'A', 0xE1, 'l', 'j'));
  for (const char* lossy : {"ǖ", "u\u0308\u0304", "ả", "\u0301", "1\u0301"}) {
    EXPECT_EQ(print_utf8(bench.lcd, lossy).replaced, 1U) << lossy;
  }
}

TEST(Alphabets, OnlyThoseThatAreNamedAreKnown) {
  Started bench("nhd-0216bz");
  EXPECT_EQ(print_utf8(bench.lcd, "éłλж", Alphabets(&kGreek)).replaced, 2U);
  EXPECT_EQ(bench.rows()[0], "₇?₆?            ");
}

}  // namespace
}  // namespace lcdbus::tb::test
