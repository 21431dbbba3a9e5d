// On a serial link, the bytes make sense only with their bits in the other order.
#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

std::uint8_t mirrored(unsigned byte) {
  unsigned bits = 0;
  for (unsigned bit = 0; bit < 8; ++bit) {
    bits = bits << 1U | (byte >> bit & 1U);
  }
  return static_cast<std::uint8_t>(bits);
}

class BitOrder final : public Detective {
 public:
  using Detective::Detective;

  void see_byte(const model::Transaction& transaction) override {
    const model::Link link = scene_.wiring.link;
    if ((link == model::Link::Spi || link == model::Link::Uart) &&
        as_sent_.size() < Sampler::kWritesToSearchBy) {
      const bool data = transaction.kind == model::Transaction::Kind::Data;
      first_ = as_sent_.empty() ? transaction.time : first_;
      as_sent_.push_back({transaction.byte, data});
      mirrored_.push_back({mirrored(transaction.byte), data});
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    constexpr double kBeyondDoubt = 15;  // bits
    const Sense sense = sense_of(mirrored_, Dialect::St7032);
    if (diagnosis.is_explained() || !sense.is_sensible() ||
        sense.score < sense_of(as_sent_, Dialect::St7032).score + kBeyondDoubt) {
      return;
    }
    const bool uart = scene_.wiring.link == model::Link::Uart;
    diagnosis.add_garbling({model::Rule::Framing, first_, "the bits come in the wrong order",
                            "the bytes make sense only with their bits in the other order",
                            uart ? "a UART sends bit 0 first" : "this module takes bit 7 first"});
  }

 private:
  std::vector<Word> as_sent_;
  std::vector<Word> mirrored_;
  model::Time first_{};
};

}  // namespace

std::unique_ptr<Detective> bit_order(const Scene& scene) {
  return std::make_unique<BitOrder>(scene);
}

}  // namespace lcdbus::check
