// The screens that a report has beside its last: earlier ones, and the one that the host meant.
#include "check/diagnosis/tests/channels.hpp"

namespace lcdbus::check::test {
namespace {

using testing::IsEmpty;
using testing::StartsWith;

TEST(Frames, AreTheScreensThatStoodOrWereCleared) {
  Host host = Host().begin().print("one").wait(20'000'000);
  const std::int64_t between = host.now;
  host.print(" two").clear().print("three").clear();
  Examination asked = asking();
  asked.frames.list = true;
  const Report report = check(host, asked);
  std::vector<std::string> texts;
  for (const Frame& frame : *report.frames) {
    texts.push_back(text_of(frame.view));
  }
  EXPECT_THAT(texts, testing::ElementsAre("one", "one two", "three", ""));
  EXPECT_EQ(text_of(report.asides.at(0).view), "three");

  asked.frames = {false, std::chrono::nanoseconds{between}};
  EXPECT_EQ(shown(check(host, asked)), "one");
  asked.frames.at = std::chrono::seconds{9};
  EXPECT_THAT(check(host, asked).notes, testing::Contains(HasSubstr("before 9 s")));
}

TEST(Frames, AreBoundedAndSayWhatIsLeftOut) {
  Host host = Host(8).begin();
  for (int count = 0; count < 1010; ++count) {
    host.clear().print(count % 2 == 0 ? "a" : "b");
  }
  Examination asked = asking();
  asked.frames.list = true;
  const Report report = check(host, asked);
  EXPECT_EQ(report.frames->size(), 1000U);
  EXPECT_THAT(report.notes, testing::Contains(StartsWith("10 frames between")));
}

TEST(Frames, TheLastScreenOfACutFileIsNotTakenForTheEnd) {
  const std::string whole = vcd_of(greeting().channels());
  EXPECT_THAT(verdict(check_text(whole + "b01")), HasSubstr("; the file is cut off;"));
  EXPECT_THAT(verdict(check_text(whole)), testing::Not(HasSubstr("cut off")));
}

TEST(Frames, AScreenOfAnEarlierTimeIsNotTakenForTheEnd) {
  Examination asked = asking();
  asked.frames.at = std::chrono::milliseconds{1};
  EXPECT_THAT(verdict(check(greeting().channels(), asked)),
              HasSubstr("the glass is blank at 1 ms, as the display is off"));
  EXPECT_THAT(terminal_report(check(greeting().cross("d4", "d6").channels(), asked)),
              HasSubstr("At the end, the host meant to show"));
}

TEST(Meant, IsShownOfALongFileOnlyIfItsOpeningHasTheFault) {
  const auto losing_a_byte_in = [](int faulty) {
    Host host = Host().begin();
    for (int screen = 0; screen < 400; ++screen) {
      host.set_cursor(0, 0).print("Count " + std::to_string(100'000 + screen));
      if (screen == faulty) {
        host.command(0x02).print("C").wait(2'000'000);
      }
    }
    return check(host);
  };
  EXPECT_THAT(losing_a_byte_in(1).asides.at(0).caption, StartsWith("Early in the file"));
  const Report late = losing_a_byte_in(390);
  EXPECT_EQ(late.bytes.lost, 1U);
  EXPECT_THAT(late.asides, IsEmpty());
}

}  // namespace
}  // namespace lcdbus::check::test
