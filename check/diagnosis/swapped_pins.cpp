// The traffic makes sense with the pins in another order. The search for the pins has found it.
#include <fmt/core.h>

#include <algorithm>
#include <bitset>

#include "check/diagnosis/detective.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

class SwappedPins final : public Detective {
 public:
  using Detective::Detective;

  void conclude(Diagnosis& diagnosis) override {
    constexpr double kBeyondDoubt = 15;  // bits
    if (!scene_.pins.meant || diagnosis.is_explained()) {
      return;
    }
    Wiring meant = *scene_.pins.meant;
    meant.panel = &scene_.display.panel();
    if (!(meant.backpack.order == scene_.wiring.backpack.order)) {
      return conclude_on_the_port(diagnosis, meant);
    }
    const std::string fault = describe(meant);
    diagnosis.add_garbling(
        {model::Rule::SwappedPins, scene_.first_write(), fault,
         fault + ": the traffic makes sense only when that is undone",
         "check these wires and their pin numbers; if only the probes or the names are crossed, "
         "pass " +
             map_option(meant, scene_.signals),
         scene_.pins.swap_margin >= kBeyondDoubt && scene_.pins.sense.starts},
        upset_rules(meant));
    diagnosis.show_meant(intended_screen(scene_.recording, meant, scene_.options));
  }

 private:
  void conclude_on_the_port(Diagnosis& diagnosis, const Wiring& meant) const {
    diagnosis.add_garbling(
        {model::Rule::SwappedPins, scene_.first_write(),
         "the host has another pin order than the backpack",
         fmt::format("the traffic makes sense in the order '{}', and the backpack's is '{}'",
                     name(meant.backpack.order), name(scene_.wiring.backpack.order)),
         "give the host's library the pin order of the board", scene_.pins.sense.starts},
        {model::Rule::AddressSetup, model::Rule::AddressHold, model::Rule::DataSetup,
         model::Rule::DataHold, model::Rule::Contention});
    diagnosis.show_meant(intended_screen(scene_.recording, meant, scene_.options));
  }

  [[nodiscard]] bool keeps(const Wiring& meant, const std::string& pin,
                           const std::string& from) const {
    const Line* line = meant.line(pin);
    return line != nullptr && spell(*line) == spell(*scene_.wiring.line(from));
  }

  /// The rules that may be broken only because the pins are not where they should be.
  [[nodiscard]] std::vector<model::Rule> upset_rules(const Wiring& meant) const {
    using model::Rule;
    if (!scene_.is_parallel() || !keeps(meant, "e", "e")) {
      return {Rule::AddressSetup, Rule::AddressHold, Rule::DataSetup,   Rule::DataHold,
              Rule::EPulse,       Rule::ECycle,      Rule::ClockPeriod, Rule::ClockHigh,
              Rule::ClockLow,     Rule::SelectSetup, Rule::SelectHold,  Rule::SpiMode,
              Rule::StartStop,    Rule::I2cAddress};
    }
    if (!keeps(meant, "rs", "rs") || (scene_.wiring.has("rw") && !keeps(meant, "rw", "rw"))) {
      return {Rule::AddressSetup, Rule::AddressHold, Rule::Contention};
    }
    return {};
  }

  [[nodiscard]] std::string describe(const Wiring& meant) const {
    std::uint16_t moved = 0;
    for (const Wire& wire : scene_.wiring.wires) {
      const std::string pin(wire.role->name);
      if (meant.has(pin) && !keeps(meant, pin, pin)) {
        moved |= scene_.mask(pin);
      }
    }
    const std::size_t count = std::bitset<16>(moved).count();
    const auto is_inverted = [&](const Wire& wire) {
      const Line* line = meant.line(wire.role->name);
      return line != nullptr && line->inverted != wire.line.inverted;
    };
    if (std::any_of(scene_.wiring.wires.begin(), scene_.wiring.wires.end(), is_inverted)) {
      return count == 1 ? scene_.labels(moved) + " is inverted" : "the data lines are inverted";
    }
    if (count <= 2) {
      return scene_.labels(moved) + (count == 2 ? " are swapped" : " is on the wrong wire");
    }
    const auto top_is_from = [&](int bit) {
      return scene_.wiring.has(data_pin(bit)) && keeps(meant, "db7", data_pin(bit));
    };
    if (count == 8 && top_is_from(3)) {
      return scene_.recording.is_dead(*scene_.wiring.line("db6"))
                 ? "the nibbles are on DB0 to DB3, and belong on DB4 to DB7"
                 : "DB0 to DB3 are swapped with DB4 to DB7";
    }
    const bool reversed = (count == 8 && top_is_from(0) && keeps(meant, "db6", "db1")) ||
                          (count == 4 && top_is_from(4) && keeps(meant, "db6", "db5"));
    return scene_.labels(moved) + (reversed ? " are reversed" : " are mixed up");
  }
};

}  // namespace

std::unique_ptr<Detective> swapped_pins(const Scene& scene) {
  return std::make_unique<SwappedPins>(scene);
}

}  // namespace lcdbus::check
