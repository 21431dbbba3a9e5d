// The driver's text: placing, numbers, Unicode, the screen buffer and the bar graph.
#include <climits>
#include <set>

#include "lcdbus/bar_graph.hpp"
#include "lcdbus/utf8.hpp"
#include "tb/regress/traffic.hpp"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

/// A bench whose panel has begun.
struct Started : Bench {
  explicit Started(const char* panel, std::optional<model::Link> link = {},
                   Pacing pacing = Pacing::Typical)
      : Bench(warm(rig_options(panel, link.value_or(model::find_panel(panel)->links[0]),
                               1'843'200_Hz)),
              pacing) {
    start();
  }

  /// The codes that a text leaves on a cleared screen.
  Bytes codes_of(const std::string& text) {
    EXPECT_OK(lcd.clear());
    EXPECT_OK(print_utf8(lcd, text.data(), text.size()).status);
    const Bytes row = screen().codes[0];
    return {row.begin(), row.begin() + lcd.position().column};
  }

  /// What a flush sends to go from one text to another.
  Bytes flush_bytes(const char* before, const char* after) {
    Buffer buffer(lcd);
    for (const char* text : {before, after}) {
      clear_log();
      buffer.clear();
      EXPECT_OK(buffer.print(text));
      EXPECT_OK(buffer.flush());
      EXPECT_OK(lcd.wait_idle());
    }
    return written();
  }
};

class AnyCalls : public testing::TestWithParam<Pair> {};

TEST_P(AnyCalls, LeaveTheGlassEqualToAPlainGrid) {
  for (std::uint32_t seed = 1; seed <= 2; ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    RigOptions options = warm(rig_options(GetParam(), 1_MHz));
    options.model.bridge.baud = 19200;
    Bench bench(options,
                is_parallel(options.link) && seed == 2 ? Pacing::BusyFlag : Pacing::Typical);
    bench.start();
    Dice dice(seed + 100 * static_cast<std::uint32_t>(options.panel->name.size()) +
              static_cast<std::uint32_t>(options.panel->columns));
    Traffic traffic(bench.lcd, *bench.rig, dice);
    for (int call = 0; call < 150; ++call) {
      traffic.step();
      traffic.compare();
    }
    EXPECT_THAT(bench.findings(), IsEmpty());
  }
}

INSTANTIATE_TEST_SUITE_P(Panels, AnyCalls, testing::ValuesIn(all_pairs()), pair_name);

TEST(Text, ASplitRowJumpsToAddress40AtColumnEight) {
  Started bench("hd44780-16x1");
  EXPECT_OK(bench.lcd.print("0123456789ABCDEF"));
  EXPECT_EQ(bench.rows()[0], "0123456789ABCDEF");
  EXPECT_EQ(bench.written()[8], 0xC0);
}

TEST(Text, RowTwoStartsAt10OnSixteenColumnsAnd14OnTwenty) {
  for (const auto& [panel, command] : {std::pair{"hd44780-16x4", 0x90}, {"hd44780-20x4", 0x94}}) {
    Started bench(panel);
    EXPECT_OK(bench.lcd.set_cursor(0, 2));
    EXPECT_OK(bench.lcd.wait_idle());
    EXPECT_THAT(bench.written(), ElementsAre(command));
  }
}

TEST(Text, ANewlineAfterAFullRowSkipsNoRowAndTheEndIsReported) {
  Started bench("hd44780-8x2");
  EXPECT_OK(bench.lcd.print("12345678\r\nabc\rX\n"));
  EXPECT_EQ(bench.lcd.print('!'), Status::Clipped);
  EXPECT_THAT(bench.rows(), ElementsAre("12345678", "Xbc     "));
}

TEST(Text, AutoscrollCarriesOnFromAFullRow) {
  Started bench("nhd-0108cz");
  EXPECT_OK(bench.lcd.print("12345678"));
  EXPECT_OK(bench.lcd.autoscroll());
  EXPECT_OK(bench.lcd.print("9"));
  EXPECT_OK(bench.lcd.no_autoscroll());
  EXPECT_EQ(bench.lcd.print("0"), Status::Clipped);
  EXPECT_EQ(bench.rows()[0], "23456789");
}

TEST(Text, AVisibleCursorRestsOnTheLastCellWhenTextIsClipped) {
  Started bench("hd44780-20x4");
  EXPECT_OK(bench.lcd.cursor());
  EXPECT_OK(bench.lcd.set_cursor(19, 3));
  EXPECT_EQ(bench.lcd.print("YZ"), Status::Clipped);
  EXPECT_EQ(bench.screen().cursor, (model::Cell{3, 19}));
}

TEST(Text, RightToLeftStartsAtTheRightAfterAClear) {
  Started bench("nhd-0108cz");
  EXPECT_OK(bench.lcd.right_to_left());
  EXPECT_OK(bench.lcd.clear());
  EXPECT_OK(bench.lcd.print("abc"));
  EXPECT_EQ(bench.rows()[0], "     cba");
}

TEST(ScreenBuffer, HoldsNoMoreThanEightyCellsWhateverThePanel) {
  Driver lcd({nullptr}, configure({kHd44780u, 40, 4, Lines::Two, true}, 1_MHz));
  EXPECT_EQ(Buffer(lcd).print(std::string(81, 'x').c_str()), Status::Clipped);
}

TEST(Text, GlyphZeroDoesNotEndTextThatHasASize) {
  Started bench("nhd-0216bz");
  EXPECT_OK(bench.lcd.print("A\0B", 3));
  EXPECT_OK(bench.lcd.wait_idle());
  EXPECT_THAT(bench.written(), ElementsAre(0x41, 0x00, 0x42));
  EXPECT_THAT(bench.codes_of({"A\0B", 3}), ElementsAre(0x41, 0x00, 0x42));
}

TEST(Text, NothingSendsTheBridgesPrefix) {
  Started bench("nhd-0216s3z", model::Link::Spi);
  Buffer buffer(bench.lcd);
  EXPECT_OK(bench.lcd.print("\xFE\x51"));
  EXPECT_OK(bench.lcd.write(0xFE));
  EXPECT_OK(print_utf8(bench.lcd, "\xFE").status);
  EXPECT_EQ(bench.lcd.data(0xFE), Status::OutOfRange);
  EXPECT_OK(buffer.print(" Q ?\xFE\x51"));
  EXPECT_OK(buffer.flush());
  EXPECT_EQ(bench.rows()[0].substr(0, 6), " Q ? Q");
  EXPECT_THAT(bench.written(), testing::Not(testing::Contains(0xFE)));
}

TEST(Numbers, AreFormattedWithoutPrintf) {
  Started bench("hd44780-40x2");
  const auto shown = [&](auto value, Format format = {}) {
    EXPECT_OK(bench.lcd.clear());
    EXPECT_OK(bench.lcd.print(value, format));
    EXPECT_OK(bench.lcd.wait_idle());
    return bench.top_row();
  };
  EXPECT_EQ(shown(0), "0");
  EXPECT_EQ(shown(LONG_MIN), std::to_string(LONG_MIN));
  EXPECT_EQ(shown(ULONG_MAX), std::to_string(ULONG_MAX));
  EXPECT_EQ(shown(0xBEEFU, {16, 6, 0, '0'}), "00BEEF");
  EXPECT_EQ(shown(5, {2}), "101");
  EXPECT_EQ(shown(-42, {10, 5}), "  -42");
  EXPECT_EQ(shown(-42, {10, 5, 0, '0'}), "-0042");
  EXPECT_EQ(shown(-5, {10, 0, 2}), "-0.05");
  EXPECT_EQ(shown(12345, {10, 2}), "12345");
  for (const Format format : {Format{1}, Format{17}, Format{10, 41}, Format{10, 0, 21}}) {
    EXPECT_EQ(bench.lcd.print(1, format), Status::OutOfRange);
  }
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

TEST(ScreenBuffer, SendsOnlyWhatChanged) {
  EXPECT_THAT(Started("nhd-0216bz").flush_bytes("abcdef", "abcdef"), IsEmpty());
  EXPECT_THAT(Started("nhd-0216bz").flush_bytes("abcdef", "aXcYef"),
              ElementsAre(0x81, 'X', 0x83, 'Y'));
  // The address counter is at the second row's change already.
  EXPECT_THAT(Started("nhd-0216bz").flush_bytes("ab\ncd", "Xb\ncdY"), ElementsAre('Y', 0x80, 'X'));
}

TEST(ScreenBuffer, OnTheBridgeWritesThroughAGapThatIsShorterThanAMove) {
  EXPECT_THAT(Started("nhd-0216s3z").flush_bytes("abcdefghij", "XbcYefgZij"),
              ElementsAre(0xFE, 0x45, 0, 'X', 'b', 'c', 'Y', 0xFE, 0x45, 7, 'Z'));
}

TEST(ScreenBuffer, FourRowsGoInAddressOrderWithNoMove) {
  const std::string full(80, '#');
  EXPECT_EQ(Started("hd44780-20x4").flush_bytes("", full.c_str()), Bytes(80, '#'));
}

TEST(ScreenBuffer, ClearsOnlyWhereThatIsQuicker) {
  const std::string full(80, '#');
  EXPECT_EQ(Started("nhd-0216bz").flush_bytes(full.c_str() + 48, "").size(),
            34U);  // 1.3 ms, not 1.52
  EXPECT_THAT(Started("hd44780-20x4").flush_bytes(full.c_str(), "A"), ElementsAre(0x01, 'A'));
  EXPECT_THAT(Started("hd44780-20x4", {}, Pacing::BusyFlag).flush_bytes(full.c_str(), ""),
              ElementsAre(0x01));
  EXPECT_THAT(Started("nhd-0216s3z").flush_bytes("abcdef", ""), ElementsAre(0xFE, 0x51));
}

TEST(ScreenBuffer, RepaintsAfterAnInformationScreen) {
  Started bench("nhd-0216s3z");
  Buffer buffer(bench.lcd);
  EXPECT_OK(buffer.set_cursor(1, 1));
  EXPECT_EQ(buffer.set_cursor(16, 0), Status::OutOfRange);
  EXPECT_OK(buffer.print(42));
  EXPECT_OK(buffer.flush());
  EXPECT_OK(bench.lcd.show(Information::Version));
  EXPECT_OK(buffer.flush());
  EXPECT_THAT(bench.rows(), ElementsAre("                ", " 42             "));
  EXPECT_EQ(buffer.print("\rabc\nd"), Status::Clipped);
}

TEST(BarGraph, LightsOneColumnOfDotsForEachStep) {
  for (const char* panel : {"nhd-0216bz", "nhd-c0216cz"}) {
    Started bench(panel);
    for (std::uint32_t value = 0; value <= 20; ++value) {
      EXPECT_OK(bench.lcd.set_cursor(0, 0));
      EXPECT_OK(bar_graph(bench.lcd, 4, 1000 * value, 20000));
      const model::Screen screen = bench.screen();
      std::uint32_t dots = 0;
      for (std::size_t column = 0; column < 4; ++column) {
        const std::size_t code = screen.codes[0][column];
        dots = dots << 5U | (code < 8 ? screen.cgram[8 * code] : code == 0xFF ? 0x1FU : 0U);
      }
      EXPECT_EQ(dots, 0xFFFFFU << (20 - value) & 0xFFFFFU) << panel << " " << value;
    }
    EXPECT_EQ(bar_graph(bench.lcd, 4, 2, 1), Status::OutOfRange);
    EXPECT_EQ(bar_graph(bench.lcd, 4, 0, 0), Status::OutOfRange);
  }
}

TEST(BarGraph, IsRoundedToWholeCellsWithNoSlotFree) {
  Started bench("nhd-0216bz");
  const Glyph mine = {};
  for (unsigned slot = 0; slot < 8; ++slot) {
    EXPECT_OK(bench.lcd.create_char(slot, mine));
  }
  EXPECT_OK(bar_graph(bench.lcd, 3, 8, 15));
  EXPECT_OK(bar_graph(bench.lcd, 3, 7, 15));
  EXPECT_EQ(bench.rows()[0], "██ █            ");
}

}  // namespace
}  // namespace lcdbus::tb::test
