#include "check/diagnosis/scene.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "check/joined.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

bool is_driven_low(const Levels& levels, std::uint16_t wire) {
  return ((levels.high | levels.floating | levels.unknown) & wire) == 0;
}

}  // namespace

Scene::Scene(const FoundPins& found, const model::Display& panel, const model::Options& chosen,
             bool panel_was_given)
    : pins(found.choice.best),
      wiring(pins.wiring),
      recording(*found.recording),
      signals(found.waveform->signals()),
      display(panel),
      options(chosen),
      panel_given(panel_was_given),
      opening(found.opening),
      strobes(found.opening.strobes),
      rw_(mask("rw")),
      select_(mask("csb") | mask("ss_n")),
      address_(mask("rs") | rw_),
      data_(mask("si") | mask("sdi")),
      parallel_(wiring.has("e")) {
  strobe_ = parallel_ ? mask("e") : select_ != 0 ? mask("scl") | mask("sck") : 0;
  strobes.erase(strobes.begin(),
                std::find_if(strobes.begin(), strobes.end(),
                             [&](const Strobe& each) { return each.time > wiring.starts_at; }));
  reading = read_traffic(strobes, data_lines(wiring));
  if (parallel_) {
    for (int bit = reading.framing == Framing::Bytes ? 0 : 4; bit < 8; ++bit) {
      data_ |= mask(data_pin(bit));
    }
  }
}

std::uint16_t Scene::mask(std::string_view pin) const {
  for (std::size_t at = 0; at < wiring.wires.size(); ++at) {
    if (wiring.wires[at].role->name == pin) {
      return static_cast<std::uint16_t>(1U << at);
    }
  }
  return 0;
}

const Wire& Scene::wire(std::uint16_t bit) const {
  return *std::find_if(wiring.wires.begin(), wiring.wires.end(),
                       [&](const Wire& each) { return mask(each.role->name) == bit; });
}

std::uint16_t Scene::latched(const Levels& before, const Levels& after) const {
  if (!parallel_) {
    const bool rises = is_driven_low(before, strobe_) && (after.high & strobe_) != 0;
    return rises && is_driven_low(before, select_) ? address_ | data_ : 0;
  }
  if ((before.high & strobe_) == 0 || !is_driven_low(after, strobe_)) {
    return 0;
  }
  return (before.high & rw_) != 0 ? address_ : address_ | data_;
}

std::string Scene::labels(std::uint16_t wires) const {
  std::vector<std::string> names;
  for (const Wire& wire : wiring.wires) {
    if ((mask(wire.role->name) & wires) != 0) {
      names.push_back(pin_label(wire.role->name));
    }
  }
  std::sort(names.begin(), names.end());
  if (parallel_ && wires == data_) {
    return names.front() + " to " + names.back();
  }
  const std::string last = names.back();
  names.pop_back();
  return names.empty() ? last : fmt::format("{} and {}", joined(names, ", "), last);
}

std::string Scene::labels_with_signals(std::uint16_t wires) const {
  for (const Wire& wire : wiring.wires) {
    if (mask(wire.role->name) == wires) {
      return pins.labelled ? fmt::format("{} ({})", labels(wires), spell(wire.line))
                           : fmt::format("{} (probably {})", spell(wire.line), labels(wires));
    }
  }
  return labels(wires);
}

unsigned Scene::i2c_address() const {
  return has_backpack()                                 ? wiring.backpack.address
         : wiring.panel->chip == model::Chip::PicBridge ? options.bridge.i2c_address
                                                        : model::kSt7032Address;
}

bool Scene::is_beyond_the_search() const {
  return !opening.transfers.empty() && !recording.is_whole(wiring.nets()) &&
         !calls(opening.transfers, i2c_address());
}

bool Scene::has_start_up() const {
  if (wiring.panel->chip == model::Chip::PicBridge) {
    return !options.initialised;
  }
  return pins.sense.starts || (!strobes.empty() && !strobes[0].rs && strobes[0].db >> 5U == 1);
}

bool Scene::has_findings(model::Rule rule, model::Severity severity) const {
  const std::vector<model::Tally> tallies = display.tallies();
  return std::any_of(tallies.begin(), tallies.end(), [=](const model::Tally& tally) {
    return tally.rule == rule && tally.severity == severity;
  });
}

model::Time Scene::first_write() const {
  return strobes.empty() ? model::Time{} : strobes.front().time;
}

model::Screen Scene::screen_of(const std::vector<Word>& words) const {
  constexpr std::uint8_t kEightBits = 0x10;
  model::Options ideal = forgiving(options);
  ideal.initialised = true;
  model::Display copy(display.panel(), model::Link::Parallel8, ideal);
  return last_text(copy, [&] {
    model::Pins levels;
    model::Time now{};
    for (const Word& word : words) {
      levels.rs = word.rs;
      levels.db = !word.rs && word.byte >> 5U == 1 ? word.byte | kEightBits : word.byte;
      for (const bool e : {false, !word.lone, false}) {
        levels.e = e;
        copy.set_pins(++now, levels);
      }
    }
  });
}

}  // namespace lcdbus::check
