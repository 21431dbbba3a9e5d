#include "check/report/frames.hpp"

#include <gmock/gmock.h>

#include "check/report/tests/sample_report.hpp"

namespace lcdbus::check::test {
namespace {

using std::chrono::milliseconds;
using std::chrono::seconds;

/// The frames that are kept of 3,000, one a second, when findings come to light at these times.
Frames frames_with_findings_at(const std::vector<model::Time>& times) {
  View glass{clean_report().screen};
  std::vector<model::Finding> findings;
  FrameLog log({true, {}}, [&glass] { return glass; });
  log.keep_around(findings);
  for (int second = 0; second < 3000; ++second) {
    while (findings.size() < times.size() && times[findings.size()] <= seconds{second}) {
      const model::Time time = times[findings.size()];
      findings.emplace_back().time = time;
    }
    log.see({seconds{second}, model::Change::Kind::Text, true});
    glass.screen.codes[0][0] = second % 2 == 0 ? 'a' : 'b';
  }
  return log.finish(seconds{3000});
}

std::vector<std::int64_t> seconds_in_the_middle(const Frames& frames) {
  std::vector<std::int64_t> kept;
  for (const Frame& frame : *frames.list) {
    if (frame.time >= seconds{500} && frame.time < seconds{2500}) {
      kept.push_back(frame.time / seconds{1});
    }
  }
  return kept;
}

TEST(FrameLog, KeepsTheFrameOnEachSideOfAFinding) {
  const Frames frames =
      frames_with_findings_at({milliseconds{1'200'500}, milliseconds{1'200'600}, seconds{2000}});
  EXPECT_THAT(seconds_in_the_middle(frames), testing::ElementsAre(1200, 1201, 1999, 2000));
  EXPECT_EQ(frames.list->size(), 1004U);
  std::int64_t second = 0;
  for (const Frame& frame : *frames.list) {
    second += static_cast<std::int64_t>(frame.left_out_before);
    ASSERT_EQ(frame.time, seconds{second++});
  }
  EXPECT_THAT(frames.notes,
              testing::ElementsAre(testing::StartsWith("1996 frames between 499 s and 2500 s")));
}

TEST(FrameLog, AFindingAtTheEdgeOfWhatIsKeptAnywayAddsOneFrame) {
  const Frames frames = frames_with_findings_at(
      {seconds{7}, milliseconds{499'500}, milliseconds{2'499'500}, seconds{2900}});
  EXPECT_THAT(seconds_in_the_middle(frames), testing::ElementsAre(500, 2499));
}

}  // namespace
}  // namespace lcdbus::check::test
