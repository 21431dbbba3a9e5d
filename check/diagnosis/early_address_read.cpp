// The address counter is read in the moment between "ready" and its step. A host that polls the
// busy flag does that all the time, and does not care; one that reads now and then wants the
// address.
#include <fmt/core.h>

#include <optional>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class EarlyAddressRead final : public Detective {
 public:
  using Detective::Detective;

  void see_byte(const model::Transaction& transaction) override {
    constexpr std::uint64_t kMostLooked = 1000;
    if (transaction.kind != model::Transaction::Kind::ReadStatus) {
      return;
    }
    polls_ = polls_ || transaction.byte >= 0x80;
    if (++reads_ <= kMostLooked && !polls_ && !first_) {
      if (const std::uint8_t address = scene_.display.screen().address;
          address != transaction.byte) {
        first_ = Suspicion{
            model::Rule::StaleRead, transaction.time, "the address counter is read too soon",
            fmt::format(
                "the address counter was read before it had moved: it gave {:#04x}, not {:#04x}",
                transaction.byte, address),
            "it steps up to 6 us after the busy flag clears (tADD); wait that much longer"};
      }
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    if (first_ && !polls_ && !diagnosis.is_garbled() && !scene_.options.ignore_timing &&
        2 * reads_ <= scene_.display.byte_count().written) {
      diagnosis.add(*first_);
    }
  }

 private:
  std::uint64_t reads_ = 0;
  bool polls_ = false;
  std::optional<Suspicion> first_;
};

}  // namespace

std::unique_ptr<Detective> early_address_read(const Scene& scene) {
  return std::make_unique<EarlyAddressRead>(scene);
}

}  // namespace lcdbus::check
