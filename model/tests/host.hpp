// What every test host has: a display, its pins and a clock.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "lcdbus/model/display.hpp"

namespace lcdbus::model::test {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using Bytes = std::initializer_list<std::uint8_t>;
using Names = std::vector<std::string>;

/// The least step of time: a figure less this is just under its limit.
inline constexpr Time kTick{1};

inline Options at_corner(Corner corner) {
  Options options;
  options.corner = corner;
  return options;
}

class Host {
 public:
  Host(std::string_view panel, Link link, const Options& options, const Pins& initial = {})
      : display(*find_panel(panel), link, options), pins(initial) {
    display.set_pins(now, pins);
  }

  /// Gives the display the pins as they now are.
  void apply() { display.set_pins(now, pins); }

  void set(bool Pins::*pin, bool level) {
    pins.*pin = level;
    apply();
  }

  void wait(Time time) {
    now += time;
    display.advance(now);
  }

  /// A row's codes as bytes, without the spaces at its end.
  [[nodiscard]] std::string row(std::size_t index) const {
    const std::vector<std::uint8_t> codes = display.screen().codes.at(index);
    const std::string text(codes.begin(), codes.end());
    return text.substr(0, text.find_last_not_of(' ') + 1);
  }

  [[nodiscard]] int address() const { return display.screen().address; }

  /// Each rule that has a finding, as "error busy".
  [[nodiscard]] Names broken() const {
    Names names;
    for (const Tally& tally : display.tallies()) {
      names.push_back(std::string(name(tally.severity)).append(" ").append(name(tally.rule)));
    }
    return names;
  }

  [[nodiscard]] Finding first() const { return display.findings().at(0); }

  Display display;
  Pins pins;
  Time now{0};
};

/// `scenario(time)` returns a Host. It must be clean at `limit`, and one tick under it must give
/// `finding` alone, with both times.
template <typename Scenario>
void expect_limit(const std::string& finding, Time limit, const Scenario& scenario) {
  SCOPED_TRACE(finding + " at " + format_time(limit));
  EXPECT_THAT(scenario(limit).broken(), IsEmpty());
  const auto host = scenario(limit - kTick);
  ASSERT_THAT(host.broken(), ElementsAre(finding));
  EXPECT_EQ(host.first().limit.value_or(Time::max()).count(), limit.count());
  EXPECT_EQ(host.first().measured.value_or(Time::max()).count(), (limit - kTick).count());
}

}  // namespace lcdbus::model::test
