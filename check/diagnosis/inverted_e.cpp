// An E that rests high and pulses low, with the other pins set up for those low pulses.
#include <fmt/core.h>

#include "check/diagnosis/detective.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

class InvertedE final : public Detective {
 public:
  using Detective::Detective;

  void see_levels(model::Time time, const Levels& before, const Levels& after) override {
    const bool was_high = (before.high & e_) != 0;
    is_high_ = (after.high & e_) != 0;
    if (last_) {
      (was_high ? time_high_ : time_low_) += time - *last_;
    }
    if (was_high != is_high_ || last_) {
      last_ = time;  // from E's first edge on
    }
    if (((before.high ^ after.high) & rs_) != 0 && last_) {
      ++(was_high && is_high_ ? changes_while_high_ : other_changes_);
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    using model::Rule;
    if (!scene_.is_parallel() || diagnosis.is_explained() || !is_high_ ||
        changes_while_high_ == 0 || other_changes_ != 0 || time_high_ < 2 * time_low_) {
      return;
    }
    diagnosis.add(
        {Rule::SwappedPins, scene_.first_write(), "E seems to be inverted",
         scene_.labels_with_signals(e_) +
             " seems to be inverted: it rests high, and RS changes only while it is high",
         fmt::format("E must rest low; if only the probed signal is inverted, pass --map 'e={}'",
                     spell(inverse(*scene_.wiring.line("e"))))},
        {Rule::AddressSetup, Rule::Busy, Rule::WakeUp, Rule::DataHold});
  }

 private:
  const std::uint16_t e_ = scene_.mask("e");
  const std::uint16_t rs_ = scene_.mask("rs");
  bool is_high_ = false;
  std::optional<model::Time> last_;
  model::Time time_high_{};
  model::Time time_low_{};
  std::uint64_t changes_while_high_ = 0;
  std::uint64_t other_changes_ = 0;
};

}  // namespace

std::unique_ptr<Detective> inverted_e(const Scene& scene) {
  return std::make_unique<InvertedE>(scene);
}

}  // namespace lcdbus::check
