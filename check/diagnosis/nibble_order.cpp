// On four wires, the host and the controller pair the nibbles differently.
#include <algorithm>
#include <functional>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class NibbleOrder final : public Detective {
 public:
  using Detective::Detective;

  void conclude(Diagnosis& diagnosis) override {
    if (diagnosis.is_explained() || scene_.strobes.empty() ||
        scene_.reading.framing == Framing::Bytes) {
      return;
    }
    const std::vector<Strobe>& strobes = scene_.strobes;
    const auto is_switch = [](const Strobe& strobe) { return strobe.db >> 4U == 2; };
    const auto text = std::find_if(strobes.begin(), strobes.end(), std::mem_fn(&Strobe::rs));
    const auto to_four_bits = std::find_if(strobes.begin(), text, is_switch);
    if (!conclude_on_order(diagnosis) && text != strobes.end() && text - to_four_bits >= 2 &&
        !scene_.options.initialised) {
      conclude_on_start_up(diagnosis, *to_four_bits, to_four_bits[1], text - to_four_bits);
    }
  }

 private:
  static constexpr double kBeyondDoubt = 15;  // bits

  bool conclude_on_order(Diagnosis& diagnosis) const {
    const bool lone_first = pairings(scene_.strobes, Framing::Pairs).front();
    std::vector<Word> words = words_of(scene_.strobes, Framing::Pairs, lone_first);
    // The wake-ups are single nibbles, and have no halves to exchange.
    const auto is_wake_up = [](const Word& word) { return word.byte >> 4U == 3 && !word.rs; };
    for (auto word = std::find_if_not(words.begin(), words.end(), is_wake_up); word != words.end();
         ++word) {
      word->byte = static_cast<std::uint8_t>(word->byte << 4U | word->byte >> 4U);
    }
    const Sense sense = sense_of(words, Dialect::FourBit);
    if (!sense.is_sensible() || sense.score < scene_.reading.sense.score + kBeyondDoubt) {
      return false;
    }
    diagnosis.add_garbling(
        {model::Rule::NibblePhase, scene_.first_write(), "the host sends the low nibble first",
         "the traffic makes sense only with the halves of each byte exchanged",
         "send bits 7 to 4 first, and then bits 3 to 0", scene_.pins.labelled && sense.starts});
    diagnosis.show_meant(scene_.screen_of(words));
    return true;
  }

  /// With no lone nibble 2, the first half of function set makes the switch, and its second half
  /// begins the next byte.
  void conclude_on_start_up(Diagnosis& diagnosis, const Strobe& first, const Strobe& second,
                            std::ptrdiff_t pulses_before_text) const {
    constexpr unsigned kUnusedBits = 0x30;  // of function set's low half, on DB5 and DB4
    if (pulses_before_text % 2 != 0 || (second.db & kUnusedBits) != 0 ||
        !scene_.reading.sense.is_sensible()) {
      return;
    }
    diagnosis.add_garbling(
        {model::Rule::WakeUp, first.time, "the start-up lacks the single nibble 2",
         "the panel was in 8-bit mode when function set came in two halves, so every later byte "
         "is paired wrongly",
         "first send the single nibbles 3, 3, 3 and 2, with their waits", scene_.pins.labelled});
    diagnosis.show_meant(scene_.screen_of(scene_.reading.words));
  }
};

}  // namespace

std::unique_ptr<Detective> nibble_order(const Scene& scene) {
  return std::make_unique<NibbleOrder>(scene);
}

}  // namespace lcdbus::check
