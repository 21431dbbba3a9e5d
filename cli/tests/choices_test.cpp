#include "cli/choices.hpp"

#include <gmock/gmock.h>

#include <stdexcept>

namespace lcdbus::cli::test {
namespace {

template <typename Matcher>
auto is_refused_with(Matcher message) {
  return testing::ThrowsMessage<std::invalid_argument>(message);
}

TEST(Choices, AcceptValidWords) {
  const model::Panel& panel = choose_panel("nhd-0216s3z");
  EXPECT_EQ(panel.chip, model::Chip::PicBridge);
  EXPECT_EQ(choose_link(panel, ""), model::Link::Uart);
  EXPECT_EQ(choose_link(panel, "i2c"), model::Link::I2c);
  EXPECT_EQ(choose_corner("slow"), model::Corner::Slow);
}

TEST(Choices, APanelGoesByItsPrintedOrSoldName) {
  for (const auto& [word, panel] : {std::pair{"NHD-0216BZ-FL-GBW", "nhd-0216bz"},
                                    {"nhd-c0216cz-fsw-fbw-3v3", "nhd-c0216cz"},
                                    {"0216S3Z", "nhd-0216s3z"},
                                    {"LCD1602", "hd44780-16x2"},
                                    {"2004A", "hd44780-20x4"},
                                    {"16x2", "hd44780-16x2"},
                                    {"2X40", "hd44780-40x2"},
                                    {"20×2", "hd44780-20x2"},
                                    {"HD44780-16X1", "hd44780-16x1"},
                                    {"NHD-C0216CiZ", "nhd-c0216ciz"},
                                    {"AQM1602", "aqm1602"},
                                    {"LCD1602-I2C", "hd44780-16x2"},
                                    {"0802", "hd44780-8x2"}}) {
    EXPECT_EQ(choose_panel(word).name, panel);
  }
  for (const char* other : {"NHD-C0220BiZ", "12864", "16x3"}) {
    EXPECT_THROW((void)choose_panel(other), std::invalid_argument) << other;
  }
  EXPECT_THAT([] { (void)choose_panel("hd44780-40x4"); },
              is_refused_with(testing::HasSubstr("each half as a 40x2")));
}

TEST(Choices, CaseDoesNotMatterAndATypoGetsTheNearestWord) {
  EXPECT_EQ(choose_link("I2C"), model::Link::I2c);
  EXPECT_THAT([] { (void)choose_corner("tpyical"); },
              is_refused_with(testing::HasSubstr("did you mean 'typical'?")));
  EXPECT_THAT([] { (void)choose_panel("hd4478-16x2"); },
              is_refused_with(testing::HasSubstr("did you mean 'hd44780-16x2'?")));
  EXPECT_THAT([] { (void)choose_panel("LDC16O2"); },
              is_refused_with(testing::HasSubstr("did you mean 'LCD1602'?")));
}

TEST(Choices, AnUnknownPanelListsEveryPanel) {
  for (const model::Panel& panel : model::panels()) {
    EXPECT_THAT([] { (void)choose_panel("oled"); },
                is_refused_with(testing::HasSubstr(std::string(panel.name))));
  }
}

TEST(Choices, AMissingLinkListsThoseOfThePanel) {
  EXPECT_THAT([] { (void)choose_link(choose_panel("nhd-c0216cz"), "i2c"); },
              is_refused_with("nhd-c0216cz has no link 'i2c'; choose spi"));
}

TEST(Choices, ABadWordIsRepeatedWithItsControlsEscaped) {
  EXPECT_THAT([] { (void)choose_corner("\x1B[0m"); },
              is_refused_with("unknown corner '\\x1B[0m'; choose fast, typical or slow"));
}

}  // namespace
}  // namespace lcdbus::cli::test
