// For each timing field, the driver's value passes, and the largest value that is too short for the
// sheet makes the model name the rule. The values are worked out here from the sheets.
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

using model::Link;
using model::Rule;

enum class Knob { Setup, Pulse, Recover, Step, Tick, Ordinary, Clear };

struct Limit {
  const char* panel;
  Link link;
  Knob knob;
  std::uint32_t too_short;  ///< in clocks of 10 ns, or for a wait in ticks of 1 us
  Rule rule;
};

// clang-format off
const Limit kLimits[] = {
    {"nhd-0216bz",  Link::Parallel8, Knob::Setup,    3,    Rule::AddressSetup},  // 40 ns
    {"nhd-c0216az", Link::Parallel8, Knob::Setup,    5,    Rule::AddressSetup},  // 60 ns
    {"nhd-c0216az", Link::Parallel4, Knob::Setup,    9,    Rule::AddressSetup},  // 100 ns
    {"nhd-0216bz",  Link::Parallel8, Knob::Pulse,    22,   Rule::EPulse},        // 230 ns
    {"nhd-0108cz",  Link::Parallel8, Knob::Pulse,    45,   Rule::EPulse},        // 460 ns
    {"nhd-c0216az", Link::Parallel8, Knob::Pulse,    29,   Rule::EPulse},        // 300 ns
    {"nhd-0216bz",  Link::Parallel4, Knob::Recover,  22,   Rule::ECycle},        // 500 - 40 - 230 ns
    {"nhd-0108cz",  Link::Parallel4, Knob::Recover,  71,   Rule::ECycle},        // 1200 - 20 - 460 ns
    {"nhd-c0216az", Link::Parallel4, Knob::Recover,  9,    Rule::ECycle},        // 500 - 100 - 300 ns
    {"nhd-c0216cz", Link::Spi,       Knob::Step,     17,   Rule::SelectHold},    // 350 ns / 2
    {"nhd-0216s3z", Link::Spi,       Knob::Step,     499,  Rule::ClockPeriod},   // 10 us / 2
    {"nhd-0216s3z", Link::I2c,       Knob::Step,     496,  Rule::ClockPeriod},   // (20 us - 15 clocks) / 4
    {"aqm1602",     Link::I2c,       Knob::Step,     61,   Rule::ClockLow},      // (1.3 us - 7 clocks) / 2
    {"nhd-0216s3z", Link::Uart,      Knob::Step,     851,  Rule::Baud},          // 1 / (115200 + 2 %)
    {"nhd-0216bz",  Link::Parallel8, Knob::Tick,     99,   Rule::Busy},
    {"nhd-0216bz",  Link::Parallel8, Knob::Ordinary, 37,   Rule::Busy},
    {"nhd-0108cz",  Link::Parallel4, Knob::Ordinary, 36,   Rule::Busy},
    {"nhd-c0216az", Link::Parallel8, Knob::Ordinary, 39,   Rule::Busy},
    {"nhd-c0216cz", Link::Spi,       Knob::Ordinary, 22,   Rule::Busy},          // 26.3 - 3.42 us
    {"nhd-0216s3z", Link::Spi,       Knob::Ordinary, 4,    Rule::Busy},          // 100 - 95 us
    {"nhd-0216s3z", Link::Uart,      Knob::Ordinary, 13,   Rule::Busy},          // 100 - 86.8 us
    {"nhd-0216bz",  Link::Parallel4, Knob::Clear,    1519, Rule::Busy},
    {"nhd-0108cz",  Link::Parallel8, Knob::Clear,    1519, Rule::Busy},
    {"nhd-c0216az", Link::Parallel8, Knob::Clear,    1639, Rule::Busy},
    {"nhd-c0216cz", Link::Spi,       Knob::Clear,    1076, Rule::Busy},          // 1080 - 3.42 us
    {"nhd-0216s3z", Link::I2c,       Knob::Clear,    1319, Rule::Busy},          // 1500 - 180 us
};
// clang-format on

/// Sends a clear and two characters to a running panel, with one knob turned if `value` is given.
std::uint64_t breaches(const Limit& limit, std::optional<std::uint32_t> value, bool any_rule) {
  RigOptions options = warm(rig_options(limit.panel, limit.link, 100_MHz));
  options.model.initialised = true;
  options.model.bridge.baud = 115200;
  options.i2c_rate = 400_kHz;
  const Settings settings = driver_settings(options, Pacing::Typical);
  const auto chosen = [&](Knob knob, std::uint32_t drivers) {
    return value && knob == limit.knob ? *value - (knob < Knob::Ordinary ? 2 : 0) : drivers;
  };
  const auto edge = [&](Knob knob, unsigned shift) {
    return chosen(knob, settings.parallel >> shift & 0xFFU) << shift;
  };
  const std::uint32_t overlap = limit.link == Link::Uart ? settings.rate.byte_ticks : 0;

  Bench bench(options, settings);
  bench.rig->write(LCDBUS__CONFIG_offset, settings.config | unsigned{settings.address} << 8U);
  bench.rig->write(LCDBUS__TICK_offset, chosen(Knob::Tick, settings.tick));
  bench.rig->write(LCDBUS__PARALLEL_offset,
                   edge(Knob::Setup, 0) | edge(Knob::Pulse, 8) | edge(Knob::Recover, 16));
  bench.rig->write(LCDBUS__SERIAL_offset, chosen(Knob::Step, settings.rate.step));
  const bool bridge = settings.panel.chip.family == Family::Bridge;
  if (bridge) {
    bench.push(LCDBUS__QUEUE__KIND__DATA, 0xFE, 1);
  }
  bench.push(LCDBUS__QUEUE__KIND__COMMAND, bridge ? 0x51 : 0x01,
             chosen(Knob::Clear, settings.timing.ticks[Timing::Clear] - overlap));
  for (const std::uint32_t letter : {0x55U, 0x55U}) {
    bench.push(LCDBUS__QUEUE__KIND__DATA, letter,
               chosen(Knob::Ordinary, settings.timing.ticks[Timing::Ordinary] - overlap));
  }
  bench.drain();
  return any_rule ? bench.findings().size() : bench.count(limit.rule);
}

class Tightness : public testing::TestWithParam<Limit> {};

TEST_P(Tightness, TheDriversValuePassesAndTheLargestTooShortOneIsNamed) {
  const Limit& limit = GetParam();
  EXPECT_EQ(breaches(limit, std::nullopt, true), 0U);
  EXPECT_EQ(breaches(limit, limit.too_short + 1, false), 0U);
  EXPECT_GT(breaches(limit, limit.too_short, false), 0U);
}

INSTANTIATE_TEST_SUITE_P(Fields, Tightness, testing::ValuesIn(kLimits));

}  // namespace
}  // namespace lcdbus::tb::test
