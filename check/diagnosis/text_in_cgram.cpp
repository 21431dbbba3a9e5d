// After loading a glyph the address counter still points into CGRAM, and text goes there too.
#include <cctype>
#include <string>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class TextInCgram final : public Detective {
 public:
  using Detective::Detective;

  void see_change(const model::Change& change) override {
    constexpr std::size_t kFewestLetters = 3;
    constexpr std::size_t kLongestShown = 20;
    // A row of dots has five bits. Rows that all have stray upper bits are still rows.
    const bool glyph = change.kind == model::Change::Kind::Glyph;
    if (!glyph || change.byte < ' ' || change.byte > '}' || !after_dots_) {
      after_dots_ = glyph && change.byte < ' ';
      run_.clear();
      letters_ = 0;
      return;
    }
    if (run_.size() < kLongestShown) {
      run_ += static_cast<char>(change.byte);
    }
    letters_ += std::isalnum(change.byte) != 0 ? 1U : 0U;
    if (letters_ >= kFewestLetters && run_.size() > text_.size()) {
      time_ = text_.empty() ? change.time : time_;
      text_ = run_;
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    if (!text_.empty() && !diagnosis.is_garbled()) {
      diagnosis.add(
          {model::Rule::OffGlass, time_, "text went into the glyphs' memory",
           "\"" + text_ + "\" went into CGRAM, where it overwrites glyphs and does not show",
           "after loading a glyph, set the cursor or clear before printing"});
    }
  }

 private:
  bool after_dots_ = false;
  std::string run_;
  std::size_t letters_ = 0;
  std::string text_;  ///< the longest run
  model::Time time_{};
};

}  // namespace

std::unique_ptr<Detective> text_in_cgram(const Scene& scene) {
  return std::make_unique<TextInCgram>(scene);
}

}  // namespace lcdbus::check
