// On four wires, one stray pulse garbles all that follows. What that leads to is not a second
// fault.
#include "check/diagnosis/tests/host.hpp"

namespace lcdbus::check::test {
namespace {

using testing::Not;
using testing::StartsWith;

/// It sends the halves of a byte close together, and waits only after the second.
Host& say(Host& host, bool rs, const std::string& bytes, std::int64_t wait = 60'000) {
  host.pace = 0;
  for (const char byte : bytes) {
    host.send(rs, static_cast<unsigned char>(byte)).wait(wait);
  }
  return host;
}

TEST(LostStep, IsTheCauseOfTheBytesThatThenComeTooSoon) {
  for (const char* rest : {"", "d day"}) {
    Host host = Host().begin();
    say(host, true, "Hi, goo").pulse(300).wait(60'000);
    say(say(say(host, true, rest), false, "\xC0"), true, "to you");
    const Report report = check(host);
    EXPECT_THAT(verdict(report), StartsWith("The nibbles fall out of step;")) << rest;
    EXPECT_THAT(verdict(report), Not(HasSubstr("wait"))) << rest;
    EXPECT_NE(cause_of(report, Rule::Busy), nullptr) << rest;
  }
}

TEST(LostStep, IsNotBlamedForAWaitThatIsTooShort) {
  for (const std::string& hasty : {std::string("\x01"), std::string("\xC0")}) {
    Host host = Host().begin();
    say(say(host, true, "Good day"), false, hasty, hasty[0] == 1 ? 60'000 : 0);
    EXPECT_THAT(verdict(check(say(host, true, "to you"))), HasSubstr("does not wait long enough"));
  }
}

TEST(LostStep, ItsGarbageDoesNotMakeTheGlassWider) {
  Host host = Host().begin().print("Good day").pulse(300).wait(100'000).set_cursor(0, 1);
  const Report report = check(host.print("to you, and to yours, and to everybody"), asking(""));
  EXPECT_EQ(report.screen.panel->name, "hd44780-16x2");
}

}  // namespace
}  // namespace lcdbus::check::test
