#include "check/diagnosis/geometry.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>

#include "check/pins/replay.hpp"

namespace lcdbus::check {
namespace {

constexpr std::size_t kLine = 40;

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

}  // namespace

PanelGuess guess_panel(const Recording& recording, const Wiring& wiring,
                       const model::Options& options) {
  constexpr const char* kChoose = "--panel chooses another.";
  if (!wiring.has("e")) {
    return {wiring.panel, fmt::format("The panel is taken to be {}, the one that has this link; {}",
                                      wiring.panel->name, kChoose)};
  }
  model::Display display(*wiring.panel, wiring.link, forgiving(options));
  Usage usage;
  display.on_change([&usage](const model::Change& change) { usage.add(change); });
  replay(recording, wiring, display);

  const auto guess = [&](const std::string& size, const std::string& reason) {
    return PanelGuess{
        model::find_panel("hd44780-" + size),
        fmt::format("The panel is taken to be a {}, as {}; {}", size, reason, kChoose)};
  };
  if (usage.starts_a_row_at(20)) {
    return guess("20x4", "rows start 20 cells into the lines");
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
