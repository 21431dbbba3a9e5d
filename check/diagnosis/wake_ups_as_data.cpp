// The wake-ups go out before RS has been set low.
#include <fmt/core.h>

#include <algorithm>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class WakeUpsAsData final : public Detective {
 public:
  using Detective::Detective;

  void conclude(Diagnosis& diagnosis) override {
    const std::vector<Strobe>& strobes = scene_.strobes;
    const auto command =
        std::find_if(strobes.begin(), strobes.end(), [](const Strobe& each) { return !each.rs; });
    const auto is_function_set = [](const Strobe& strobe) { return strobe.db >> 5U == 1; };
    const auto count = command - strobes.begin();
    // Text of digits looks the same, but is not followed by a function set.
    if (diagnosis.is_explained() || count < 2 || count > 4 || command == strobes.end() ||
        strobes[0].db >> 4U != 3 || !std::all_of(strobes.begin(), command + 1, is_function_set)) {
      return;
    }
    diagnosis.add_garbling(
        {model::Rule::WakeUp, strobes[0].time, "the wake-ups went with RS high",
         fmt::format("the {} wake-ups went with RS high, so the panel took them for characters",
                     count),
         "set RS low before the first pulse of E"});
    std::vector<Word> words = scene_.reading.words;
    words.erase(words.begin(), std::find_if(words.begin(), words.end(),
                                            [](const Word& word) { return !word.rs; }));
    diagnosis.show_meant(scene_.screen_of(words));
  }
};

}  // namespace

std::unique_ptr<Detective> wake_ups_as_data(const Scene& scene) {
  return std::make_unique<WakeUpsAsData>(scene);
}

}  // namespace lcdbus::check
