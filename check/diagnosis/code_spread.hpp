// Tells text from a test that sends codes from all over the ROM, and means every one of them.
#pragma once

#include <cstdint>

namespace lcdbus::check {

class CodeSpread {
 public:
  void add(std::uint8_t code) {
    const bool blank =
        (code >= 0x10 && code < ' ') || (code >= 0x80 && code < 0xA0) || code == 0xFE;
    const bool usual = code < 0x80 || code == kDegree || code == kBlock;
    all_ += code != ' ' ? 1 : 0;
    foreign_ += usual ? 0 : 1;
    has_blanks_ = has_blanks_ || blank;
  }

  [[nodiscard]] bool is_text() const { return !has_blanks_ && 5 * foreign_ < all_; }

 private:
  static constexpr std::uint8_t kDegree = 0xDF;
  static constexpr std::uint8_t kBlock = 0xFF;

  std::uint64_t all_ = 0;
  std::uint64_t foreign_ = 0;
  bool has_blanks_ = false;  ///< codes that the ROM has no character for
};

}  // namespace lcdbus::check
