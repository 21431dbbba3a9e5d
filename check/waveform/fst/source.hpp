// Bytes by their offset: from a file, or from a zlib or gzip stream within one.
#pragma once

#include <zlib.h>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <memory>
#include <string>

namespace lcdbus::check::waveform::fst {

struct Span {
  std::uint64_t begin = 0;
  std::uint64_t end = 0;

  [[nodiscard]] std::uint64_t size() const { return end - begin; }
};

/// Every member throws Fault if the bytes cannot be had.
class Source {
 public:
  Source() = default;
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  virtual ~Source() = default;

  /// Fewer bytes than asked for only where the source ends. Memory is taken as they arrive, so a
  /// false length costs nothing.
  [[nodiscard]] std::string read(Span span);

  /// Says that reads will come back to this offset, and none before it.
  virtual void mark(std::uint64_t /*offset*/) {}

 private:
  virtual std::size_t read_some(std::uint64_t offset, char* into, std::size_t size) = 0;
};

class FileSource final : public Source {
 public:
  explicit FileSource(const std::filesystem::path& path);

 private:
  std::size_t read_some(std::uint64_t offset, char* into, std::size_t size) override;

  std::ifstream file_;
  std::uint64_t size_;
};

/// Unpacks as it goes. A step back starts again from the mark, so no more than zlib's own window is
/// ever held. A stream that is cut off simply ends.
class InflatedSource final : public Source {
 public:
  InflatedSource(Source& packed, Span span);

  void mark(std::uint64_t offset) override;

 private:
  struct StreamEnder {
    void operator()(z_stream* stream) const;
  };

  struct Position {
    std::unique_ptr<z_stream, StreamEnder> stream;
    std::uint64_t packed = 0;
    std::uint64_t unpacked = 0;
    bool ended = false;
  };

  std::size_t read_some(std::uint64_t offset, char* into, std::size_t size) override;
  [[nodiscard]] Position start() const;
  [[nodiscard]] static Position copy(const Position& from);
  void seek(std::uint64_t offset);
  std::size_t inflate_next(char* into, std::size_t size);

  Source& packed_;
  Span span_;
  Position now_;
  Position marked_;
  std::string input_;
};

}  // namespace lcdbus::check::waveform::fst
