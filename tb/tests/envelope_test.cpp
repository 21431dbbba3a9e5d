// Every default on the part that the user may really have: the worst of the family, at its slowest.
#include "tb/rig/text_core.hpp"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

using Kind = model::Transaction::Kind;

RigOptions on_any_chip(RigOptions options) {
  options.model.chip = model::Chip::Any;
  options.model.corner = model::Corner::Slow;
  return options;
}

void expect_room_to_spare(const Bench& bench) {
  EXPECT_THAT(bench.findings(), IsEmpty());
  const std::vector<model::Margin> margins = bench.rig->display().margins();
  EXPECT_GE(margins.size(), 6U);
  for (const model::Margin& margin : margins) {
    const model::Time least =
        margin.rule == model::Rule::PowerOn ? model::Time{milliseconds{10}} : nanoseconds{25};
    EXPECT_GE(margin.slack.count(), least.count()) << name(margin.rule);
  }
}

std::vector<Pair> parallel_pairs() {
  std::vector<Pair> pairs;
  std::copy_if(all_pairs().begin(), all_pairs().end(), std::back_inserter(pairs),
               [](Pair pair) { return is_parallel(pair.link); });
  return pairs;
}

class Envelope : public testing::TestWithParam<Pair> {};

TEST_P(Envelope, SafeAndBusyFlagPacingLeave25NanosecondsOnEveryEdge) {
  for (const Pacing pacing : {Pacing::Safe, Pacing::BusyFlag}) {
    // The fast model moves each pin when the RTL does, and can afford the fastest clock.
    for (const auto& [core, clock] :
         {std::pair{"wb", 1_MHz}, {"fast", 33'333'333_Hz}, {"fast", 200_MHz}}) {
      SCOPED_TRACE(format_clock(clock) + " " + std::string(pacing_names()[count(pacing)]));
      Bench bench(on_any_chip(rig_options(GetParam(), clock)), pacing, core);
      EXPECT_OK(bench.lcd.begin());
      EXPECT_OK(bench.lcd.print("Hi"));
      EXPECT_OK(bench.lcd.wait_idle());
      EXPECT_EQ(bench.top_row(), "Hi");
      expect_room_to_spare(bench);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Panels, Envelope, testing::ValuesIn(parallel_pairs()), pair_name);

TEST(ConstantTiming, TheResetValuesAndFixedTimingLeave25NanosecondsOnEveryEdge) {
  for (const auto& [core, clock] : {std::pair{"wb", 50_MHz},
                                    {"wb-depth4", 200_MHz},
                                    {"wb-minimal", 50_MHz},
                                    {"wb-fixed", 1'843'200_Hz}}) {
    SCOPED_TRACE(core);
    RigOptions options =
        on_any_chip(warm(rig_options("nhd-0216bz", model::Link::Parallel4, clock)));
    options.model.initialised = true;
    Bench bench(options, Pacing::Safe, core);
    bench.rig->write(LCDBUS__CONFIG_offset, LCDBUS__CONFIG__LINK__PARALLEL4);
    for (const std::uint32_t poll : {0U, unsigned{LCDBUS__QUEUE__POLL_bm}, 0U}) {
      bench.push(LCDBUS__QUEUE__KIND__DATA, poll | 'Z');
      bench.drain();
    }
    EXPECT_EQ(bench.top_row(), "ZZZ");
    expect_room_to_spare(bench);
  }
}

TEST(ConstantTiming, TheTextCoreLeaves25NanosecondsOnEveryEdge) {
  for (const auto& [core, pair] :
       {std::pair{"text", all_pairs()[1]}, {"text-1mhz", all_pairs()[3]}}) {
    Bench bench(on_any_chip(rig_options(pair, *core_named(core).fixed_clock)), Pacing::Safe, core);
    EXPECT_TRUE(TextCore(*bench.rig, bench.lcd.settings()).wait_synced());
    expect_room_to_spare(bench);
  }
}

TEST(PowerOn, SerialPanelsGetAQuarterMoreThanTheirSheetsAsk) {
  for (const auto& [pair, least] :
       {std::pair{all_pairs()[6], milliseconds{50}}, {all_pairs()[8], milliseconds{125}}}) {
    for (const char* core : {"wb", "text"}) {
      const bool text = core == std::string("text");
      Bench bench(rig_options(pair, text ? 50_MHz : 2_MHz), Pacing::Safe, core);
      // The ST7032's wait counts from the end of its reset pulse.
      model::Time start{0};
      bench.rig->board().watch([&](model::Time time, const auto& before, const auto& after) {
        start = !before.rst_n && after.rst_n ? time : start;
      });
      EXPECT_TRUE(text || bench.lcd.begin() == Status::Ok);
      while (bench.written().empty()) {
        bench.rig->run_for(milliseconds{1});
      }
      EXPECT_GE(bench.log.front().time - start, least) << core << " " << pair.panel->name;
    }
  }
}

TEST(BusyFlag, ThreeMicrosecondsFollowAPollThatReadsReady) {
  for (const char* core : {"wb", "wb-minimal"}) {
    Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8, 50_MHz)), Pacing::BusyFlag,
                core);
    bench.start();
    std::vector<model::Time> gaps;
    bench.rig->board().watch([&](model::Time time, const auto& before, const auto& after) {
      if (!before.e && after.e && !after.rw && !bench.log.empty()) {
        EXPECT_EQ(bench.log.back().kind, Kind::ReadStatus);
        gaps.push_back(time - bench.log.back().time);
      }
    });
    EXPECT_OK(bench.lcd.print("abcd"));
    EXPECT_OK(bench.lcd.wait_idle());
    EXPECT_THAT(gaps, testing::SizeIs(3));
    EXPECT_THAT(gaps, testing::Each(testing::AllOf(testing::Ge(microseconds{3}),
                                                   testing::Lt(microseconds{4}))));
  }
}

TEST(Reset, KeepsTheLongestHoldTimeAndThenLowersEveryParallelPin) {
  for (const auto& [core, clock] :
       {std::pair{"wb", 50_MHz}, {"wb-depth4", 200_MHz}, {"fast", 50_MHz}}) {
    for (const int clocks : {1, 8}) {
      RigOptions options =
          on_any_chip(warm(rig_options("nhd-0216bz", model::Link::Parallel8, clock)));
      Bench bench(options, Pacing::Safe, core);
      bench.push_text("U");
      while (!bench.rig->board().host().e) {
        bench.rig->run_clocks(1);
      }
      for (int each = 0; each < clocks; ++each) {
        bench.rig->reset();
      }
      bench.rig->run_for(nanoseconds{20});
      const HostPins pins = bench.rig->board().host();
      EXPECT_EQ(pins.e + pins.rs + pins.rw + pins.db + pins.db_oe, 0) << core;
      EXPECT_EQ(bench.count(model::Rule::AddressHold) + bench.count(model::Rule::DataHold), 0U)
          << core;
    }
  }
}

}  // namespace
}  // namespace lcdbus::tb::test
