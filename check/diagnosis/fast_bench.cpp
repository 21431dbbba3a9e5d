// A bench whose waits have been shortened, or whose timescale is wrong, loses nearly every byte.
#include <fmt/core.h>

#include <optional>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class FastBench final : public Detective {
 public:
  using Detective::Detective;

  void see_byte(const model::Transaction& transaction) override {
    constexpr model::Time kHasty = std::chrono::microseconds{12};  // a third of the usual wait
    constexpr model::Time kRealWait = std::chrono::milliseconds{1};
    using Kind = model::Transaction::Kind;
    if (transaction.kind != Kind::Command && transaction.kind != Kind::Data) {
      return;
    }
    if (last_ && transaction.time - *last_ < kHasty) {
      ++hasty_;
      hasty_time_ += transaction.time - *last_;
    }
    waits_ = waits_ || (last_ && transaction.time - *last_ > kRealWait);
    last_ = transaction.time;
  }

  void conclude(Diagnosis& diagnosis) override {
    const model::ByteCount bytes = scene_.display.byte_count();
    if (waits_ || !diagnosis.report().causes.empty() || diagnosis.is_explained() ||
        !scene_.has_start_up() || bytes.lost == 0 || hasty_ < 2 || 2 * hasty_ < bytes.written) {
      return;
    }
    diagnosis.report().causes.push_back(
        {std::nullopt, "the host runs faster than real time", true});
    diagnosis.note(fmt::format(
        "Bytes come about {} apart, and no panel is so quick. If the bench shortens its waits, "
        "--ignore-timing checks the rest; if its times count steps, pass --sample-rate.",
        model::format_time(hasty_time_ / static_cast<std::int64_t>(hasty_))));
  }

 private:
  std::optional<model::Time> last_;
  bool waits_ = false;  ///< somewhere, so its clock is the real one
  std::uint64_t hasty_ = 0;
  model::Time hasty_time_{};
};

}  // namespace

std::unique_ptr<Detective> fast_bench(const Scene& scene) {
  return std::make_unique<FastBench>(scene);
}

}  // namespace lcdbus::check
