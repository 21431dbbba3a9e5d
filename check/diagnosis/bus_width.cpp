// The host and the controller disagree on whether a byte takes one pulse of E or two.
#include <fmt/core.h>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class BusWidth final : public Detective {
 public:
  using Detective::Detective;

  void conclude(Diagnosis& diagnosis) override {
    if (diagnosis.is_explained() || !(scene_.has_start_up() || scene_.options.initialised) ||
        scene_.strobes.empty()) {
      return;
    }
    const Framing framing = scene_.reading.framing;
    const Modes modes = follow_modes();
    // With four lines, no host can be right in 8-bit mode.
    const bool right_in_eight = framing == Framing::Bytes;
    const std::size_t wrong = right_in_eight ? modes.in_four : modes.in_eight;
    if (wrong < 2 || 2 * wrong <= modes.in_four + modes.in_eight ||
        (scene_.reading.sense.score <= 0 && data_lines(scene_.wiring) == 8)) {
      return;
    }
    Suspicion suspicion{model::Rule::BusWidth, modes.chosen_at, "", "", ""};
    if (framing == Framing::Bytes) {
      suspicion.summary = "the host sends 8 bits to a panel that it has set to 4";
      suspicion.message = fmt::format(
          "function set {:#04x} chose 4 bits, but the host goes on with a byte in each pulse of E",
          modes.function_set);
      suspicion.hint = "with all eight lines, send 0x38";
    } else if (framing == Framing::Halves) {
      suspicion.summary = "the host sends 8 bits on 4 wires";
      suspicion.message = "the host sends a byte in each pulse of E, but only DB4 to DB7 carry it";
      suspicion.hint =
          "wire DB0 to DB3 too, or send the nibbles 3, 3, 3, 2 and then each byte in two halves";
    } else {
      suspicion.summary = "the host sends nibbles to a panel that is in 8-bit mode";
      suspicion.message =
          "the host sends each byte in two halves, but its last function set chose 8 bits";
      suspicion.hint = "end the wake-ups with the single nibble 2, and then send 0x28, not 0x38";
    }
    suspicion.certain =
        scene_.reading.sense.is_sensible() && scene_.pins.labelled && framing != Framing::Halves;
    diagnosis.add_garbling(suspicion);
    if (framing != Framing::Halves) {
      diagnosis.show_meant(scene_.screen_of(scene_.reading.words));
    }
  }

 private:
  /// How many pulses with RS high come in each mode of the controller.
  struct Modes {
    std::size_t in_four = 0;
    std::size_t in_eight = 0;
    std::uint8_t function_set = 0;  ///< the last
    model::Time chosen_at{};
  };

  [[nodiscard]] Modes follow_modes() const {
    Modes modes{0, 0, 0, scene_.first_write()};
    bool four = scene_.options.initialised && scene_.wiring.link != model::Link::Parallel8;
    const Strobe* first_half = nullptr;
    for (const Strobe& strobe : scene_.strobes) {
      (four ? modes.in_four : modes.in_eight) += strobe.rs ? 1 : 0;
      if (four && first_half == nullptr) {
        first_half = &strobe;
        continue;
      }
      const Strobe& head = four ? *first_half : strobe;
      first_half = nullptr;
      if (!strobe.rs && head.db >> 5U == 1 && four != (head.db >> 4U == 2)) {
        four = !four;
        modes.function_set = head.db;
        modes.chosen_at = strobe.time;
      }
    }
    return modes;
  }
};

}  // namespace

std::unique_ptr<Detective> bus_width(const Scene& scene) {
  return std::make_unique<BusWidth>(scene);
}

}  // namespace lcdbus::check
