// UTF-8 goes to the panel byte by byte, and each byte shows as a character of its ROM.
#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "check/diagnosis/detective.hpp"
#include "check/joined.hpp"
#include "lcdbus/model/render.hpp"

namespace lcdbus::check {
namespace {

class TextEncoding final : public Detective {
 public:
  using Detective::Detective;

  void see_change(const model::Change& change) override {
    if (change.kind != model::Change::Kind::Text) {
      return;
    }
    const std::uint8_t byte = change.byte;
    if (!sequence_.empty() && byte >> 6U == 2) {
      sequence_ += static_cast<char>(byte);
      return finish_if_whole();
    }
    strays_ += sequence_.size();
    sequence_.clear();
    // Latin, Greek, Cyrillic and their neighbours; punctuation, symbols and CJK; emoji.
    if ((byte >= 0xC2 && byte <= 0xD8) || (byte >= 0xE0 && byte <= 0xE9) || byte == 0xF0) {
      sequence_ = std::string(1, static_cast<char>(byte));
      began_ = change.time;
    } else if (byte >= 0x80 && byte != 0xDF && byte != 0xFF) {
      ++strays_;
    } else {
      letters_ += byte > ' ' && byte < 0x7F ? 1 : 0;
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    // Two of the ROM's katakana can look like UTF-8 too, but seldom without a stray one near.
    if (!first_ || diagnosis.is_garbled() || 8 * strays_ > characters_ ||
        (letters_ < 2 && characters_ < 3)) {
      return;
    }
    std::string shown;
    for (const char byte : *first_) {
      shown += model::code_text(static_cast<std::uint8_t>(byte), scene_.display.panel().rom);
    }
    diagnosis.add(
        {model::Rule::TextEncoding, first_at_, "the text is raw UTF-8",
         fmt::format(
             "the bytes {} are \"{}\" in UTF-8, but show as \"{}\"",
             joined(std::vector<std::uint8_t>(first_->begin(), first_->end()), " ", "{:02X}"),
             *first_, shown),
         "send the ROM's own code for the character, or a custom glyph; the driver's print_utf8 "
         "does both",
         false, characters_});
  }

 private:
  void finish_if_whole() {
    const auto lead = static_cast<std::uint8_t>(sequence_.front());
    if (sequence_.size() == (lead >= 0xF0 ? 4U : lead >= 0xE0 ? 3U : 2U)) {
      if (characters_++ == 0) {
        first_ = sequence_;
        first_at_ = began_;
      }
      sequence_.clear();
    }
  }

  std::string sequence_;  ///< the bytes so far of what may be one character
  model::Time began_{};
  std::optional<std::string> first_;
  model::Time first_at_{};
  std::uint64_t characters_ = 0;
  std::uint64_t strays_ = 0;   ///< bytes beyond ASCII that are no part of one
  std::uint64_t letters_ = 0;  ///< of ASCII
};

}  // namespace

std::unique_ptr<Detective> text_encoding(const Scene& scene) {
  return std::make_unique<TextEncoding>(scene);
}

}  // namespace lcdbus::check
