// The console: what a stream of bytes leaves on the glass.
#include "lcdbus/console.hpp"
#include "tb/tests/started.hpp"

namespace lcdbus::tb::test {
namespace {

/// The rows of an 8x2, with a bar between them.
std::string console_shows(std::string_view text) {
  Started bench(*model::find_panel("hd44780-8x2"));
  Console console(bench.lcd);
  for (const char byte : text) {
    EXPECT_OK(console.put(byte));
  }
  EXPECT_THAT(bench.findings(), IsEmpty());
  return bench.rows()[0] + "|" + bench.rows()[1];
}

TEST(Console, RowsScrollOnlyOnceThereIsMoreToShow) {
  EXPECT_EQ(console_shows("a\nb\n"), "a       |b       ");
  EXPECT_EQ(console_shows("a\r\nb\r\nc"), "b       |c       ");
  EXPECT_EQ(console_shows("a\nb\n\n"), "b       |        ");
  EXPECT_EQ(console_shows("0123456789abcdef"), "01234567|89abcdef");
  EXPECT_EQ(console_shows("0123456789abcdefg"), "89abcdef|g       ");
  EXPECT_EQ(console_shows("01234567\n89abcdef\n"), "01234567|89abcdef");
  EXPECT_EQ(console_shows("01234567\n89abcdef\nx"), "89abcdef|x       ");
}

TEST(Console, ControlCharactersMoveAndNoneReachesThePanel) {
  EXPECT_EQ(console_shows("a\tb\tc\t\td"), "c       |d       ");
  EXPECT_EQ(console_shows("abc\b\bx"), "ax      |        ");
  EXPECT_EQ(console_shows("\b01234567\bx"), "0123456x|        ");
  EXPECT_EQ(console_shows("top\n12345678\r9"), "top     |92345678");
  EXPECT_EQ(console_shows("gone\ntoo\fnew"), "new     |        ");
  EXPECT_EQ(console_shows("\a\x1B[2J\xFE\x51"), "?[2J?Q  |        ");
}

TEST(Console, ABrokenCharacterSwallowsNoGoodByte) {
  EXPECT_EQ(console_shows("\xE2\x82z\x80\xC3\xC3\xA4\xF0\x9F\x98\x80"), "?z??ä?  |        ");
}

TEST(Console, TextLooksAsIfItWerePrintedWholeWhereverItIsCut) {
  const std::string text = "21℃ c\u030Cガ€ Ж\u200Bu\u0308\u0304 ne\u0301";
  for (const char* name : {"hd44780-16x2", "nhd-c0216cz", "nhd-0216s3z"}) {
    Started bench(*model::find_panel(name));
    EXPECT_OK(print_utf8(bench.lcd, text.data(), text.size()).status);
    const auto whole = model::lit_dots(bench.screen());
    Console console(bench.lcd);
    for (std::size_t cut = 0; cut < text.size(); ++cut) {
      EXPECT_OK(console.put('\f'));
      EXPECT_OK(console.write(text.data(), cut));
      EXPECT_OK(console.write(text.c_str() + cut));
      EXPECT_EQ(model::lit_dots(bench.screen()), whole) << name << ", cut at " << cut;
    }
  }
}

TEST(Console, DrawnLettersScrollWithTheirRowsAndFreeTheirSlots) {
  Started bench(*model::find_panel("hd44780-16x2"));
  const std::vector<model::CellDots> expected = bench.dots_of("òóôõ");
  Console console(bench.lcd);
  EXPECT_OK(bench.lcd.cursor());
  for (const char* line : {"àáâã\n", "èéêë\n", "òóôõ\n", "ùúûý"}) {
    EXPECT_OK(console.write(line));
  }
  EXPECT_TRUE(
      std::equal(expected.begin(), expected.end(), model::lit_dots(bench.screen())[0].begin()));
  EXPECT_EQ(bench.screen().cursor, (model::Cell{1, 4}));
}

}  // namespace
}  // namespace lcdbus::tb::test
