#include "check/report/excerpt.hpp"

#include <gmock/gmock.h>

#include <set>
#include <tuple>

namespace lcdbus::check {
namespace {

struct Tick {
  model::Time time;
};

std::vector<Run<Tick>> excerpt_of(std::int64_t ticks, const std::vector<model::Time>& anchors,
                                  std::size_t most) {
  Excerpt<Tick> excerpt(anchors, most);
  for (std::int64_t tick = 0; tick < ticks; ++tick) {
    excerpt.add({model::Time{tick}});
  }
  return excerpt.finish();
}

TEST(Excerpt, AShortStreamIsKeptWhole) {
  const auto runs = excerpt_of(400, {model::Time{7}, model::Time{399}}, 800);
  ASSERT_EQ(runs.size(), 1U);
  EXPECT_EQ(runs[0].left_out_before, 0U);
  EXPECT_EQ(runs[0].items.size(), 400U);
  EXPECT_TRUE(excerpt_of(0, {}, 800).empty());
}

TEST(Excerpt, ALongOneKeepsItsEndsAndEachAnchorAndCountsTheRest) {
  constexpr std::int64_t kTicks = 100'000;
  constexpr std::size_t kMost = 800;
  for (const std::int64_t spacing : {30'011, 3'001, 1'499}) {
    std::vector<model::Time> anchors;
    for (std::int64_t tick = spacing; tick < kTicks; tick += spacing) {
      anchors.emplace_back(tick);
    }
    std::set<model::Time> kept;
    std::int64_t next = 0;
    for (const auto& run : excerpt_of(kTicks, anchors, kMost)) {
      next += static_cast<std::int64_t>(run.left_out_before);
      for (const Tick& tick : run.items) {
        ASSERT_EQ(tick.time.count(), next++);
        kept.insert(tick.time);
      }
    }
    EXPECT_EQ(next, kTicks);
    EXPECT_LE(kept.size(), kMost);
    EXPECT_THAT(kept, testing::Contains(model::Time{0}));
    for (const model::Time anchor : anchors) {
      const model::Time one{1};
      EXPECT_THAT(kept, testing::IsSupersetOf({anchor - one, anchor, anchor + one}));
    }
  }
}

TEST(Excerpt, AnAnchorNearTheEndTakesNothingFromTheEnd) {
  const auto runs = excerpt_of(100'000, {model::Time{99'990}}, 8000);
  EXPECT_EQ(runs.back().items.size(), 8000U / 8);
}

TEST(Excerpt, ThinningItOutAsItGrowsKeepsWhatKnowingTheAnchorsFromTheStartDoes) {
  constexpr std::int64_t kTicks = 100'000;
  constexpr std::size_t kMost = 8000;
  std::vector<model::Time> anchors;
  Excerpt<Tick> growing({}, SIZE_MAX / 2);
  for (std::int64_t tick = 0; tick < kTicks; ++tick) {
    growing.add({model::Time{tick}});
    if (tick % 30'011 == 30'000) {
      anchors.emplace_back(tick);
    }
    if (tick % 10'000 == 9'999) {
      growing.thin_out(anchors, kMost);
    }
  }
  const auto shape_of = [](const std::vector<check::Run<Tick>>& runs) {
    std::vector<std::tuple<std::uint64_t, std::int64_t, std::size_t>> shape;
    for (const auto& run : runs) {
      shape.emplace_back(run.left_out_before, run.items.front().time.count(), run.items.size());
    }
    return shape;
  };
  const auto thinned = shape_of(growing.finish());
  EXPECT_EQ(thinned, shape_of(excerpt_of(kTicks, anchors, kMost)));
  EXPECT_EQ(thinned.size(), 5U);
}

}  // namespace
}  // namespace lcdbus::check
