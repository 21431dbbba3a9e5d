// The numbers and strings of an FST, read from memory that may end anywhere.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace lcdbus::check::waveform::fst {

/// The cause alone; the reader adds the file and the place.
struct Fault : std::runtime_error {
  using std::runtime_error::runtime_error;
};

[[noreturn]] inline void damaged(const std::string& detail) {
  throw Fault("the FST is damaged: " + detail);
}

/// A record runs past its section, which is no fault in one that is known to be cut off.
struct Overrun : Fault {
  Overrun() : Fault("the FST is damaged: a record runs past the end of its section") {}
};

class Bytes {
 public:
  explicit Bytes(std::string_view bytes) : rest_(bytes) {}

  [[nodiscard]] bool empty() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }

  std::string_view take(std::uint64_t count) {
    if (count > rest_.size()) {
      throw Overrun();
    }
    const std::string_view taken = rest_.substr(0, static_cast<std::size_t>(count));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  unsigned byte() { return static_cast<unsigned char>(take(1).front()); }

  /// Eight bytes, the most significant first.
  std::uint64_t word() {
    std::uint64_t value = 0;
    for (const char each : take(8)) {
      value = value << 8U | static_cast<unsigned char>(each);
    }
    return value;
  }

  /// LEB128: seven bits a byte, the least significant first.
  std::uint64_t number() {
    std::uint64_t value = 0;
    for (unsigned shift = 0; shift < 64; shift += 7) {
      const std::uint64_t each = byte();
      value |= (each & 0x7FU) << shift;
      if (each < 0x80) {
        return value;
      }
    }
    damaged("a number has more than 64 bits");
  }

  /// Signed LEB128, whose last bit is the sign.
  std::int64_t signed_number() {
    const std::size_t before = rest_.size();
    const std::uint64_t value = number();
    const std::size_t bits = 7 * (before - rest_.size());
    const bool negative = bits < 64 && (value >> (bits - 1)) != 0;
    return static_cast<std::int64_t>(negative ? value | ~std::uint64_t{0} << bits : value);
  }

  /// Up to a zero byte.
  std::string_view text() {
    const std::string_view taken = take(rest_.find('\0'));
    byte();
    return taken;
  }

 private:
  std::string_view rest_;
};

/// The longest that `Bytes::number` reads.
constexpr std::size_t kLongestNumber = 10;

}  // namespace lcdbus::check::waveform::fst
