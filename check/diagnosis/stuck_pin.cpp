// A pin that never moves, in traffic that makes sense only if it should.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <set>

#include "check/diagnosis/detective.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

class StuckPin final : public Detective {
 public:
  using Detective::Detective;

  void see_levels(model::Time time, const Levels& before, const Levels& after) override {
    const unsigned known =
        ~(unsigned{before.unknown} | before.floating | after.unknown | after.floating);
    const unsigned moved = (unsigned{before.high} ^ after.high) & known;
    moved_ |= moved;
    high_ = after.high;
    if ((moved & e_) != 0) {
      ++edges_of_e_;
      last_edge_of_e_ = time;
      moves_since_ = 0;
    } else if (moved != 0) {
      ++moves_since_;
    }
    const unsigned latched = scene_.latched(before, after);
    latched_high_ |= latched & before.high;
    latched_low_ |= latched & ~unsigned{before.high};
  }

  void see_byte(const model::Transaction& transaction) override {
    if (!scene_.is_parallel() && serial_words_.size() < Sampler::kWritesToSearchBy) {
      serial_words_.push_back(
          {transaction.byte, transaction.kind == model::Transaction::Kind::Data});
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    if (diagnosis.is_explained()) {
      return;
    }
    if (!scene_.is_parallel()) {
      conclude_on_serial(diagnosis);
    } else if (scene_.strobes.empty()) {
      conclude_on_e(diagnosis);
    } else {
      conclude_on_latched_pins(diagnosis);
    }
  }

 private:
  static constexpr std::size_t kFewestWrites = 8;
  static constexpr double kBeyondDoubt = 15;  // bits

  void report(Diagnosis& diagnosis, std::uint16_t wires, const char* reason, bool certain) const {
    const bool one = std::bitset<16>(wires).count() == 1;
    const unsigned high = ((latched_high_ | latched_low_) & wires) != 0 ? latched_high_ : high_;
    const char* level = (high & wires) == wires ? " high" : (high & wires) == 0 ? " low" : "";
    if (const std::vector<std::string> dead =
            one ? dead_channels(wires) : std::vector<std::string>{};
        !dead.empty()) {
      return diagnosis.add_garbling(
          {model::Rule::StuckPin, scene_.first_write(), scene_.labels(wires) + " is stuck",
           fmt::format("{} is stuck: {}. It is one of {}; the screen is for the first",
                       scene_.labels(wires), reason, listing(dead)),
           kHint},
          {model::Rule::Contention});
    }
    diagnosis.add_garbling(
        {model::Rule::StuckPin, scene_.first_write(),
         fmt::format("{} {} stuck{}", scene_.labels(wires), one ? "is" : "are", level),
         fmt::format("{} {} stuck{}: {}", scene_.labels_with_signals(wires), one ? "is" : "are",
                     level, reason),
         kHint, certain && scene_.pins.labelled},
        {model::Rule::Contention});
  }

  /// Where no name tells, any channel that never moves could be the pin. The chosen one is first.
  /// There are none if they all have the same level.
  [[nodiscard]] std::vector<std::string> dead_channels(std::uint16_t pin) const {
    const Line& chosen = scene_.wire(pin).line;
    std::vector<std::string> names;
    std::set<Level> levels;
    const auto add = [&](const Line& line) {
      const std::vector<Edge> edges = scene_.recording.edges(line, 2);
      if (!edges.empty() && scene_.recording.is_dead(line)) {
        levels.insert(edges.back().level);
        constexpr std::array kLevels{"low", "high", "z", "x"};
        names.push_back(fmt::format("{} ({})", spell(line),
                                    kLevels.at(static_cast<std::size_t>(edges.back().level))));
      }
    };
    if (scene_.pins.labelled || chosen.signal == nullptr) {
      return names;
    }
    add(chosen);
    for (const Signal& signal : scene_.signals) {
      const bool sibling = chosen.signal->width == 1
                               ? signal.width == 1 && signal.scope == chosen.signal->scope
                               : &signal == chosen.signal;
      for (int bit = 0; sibling && bit < std::min(signal.width, 64); ++bit) {
        if (const Line line{&signal, bit};
            scene_.recording.has(line) && !scene_.wiring.uses(line)) {
          add(line);
        }
      }
    }
    return levels.size() > 1 ? names : std::vector<std::string>{};
  }

  void conclude_on_e(Diagnosis& diagnosis) const {
    constexpr std::uint64_t kBusyBus = 3;
    if (moves_since_ < kBusyBus || edges_of_e_ > 1) {
      return;
    }
    if (edges_of_e_ == 0 || (high_ & e_) == 0) {
      return report(diagnosis, e_, "it never pulses, though the other pins move",
                    is_plainly_named(scene_.wiring) && moves_since_ >= kFewestWrites);
    }
    diagnosis.add_garbling(
        {model::Rule::StuckPin, last_edge_of_e_, "E is stuck high",
         scene_.labels_with_signals(e_) + " rose once and never fell, though the other pins move",
         "the panel takes a byte as E falls; lower E after each", true},
        {model::Rule::AddressSetup});
  }

  void conclude_on_latched_pins(Diagnosis& diagnosis) const {
    const Reading& reading = scene_.reading;
    const std::uint16_t rw = scene_.mask("rw");
    if (rw != 0 && (latched_low_ & rw) == 0 && reading.sense.is_sensible()) {
      report(diagnosis, rw, "every write became a read", reading.sense.starts);
      return diagnosis.show_meant(scene_.screen_of(reading.words));
    }
    std::uint16_t wires = reading.stuck_rs ? scene_.mask("rs") : 0;
    for (int bit = 0; bit < 8; ++bit) {
      if ((reading.stuck_lines >> bit & 1) != 0) {
        wires |= scene_.mask(data_pin(bit));
      }
    }
    // With most lines dead there is nothing left to read, but the host seems to send 0x00.
    const auto still = static_cast<std::uint16_t>(scene_.data() & ~(latched_high_ & latched_low_));
    if (!scene_.has_start_up() && scene_.strobes.size() >= kFewestWrites &&
        reading.sense.score < 0 &&
        2 * std::bitset<16>(still).count() > std::bitset<16>(scene_.data()).count() &&
        scene_.has_findings(model::Rule::Reserved, model::Severity::Warning)) {
      return report(diagnosis, still, "they never move; is the bus declared with its full width?",
                    false);
    }
    // The reading knows only the start of a long file.
    if (wires == 0 || (wires & latched_high_ & latched_low_) != 0 ||
        !reading.sense.has_few_oddities() || reading.sense.score <= 0) {
      return;
    }
    report(diagnosis, wires, "it never moves, and the traffic makes sense only if it should",
           reading.stuck_margin >= kBeyondDoubt && reading.sense.starts);
    if (reading.stuck_rs) {
      diagnosis.show_meant(
          scene_.screen_of(likeliest(reading.words, dialect_of(reading.framing), {0, true})));
    }
  }

  void conclude_on_serial(Diagnosis& diagnosis) const {
    constexpr std::uint64_t kEdgesOfAByte = 16;
    if (moves_since_ < kEdgesOfAByte / 2) {
      return;
    }
    const bool heard = scene_.display.byte_count().written != 0;
    for (const Wire& wire : scene_.wiring.wires) {
      const std::uint16_t mask = scene_.mask(wire.role->name);
      if (wire.role->optional || (moved_ & mask) != 0 || is_i2c(scene_.wiring.link)) {
        continue;
      }
      if (wire.role->name == "rs" ? rs_should_move()
          : mask == scene_.data() ? serial_words_.size() > 2
                                  : !heard) {
        return report(diagnosis, mask, "it never moves, though the other pins do", false);
      }
    }
  }

  [[nodiscard]] bool rs_should_move() const {
    return sense_of(serial_words_, Dialect::St7032, {0, true}).score >
           sense_of(serial_words_, Dialect::St7032).score + kBeyondDoubt;
  }

  static constexpr const char* kHint =
      "look for a short or an open wire, a wrong pin number, or a pin that another function has "
      "claimed";

  const std::uint16_t e_ = scene_.mask("e");
  unsigned moved_ = 0;
  unsigned high_ = 0;
  unsigned latched_high_ = 0;
  unsigned latched_low_ = 0;
  std::uint64_t edges_of_e_ = 0;
  model::Time last_edge_of_e_{};
  std::uint64_t moves_since_ = 0;  ///< of the other pins
  std::vector<Word> serial_words_;
};

}  // namespace

std::unique_ptr<Detective> stuck_pin(const Scene& scene) {
  return std::make_unique<StuckPin>(scene);
}

}  // namespace lcdbus::check
