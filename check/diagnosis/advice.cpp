#include "check/diagnosis/advice.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

bool starts_late(const Scene& scene) {
  return !scene.has_start_up() && !scene.options.initialised && !scene.is_beyond_the_search();
}

/// Tries the start of the file as if the supply came up at its time zero.
std::string about_power_on(const Scene& scene) {
  constexpr std::size_t kChangesToTry = 20'000;
  model::Options options = scene.options;
  options.power_on = model::Time{0};
  options.waived.clear();
  model::Display display(scene.display.panel(), scene.wiring.link, options);
  replay(scene.recording, scene.wiring, display, kChangesToTry);
  for (const model::Finding& finding : display.findings()) {
    if (finding.rule == model::Rule::PowerOn && finding.time >= model::Time{0}) {
      return "Power-on was not checked. If the supply comes up at time 0, --power-on 0ns finds "
             "that " +
             finding.message + ".";
    }
  }
  return "";
}

/// What the host meant is known only for the opening, and helps only if something went wrong there.
bool opening_has_a_fault(const Scene& scene, const Report& report) {
  return starts_late(scene) ||
         std::any_of(report.findings.begin(), report.findings.end(), [&](const auto& finding) {
           const auto is_its = [&](const Cause& cause) { return cause.rule == finding.rule; };
           return finding.time <= scene.opening.until &&
                  (finding.severity == model::Severity::Error ||
                   std::any_of(report.causes.begin(), report.causes.end(), is_its));
         });
}

void add_meant_screen(const Scene& scene, Diagnosis& diagnosis) {
  if (!diagnosis.is_explained() && (diagnosis.is_garbled() || starts_late(scene))) {
    if (!scene.is_hd44780()) {
      model::Options options = scene.options;
      options.initialised = options.initialised || starts_late(scene);
      Wiring wiring = scene.wiring;
      wiring.panel = &scene.display.panel();
      diagnosis.show_meant(intended_screen(scene.recording, wiring, options));
    } else if (scene.reading.sense.has_few_oddities() && scene.reading.framing != Framing::Halves) {
      diagnosis.show_meant(scene.screen_of(scene.reading.words));
    }
  }
  const std::optional<model::Screen>& meant = diagnosis.meant();
  const bool whole =
      scene.recording.is_whole(scene.wiring.nets()) && scene.opening.until == model::Time::max();
  if (meant && model::has_text(*meant) && meant->codes != scene.display.screen().codes &&
      (whole || opening_has_a_fault(scene, diagnosis.report()))) {
    const char* const who = !whole                           ? "Early in the file, the host"
                            : diagnosis.report().screen_time ? "At the end, the host"
                                                             : "The host";
    diagnosis.report().asides.push_back(
        {"meant_rows", std::string(who) + " meant to show", {*meant}});
  }
}

}  // namespace

void add_advice(const Scene& scene, Diagnosis& diagnosis) {
  Report& report = diagnosis.report();
  const model::Options& options = scene.options;
  add_meant_screen(scene, diagnosis);
  if (options.ignore_timing) {
    report.unchecked.emplace_back("timing");
  } else if (!options.power_on && !options.initialised) {
    report.unchecked.emplace_back("power-on");
  }
  if (!options.waived.empty()) {
    report.unchecked.emplace_back("what is waived");
  }
  if (scene.is_beyond_the_search()) {
    diagnosis.note(
        "The search read only the start of the file, where the bus is busy with other devices. So "
        "the pin order is not known, and no cause was looked for.");
  }
  if (diagnosis.is_explained()) {
    return;
  }
  if (report.bytes.written == 0 && report.chip == model::Chip::PicBridge &&
      report.link == model::Link::I2c && !report.findings.empty()) {
    return diagnosis.note(
        "No byte reached the panel. If it has stored another address, pass --address.");
  }
  if (report.bytes.written == 0) {
    return diagnosis.note(
        "No byte reached the panel. Is the capture long enough, are the pins the right ones, and "
        "is none inverted?");
  }
  if (starts_late(scene)) {
    report.causes.insert(report.causes.begin(),
                         {std::nullopt, "the file has no start-up (see --initialised)", true});
    diagnosis.note(
        "There is no function set. If the capture starts after the initialisation, pass "
        "--initialised.");
  } else if (!options.ignore_timing && !options.power_on && !options.initialised) {
    if (std::string note = about_power_on(scene); !note.empty()) {
      return diagnosis.note(std::move(note));
    }
  }
  if (report.screen.why_invisible == "the display is off" && !diagnosis.is_garbled()) {
    return diagnosis.note(scene.wiring.panel->chip == model::Chip::PicBridge
                              ? "The bytes 0xFE, 0x41 turn the display on."
                              : "The instruction 0x0C turns the display on.");
  }
  if (report.findings.empty() && report.screen.visible && model::has_text(report.screen)) {
    diagnosis.note(scene.is_hd44780() ? "If the real glass is blank, look at V0 (contrast) and "
                                        "the supply; no waveform shows them."
                                      : "If the real glass is blank, look at the supply and the "
                                        "ground; no waveform shows them.");
  }
}

}  // namespace lcdbus::check
