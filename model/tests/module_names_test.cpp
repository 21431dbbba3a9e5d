// A module and its link from the words that people use.
#include "lcdbus/model/module_names.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace lcdbus::model {
namespace {

TEST(Hookup, TakesNamesAsTheyAreSold) {
  const auto named = [](const char* panel, const char* link) {
    const Hookup hookup = hookup_named(panel, link);
    return std::string(hookup.panel->name) + " " + std::string(name(hookup.link));
  };
  EXPECT_EQ(named("2004A", ""), "hd44780-20x4 parallel8");
  EXPECT_EQ(named("LCD1602-I2C", ""), "hd44780-16x2 backpack");
  EXPECT_EQ(named("NHD-0216BZ-FL-GBW", "4-bit"), "nhd-0216bz parallel4");
  EXPECT_EQ(named("nhd-0216s3z", "I2C"), "nhd-0216s3z i2c");
}

TEST(Hookup, ListsTheChoicesForAWordThatIsNone) {
  using testing::HasSubstr;
  using testing::ThrowsMessage;
  EXPECT_THAT([] { (void)hookup_named("oled\x1B", ""); },
              ThrowsMessage<std::invalid_argument>(HasSubstr("'oled?'; choose from nhd-0216bz, ")));
  EXPECT_THAT([] { (void)hookup_named("16x2", "spi"); },
              ThrowsMessage<std::invalid_argument>(HasSubstr("parallel8, parallel4, backpack")));
}

}  // namespace
}  // namespace lcdbus::model
