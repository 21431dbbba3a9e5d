#include "check/waveform/fst/unpack.hpp"

#include <lz4.h>

#include <algorithm>

#include "check/waveform/fst/bytes.hpp"

namespace lcdbus::check::waveform::fst {
namespace {

/// A FastLZ instruction that repeats earlier output.
struct Repeat {
  std::uint64_t length;
  std::uint64_t distance;
};

/// The opcode has three bits of length and five of distance. At their highest values, further bytes
/// extend them: the length by one byte in level 1, and both without bound in level 2.
Repeat read_repeat(unsigned opcode, bool level2, Bytes& in) {
  constexpr unsigned kLongLength = 7;
  constexpr unsigned kFarDistance = 0x1FFF;
  std::uint64_t length = opcode >> 5U;
  for (bool more = length == kLongLength; more;) {
    const unsigned extra = in.byte();
    length += extra;
    more = level2 && extra == 0xFF;
  }
  std::uint64_t distance = (opcode & 0x1FU) << 8U | in.byte();
  if (level2 && distance == kFarDistance) {
    distance += in.byte() << 8U;
    distance += in.byte();
  }
  return {length + 2, distance + 1};
}

}  // namespace

void require_holdable(std::uint64_t size) {
  if (size > kMaxHeld) {
    throw Fault("a block of the FST unpacks to more than the limit of 2000 MiB");
  }
}

void require_size(const std::string& unpacked, std::uint64_t size) {
  if (unpacked.size() != size) {
    damaged("a section does not unpack to its stated size");
  }
}

std::string unpack_zlib(Source& source, Span span, std::uint64_t size) {
  require_holdable(size);
  // Asking for one byte more takes zlib to its checksum.
  std::string bytes = InflatedSource(source, span).read({0, size + 1});
  if (bytes.size() > size) {
    require_size(bytes, size);
  }
  return bytes;
}

std::string unpack_zlib_or_plain(Source& source, Span span, std::uint64_t size) {
  require_holdable(size);
  std::string bytes = span.size() == size ? source.read(span) : unpack_zlib(source, span, size);
  require_size(bytes, size);
  return bytes;
}

std::string unpack_lz4(std::string_view packed, std::uint64_t size) {
  constexpr std::uint64_t kBestRatio = 255;
  require_holdable(std::max<std::uint64_t>(size, packed.size()));
  std::string bytes(static_cast<std::size_t>(std::min(size, packed.size() * kBestRatio)), '\0');
  const auto room = static_cast<int>(bytes.size());
  const int got = LZ4_decompress_safe_partial(packed.data(), bytes.data(),
                                              static_cast<int>(packed.size()), room, room);
  bytes.resize(static_cast<std::size_t>(std::max(got, 0)));
  return bytes;
}

// No system packages FastLZ, which `vcd2fst -F` and Icarus's -fst-speed write.
std::string unpack_fastlz(std::string_view packed, std::uint64_t size) {
  constexpr unsigned kLiteralMask = 0x1F;
  require_holdable(size);
  Bytes in(packed);
  std::string out;
  unsigned opcode = in.byte();
  const bool level2 = opcode > kLiteralMask;  // the first is always a run of literals
  for (opcode &= kLiteralMask;; opcode = in.byte()) {
    if (opcode <= kLiteralMask) {
      out += in.take(opcode + 1);
    } else {
      const Repeat repeat = read_repeat(opcode, level2, in);
      if (repeat.distance > out.size() || out.size() + repeat.length > size) {
        damaged("FastLZ data reaches outside its section");
      }
      for (std::uint64_t i = 0; i < repeat.length; ++i) {
        out += out[static_cast<std::size_t>(out.size() - repeat.distance)];
      }
    }
    if (in.empty()) {
      return out;
    }
  }
}

}  // namespace lcdbus::check::waveform::fst
