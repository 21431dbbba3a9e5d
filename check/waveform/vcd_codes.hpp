// The identifier codes of a VCD, which are looked up once for every value change.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbus::check::waveform {

class VcdCodes {
 public:
  static constexpr std::uint32_t kUndeclared = ~std::uint32_t{0};
  static constexpr std::uint32_t kNotDigital = kUndeclared - 1;
  static constexpr std::size_t kLongest = 32;

  [[nodiscard]] std::uint32_t find(std::string_view code) const {
    const std::size_t index = index_of(code);
    if (index < short_.size()) {
      return short_[index];
    }
    const auto found = long_.find(code);
    return found == long_.end() ? kUndeclared : found->second;
  }

  void add(std::string_view code, std::uint32_t net) {
    const std::size_t index = index_of(code);
    if (index == kNoIndex) {
      long_.emplace(code, net);
      return;
    }
    if (index >= short_.size()) {
      short_.resize(index + 1, kUndeclared);
    }
    short_[index] = net;
  }

  /// Whether a longer code starts with this one, so that it may be what a cut left over.
  [[nodiscard]] bool is_prefix(const std::string& code) const {
    for (char second = '!'; second <= '~'; ++second) {
      if (find(code + second) != kUndeclared) {
        return true;
      }
      for (char third = '!'; third <= '~'; ++third) {
        if (find(code + second + third) != kUndeclared) {
          return true;
        }
      }
    }
    const auto next = long_.upper_bound(code);
    return next != long_.end() && next->first.compare(0, code.size(), code) == 0;
  }

 private:
  static constexpr std::size_t kNoIndex = ~std::size_t{0};

  /// Simulators count in base 94, so three characters cover every dump within the limits.
  static std::size_t index_of(std::string_view code) {
    if (code.size() > 3) {
      return kNoIndex;
    }
    std::size_t index = 0;
    for (const char c : code) {
      const std::size_t digit = static_cast<unsigned char>(c) - std::size_t{' '};
      if (digit > 94) {
        return kNoIndex;
      }
      index = index * 95 + digit;
    }
    return index;
  }

  std::vector<std::uint32_t> short_;
  std::map<std::string, std::uint32_t, std::less<>> long_;
};

}  // namespace lcdbus::check::waveform
