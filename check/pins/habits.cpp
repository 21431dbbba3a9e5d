#include "check/pins/habits.hpp"

#include <numeric>
#include <string_view>

namespace lcdbus::check {
namespace {

using Odds = std::array<double, 256>;

struct Habit {
  unsigned first;
  unsigned last;
  double each;  ///< parts in ten thousand, before they are scaled to sum to one
};

void apply(Odds& odds, std::initializer_list<Habit> habits) {
  for (const Habit& habit : habits) {
    for (unsigned byte = habit.first; byte <= habit.last; ++byte) {
      odds.at(byte) = habit.each;
    }
  }
}

Odds scaled_to(Odds odds, double sum) {
  const double scale = sum / std::accumulate(odds.begin(), odds.end(), 0.0);
  for (double& each : odds) {
    each *= scale;
  }
  return odds;
}

Odds instructions(Dialect dialect, bool start_up) {
  Odds odds{};
  // A later row overrides an earlier one.
  // clang-format off
  apply(odds, {
      {0x00, 0xFF, 1},
      {0x00, 0x00, 10},  {0x01, 0x01, 1200}, {0x02, 0x02, 300}, {0x03, 0x03, 10},   // clear, home
      {0x04, 0x07, 25},  {0x06, 0x06, 800},                                         // entry mode
      {0x08, 0x08, 300}, {0x09, 0x0B, 4},    {0x0C, 0x0C, 800}, {0x0D, 0x0D, 40},   // display control
      {0x0E, 0x0F, 200},
      {0x10, 0x10, 60},  {0x14, 0x14, 60},   {0x18, 0x18, 100}, {0x1C, 0x1C, 100},  // shift
      {0x80, 0xA7, 10},  {0x80, 0x93, 35},   {0x80, 0x80, 800}, {0x94, 0x94, 100},  // first line
      {0xC0, 0xE7, 10},  {0xC0, 0xD3, 35},   {0xC0, 0xC0, 600}, {0xD4, 0xD4, 100},  // second line
  });
  // clang-format on
  for (unsigned glyph = 0x40; glyph < 0x80; glyph += 8) {
    odds.at(glyph) = glyph == 0x40 ? 150 : 40;
  }
  const double set = start_up ? 20 : 1;  // how much likelier function set is
  if (dialect == Dialect::FourBit) {
    // The wake-ups 3, 3, 3, 2 pair up as 33 and 32, or stand alone.
    apply(odds, {{0x20, 0x20, 40 * set},
                 {0x22, 0x22, 10 * set},
                 {0x24, 0x24, 3 * set},
                 {0x28, 0x28, 500 * set},
                 {0x2C, 0x2C, 20 * set},
                 {0x30, 0x30, 20 * set},
                 {0x32, 0x33, 250 * set},
                 {0x38, 0x38, 2 * set}});
  } else {
    apply(odds, {{0x28, 0x28, 2 * set},
                 {0x30, 0x30, 200 * set},
                 {0x34, 0x34, 5 * set},
                 {0x38, 0x38, 600 * set},
                 {0x3C, 0x3C, 40 * set},
                 {0x3F, 0x3F, 4 * set}});
  }
  if (dialect == Dialect::St7032) {
    apply(odds, {{0x14, 0x14, 300},
                 {0x1D, 0x1D, 100},
                 {0x39, 0x39, 500 * set},
                 {0x54, 0x57, 80},
                 {0x5C, 0x5F, 40},
                 {0x69, 0x6D, 80},
                 {0x70, 0x7F, 30}});
  }
  return scaled_to(odds, 1);
}

Odds letters(unsigned first) {
  constexpr std::array<double, 26> kEnglish{82, 15, 28, 43, 127, 22, 20, 61, 70, 2,  8, 40, 24,
                                            67, 75, 19, 1,  60,  63, 91, 28, 10, 24, 2, 20, 1};
  constexpr double kAnyLetter = 16;  // for other languages, and for the alphabet as a test
  Odds odds{};
  for (unsigned letter = 0; letter < kEnglish.size(); ++letter) {
    odds.at(first + letter) = kEnglish.at(letter) + kAnyLetter;
  }
  return odds;
}

Odds punctuation() {
  Odds odds{};
  apply(odds, {{'!', '/', 10}, {':', '@', 10}, {'[', '`', 4}, {'{', 0x7F, 4}});
  for (const char usual : std::string_view(".,:!-%/'?=+")) {
    odds.at(static_cast<unsigned char>(usual)) = 40;
  }
  return odds;
}

/// Custom glyphs, a line end by mistake, the degree sign, the full block, and the rest of the ROM.
Odds beyond_ascii() {
  Odds odds{};
  apply(odds, {{0x00, 0x1F, 1},
               {0x80, 0x9F, 1},
               {0xA0, 0xFF, 5},
               {0x00, 0x07, 60},
               {'\n', '\n', 60},
               {'\r', '\r', 60},
               {0xDF, 0xDF, 120},
               {0xFF, 0xFF, 120}});
  return odds;
}

Odds characters(Context context) {
  // clang-format off
  constexpr std::array<std::array<double, 6>, 5> kNext{{
      // space capital letter digit punctuation beyond
      {0.25,   0.30,   0.20,  0.15, 0.07,       0.03},  // after a space
      {0.10,   0.35,   0.42,  0.04, 0.07,       0.02},  // a capital
      {0.17,   0.02,   0.68,  0.02, 0.09,       0.02},  // a small letter
      {0.15,   0.06,   0.05,  0.50, 0.20,       0.04},  // a digit
      {0.28,   0.12,   0.12,  0.23, 0.15,       0.10},  // anything else
  }};
  // clang-format on
  Odds space{};
  Odds digits{};
  apply(space, {{' ', ' ', 1}});
  apply(digits, {{'0', '9', 1}, {'0', '2', 2}});
  const std::array<Odds, 6> kinds{space,  letters('A'),  letters('a'),
                                  digits, punctuation(), beyond_ascii()};
  const auto& shares =
      kNext.at(static_cast<std::size_t>(context) - static_cast<std::size_t>(Context::AfterSpace));
  Odds odds{};
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    const Odds part = scaled_to(kinds.at(kind), shares.at(kind));
    for (std::size_t code = 0; code < odds.size(); ++code) {
      odds.at(code) += part.at(code);
    }
  }
  return odds;
}

}  // namespace

Odds habits(Context context, Dialect dialect) {
  if (context == Context::StartUp || context == Context::Command) {
    return instructions(dialect, context == Context::StartUp);
  }
  if (context == Context::GlyphRow) {
    Odds odds{};
    apply(odds, {{0x00, 0xFF, 1}, {0x00, 0x1F, 60}, {0x00, 0x00, 400}, {0x1F, 0x1F, 200}});
    return scaled_to(odds, 1);
  }
  return characters(context);
}

Context after(std::uint8_t code) {
  if (code >= 'a' && code <= 'z') {
    return Context::AfterLetter;
  }
  if (code >= 'A' && code <= 'Z') {
    return Context::AfterCapital;
  }
  if (code >= '0' && code <= '9') {
    return Context::AfterDigit;
  }
  return code == ' ' ? Context::AfterSpace : Context::AfterOther;
}

}  // namespace lcdbus::check
