// A pin that is unknown (x) or floats (z) when the panel takes its level.
#include <fmt/core.h>

#include <bitset>
#include <map>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class UndrivenPin final : public Detective {
 public:
  using Detective::Detective;

  void see_levels(model::Time time, const Levels& before, const Levels& after) override {
    const std::uint16_t latched = scene_.latched(before, after);
    unknown_.add(time, latched & before.unknown);
    // The fall of E from a float is a write like any other.
    const bool e_let_go = (driven_ & before.floating & ~after.floating & e_) != 0;
    floating_.add(time, (latched & before.floating) | (e_let_go ? e_ : 0));
    latched_driven_ |= latched & ~unsigned{before.floating};
    if (const unsigned lapsed = after.unknown & ~unsigned{before.unknown} & driven_; lapsed != 0) {
      note_lapses(time, lapsed);
    }
    driven_ |= ~(unsigned{after.floating} | after.unknown);
    ever_floating_ |= after.floating;
    ++instants_;
  }

  void conclude(Diagnosis& diagnosis) override {
    add_pins_that_are_never_driven();
    if (unknown_.wires != 0) {
      diagnosis.add_garbling(
          {model::Rule::UnknownLevel, unknown_.first, said_of(unknown_.wires, "unknown (x)"),
           fmt::format("{} {} unknown (x) when the panel took {} level",
                       scene_.labels_with_signals(unknown_.wires),
                       is_one(unknown_.wires) ? "was" : "were",
                       is_one(unknown_.wires) ? "its" : "their"),
           "look for a register with no reset, a memory that was not loaded, or two drivers", true,
           unknown_.count});
    }
    if (floating_.wires != 0) {
      const bool open = (floating_.wires & ~latched_driven_ & ~(driven_ & e_)) != 0;
      const Suspicion suspicion{
          model::Rule::FloatingPin,
          floating_.first,
          said_of(floating_.wires, "not driven"),
          fmt::format("{} floated (z), and read high{}",
                      scene_.labels_with_signals(floating_.wires),
                      floating_.wires == scene_.mask("rw") ? ", so that writes became reads" : ""),
          floating_.wires == scene_.mask("rw") ? "drive R/W, or tie it to ground"
                                               : "connect the pin, and make it an output",
          open && scene_.pins.labelled,
          floating_.count};
      // A line that is let go for a 1, as with an open drain, is slow but right.
      if (open || (floating_.wires & e_) != 0) {
        diagnosis.add_garbling(suspicion, {model::Rule::AddressSetup, model::Rule::Contention});
        if (floating_.wires == scene_.mask("rw")) {
          diagnosis.show_meant(scene_.screen_of(scene_.reading.words));
        }
      } else {
        diagnosis.add(suspicion);
      }
    }
    for (const auto& [pin, time] : lapses_) {
      if ((scene_.mask(pin) & unknown_.wires) == 0) {
        diagnosis.note(
            fmt::format("First at {}, {} was unknown (x), and is taken to have kept its level.",
                        model::format_time(time), pin));
      }
    }
  }

 private:
  struct Sightings {
    std::uint16_t wires = 0;
    std::uint64_t count = 0;
    model::Time first{};

    void add(model::Time time, unsigned more) {
      if (more != 0) {
        first = count++ == 0 ? time : first;
        wires = static_cast<std::uint16_t>(wires | more);
      }
    }
  };

  static bool is_one(std::uint16_t wires) { return std::bitset<16>(wires).count() == 1; }

  [[nodiscard]] std::string said_of(std::uint16_t wires, const char* state) const {
    return fmt::format("{} {} {}", scene_.labels(wires), is_one(wires) ? "is" : "are", state);
  }

  void note_lapses(model::Time time, unsigned wires) {
    for (const Wire& wire : scene_.wiring.wires) {
      if (wire.role->level != nullptr && (wires & scene_.mask(wire.role->name)) != 0) {
        lapses_.emplace(wire.role->name, time);
      }
    }
  }

  /// A clock or a select that is never driven latches nothing. I2C and a UART idle on pull-ups.
  void add_pins_that_are_never_driven() {
    const bool pulled_up = is_i2c(scene_.wiring.link) || scene_.wiring.link == model::Link::Uart;
    const unsigned pacers = e_ | scene_.mask("scl") | scene_.mask("sck") | scene_.mask("csb") |
                            scene_.mask("ss_n") | scene_.mask("rx") | scene_.mask("sda");
    if (instants_ > 2 || scene_.wiring.wires.size() == 1) {
      unknown_.add({}, pacers & ~driven_ & ~ever_floating_);
      floating_.add({}, pulled_up ? 0 : pacers & ~driven_ & ever_floating_);
    }
  }

  const std::uint16_t e_ = scene_.mask("e");
  Sightings unknown_;
  Sightings floating_;
  unsigned driven_ = 0;  ///< these masks gather every wire that has ever been so
  unsigned latched_driven_ = 0;
  unsigned ever_floating_ = 0;
  std::uint64_t instants_ = 0;
  std::map<std::string_view, model::Time>
      lapses_;  ///< the first time that a control pin was x again
};

}  // namespace

std::unique_ptr<Detective> undriven_pin(const Scene& scene) {
  return std::make_unique<UndrivenPin>(scene);
}

}  // namespace lcdbus::check
