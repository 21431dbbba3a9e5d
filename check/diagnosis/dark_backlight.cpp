// A backpack's backlight is off at the end, and many modules cannot be read without it.
#include <fmt/core.h>

#include "check/diagnosis/detective.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

class DarkBacklight final : public Detective {
 public:
  using Detective::Detective;

  void see_byte(const model::Transaction& transaction) override { last_ = transaction.time; }

  void conclude(Diagnosis& diagnosis) override {
    const model::Screen screen = scene_.display.screen();
    if (!scene_.has_backpack() || diagnosis.is_explained() || screen.backlight != 0.0 ||
        !model::has_text(screen)) {
      return;
    }
    model::PortOrder other = scene_.wiring.backpack.order;
    const bool high = other.backlight_active_low;
    other.backlight_active_low = !high;
    diagnosis.add(
        {model::Rule::BacklightOff, last_, "the backlight is left off",
         fmt::format("bit {} of the port is left {}, which turns the backlight off",
                     other.backlight.value_or(0), high ? "high" : "low"),
         fmt::format("keep that bit {} in every byte; if it lights this board as it is, pass "
                     "--backpack '{}'",
                     high ? "low" : "high", name(other))});
  }

 private:
  model::Time last_{};
};

}  // namespace

std::unique_ptr<Detective> dark_backlight(const Scene& scene) {
  return std::make_unique<DarkBacklight>(scene);
}

}  // namespace lcdbus::check
