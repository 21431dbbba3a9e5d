// The HD44780 family's instructions, and the glass.
#include "parallel_host.hpp"

namespace lcdbus::model::test {
namespace {

TEST(Instructions, ResetLeavesOneBlankLineWithTheDisplayOff) {
  const Screen screen = ParallelHost::powered().display.screen();
  EXPECT_FALSE(screen.visible);
  EXPECT_EQ(screen.why_invisible, "the display is off");
  EXPECT_EQ(screen.codes.at(0), std::vector<std::uint8_t>(16, 0x20));
  EXPECT_THAT(screen.driven.at(0), testing::Each(true));
  EXPECT_THAT(screen.driven.at(1), testing::Each(false));
  EXPECT_EQ(screen.cursor, (Cell{0, 0}));
  EXPECT_FALSE(screen.backlight.has_value());
}

TEST(Instructions, TextStaysInRamWhileTheDisplayIsOff) {
  ParallelHost host = ParallelHost::ready();
  host.print("kept");
  EXPECT_TRUE(host.display.screen().visible);
  host.commands({0x08});
  EXPECT_FALSE(host.display.screen().visible);
  EXPECT_EQ(host.row(0), "kept");
}

TEST(Instructions, ClearRestoresIncrementModeAndKeepsShiftOnWrite) {
  ParallelHost host = ParallelHost::ready();
  host.print("old");
  host.commands({0x18, 0x05, 0x01});
  host.print("AB");
  EXPECT_EQ(host.address(), 2);
  EXPECT_EQ(host.row(0), "");
  host.commands({0x02});
  EXPECT_EQ(host.row(0), "AB");
}

TEST(Instructions, HomeKeepsDecrementMode) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0x04, 0x85, 0x02});
  host.print("A");
  EXPECT_EQ(host.address(), 0x67);
}

TEST(Instructions, TheAddressWrapsInBothDirectionsAndLineModes) {
  struct Wrap {
    std::uint8_t function_set, low, high;
  };
  for (const Wrap wrap : {Wrap{0x38, 0x27, 0x40}, Wrap{0x38, 0x67, 0x00}, Wrap{0x30, 0x4F, 0x00},
                          Wrap{0x30, 0x27, 0x28}, Wrap{0x30, 0x3F, 0x40}}) {
    ParallelHost host = ParallelHost::ready();
    host.commands({wrap.function_set, static_cast<std::uint8_t>(0x80 | wrap.low)});
    host.print("A");
    EXPECT_EQ(host.address(), wrap.high);
    host.commands({0x10});
    EXPECT_EQ(host.address(), wrap.low);
    host.commands({0x14});
    EXPECT_EQ(host.address(), wrap.high);
    EXPECT_THAT(host.broken(), IsEmpty());
  }
}

TEST(Instructions, AnInvalidAddressWarnsAndLandsOnTheNextLine) {
  for (const std::uint8_t command : Bytes{0xA8, 0xA9, 0xAF, 0xB8, 0xB9}) {
    ParallelHost host = ParallelHost::ready();
    host.commands({command});
    host.print("A");
    EXPECT_EQ(host.row(1), "A");
    EXPECT_THAT(host.broken(), ElementsAre("warning invalid-address"));
  }
}

TEST(Instructions, CharactersFromAddress30VanishUntil38) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0xB0});
  host.print("01234567AB");
  EXPECT_EQ(host.row(0), "");
  EXPECT_EQ(host.row(1), "AB");
}

TEST(Instructions, OneLineEndsAtAddress4F) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0x30, 0xD0});
  EXPECT_EQ(host.address(), 0);
  EXPECT_THAT(host.broken(), ElementsAre("warning invalid-address"));
}

TEST(Instructions, DisplayShiftTurnsEachLineInItsOwnRing) {
  ParallelHost host = ParallelHost::ready();
  host.print("ab");
  host.commands({0xA7});
  host.print("zAB");
  host.commands({0x1C});
  EXPECT_EQ(host.row(0), "zab");
  EXPECT_EQ(host.row(1), " AB");
  EXPECT_EQ(host.address(), 0x42);
  EXPECT_EQ(host.display.screen().cursor, (Cell{1, 3}));
  host.commands({0x18, 0x18});
  EXPECT_EQ(host.row(0), "b");
  EXPECT_EQ(host.row(1), "B");
}

TEST(Instructions, OneLineIsARingOfEighty) {
  ParallelHost host = ParallelHost::ready("nhd-0108cz");
  host.commands({0x30, 0xCF});
  host.print("za");
  host.commands({0x1C});
  EXPECT_EQ(host.row(0), "za");
}

TEST(Instructions, OnlyDdramWritesShiftTheDisplay) {
  ParallelHost host = ParallelHost::ready();
  host.print("abc");
  host.commands({0x07, 0x40});
  host.print("\x1F");
  host.commands({0x80});
  host.read(true);
  EXPECT_EQ(host.row(0), "abc");
  host.print("B");
  EXPECT_EQ(host.row(0), "Bc");
  host.commands({0x05});
  host.print("C");
  EXPECT_EQ(host.row(0), "aBC");
}

TEST(Instructions, TextAfterAGlyphGoesIntoCgramWhichWraps) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0x85, 0x7F});
  host.print(
      "\xF5"
      "A");
  const Screen screen = host.display.screen();
  EXPECT_EQ(screen.cgram.at(63), 0xF5);
  EXPECT_EQ(screen.cgram.at(0), 'A');
  EXPECT_EQ(screen.memory, Screen::Memory::Cgram);
  EXPECT_EQ(host.row(0), "");
  host.commands({0x7F});
  EXPECT_EQ(host.read(true), 0xF5);
}

TEST(Instructions, AnAddressSetACursorShiftAndAReadEachFetch) {
  ParallelHost host = ParallelHost::ready();
  host.print("abc");
  host.commands({0x10});
  EXPECT_EQ(host.read(true), 'c');
  host.commands({0x80});
  EXPECT_EQ(host.read(true), 'a');
  EXPECT_EQ(host.read(true), 'b');
  EXPECT_THAT(host.broken(), IsEmpty());
}

TEST(Instructions, TheFirstReadAfterAWriteIsStale) {
  ParallelHost host = ParallelHost::ready();
  host.print("abc");
  host.commands({0x80});
  host.print("X");
  EXPECT_EQ(host.read(true), 'a');
  EXPECT_EQ(host.read(true), 'c');
  EXPECT_THAT(host.broken(), ElementsAre("warning stale-read"));
}

TEST(Instructions, HomeFetchesNothing) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0x85, 0x02});
  host.read(true);
  EXPECT_THAT(host.broken(), ElementsAre("warning stale-read"));
}

TEST(Instructions, ZeroIsReservedAndTakesNoTime) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0x00});
  host.print("A", 1us);
  EXPECT_THAT(host.broken(), ElementsAre("warning reserved"));
}

TEST(Instructions, TheTallFontNeedsOneLine) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0x3C});
  EXPECT_EQ(host.display.screen().font, Screen::Font::Dots5x8);
  host.commands({0x34});
  EXPECT_EQ(host.display.screen().font, Screen::Font::Dots5x10);
}

TEST(Instructions, TheCursorBlinksEvery379Milliseconds) {
  ParallelHost host = ParallelHost::ready();
  host.commands({0x0E});
  EXPECT_TRUE(host.display.screen().underline);
  EXPECT_FALSE(host.display.screen().blink);
  host.commands({0x0D});
  host.wait(379ms - host.now);
  EXPECT_FALSE(host.display.screen().blink_dark);
  host.wait(1ms);
  EXPECT_TRUE(host.display.screen().blink_dark);
  host.wait(379ms);
  EXPECT_FALSE(host.display.screen().blink_dark);
}

TEST(Instructions, TheSheetsOwnExampleHidesTheFirstCharacter) {
  ParallelHost host = ParallelHost::powered("nhd-0216bz");
  host.commands({0x30, 0x30, 0x30, 0x38, 0x10, 0x0C, 0x06});
  EXPECT_EQ(host.address(), 0x67);
  EXPECT_FALSE(host.display.screen().cursor.has_value());
  host.print("AB");
  EXPECT_EQ(host.row(0), "B");
}

TEST(GlassLayout, TheRightHalfOfASplitRowStartsAt40) {
  ParallelHost host = ParallelHost::ready("hd44780-16x1");
  host.print("0123456789ABCDEF");
  EXPECT_EQ(host.row(0), "01234567");
  host.commands({0xC0});
  host.print("right");
  EXPECT_EQ(host.row(0), "01234567right");
}

TEST(GlassLayout, LowerRowsContinueTheUpperOnes) {
  ParallelHost narrow = ParallelHost::ready("hd44780-16x4");
  narrow.commands({0x90});
  EXPECT_EQ(narrow.display.screen().cursor, (Cell{2, 0}));
  narrow.commands({0xD0});
  EXPECT_EQ(narrow.display.screen().cursor, (Cell{3, 0}));
  ParallelHost wide = ParallelHost::ready("hd44780-20x4");
  wide.commands({0x94});
  EXPECT_EQ(wide.display.screen().cursor, (Cell{2, 0}));
  wide.commands({0xD4});
  EXPECT_EQ(wide.display.screen().cursor, (Cell{3, 0}));
}

}  // namespace
}  // namespace lcdbus::model::test
