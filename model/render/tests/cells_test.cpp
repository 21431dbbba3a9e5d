#include <gmock/gmock.h>

#include <numeric>
#include <stdexcept>

#include "lcdbus/model/render.hpp"
#include "screens.hpp"

namespace lcdbus::model::test {
namespace {

constexpr CellDots kLetterL = {0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1F, 0};

/// One-line mode on a two-row glass, with each CGRAM byte equal to its address.
Screen tall_screen(const char* panel, std::string_view codes, Screen::Font font) {
  Screen screen = screen_with(panel, codes);
  screen.font = font;
  screen.driven[1].assign(16, false);
  std::iota(screen.cgram.begin(), screen.cgram.end(), std::uint8_t{0});
  return screen;
}

TEST(TextRows, ShowCustomGlyphsAsTheirSlots) {
  EXPECT_THAT(text_rows(screen_with("nhd-0108cz", "A\x07\x08\n\r\x1B")),
              testing::ElementsAre("A₇₀₂₅   "));
}

TEST(TextRows, RemainWhileInvisible) {
  Screen screen = screen_with("nhd-0216bz", "Hi");
  screen.visible = false;
  EXPECT_THAT(text_rows(screen), testing::ElementsAre("Hi              ", "                "));
}

TEST(TextRows, RefuseAScreenThatDoesNotFitItsPanel) {
  EXPECT_THROW((void)text_rows(Screen{}), std::invalid_argument);
  Screen screen = screen_with("nhd-0216bz");
  screen.driven[1].pop_back();
  EXPECT_THROW((void)lit_dots(screen), std::invalid_argument);
}

TEST(LitDots, Bit4IsTheLeftDot) {
  EXPECT_EQ(lit_dots(screen_with("nhd-0216bz", "L"))[0][0], kLetterL);
}

TEST(LitDots, CustomGlyphsUseFiveBitsAndAliasAtEight) {
  Screen screen = screen_with("nhd-0216bz", "\x05\x0D");
  std::iota(screen.cgram.begin(), screen.cgram.end(), std::uint8_t{0});
  const CellDots slot5 = {8, 9, 10, 11, 12, 13, 14, 15};
  EXPECT_EQ(lit_dots(screen)[0][0], slot5);
  EXPECT_EQ(lit_dots(screen)[0][1], slot5);
}

TEST(LitDots, UnderlineFillsTheLastRowOfTheCursorCellOnly) {
  Screen screen = screen_with("nhd-0216bz", "LL");
  screen.cursor = Cell{0, 1};
  EXPECT_EQ(lit_dots(screen)[0][1], kLetterL);
  screen.underline = true;
  EXPECT_EQ(lit_dots(screen)[0][0], kLetterL);
  EXPECT_EQ(lit_dots(screen)[0][1], (CellDots{0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1F, 0x1F}));
}

TEST(LitDots, BlinkAlternatesWithTheGlyph) {
  Screen screen = screen_with("nhd-0216bz", "L");
  screen.cursor = Cell{0, 0};
  screen.blink = true;
  EXPECT_EQ(lit_dots(screen)[0][0], kLetterL);
  screen.blink_dark = true;
  EXPECT_THAT(lit_dots(screen)[0][0], testing::Each(0x1F));
}

TEST(LitDots, NoneWhileInvisible) {
  Screen screen = screen_with("nhd-0216bz", "L");
  screen.cursor = Cell{0, 0};
  screen.underline = true;
  screen.visible = false;
  EXPECT_EQ(lit_dots(screen)[0][0], CellDots{});
}

TEST(LitDots, Font5x10HasFourCustomGlyphsOfElevenRows) {
  const Screen screen = tall_screen("nhd-0216bz", "\x0B", Screen::Font::Dots5x10);
  EXPECT_EQ(lit_dots(screen)[0][0], (CellDots{16, 17, 18, 19, 20, 21, 22, 23}));
  EXPECT_EQ(lit_dots(screen)[1][0], (CellDots{24, 25, 26, 0, 0, 0, 0, 0}));
  EXPECT_THAT(text_rows(screen)[0], testing::StartsWith("₁"));
}

TEST(LitDots, Font5x10PutsTheUnderlineInTheEleventhRow) {
  Screen screen = tall_screen("nhd-0216bz", "L", Screen::Font::Dots5x10);
  screen.cursor = Cell{0, 0};
  screen.underline = true;
  EXPECT_EQ(lit_dots(screen)[0][0], kLetterL);
  EXPECT_EQ(lit_dots(screen)[1][0], (CellDots{0, 0, 0x1F, 0, 0, 0, 0, 0}));
}

TEST(LitDots, DescendersContinueOnlyInTheTallFont) {
  EXPECT_EQ(lit_dots(tall_screen("nhd-0216bz", "\xF0", Screen::Font::Dots5x10))[1][0],
            (CellDots{0x10, 0x10, 0, 0, 0, 0, 0, 0}));
  EXPECT_EQ(lit_dots(tall_screen("nhd-0216bz", "\xF0", Screen::Font::Dots5x8))[1][0], CellDots{});
}

TEST(LitDots, ATallFontContinuesInTheRightHalfOfASplitGlass) {
  Screen screen = screen_with("hd44780-16x1", " \xF0");
  screen.font = Screen::Font::Dots5x10;
  std::fill(screen.driven[0].begin() + 8, screen.driven[0].end(), false);
  EXPECT_EQ(lit_dots(screen)[0][9], (CellDots{0x10, 0x10, 0, 0, 0, 0, 0, 0}));
}

TEST(LitDots, DoubleHeightSpansBothRows) {
  const Screen screen = tall_screen("nhd-c0216cz", "\x01", Screen::Font::DoubleHeight);
  EXPECT_EQ(lit_dots(screen)[0][0], (CellDots{8, 8, 9, 9, 10, 10, 11, 11}));
  EXPECT_EQ(lit_dots(screen)[1][0], (CellDots{12, 12, 13, 13, 14, 14, 15, 15}));
}

}  // namespace
}  // namespace lcdbus::model::test
