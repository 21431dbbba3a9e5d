// The host reads the busy flag, and writes although the panel said that it was busy.
#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class IgnoredBusyFlag final : public Detective {
 public:
  using Detective::Detective;

  void see_byte(const model::Transaction& transaction) override {
    constexpr unsigned kBusyFlag = 0x80;
    ignored_ += transaction.dropped && was_told_busy_ ? 1 : 0;
    was_told_busy_ = transaction.kind == model::Transaction::Kind::ReadStatus &&
                     (transaction.byte & kBusyFlag) != 0;
  }

  void conclude(Diagnosis& diagnosis) override {
    if (!diagnosis.report().causes.empty() || diagnosis.is_explained() || ignored_ == 0 ||
        2 * ignored_ < scene_.display.byte_count().lost) {
      return;
    }
    diagnosis.report().causes.push_back(
        {std::nullopt, "the host reads the busy flag but does not wait for it", true});
    diagnosis.note(
        "The busy flag is DB7, and is valid while E is high. Release the bus before the read, and "
        "read again until the flag is low.");
  }

 private:
  bool was_told_busy_ = false;
  std::uint64_t ignored_ = 0;
};

}  // namespace

std::unique_ptr<Detective> ignored_busy_flag(const Scene& scene) {
  return std::make_unique<IgnoredBusyFlag>(scene);
}

}  // namespace lcdbus::check
