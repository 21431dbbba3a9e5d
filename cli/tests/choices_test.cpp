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

TEST(Choices, AnUnknownPanelListsEveryPanel) {
  for (const model::Panel& panel : model::panels()) {
    EXPECT_THAT([] { (void)choose_panel("1602"); },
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
