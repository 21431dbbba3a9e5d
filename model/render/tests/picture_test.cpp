#include <gtest/gtest.h>

#include <cmath>
#include <stdexcept>

#include "lcdbus/model/render.hpp"
#include "screens.hpp"

namespace lcdbus::model::test {
namespace {

struct Pixel {
  int red, green, blue;
};

// At the default pitch of 8 pixels, the first dot starts 48 pixels in.
Pixel pixel_at(const Image& image, int x, int y) {
  const std::size_t at = static_cast<std::size_t>(y * image.width + x) * 3;
  return {image.rgb.at(at), image.rgb.at(at + 1), image.rgb.at(at + 2)};
}
Pixel bare_glass(const Image& image) { return pixel_at(image, 40, 40); }
int first_dot(const Image& image) { return pixel_at(image, 48, 48).green; }
int second_dot(const Image& image) { return pixel_at(image, 56, 48).green; }

TEST(Picture, GrowsWithThePanelAndThePitch) {
  const Image small = render(screen_with("nhd-0108cz"), {2});
  const Image large = render(screen_with("hd44780-20x4"));
  EXPECT_EQ(std::pair(small.width, small.height), std::pair(59 * 2, 20 * 2));
  EXPECT_EQ(std::pair(large.width, large.height), std::pair(131 * 8, 47 * 8));
  EXPECT_EQ(large.rgb.size(), 131U * 8 * 47 * 8 * 3);
}

TEST(Picture, HasDarkDotsFaintDotsGapsAndABezel) {
  const Image image = render(screen_with("nhd-0216bz", "L"));
  const int glass = bare_glass(image).green;
  EXPECT_LT(first_dot(image), glass / 3);
  EXPECT_LT(second_dot(image), glass);
  EXPECT_GT(second_dot(image), glass * 9 / 10);
  EXPECT_EQ(pixel_at(image, 48, 55).green, glass);
  EXPECT_LT(pixel_at(image, 12, 12).green, 50);
}

TEST(Picture, BacklightsHaveTheColoursOfTheSheets) {
  const Pixel yellow_green = bare_glass(render(screen_with("nhd-0216bz")));
  EXPECT_GT(yellow_green.green, yellow_green.red);
  EXPECT_GT(yellow_green.red, 2 * yellow_green.blue);
  for (const char* panel : {"nhd-0108cz", "nhd-c0216cz"}) {
    const Pixel white = bare_glass(render(screen_with(panel)));
    EXPECT_GE(std::min({white.red, white.green, white.blue}), 200) << panel;
  }
}

TEST(Picture, DimsWithTheBacklight) {
  const Screen screen = screen_with("nhd-0216bz");
  EXPECT_LT(bare_glass(render(screen, {8, 0})).green, bare_glass(render(screen, {8, 0.5})).green);
  EXPECT_LT(bare_glass(render(screen, {8, 0.5})).green, bare_glass(render(screen)).green);
}

TEST(Picture, AModuleWithNoBacklightIgnoresIt) {
  const Screen screen = screen_with("nhd-c0216az");
  EXPECT_TRUE(render(screen, {8, 0}).rgb == render(screen, {8, 1}).rgb);
}

TEST(Picture, TheControllersBacklightOverridesTheHosts) {
  Screen screen = screen_with("nhd-0216s3z");
  const Image dark = render(screen, {8, 0});
  screen.backlight = 0;
  EXPECT_TRUE(render(screen, {8, 1}).rgb == dark.rgb);
}

TEST(Picture, LowContrastFadesTextAndHighContrastDarkensTheMatrix) {
  Screen screen = screen_with("nhd-c0216cz", "L");
  const Image nominal = render(screen);
  screen.contrast = 0;
  EXPECT_EQ(first_dot(render(screen)), bare_glass(nominal).green);
  screen.contrast = 0.4;
  EXPECT_GT(first_dot(render(screen)), first_dot(nominal) + 50);
  screen.contrast = 1;
  EXPECT_LT(second_dot(render(screen)), second_dot(nominal) - 50);
}

TEST(Picture, AnUndrivenCellIsFainterThanABlankOne) {
  Screen screen = screen_with("nhd-0216bz");
  screen.driven[0][0] = false;
  EXPECT_GT(first_dot(render(screen)), first_dot(render(screen_with("nhd-0216bz"))));
}

TEST(Picture, RefusesOptionsOutOfRange) {
  const Screen screen = screen_with("nhd-0216bz");
  EXPECT_THROW((void)render(screen, {1}), std::invalid_argument);
  EXPECT_THROW((void)render(screen, {65}), std::invalid_argument);
  EXPECT_THROW((void)render(screen, {8, 1.5}), std::invalid_argument);
  EXPECT_THROW((void)render(screen, {8, std::nan("")}), std::invalid_argument);
}

}  // namespace
}  // namespace lcdbus::model::test
