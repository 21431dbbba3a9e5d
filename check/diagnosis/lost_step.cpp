// On four wires, a pulse too many or too few makes the controller pair each low nibble with the
// next high one. If the host waits only between bytes, they then seem to come too soon.
#include <array>
#include <optional>
#include <utility>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class LostStep final : public Detective {
 public:
  using Detective::Detective;

  void see_levels(model::Time time, const Levels& before, const Levels& after) override {
    if ((before.high & ~after.high & e_) != 0) {
      falls_ = {falls_[1], falls_[2], time};
      ++pulses_;
    }
  }

  /// Only the first byte that is lost tells, since a lost byte may itself upset the pairs.
  void see_byte(const model::Transaction& transaction) override {
    const model::Time before_it = falls_[1] - falls_[0];
    const model::Time within_it = falls_[2] - falls_[1];
    const bool is_a_pair = std::exchange(pulses_, 0) == 2;
    if (is_a_pair && !lost_one_) {
      tight_pairs_ += kFarLonger * within_it <= before_it ? 1 : 0;
      if (transaction.dropped && tight_pairs_ >= kHabit && within_it >= kFarLonger * before_it) {
        since_ = falls_[0];
      }
    }
    lost_one_ = lost_one_ || transaction.dropped;
  }

  void conclude(Diagnosis& diagnosis) override {
    if (!since_ || diagnosis.is_explained()) {
      return;
    }
    diagnosis.add_garbling({model::Rule::NibblePhase, *since_, "the nibbles fall out of step",
                            "from here on, the controller takes the halves of two bytes for one",
                            "a pulse of E just before this is missing or extra", false, 1,
                            std::nullopt, since_});
    if (scene_.reading.sense.has_few_oddities()) {
      diagnosis.show_meant(scene_.screen_of(scene_.reading.words));
    }
  }

 private:
  static constexpr int kFarLonger = 5;
  static constexpr std::uint64_t kHabit = 4;

  unsigned e_ = scene_.mask("e");
  std::array<model::Time, 3> falls_{};  // of E, the latest last
  std::uint64_t pulses_ = 0;            // since the last byte
  std::uint64_t tight_pairs_ = 0;
  bool lost_one_ = false;
  std::optional<model::Time> since_;
};

}  // namespace

std::unique_ptr<Detective> lost_step(const Scene& scene) {
  return std::make_unique<LostStep>(scene);
}

}  // namespace lcdbus::check
