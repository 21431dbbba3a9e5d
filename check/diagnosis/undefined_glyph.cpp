// A code under 16 shows a custom glyph. If that was never loaded, it was not meant as one.
#include <fmt/core.h>

#include <bitset>
#include <map>
#include <vector>

#include "check/diagnosis/code_spread.hpp"
#include "check/diagnosis/detective.hpp"
#include "check/joined.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

class UndefinedGlyph final : public Detective {
 public:
  using Detective::Detective;

  void see_change(const model::Change& change) override {
    if (change.kind == model::Change::Kind::Glyph) {
      loaded_.set(change.address / (change.font == model::Screen::Font::Dots5x10 ? 16U : 8U));
    } else if (change.kind == model::Change::Kind::Text) {
      codes_.add(change.byte);
      line_ends_ = line_ends_ || (last_ == '\r' && change.byte == '\n');
      last_ = change.byte;
      if (model::custom_slot(change.byte, change.font)) {
        used_.try_emplace(change.byte, change);
      }
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    if (diagnosis.is_garbled() || (!codes_.is_text() && !line_ends_)) {
      return;
    }
    std::vector<std::string> names;
    model::Time first = model::Time::max();
    bool controls = false;
    for (const auto& [code, change] : used_) {
      const bool is_line_end = code == '\r' || code == '\n';
      // A capture that starts late has missed the loading.
      if (!loaded_.test(static_cast<std::size_t>(*model::custom_slot(code, change.font))) &&
          (is_line_end || scene_.has_start_up())) {
        names.insert(code == '\r' ? names.begin() : names.end(), name_of(code));
        first = std::min(first, change.time);
        controls = controls || is_line_end || code == '\t' || code == '\b' || code == 0;
      }
    }
    if (names.empty()) {
      return;
    }
    const std::string codes = joined(names, names.size() == 2 ? " and " : ", ");
    const bool one = names.size() == 1;
    diagnosis.add(
        {model::Rule::UndefinedGlyph, first, codes + (one ? " shows" : " show") + " as random dots",
         codes + (one ? " selects a custom glyph that was" : " select custom glyphs that were") +
             " never loaded",
         controls ? "the panel has no control codes: use print, not println, leave out a string's "
                    "closing zero, and move by setting the address"
                  : "load the glyph into CGRAM; until then its dots are random"});
  }

 private:
  static std::string name_of(std::uint8_t code) {
    const char* name = code == '\r'   ? "CR"
                       : code == '\n' ? "LF"
                       : code == '\t' ? "TAB"
                       : code == 0    ? "NUL"
                                      : nullptr;
    return name != nullptr ? fmt::format("{} (0x{:02X})", name, code)
                           : fmt::format("code 0x{:02X}", code);
  }

  std::bitset<8> loaded_;
  CodeSpread codes_;
  std::map<std::uint8_t, model::Change> used_;  ///< the first of each code
  std::uint8_t last_ = 0;
  bool line_ends_ = false;
};

}  // namespace

std::unique_ptr<Detective> undefined_glyph(const Scene& scene) {
  return std::make_unique<UndefinedGlyph>(scene);
}

}  // namespace lcdbus::check
