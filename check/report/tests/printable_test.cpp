#include "check/report/printable.hpp"

#include <gtest/gtest.h>

namespace lcdbus::check::test {
namespace {

TEST(Printable, KeepsText) { EXPECT_EQ(printable("a\\n é ｱ 🔔"), "a\\n é ｱ 🔔"); }

TEST(Printable, EscapesControls) {
  EXPECT_EQ(printable("\x1B[2J\n\x7F"), "\\x1B[2J\\x0A\\x7F");
  EXPECT_EQ(printable(std::string(1, '\0')), "\\x00");
  EXPECT_EQ(printable("\xC2\x9B"), "\\xC2\\x9B");
  EXPECT_EQ(printable("\xE2\x80\xA8"), "\\xE2\\x80\\xA8");
}

TEST(Printable, EscapesMalformedUtf8AndGoesOn) {
  EXPECT_EQ(printable("\x9Bx"), "\\x9Bx");
  EXPECT_EQ(printable("\xE2\x82"), "\\xE2\\x82");
  EXPECT_EQ(printable("\xC3(é"), "\\xC3(é");
  EXPECT_EQ(printable("\xC1\x81"), "\\xC1\\x81");
  EXPECT_EQ(printable("\xED\xA0\x80"), "\\xED\\xA0\\x80");
  EXPECT_EQ(printable("\xF4\x90\x80\x80"), "\\xF4\\x90\\x80\\x80");
}

}  // namespace
}  // namespace lcdbus::check::test
