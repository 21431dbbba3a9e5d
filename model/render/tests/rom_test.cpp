#include <gtest/gtest.h>

#include <map>
#include <string>

#include "lcdbus/model/render.hpp"
#include "screens.hpp"

namespace lcdbus::model::test {
namespace {

TEST(Rom, AsciiIsItselfButForYenAndArrows) {
  for (const Rom rom : {Rom::A00, Rom::St7032}) {
    for (std::uint8_t code = 0x20; code <= 0x7D; ++code) {
      EXPECT_EQ(code_text(code, rom), code == 0x5C ? "¥" : std::string(1, static_cast<char>(code)));
    }
    EXPECT_EQ(code_text(0x7E, rom), "→");
    EXPECT_EQ(code_text(0x7F, rom), "←");
  }
}

TEST(Rom, KatakanaFollowTheHalfWidthBlock) {
  for (const Rom rom : {Rom::A00, Rom::St7032}) {
    for (std::uint8_t code = 0xA1; code <= 0xDF; ++code) {
      const int point = 0xFF61 + code - 0xA1;
      const std::string utf8 = {'\xEF', static_cast<char>(0x80 | (point >> 6 & 0x3F)),
                                static_cast<char>(0x80 | (point & 0x3F))};
      EXPECT_EQ(code_text(code, rom), utf8);
    }
  }
}

TEST(Rom, TheTwoDifferOutsideAsciiAndKatakana) {
  EXPECT_EQ(code_text(0x1E, Rom::A00), " ");
  EXPECT_EQ(code_text(0x1E, Rom::St7032), "Ω");
  EXPECT_EQ(code_text(0x82, Rom::A00), " ");
  EXPECT_EQ(code_text(0x82, Rom::St7032), "é");
  EXPECT_EQ(code_text(0xE7, Rom::A00), "g");
  EXPECT_EQ(code_text(0xFF, Rom::A00), "█");
  EXPECT_EQ(code_text(0xFF, Rom::St7032), "‾");
}

TEST(Rom, A02IsLatin1ButForItsSymbolsAndCyrillic) {
  for (int code = 0x20; code <= 0xFF; code = code == 0x7E ? 0xB9 : code + 1) {
    const std::string utf8 = code < 0x80 ? std::string(1, static_cast<char>(code))
                                         : std::string{static_cast<char>(0xC0 | code >> 6),
                                                       static_cast<char>(0x80 | (code & 0x3F))};
    EXPECT_EQ(code_text(static_cast<std::uint8_t>(code), Rom::A02), utf8);
  }
  EXPECT_EQ(code_text(0x10, Rom::A02), "▶");
  EXPECT_EQ(code_text(0x8F, Rom::A02), "Э");
  EXPECT_EQ(code_text(0xAD, Rom::A02), "Я");
  EXPECT_THROW((void)with_rom(*find_panel("aqm0802"), Rom::A02), std::invalid_argument);
}

TEST(Rom, NoCodeBecomesAControlCharacter) {
  for (const Rom rom : {Rom::A00, Rom::St7032, Rom::A02}) {
    for (int code = 0; code <= 0xFF; ++code) {
      const std::string_view text = code_text(static_cast<std::uint8_t>(code), rom);
      ASSERT_FALSE(text.empty()) << code;
      EXPECT_TRUE((text >= " " && text <= "~") || text >= "\u00A1") << code;
    }
  }
}

TEST(Rom, DifferentCharactersHaveDifferentDots) {
  for (const auto& [panel, rom] : {std::pair{"nhd-0216bz", Rom::A00},
                                   {"nhd-0216bz", Rom::A02},
                                   {"nhd-c0216cz", Rom::St7032}}) {
    std::map<CellDots, std::string_view> seen = {{CellDots{}, " "}};
    for (int code = 0x10; code <= 0xFF; ++code) {
      Screen screen = screen_with(panel, std::string(1, static_cast<char>(code)));
      screen.panel = &with_rom(*screen.panel, rom);
      const std::string_view text = code_text(screen.codes[0][0], screen.panel->rom);
      EXPECT_EQ(seen.emplace(lit_dots(screen)[0][0], text).first->second, text) << code;
    }
  }
}

}  // namespace
}  // namespace lcdbus::model::test
