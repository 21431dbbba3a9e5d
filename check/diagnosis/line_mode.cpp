// Part of the glass is dark because function set chose one line.
#include <fmt/core.h>

#include <optional>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class LineMode final : public Detective {
 public:
  using Detective::Detective;

  void see_change(const model::Change& change) override {
    constexpr int kSecondLine = 0x40;
    if (change.kind != model::Change::Kind::Text || change.two_lines) {
      return;
    }
    first_ = first_.value_or(change.time);
    aimed_ = aimed_ || (change.address >= kSecondLine && change.byte != ' ');
    past_half_ =
        past_half_ || (change.address >= scene_.display.panel().columns / 2 && change.byte != ' ');
  }

  void conclude(Diagnosis& diagnosis) override {
    const model::Screen screen = scene_.display.screen();
    const bool split = screen.panel->layout == model::Layout::Split;
    const bool matters =
        aimed_ || (scene_.panel_given && (split ? past_half_ : screen.panel->rows > 1));
    if (!first_ || !matters || screen.two_lines || screen.driven.back().back() ||
        screen.font == model::Screen::Font::DoubleHeight || !scene_.has_start_up() ||
        diagnosis.is_garbled()) {
      return;
    }
    const std::string dark = split                    ? "the right half is"
                             : screen.panel->rows > 2 ? "the second and fourth rows are"
                                                      : "the second row is";
    diagnosis.add({model::Rule::LineMode, *first_, dark + " dark",
                   fmt::format("{} dark, because function set chose one line (N = 0){}", dark,
                               aimed_ ? "; text was written there" : ""),
                   std::string(split ? "this glass is wired as two lines of eight; " : "") +
                       "send 0x38, or on four wires 0x28"},
                  {model::Rule::InvalidAddress});
  }

 private:
  std::optional<model::Time> first_;  ///< text in one-line mode
  bool aimed_ = false;                ///< at the second line
  bool past_half_ = false;
};

}  // namespace

std::unique_ptr<Detective> line_mode(const Scene& scene) {
  return std::make_unique<LineMode>(scene);
}

}  // namespace lcdbus::check
