// A stream tells that a write has failed, but not why; and errno is soon overwritten.
#pragma once

#include <ostream>
#include <streambuf>

namespace lcdbus::cli {

/// Stands between a stream and its buffer for as long as it lives.
class WatchedStream final : private std::streambuf {
 public:
  explicit WatchedStream(std::ostream& stream) : stream_(stream), buffer_(stream.rdbuf(this)) {}
  WatchedStream(const WatchedStream&) = delete;
  WatchedStream& operator=(const WatchedStream&) = delete;
  ~WatchedStream() override { stream_.rdbuf(buffer_); }

  /// Flushes the stream. Throws std::system_error, with the cause, if any write has failed.
  void require_written(const char* name);

 private:
  int_type overflow(int_type letter) override;
  std::streamsize xsputn(const char* text, std::streamsize size) override;
  int sync() override;
  bool noted(bool succeeded);

  std::ostream& stream_;
  std::streambuf* buffer_;
  int cause_ = 0;
};

}  // namespace lcdbus::cli
