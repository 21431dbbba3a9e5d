#include "cli/watched_stream.hpp"

#include <cerrno>
#include <string>
#include <system_error>

namespace lcdbus::cli {

void WatchedStream::require_written(const char* name) {
  stream_.flush();
  if (cause_ != 0) {
    throw std::system_error(cause_, std::generic_category(),
                            std::string("cannot write to ") + name);
  }
}

WatchedStream::int_type WatchedStream::overflow(int_type letter) {
  const char text = traits_type::to_char_type(letter);
  const bool succeeded = letter == traits_type::eof() || xsputn(&text, 1) == 1;
  return succeeded ? traits_type::not_eof(letter) : traits_type::eof();
}

std::streamsize WatchedStream::xsputn(const char* text, std::streamsize size) {
  return noted(buffer_->sputn(text, size) == size) ? size : 0;
}

int WatchedStream::sync() { return noted(buffer_->pubsync() == 0) ? 0 : -1; }

bool WatchedStream::noted(bool succeeded) {
  if (!succeeded && cause_ == 0) {
    cause_ = errno != 0 ? errno : EIO;
  }
  return succeeded;
}

}  // namespace lcdbus::cli
