#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

TEST(Clock, ReadsEachFormExactly) {
  EXPECT_EQ(parse_clock("50MHz"), 50'000'000_Hz);
  EXPECT_EQ(parse_clock("1.8432 MHz"), 1'843'200_Hz);
  EXPECT_EQ(parse_clock("33.333mhz"), 33'333'000_Hz);
  EXPECT_EQ(parse_clock("12000kHz"), 12'000'000_Hz);
  EXPECT_EQ(parse_clock("200000000"), 200'000'000_Hz);
  EXPECT_EQ(parse_clock("33.33333333MHz"), 33'333'334_Hz);
  EXPECT_EQ(parse_clock("50e6"), 50_MHz);
  EXPECT_EQ(parse_clock("1.8432E+6"), 1'843'200_Hz);
  EXPECT_EQ(format_clock(1'843'200_Hz), "1.8432MHz");
  EXPECT_EQ(format_clock(100_MHz), "100MHz");
}

TEST(Clock, RefusesTheRest) {
  for (const char* text : {"", "MHz", "50", "999kHz", "200.000001MHz", "-50MHz", "1.2.3MHz",
                           "50GHz", "5e", "5e99", "18446744073759551616Hz", "50,5MHz"}) {
    EXPECT_THROW((void)parse_clock(text), std::invalid_argument) << text;
  }
}

TEST(Clock, EdgesDoNotDrift) {
  EXPECT_EQ(edge_time(1'843'200_Hz, 1'843'200ULL * 3600), std::chrono::hours{1});
  EXPECT_EQ(first_edge(50_MHz, nanoseconds{40}), 2U);
  EXPECT_EQ(first_edge(50_MHz, model::Time{40'001}), 3U);
}

}  // namespace
}  // namespace lcdbus::tb::test
