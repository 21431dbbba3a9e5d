// A pulse on E, a clock or a select that is far shorter than its fellows.
#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "check/diagnosis/detective.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

/// The pulses of one level on one pin.
struct Pulses {
  static constexpr model::Time kLongestGlitch = std::chrono::nanoseconds{100};

  std::string_view pin;
  std::uint16_t mask = 0;
  bool level = false;
  std::optional<model::Time> began{};
  std::uint64_t all = 0;
  std::uint64_t brief = 0;
  model::Time shortest = model::Time::max();
  model::Time shortest_at{};
  model::Time shortest_ordinary = model::Time::max();

  void end(model::Time time, model::Time resolution) {
    const model::Time width = time - *began;
    ++all;
    if (width > std::max(kLongestGlitch, resolution)) {
      shortest_ordinary = std::min(shortest_ordinary, width);
      return;
    }
    ++brief;
    if (width < shortest) {
      shortest = width;
      shortest_at = *began;
    }
  }

  /// Logic that decodes E can add a spike to every pulse; a fast clock has nothing but short ones.
  [[nodiscard]] bool has_glitches() const {
    const std::uint64_t share = pin == "e" && level && shortest <= kLongestGlitch ? 2 : 5;
    return brief != 0 && brief * share <= all && shortest <= shortest_ordinary / 5;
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
  }

  void conclude(Diagnosis& diagnosis) override {
    using model::Rule;
    const auto worst = std::find_if(watched_.begin(), watched_.end(),
                                    [](const Pulses& pulses) { return pulses.has_glitches(); });
    if (worst == watched_.end() || scene_.pins.meant) {
      return;
    }
    const std::string pin = pin_label(worst->pin);
    diagnosis.add_garbling(
        {Rule::Glitch, worst->shortest_at,
         fmt::format("{} has {} glitch{}", pin, worst->brief, worst->brief == 1 ? "" : "es"),
         fmt::format("{} was {} for only {}, where its other pulses last {} or more", pin,
                     worst->level ? "high" : "low", model::format_time(worst->shortest),
                     model::format_time(worst->shortest_ordinary)),
         "the panel may take it for a pulse; drive the pin from a register, and keep its wire "
         "short",
         false, worst->brief},
        {Rule::EPulse, Rule::ECycle, Rule::ClockPeriod, Rule::ClockHigh, Rule::ClockLow,
         Rule::StartStop});
    if (scene_.is_parallel()) {
      diagnosis.show_meant(scene_.screen_of(scene_.reading.words));
    }
  }

 private:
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
};

}  // namespace

std::unique_ptr<Detective> glitch(const Scene& scene) { return std::make_unique<Glitch>(scene); }

}  // namespace lcdbus::check
