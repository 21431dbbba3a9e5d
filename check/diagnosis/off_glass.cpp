// Text goes to addresses that the glass never shows.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "check/diagnosis/code_spread.hpp"
#include "check/diagnosis/detective.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

class OffGlass final : public Detective {
 public:
  using Detective::Detective;

  void see_change(const model::Change& change) override {
    scrolls_ = scrolls_ || change.kind == model::Change::Kind::Shift;
    if (change.kind == model::Change::Kind::Text && change.byte != ' ') {
      codes_.add(change.byte);
      written_.try_emplace(change.address, change);
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    const model::Screen screen = scene_.display.screen();
    // A host that scrolls means to write outside the window, even if the file ends too soon to show
    // it. A dark row is another matter, and before the start-up the address is not known.
    if (scrolls_ || !codes_.is_text() || !screen.driven.back().back() || diagnosis.is_garbled() ||
        !(scene_.has_start_up() || scene_.options.initialised)) {
      return;
    }
    for (const auto& row : screen.addresses) {
      std::for_each(row.begin(), row.end(),
                    [this](std::uint8_t address) { written_.erase(address); });
    }
    if (written_.empty()) {
      return;
    }
    std::string text;
    for (const auto& [address, change] : written_) {
      text += model::code_text(change.byte, screen.panel->rom);
    }
    const model::Change& first = written_.begin()->second;
    const std::string what = counted(written_.size(), "character");
    diagnosis.add(
        {model::Rule::OffGlass, first.time, what + " never came into view",
         fmt::format("{}, \"{}\", went to addresses from {:#04x} that this {}x{} does not show",
                     what, text, first.address, screen.panel->columns, screen.panel->rows),
         "text does not wrap at the end of a row; set the address of the next, " +
             second_row(screen)});
  }

 private:
  static std::string second_row(const model::Screen& screen) {
    return screen.panel->layout == model::Layout::Split ? "0x40 for the right half"
           : screen.panel->rows > 1                     ? "0x40 for the second"
                                                        : "or scroll";
  }

  std::map<std::uint8_t, model::Change> written_;  ///< the first at each address
  CodeSpread codes_;
  bool scrolls_ = false;
};

}  // namespace

std::unique_ptr<Detective> off_glass(const Scene& scene) {
  return std::make_unique<OffGlass>(scene);
}

}  // namespace lcdbus::check
