// A pulse on E, a clock or a select that is far shorter than its fellows.
#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "check/diagnosis/detective.hpp"
#include "check/pins/sampler.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

/// Pulses that are brief enough to be glitches.
struct Brief {
  std::uint64_t count = 0;
  model::Time first{};
  model::Time shortest = model::Time::max();
  model::Time shortest_ends{};
};

/// The pulses of one level on one pin.
struct Pulses {
  std::string_view pin;
  std::uint16_t mask = 0;
  bool level = false;
  std::optional<model::Time> began{};
  std::uint64_t all = 0;
  Brief brief{};
  Brief before_this_transfer{};
  model::Time shortest_ordinary = model::Time::max();

  void end(model::Time time, model::Time resolution) {
    const model::Time width = time - *began;
    ++all;
    if (width > std::max(kLongestGlitch, resolution)) {
      shortest_ordinary = std::min(shortest_ordinary, width);
      return;
    }
    brief.first = brief.count++ == 0 ? *began : brief.first;
    if (width < brief.shortest) {
      brief.shortest = width;
      brief.shortest_ends = time;
    }
  }

  /// In a transfer with no clock too many, a brief one is the host's own, and merely too short.
  void end_transfer(bool has_whole_bytes) {
    brief = has_whole_bytes ? before_this_transfer : brief;
    before_this_transfer = brief;
  }

  /// Logic that decodes E can add a spike to every pulse; a fast clock has nothing but short ones.
  [[nodiscard]] bool has_glitches() const {
    const std::uint64_t share = pin == "e" && level && brief.shortest <= kLongestGlitch ? 2 : 5;
    return brief.count != 0 && brief.count * share <= all &&
           brief.shortest <= shortest_ordinary / 5;
  }
};

class Glitch final : public Detective {
 public:
  using Detective::Detective;

  void see_levels(model::Time time, const Levels& before, const Levels& after) override {
    for (Pulses& pulses : watched_) {
      const bool was = ((before.high | before.floating) & pulses.mask) != 0;
      const bool is = ((after.high | after.floating) & pulses.mask) != 0;
      if (((before.unknown | after.unknown) & pulses.mask) != 0) {
        pulses.began.reset();
      } else if (was != is && is == pulses.level) {
        pulses.began = time;
      } else if (was != is && pulses.began) {
        pulses.end(time, scene_.options.resolution);
      }
    }
    count_clocks(before.high | before.floating, after.high | after.floating);
  }

  void conclude(Diagnosis& diagnosis) override {
    using model::Rule;
    const auto worst = std::find_if(watched_.begin(), watched_.end(), [this](const Pulses& pulses) {
      return pulses.has_glitches() && !(pulses.level && scene_.opening.has_short_strobes);
    });
    if (worst == watched_.end() || scene_.pins.meant) {
      return;
    }
    const std::string pin = pin_label(worst->pin);
    const Brief& brief = worst->brief;
    diagnosis.add_garbling(
        {Rule::Glitch, brief.shortest_ends,
         fmt::format("{} has {} glitch{}", pin, brief.count, brief.count == 1 ? "" : "es"),
         fmt::format("{} was {} for only {}, where its other pulses last {} or more", pin,
                     worst->level ? "high" : "low", model::format_time(brief.shortest),
                     model::format_time(worst->shortest_ordinary)),
         "the panel may take it for a pulse; drive the pin from a register, and keep its wire "
         "short",
         false, brief.count, brief.shortest, brief.first},
        {Rule::EPulse, Rule::ECycle, Rule::ClockPeriod, Rule::ClockHigh, Rule::ClockLow,
         Rule::StartStop});
    if (scene_.is_parallel()) {
      diagnosis.show_meant(scene_.screen_of(scene_.reading.words));
    }
  }

 private:
  /// A transfer ends as the select rises, or with a START or a STOP, which take one more clock.
  void count_clocks(unsigned was_high, unsigned is_high) {
    const unsigned rose = is_high & ~was_high;
    clocks_ += (rose & clock_) != 0 && (is_high & select_) == 0 ? 1 : 0;
    const bool starts_or_stops =
        (was_high & is_high & clock_) != 0 && ((was_high ^ is_high) & sda_) != 0;
    if ((rose & select_) == 0 && !starts_or_stops) {
      return;
    }
    for (Pulses& pulses : watched_) {
      if (pulses.mask == clock_) {
        pulses.end_transfer(starts_or_stops ? clocks_ % 9 == 1 : clocks_ % 8 == 0);
      }
    }
    clocks_ = 0;
  }

  [[nodiscard]] std::vector<Pulses> pins_to_watch() const {
    std::vector<Pulses> all;
    for (const char* pin : {"e", "scl", "sck", "csb", "ss_n"}) {
      if (const std::uint16_t mask = scene_.mask(pin); mask != 0) {
        all.insert(all.end(), {{pin, mask, true}, {pin, mask, false}});
      }
    }
    return all;
  }

  std::vector<Pulses> watched_ = pins_to_watch();
  unsigned clock_ = scene_.mask("scl") | scene_.mask("sck");
  unsigned select_ = scene_.mask("csb") | scene_.mask("ss_n");
  unsigned sda_ = scene_.mask("sda");
  std::uint64_t clocks_ = 0;  // in this transfer
};

}  // namespace

std::unique_ptr<Detective> glitch(const Scene& scene) { return std::make_unique<Glitch>(scene); }

}  // namespace lcdbus::check
