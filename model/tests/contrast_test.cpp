// A screen is called visible exactly when its picture shows something.
#include <algorithm>

#include "bridge_host.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::model::test {
namespace {

/// By how much the text darkens its picture, in levels of 255, at the pixel where that is most.
int ink(const Screen& screen) {
  Screen blank = screen;
  blank.codes[0][0] = ' ';
  const Image with = render(screen, {2, 0.0});
  const Image without = render(blank, {2, 0.0});
  int most = 0;
  for (std::size_t i = 0; i < with.rgb.size(); ++i) {
    most = std::max(most, without.rgb[i] - with.rgb[i]);
  }
  return most;
}

/// Even with the backlight off.
void expect_agreement(const Screen& screen) {
  EXPECT_EQ(screen.codes[0][0], 'H');
  EXPECT_EQ(screen.why_invisible.find("contrast") == std::string::npos, screen.visible);
  EXPECT_THAT(ink(screen),
              screen.visible ? testing::Matcher<int>(testing::Ge(15)) : testing::Eq(0));
}

TEST(Contrast, TheBridgeIsVisibleOnlyWhereItsPictureIs) {
  for (std::uint8_t level = 1; level <= 50; ++level) {
    SCOPED_TRACE(int{level});
    BridgeHost host(Link::Uart);
    for (const std::uint8_t byte : Bytes{'H', 0xFE, 0x52, level}) {
      host.uart(byte);
    }
    host.wait(1ms);
    expect_agreement(host.display.screen());
    EXPECT_TRUE(level < 25 || host.display.screen().visible);
  }
}

TEST(Contrast, TheSt7032IsVisibleOnlyWhereItsPictureIs) {
  for (unsigned level = 0; level <= 63; ++level) {
    SCOPED_TRACE(level);
    Options options;
    options.initialised = options.ignore_timing = true;
    Host host("nhd-c0216cz", Link::Spi, options);
    host.set(&Pins::csb, false);
    for (const unsigned word : {0x100U | 'H', 0x39U, 0x70 | (level & 0xFU), 0x54 | level >> 4U}) {
      host.set(&Pins::rs, word > 0xFF);
      for (unsigned bit = 0x80; bit != 0; bit >>= 1U) {
        host.set(&Pins::scl, false);
        host.set(&Pins::si, (word & bit) != 0);
        host.set(&Pins::scl, true);
      }
    }
    expect_agreement(host.display.screen());
    EXPECT_TRUE(level < 28 || host.display.screen().visible);
  }
}

}  // namespace
}  // namespace lcdbus::model::test
