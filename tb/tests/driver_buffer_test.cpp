// The screen buffer, its glyph slots, and the bar graph.
#include <random>

#include "tb/tests/started.hpp"

namespace lcdbus::tb::test {
namespace {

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

/// Gives the call's result, and where it leaves the cursor.
template <class Target>
std::tuple<Status, int, int> make_a_call(Target& on, unsigned choice) {
  const unsigned column = choice / 8 % 18;
  const std::string text(column, static_cast<char>('a' + choice % 23));
  const std::function<Status()> calls[] = {[&] { return on.set_cursor(column, choice % 5); },
                                           [&] { return on.print('\r'); },
                                           [&] { return on.print('\n'); },
                                           [&] { return on.backspace(); },
                                           [&] { return on.cursor_left(); },
                                           [&] { return on.cursor_right(); },
                                           [&] { return on.print(text.c_str()); }};
  const Status status = calls[std::min(choice % 8, 6U)]();
  return {status, on.position().column, on.position().row};
}

TEST(ScreenBuffer, PlacesTextAndMovesItsCursorAsTheLcdDoes) {
  constexpr unsigned kSeed = 5;
  SCOPED_TRACE(testing::Message() << "seed " << kSeed);
  std::mt19937 random(kSeed);
  for (const char* panel : {"nhd-0108cz", "hd44780-8x2", "hd44780-16x1", "hd44780-16x4"}) {
    Started direct(*model::find_panel(panel));
    Started buffered(*model::find_panel(panel));
    Buffer buffer(buffered.lcd);
    for (int call = 0; call < 400; ++call) {
      const auto choice = static_cast<unsigned>(random());
      ASSERT_EQ(make_a_call(buffer, choice), make_a_call(direct.lcd, choice))
          << panel << ", call " << call;
      EXPECT_OK(buffer.flush());
      ASSERT_EQ(buffered.rows(), direct.rows());
    }
  }
}

class Pages : public testing::Test {
 protected:
  /// The dots of the page as the only one that a display has ever shown.
  static auto alone(const char* text) {
    Started fresh(*model::find_panel("nhd-0216bz"));
    EXPECT_OK(print_utf8(fresh.lcd, text).status);
    return model::lit_dots(fresh.screen());
  }

  std::size_t show(const char* text, bool afresh = true) {
    afresh ? buffer.clear() : (void)buffer.set_cursor(0, 0);
    const std::size_t replaced = print_utf8(buffer, text).replaced;
    EXPECT_OK(buffer.flush());
    return replaced;
  }

  auto dots() { return model::lit_dots(bench.screen()); }

  Started bench{*model::find_panel("nhd-0216bz")};
  Buffer buffer{bench.lcd};
};

TEST_F(Pages, ANewOneHasTheSlotsOfTheOld) {
  for (const char* page : {"àáâãèéêë", "ìíîïòóôõ\nì", "õôàáłжλč", "Réglage Été\nArrêt Règle à"}) {
    EXPECT_EQ(show(page), 0U);
    EXPECT_EQ(dots(), alone(page)) << page;
  }
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST_F(Pages, SoDoesOneThatIsWrittenOverTheOld) {
  show("àáâãèéêë");
  show("ìíîïòóôõ", false);
  EXPECT_EQ(dots(), alone("ìíîïòóôõ"));
}

TEST_F(Pages, TheFirstEightInReadingOrderAreDrawnWhateverCameBefore) {
  const char* const page = "àáâãèéêëìíîïòóôõ\nùúûýÿà";
  show("õôóò");
  EXPECT_EQ(show(page), 13U);
  EXPECT_EQ(dots(), alone(page));
}

TEST_F(Pages, NothingIsSentBeforeTheFlushAndAGlyphThatStaysIsNotSentAgain) {
  show("éà");
  bench.clear_log();
  buffer.clear();
  EXPECT_OK(print_utf8(buffer, "ëà").status);
  (void)bench.screen();
  EXPECT_THAT(bench.written(), IsEmpty());
  EXPECT_OK(buffer.flush());
  (void)bench.screen();
  const Bytes sent = bench.written();
  EXPECT_EQ(std::count_if(sent.begin(), sent.end(), [](unsigned byte) { return byte >> 6U == 1; }),
            1);
}

TEST_F(Pages, NoSlotIsTakenThatIsBorrowedOrShownBesideTheGlass) {
  EXPECT_OK(bench.lcd.set_wrap(false));
  EXPECT_OK(bench.lcd.set_cursor(20, 0));
  EXPECT_OK(print_utf8(bench.lcd, "€").status);
  std::uint8_t code = 0;
  EXPECT_OK(buffer.borrow_char(kHeart, code));
  const auto before = bench.screen().cgram;
  EXPECT_OK(buffer.write(code));
  EXPECT_OK(print_utf8(buffer, "àáâãèéê€").status);
  EXPECT_OK(buffer.flush());
  EXPECT_EQ(bench.rows()[0], "₆₅₄₃₂₁₀e₇       ");
  EXPECT_TRUE(std::equal(&before[48], &before[63], bench.screen().cgram.begin() + 48));
}

TEST_F(Pages, ABarNeedsOneSlotFromFrameToFrame) {
  for (unsigned slot = 0; slot < 7; ++slot) {
    EXPECT_OK(bench.lcd.create_char(slot, kHeart));
  }
  for (const std::uint32_t value : {11U, 12U, 3U}) {
    EXPECT_OK(buffer.set_cursor(0, 0));
    EXPECT_OK(bar_graph(buffer, 16, value, 80));
    EXPECT_OK(buffer.flush());
    EXPECT_EQ(dots()[0][value / 5][0], 0x3E0U >> value % 5 & 0x1FU) << value;
  }
}

TEST(ScreenBuffer, AFlushThatMustNotWaitGoesOnWhereItStopped) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8)), Pacing::Typical, "fast");
  bench.start();
  Buffer buffer(bench.lcd);
  EXPECT_OK(print_utf8(buffer, "àáâãèéêë and more").status);
  int tries = 1;
  for (; buffer.try_flush() == Status::WouldBlock && tries < 100; ++tries) {
    bench.rig->run_for(microseconds{300});
  }
  EXPECT_GT(tries, 1);
  EXPECT_THAT(bench.rows(), ElementsAre("₇₆₅₄₃₂₁₀ and mor", "e               "));
}

}  // namespace
}  // namespace lcdbus::tb::test
