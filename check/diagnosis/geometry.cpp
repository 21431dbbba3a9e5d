#include "check/diagnosis/geometry.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <cmath>
#include <optional>

#include "check/pins/replay.hpp"

namespace lcdbus::check {
namespace {

constexpr std::size_t kLine = 40;
constexpr double kFiveVolts = 5;
constexpr const char* kChoose = "--panel chooses another.";

/// Where on the controller's lines the text went. The third and fourth rows of a glass continue the
/// first two, so a host jumps to their starts, and no word runs across them.
struct Usage {
  std::size_t width = 0;
  std::bitset<kLine> jumped_to;
  std::bitset<kLine> run_into;
  bool scrolls = false;
  int next = 0;
  bool in_word = false;

  void add(const model::Change& change) {
    scrolls = scrolls || change.kind == model::Change::Kind::Shift;
    const std::size_t place = change.address % 0x40U;
    if (change.kind != model::Change::Kind::Text || place >= kLine) {
      return;
    }
    if (change.address != next) {
      jumped_to.set(place);
    } else if (in_word && change.byte != ' ') {
      run_into.set(place);
    }
    next = change.address + 1;
    in_word = change.byte != ' ';
    width = in_word ? std::max(width, place + 1) : width;
  }

  [[nodiscard]] bool starts_a_row_at(std::size_t place) const {
    return jumped_to.test(place) && !run_into.test(place) && width > place && width <= 2 * place;
  }
};

/// What comes after the nibbles have fallen out of step is garbage, and counts only if there is
/// nothing else.
Usage usage_of(const Recording& recording, const Wiring& wiring, const model::Options& options) {
  model::Options with_findings = forgiving(options);
  with_findings.findings_per_rule = 1;
  model::Display display(*wiring.panel, wiring.link, with_findings);
  Usage all;
  std::optional<Usage> in_step;
  std::size_t seen = 0;
  display.on_change([&](const model::Change& change) {
    for (; !in_step && seen < display.findings().size(); ++seen) {
      if (display.findings()[seen].rule == model::Rule::NibblePhase) {
        in_step = all;
      }
    }
    all.add(change);
  });
  replay(recording, wiring, display);
  return in_step && in_step->width != 0 ? *in_step : all;
}

PanelGuess guess_st7032i(const Recording& recording, const Wiring& wiring,
                         const model::Options& options) {
  const auto misfit = [&](const char* name) {
    Wiring there = wiring;
    there.panel = model::find_panel(name);
    return std::abs(intended_screen(recording, there, options).contrast -
                    model::Screen::kNominalContrast);
  };
  const bool newhaven =
      options.supply_volts < kFiveVolts && misfit("nhd-c0216ciz") <= misfit("aqm1602");
  const model::Panel* panel = model::find_panel(newhaven ? "nhd-c0216ciz" : "aqm1602");
  return {panel, fmt::format("The panel is taken to be {}, whose glass suits the start-up best; {}",
                             panel->name, kChoose)};
}

bool is_st7032i(const Wiring& wiring) {
  return wiring.link == model::Link::I2c && wiring.panel->chip == model::Chip::St7032;
}

}  // namespace

void guess_supply(const Recording& recording, Wiring& wiring, model::Options& options) {
  const auto screen_at = [&](double volts) {
    model::Options tried = options;
    tried.supply_volts = volts;
    return intended_screen(recording, wiring, tried);
  };
  if (is_st7032i(wiring) && screen_at(3.3).why_invisible == "the booster is off" &&
      screen_at(kFiveVolts).visible) {
    options.supply_volts = kFiveVolts;
    wiring.notes.emplace_back(
        "The supply is taken to be 5 V, as the booster is left off. At 3.3 V the glass would be "
        "blank; --supply says which it is.");
  }
}

PanelGuess guess_panel(const Recording& recording, const Wiring& wiring,
                       const model::Options& options) {
  if (is_st7032i(wiring)) {
    return guess_st7032i(recording, wiring, options);
  }
  if (!has_link(*wiring.panel, model::Link::Parallel8)) {
    return {wiring.panel, fmt::format("The panel is taken to be {}, the one that has this link; {}",
                                      wiring.panel->name, kChoose)};
  }
  const Usage usage = usage_of(recording, wiring, options);
  const auto guess = [&](const std::string& size, const std::string& reason) {
    return PanelGuess{
        model::find_panel("hd44780-" + size),
        fmt::format("The panel is taken to be a {}, as {}; {}", size, reason, kChoose)};
  };
  if (usage.starts_a_row_at(20)) {
    return guess("20x4", "rows start 20 cells into the lines");
  }
  if (usage.width == 0) {
    return guess("16x2", "there is no text to tell its size");
  }
  if (usage.scrolls || usage.width <= 16) {
    return guess("16x2", usage.scrolls ? "scrolling text tells no width" : "the text fits one");
  }
  if (usage.starts_a_row_at(16)) {
    return guess("16x4", "rows start 16 cells into the lines");
  }
  return guess(usage.width <= 20 ? "20x2" : "40x2",
               fmt::format("the text reaches column {}, which a 16x2 does not show", usage.width));
}

}  // namespace lcdbus::check
