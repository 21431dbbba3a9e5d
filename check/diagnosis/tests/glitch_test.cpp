// A pulse too many is a glitch, and one that is merely too short is not.
#include "check/diagnosis/tests/host.hpp"

namespace lcdbus::check::test {
namespace {

using testing::IsEmpty;
using testing::StartsWith;

TEST(Glitch, OnEIsTheCauseOfWhatFollows) {
  const Report report = check(Host().begin().print("Hel").pulse(15).wait(100'000).print("lo"));
  EXPECT_THAT(first_finding(report), StartsWith("glitch: E was high for only 15 ns"));
  EXPECT_EQ(meant(report), "Hello");
  EXPECT_EQ(report.findings.at(0).measured, std::chrono::nanoseconds{15});
  EXPECT_EQ(meant(check(Host(8).begin().print("He").pulse(15).wait(100'000).print("llo"))),
            "Hello");
}

/// Cuts the last pulse of E short.
Host& shorten(Host& host, std::int64_t width) {
  Trace& e = host.pins["e"];
  e.erase(std::prev(e.end()));
  e[e.rbegin()->first + width] = '0';
  return host;
}

TEST(Glitch, IsNotAStrobeThatIsMerelyTooShort) {
  for (const int lines : {4, 8}) {
    for (const char* rest : {"llo, tester", ""}) {
      Host host = Host(lines).begin().print("He");
      const Report report = check(shorten(host, 90).print(rest));
      EXPECT_THAT(first_finding(report), StartsWith("e-pulse: E was high for 90 ns"));
      EXPECT_EQ(shown(report), std::string("He") + rest);
      EXPECT_THAT(report.asides, IsEmpty());
    }
  }
}

TEST(Glitch, IsNotTheCauseOfWhatCameBeforeIt) {
  Host host = Host().begin().command(0x01).print("x").wait(2'000'000);
  const Report report = check(host.print("Hel").pulse(15).wait(100'000).print("lo"));
  EXPECT_THAT(first_finding(report), StartsWith("glitch"));
  EXPECT_EQ(cause_of(report, Rule::Busy), nullptr);
  EXPECT_NE(cause_of(report, Rule::EPulse), nullptr);
}

/// An ST7032 that has been started. In the third letter one low of SCL lasts 90 ns.
Report check_a_brief_clock(bool is_one_too_many) {
  Trace csb{{0, '1'}};
  Trace scl{{0, '1'}};
  Trace si{{0, '0'}};
  std::int64_t now = 0;
  for (const char letter : std::string("Greetings")) {
    csb[now += 100'000] = '0';
    for (int bit = 7; bit >= 0; --bit, now += 2000) {
      const bool here = bit == 3 && csb.size() == 6;
      si[now + 500] = (letter >> bit & 1) != 0 ? '1' : '0';
      scl[now + (here && !is_one_too_many ? 1410 : 500)] = '0';
      scl[now + 1500] = '1';
      if (here && is_one_too_many) {
        scl.insert({{now + 2000, '0'}, {now + 2090, '1'}});
      }
    }
    csb[now + 1000] = '1';
  }
  Examination asked = asking("nhd-c0216cz");
  asked.options.initialised = true;
  return check({{"lcd_csb", csb}, {"lcd_scl", scl}, {"lcd_si", si}, {"lcd_rs", {{0, '1'}}}}, asked);
}

TEST(Glitch, OnAClockIsOneOnlyIfItAddsABit) {
  EXPECT_THAT(first_finding(check_a_brief_clock(true)),
              StartsWith("glitch: SCL was low for only 90 ns"));
  EXPECT_THAT(first_finding(check_a_brief_clock(false)), StartsWith("clock-low"));
}

}  // namespace
}  // namespace lcdbus::check::test
