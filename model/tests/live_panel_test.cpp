// The panel that simulators share: its parameters, its four states and what it prints.
#include "lcdbus/model/live_panel.hpp"

#include <gmock/gmock.h>

#include <chrono>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace lcdbus::model {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

LiveParameters live_parameters(const char* panel = "hd44780-16x2", const char* link = "") {
  return {panel, link, "typical", "", 9600, 0x28, "", "common", "", 3300};
}

struct LiveBench {
  explicit LiveBench(const LiveParameters& parameters = live_parameters(), LiveLevels rest = {})
      : panel(parameters) {
    hold(rest, 200ms);
  }

  void hold(LiveLevels levels, Time time) {
    panel.see(levels);
    panel.advance(panel.now() + time);
  }

  void strobe(LiveLevels levels, Time pulse = 1us) {
    levels.high |= bit_of(LivePin::DbOe);
    hold(levels, 1us);
    hold({levels.high | bit_of(LivePin::E), levels.unknown, levels.floating}, pulse);
    hold(levels, 5ms);
  }

  void start() {
    for (const std::uint32_t byte : {0x30U, 0x30U, 0x30U, 0x38U, 0x0CU, 0x01U, 0x06U}) {
      strobe({byte});
    }
  }

  std::vector<std::string> news() {
    std::istringstream text(panel.news("lcd"));
    std::vector<std::string> lines;
    for (std::string line; std::getline(text, line);) {
      EXPECT_THAT(line, testing::StartsWith("lcd: "));
      lines.push_back(line);
    }
    return lines;
  }

  LivePanel panel;
};

template <class Value>
std::string refusal_of(Value LiveParameters::*parameter, Value value) {
  LiveParameters parameters = live_parameters();
  parameters.*parameter = value;
  try {
    const LivePanel panel(parameters);
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "taken";
}

TEST(LivePanel, TakesTheNamesThatModulesAreSoldUnder) {
  EXPECT_EQ(LivePanel(live_parameters("2004")).display().panel().name, "hd44780-20x4");
  EXPECT_EQ(LivePanel(live_parameters("LCD1602-I2C")).display().link(), Link::Backpack);
  EXPECT_EQ(LivePanel(live_parameters("16x2", "parallel4")).display().link(), Link::Parallel4);
}

TEST(LivePanel, GivesEachRowThatThePanelHas) {
  LiveBench bench;
  bench.start();
  bench.strobe({'A' | bit_of(LivePin::Rs)});
  EXPECT_EQ(bench.panel.row(0), "A               ");
  EXPECT_EQ(bench.panel.row(1), std::string(16, ' '));
  EXPECT_EQ(bench.panel.row(2), std::nullopt);
  EXPECT_EQ(bench.panel.row(-1), std::nullopt);
}

TEST(LivePanel, ABadParameterIsNamedWithItsChoices) {
  using P = LiveParameters;
  const std::string odd = "odd";
  EXPECT_THAT(refusal_of(&P::panel, odd), HasSubstr("PANEL cannot be \"odd\"; choose from nhd-"));
  EXPECT_THAT(refusal_of(&P::link, std::string("spi")), HasSubstr("from parallel8 parallel4"));
  EXPECT_THAT(refusal_of(&P::corner, odd), HasSubstr("CORNER cannot be"));
  EXPECT_THAT(refusal_of(&P::waive, "busy, " + odd), HasSubstr("WAIVE cannot be \"odd\""));
  EXPECT_THAT(refusal_of(&P::chip, odd), HasSubstr("CHIP cannot be"));
  EXPECT_THAT(refusal_of(&P::rom, odd), HasSubstr("ROM cannot be"));
  EXPECT_THAT(refusal_of(&P::i2c_address, 128), HasSubstr("I2C_ADDRESS cannot be"));
  EXPECT_EQ(refusal_of(&P::i2c_address, 127), "taken");
}

TEST(LivePanel, ItsReportHasTheScreenOrSaysWhyThereIsNone) {
  LiveBench bench;
  EXPECT_THAT(bench.panel.report(), HasSubstr("The glass is blank"));
  EXPECT_THAT(bench.panel.report(), HasSubstr("No byte reached the panel in 200 ms"));
  bench.start();
  bench.strobe({bit_of(LivePin::Rs) | 'A'});
  EXPECT_EQ(bench.panel.report(),
            "hd44780-16x2 on parallel8\n  |A               |\n  |                |\n  0 errors.\n");
}

TEST(LivePanel, AFindingIsNewsOnceAndCountedAtTheEnd) {
  LiveBench bench;
  bench.start();
  bench.strobe({0x06}, 200ns);
  EXPECT_THAT(bench.news(), ElementsAre(HasSubstr("error  e-pulse")));
  EXPECT_FALSE(bench.panel.has_news());
  bench.strobe({0x06}, 200ns);
  EXPECT_EQ(bench.panel.errors(), 2);
  EXPECT_THAT(bench.panel.report(), HasSubstr("1 more like it."));
}

TEST(LivePanel, ItAnswersAReadAtTheTimeThatItAsksToBeWoken) {
  LiveBench bench;
  bench.start();
  bench.strobe({0x85});
  bench.hold({bit_of(LivePin::Rw)}, 1us);
  EXPECT_EQ(bench.panel.outputs(), 0x0FFU);
  bench.hold({bit_of(LivePin::Rw) | bit_of(LivePin::E)}, 1ns);
  for (int wakes = 0; wakes < 3 && bench.panel.next_event() != Time::max(); ++wakes) {
    bench.panel.advance(bench.panel.next_event());
  }
  EXPECT_EQ(bench.panel.outputs(), 0x105U);
}

TEST(LivePanel, ItWakesToEndAUartByteWhoseLastBitsHaveNoEdge) {
  constexpr LiveLevels kIdle{bit_of(LivePin::Rx)};
  LiveBench bench(live_parameters("nhd-0216s3z", "uart"), kIdle);
  EXPECT_EQ(bench.panel.next_event(), Time::max());
  bench.hold({}, 104us);
  bench.hold(kIdle, 1us);
  while (bench.panel.next_event() != Time::max()) {
    bench.panel.advance(bench.panel.next_event());
  }
  EXPECT_EQ(bench.panel.display().byte_count().written, 1U);
}

TEST(LivePanel, APinThatIsTakenUndrivenIsNamedUnlessThatIsWaived) {
  LiveParameters parameters = live_parameters();
  LiveBench bench(parameters);
  bench.start();
  bench.strobe({bit_of(LivePin::Rs) | 'A', 0x80, 0});
  EXPECT_THAT(bench.news(), ElementsAre(HasSubstr("error  unknown-level  DB7 was unknown")));
  bench.strobe({bit_of(LivePin::Rs) | 'A', 0, 0x03});
  EXPECT_THAT(bench.news(), ElementsAre(HasSubstr("warning  floating-pin  DB0, DB1 were")));
  bench.strobe({bit_of(LivePin::Rs) | 'A', 0, 0x10});
  EXPECT_EQ(bench.panel.errors(), 2);

  parameters.waive = "unknown-level";
  LiveBench waived(parameters);
  waived.start();
  waived.strobe({bit_of(LivePin::Rs) | 'A', 0x80, 0});
  EXPECT_THAT(waived.news(), IsEmpty());
}

TEST(LivePanel, AClockMayBeUnknownOnlyUntilItIsFirstDriven) {
  constexpr std::uint32_t kBus =
      bit_of(LivePin::Scl) | bit_of(LivePin::Sda) | bit_of(LivePin::RstN);
  constexpr LiveLevels kUnknownClock{kBus, bit_of(LivePin::Scl)};
  LiveBench bench(live_parameters("aqm1602", "i2c"), kUnknownClock);
  bench.hold({kBus}, 1ms);
  EXPECT_THAT(bench.news(), IsEmpty());
  bench.hold(kUnknownClock, 1ms);
  EXPECT_THAT(bench.news(), ElementsAre(HasSubstr("SCL was unknown")));
}

TEST(LivePanel, SpiTakesItsDataAsTheClockRises) {
  constexpr std::uint32_t kSelected = bit_of(LivePin::RstN);
  constexpr std::uint32_t kClock = bit_of(LivePin::Sck);
  LiveBench bench(live_parameters("nhd-c0216cz"), {kSelected | kClock | bit_of(LivePin::CsN)});
  bench.hold({kSelected | kClock}, 10us);
  bench.hold({kSelected, bit_of(LivePin::Sdi)}, 10us);
  EXPECT_THAT(bench.news(), IsEmpty());
  bench.hold({kSelected | kClock, bit_of(LivePin::Sdi)}, 10us);
  EXPECT_THAT(bench.news(), ElementsAre(HasSubstr("SDI was unknown")));
}

}  // namespace
}  // namespace lcdbus::model
