// A rig with its driver and a log of what the panel received, for tests of the whole path.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <chrono>
#include <memory>
#include <ostream>
#include <string>
#include <vector>

#include "lcdbus/model/render.hpp"
#include "tb/rig/cores.hpp"
#include "tb/rig/driver.hpp"

namespace lcdbus {
inline void PrintTo(Status status, std::ostream* out) { *out << describe(status); }
}  // namespace lcdbus

#define EXPECT_OK(call) EXPECT_EQ(call, ::lcdbus::Status::Ok)
#define ASSERT_OK(call) ASSERT_EQ(call, ::lcdbus::Status::Ok)

namespace lcdbus::tb::test {

using std::chrono::microseconds;
using std::chrono::milliseconds;
using std::chrono::nanoseconds;
using testing::ElementsAre;
using testing::IsEmpty;
using Bytes = std::vector<std::uint8_t>;

inline constexpr Glyph kHeart = {0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00};

/// A slow clock by default, because simulation time grows with it.
inline RigOptions rig_options(std::string_view panel, model::Link link, Hertz clock = 2_MHz) {
  RigOptions options;
  options.panel = model::find_panel(panel);
  options.link = link;
  options.clock = clock;
  return options;
}

inline RigOptions rig_options(Pair pair, Hertz clock = 2_MHz) {
  return rig_options(pair.panel->name, pair.link, clock);
}

/// A panel that was powered long ago, so that there is no power-on wait to simulate.
inline RigOptions warm(RigOptions options) {
  options.model.power_on.reset();
  return options;
}

inline std::vector<Pair> module_pairs() {
  return {all_pairs().begin(), all_pairs().begin() + kModulePairs};
}

inline std::string identifier(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == '-' || c == '.'; }, '_');
  return text;
}

inline std::string pair_name(const testing::TestParamInfo<Pair>& info) {
  return identifier(std::string(info.param.panel->name) + "_" + std::string(name(info.param.link)));
}

class Bench {
 public:
  explicit Bench(const RigOptions& options, Pacing pacing = Pacing::Safe,
                 std::string_view core = "wb")
      : Bench(options, driver_settings(options, pacing), core) {}

  Bench(const RigOptions& options, const Settings& settings, std::string_view core = "wb")
      : rig(core_named(core).make(options)), lcd({rig.get()}, settings) {
    rig->display().on_transaction([this](const model::Transaction& t) { log.push_back(t); });
  }

  Bench(const Bench&) = delete;
  Bench& operator=(const Bench&) = delete;

  /// begin(), run to its end and left out of the log.
  void start() {
    EXPECT_OK(lcd.begin());
    clear_log();
  }

  /// Waits for the queue, and forgets what the panel has received.
  void clear_log() {
    (void)screen();
    log.clear();
  }

  [[nodiscard]] model::Screen screen() {
    EXPECT_OK(lcd.wait_idle());
    return rig->display().screen();
  }

  [[nodiscard]] std::vector<std::string> rows() { return model::text_rows(screen()); }

  /// Row 0 as it is now, whatever the driver's state, without the blanks at its end.
  [[nodiscard]] std::string top_row() const {
    const std::string row = model::text_rows(rig->display().screen()).front();
    return row.substr(0, row.find_last_not_of(' ') + 1);
  }

  [[nodiscard]] std::vector<std::string> findings() const {
    std::vector<std::string> lines;
    for (const model::Finding& finding : rig->display().findings()) {
      lines.push_back(std::string(name(finding.rule)) + ": " + finding.message);
    }
    return lines;
  }

  [[nodiscard]] std::uint64_t count(model::Rule rule) const {
    std::uint64_t total = 0;
    for (const model::Tally& tally : rig->display().tallies()) {
      total += tally.rule == rule ? tally.count : 0;
    }
    return total;
  }

  /// The bytes written to the panel since the log was last cleared.
  [[nodiscard]] Bytes written() const {
    (void)rig->display();  // the model decodes a UART byte only once it knows the time
    Bytes bytes;
    for (const model::Transaction& t : log) {
      if (t.kind == model::Transaction::Kind::Command || t.kind == model::Transaction::Kind::Data) {
        bytes.push_back(t.byte);
      }
    }
    return bytes;
  }

  // Without the driver.

  void push(std::uint32_t kind, std::uint32_t data, std::uint32_t ticks = 0) const {
    rig->write(LCDBUS__QUEUE_offset, detail::entry(kind, data, ticks));
  }

  void push_text(std::string_view text) const {
    for (const char letter : text) {
      push(LCDBUS__QUEUE__KIND__DATA, static_cast<std::uint8_t>(letter));
    }
  }

  [[nodiscard]] std::uint32_t status() const { return rig->read(LCDBUS__STATUS_offset); }

  /// The sticky error bits.
  [[nodiscard]] std::uint32_t errors() const { return status() & 0x1F0U; }

  /// Runs until the peripheral is idle, and fails the test if that takes two seconds.
  void drain() const {
    const model::Time deadline = rig->now() + std::chrono::seconds{2};
    while ((status() & LCDBUS__STATUS__IDLE_bm) == 0) {
      ASSERT_LT(rig->now(), deadline) << "the peripheral hangs";
    }
  }

  std::unique_ptr<Rig> rig;
  Driver lcd;
  std::vector<model::Transaction> log;
};

}  // namespace lcdbus::tb::test
