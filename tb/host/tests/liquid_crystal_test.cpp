// LiquidCrystal.h against the instructions that Arduino's library sends for the same calls.
#include <LiquidCrystal.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "arduino/Arduino.h"
#include "lcdbus/host.hpp"

namespace {

using lcdbus::host::Bench;

/// Each call as the one instruction that the library makes of it, straight into a second panel.
class Reference {
 public:
  Reference(const lcdbus::model::Panel& panel, int columns, int rows)
      : display_(panel, lcdbus::model::Link::Parallel8, untimed()), columns_(columns), rows_(rows) {
    display_.set_pins(now_, {});
    for (const int byte : {rows > 1 ? 0x38 : 0x30, 0x0C, 0x01, 0x06}) {
      send(byte);
    }
  }

  void send(int byte, bool rs = false) {
    lcdbus::model::Pins pins;
    pins.rs = rs;
    pins.db = static_cast<std::uint8_t>(byte);
    for (const bool e : {false, true, false}) {
      pins.e = e;
      display_.set_pins(now_ += std::chrono::milliseconds{1}, pins);
    }
  }

  void set_cursor(int column, int row) {
    row = std::min(row, rows_ - 1);
    send(0x80 + column + (row % 2) * 0x40 + (row / 2) * columns_);
  }
  void set_entry(int bit, bool on) { send(0x04 | (entry_ = on ? entry_ | bit : entry_ & ~bit)); }
  [[nodiscard]] lcdbus::model::Screen screen() const { return display_.screen(); }

 private:
  static lcdbus::model::Options untimed() {
    lcdbus::model::Options options;
    options.ignore_timing = true;
    return options;
  }

  lcdbus::model::Display display_;
  lcdbus::model::Time now_{};
  int columns_;
  int rows_;
  int entry_ = 2;
};

void make_a_random_call(std::mt19937& random, LiquidCrystal& lcd, Reference& reference) {
  const auto below = [&random](unsigned limit) {
    return static_cast<std::uint8_t>(random() % limit);
  };
  const bool on = below(3) == 0;
  const std::uint8_t column = below(20);
  const std::uint8_t row = below(6);
  switch (below(11)) {
    case 0:
      on ? lcd.clear() : lcd.home();
      return reference.send(on ? 0x01 : 0x02);
    case 1:
      on ? lcd.autoscroll() : lcd.noAutoscroll();
      return reference.set_entry(1, on);
    case 2:
      on ? lcd.rightToLeft() : lcd.leftToRight();
      return reference.set_entry(2, !on);
    case 3:
      on ? lcd.scrollDisplayLeft() : lcd.scrollDisplayRight();
      return reference.send(on ? 0x18 : 0x1C);
    case 6: {
      const auto code = static_cast<std::uint8_t>(on ? 0x08 + below(8) : 0x10 + 4 * below(4));
      lcd.command(code);
      return reference.send(code);
    }
    case 7:
      lcd.recover();
      return;
    case 4:
    case 5:
      lcd.setCursor(column, row);
      return reference.set_cursor(column, row);
    default:
      for (int count = 0; count < 2 * column; ++count) {
        const auto letter = static_cast<char>('A' + below(26));
        lcd.print(letter);
        reference.send(letter, true);
      }
  }
}

TEST(LiquidCrystal, ShowsWhatTheLibrarysInstructionsWould) {
  constexpr unsigned kSeed = 3;
  SCOPED_TRACE(testing::Message() << "seed " << kSeed);
  std::mt19937 random(kSeed);
  for (const char* panel : {"16x2", "20x4", "16x4", "40x2", "8x1"}) {
    Bench bench(panel, "parallel4");
    const lcdbus::model::Panel& glass = bench.display().panel();
    Reference reference(glass, glass.columns, glass.rows);
    LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
    lcd.begin(static_cast<std::uint8_t>(glass.columns), static_cast<std::uint8_t>(glass.rows));
    for (int call = 0; call < 300; ++call) {
      make_a_random_call(random, lcd, reference);
      ASSERT_EQ(bench.screen().codes, reference.screen().codes) << panel << ", call " << call;
      ASSERT_EQ(bench.screen().address, reference.screen().address) << panel << ", call " << call;
    }
    EXPECT_EQ(lcd.status(), lcdbus::Status::Ok);
    EXPECT_FALSE(bench.display().has_errors());
  }
}

class Sketch : public testing::Test {
 protected:
  Sketch() { lcd.begin(16, 2); }

  template <class... Arguments>
  std::string printed(Arguments... arguments) {
    lcd.clear();
    const std::size_t size = lcd.print(arguments...);
    return bench.rows()[0].substr(0, size);
  }

  Bench bench{"16x2"};
  LiquidCrystal lcd{7, 6, 8, 0, 1, 2, 3, 4, 5, 9, 10};
};

TEST_F(Sketch, TextDoesNotWrapAndAutoscrollBringsItInFromBesideTheGlass) {
  lcd.print(F("0123456789abcdefgh"));
  EXPECT_THAT(bench.rows(), testing::ElementsAre("0123456789abcdef", "                "));
  lcd.setCursor(16, 1);
  lcd.autoscroll();
  lcd.print(42);
  EXPECT_THAT(bench.rows(), testing::ElementsAre("23456789abcdefgh", "              42"));
}

TEST_F(Sketch, NumbersAreWrittenAsPrintDoes) {
  EXPECT_EQ(printed(-12), "-12");
  EXPECT_EQ(printed(255, HEX), "FF");
  EXPECT_EQ(printed(-2, HEX), "FFFFFFFE");
  EXPECT_EQ(printed(-2L, HEX), "FFFFFFFE");
  EXPECT_EQ(printed(byte{5}, BIN), "101");
  EXPECT_EQ(printed(8U, OCT), "10");
  EXPECT_EQ(printed(INT32_MIN), "-2147483648");
  EXPECT_EQ(printed(5'000'000'000LL), "5000000000");
  EXPECT_EQ(printed(true), "1");
  EXPECT_EQ(printed('x'), "x");
  EXPECT_EQ(printed(std::string("text")), "text");
  EXPECT_EQ(printed(3.14159F), "3.14");
  EXPECT_EQ(printed(1.999), "2.00");
  EXPECT_EQ(printed(-0.0626, 3), "-0.063");
  EXPECT_EQ(printed(2.5, 0), "3");
  EXPECT_EQ(printed(1e10), "ovf");
  EXPECT_EQ(printed(NAN), "nan");
  EXPECT_EQ(printed(-INFINITY), "inf");
}

TEST_F(Sketch, PrintlnGoesToTheNextRowAndRoundToTheFirst) {
  lcd.println("first");
  static_cast<Print&>(lcd).println(0xAB, HEX);
  lcd.print('F');
  EXPECT_THAT(bench.rows(), testing::ElementsAre("First           ", "AB              "));
  EXPECT_THAT(bench.findings(), testing::IsEmpty());
}

TEST_F(Sketch, GlyphsComeByCreateCharOrByRawCommands) {
  byte smiley[8] = {B00000, B10001, B00000, B00000, B10001, B01110, B00000000};
  lcd.createChar(8, smiley);
  lcd.command(LCD_SETCGRAMADDR | 8);
  lcd.write(smiley, 8);
  lcd.setCursor(0, 0);
  lcd.write(0);
  lcd.write(byte(1));
  [](LiquidCrystal copy) { copy.write('0' + 17UL % 10); }(lcd);
  lcd.blink();
  const lcdbus::model::Screen screen = bench.screen();
  EXPECT_EQ(bench.rows()[0], "₀₁7             ");
  EXPECT_TRUE(screen.cgram[5] == 0x0E && screen.cgram[13] == 0x0E && screen.blink);
}

TEST_F(Sketch, TheCoresClockIsTheBenchs) {
  delay(1500);
  EXPECT_EQ(printed(map(constrain(static_cast<long>(millis()), 0, 2000), 0, 2000, 0, 100)), "75");
}

TEST(LiquidCrystal, WorksWithoutBeginAndKeepsItsFirstFailure) {
  Bench bench("8x1");
  LiquidCrystal lcd(1, 2, 3, 4, 5, 6);
  lcd.print("lazy");
  EXPECT_EQ(bench.rows()[0], "lazy    ");
  lcdbus::MmioAt{0x80000000}.write(LCDBUS__ID_offset, 0);
  EXPECT_EQ(lcd.print("x"), 0U);
  EXPECT_EQ(lcd.status(), lcdbus::Status::Refused);
  lcd.recover();
  EXPECT_EQ(lcd.status(), lcdbus::Status::Ok);
}

}  // namespace
