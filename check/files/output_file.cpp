#include "check/files/output_file.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

namespace lcdbus::check {

namespace {

[[noreturn]] void fail_to_write(const std::filesystem::path& path, int cause) {
  throw std::system_error(cause, std::generic_category(), "cannot write '" + path.string() + "'");
}

}  // namespace

void require_writable(const std::filesystem::path& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) {
    fail_to_write(path, EISDIR);
  }
  if (access(path.c_str(), W_OK) == 0) {
    return;
  }
  if (errno != ENOENT || path.empty() ||
      access(path.has_parent_path() ? path.parent_path().c_str() : ".", W_OK) != 0) {
    fail_to_write(path, errno);
  }
}

std::string temporary_folder() {
  const char* const chosen = std::getenv("TMPDIR");
  return chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
}

OutputFile::OutputFile(std::filesystem::path path)
    : path_(std::move(path)), stream_(path_, std::ios::binary) {
  require_good();
}

void OutputFile::write(std::string_view bytes) {
  stream_.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  require_good();
}

void OutputFile::close() {
  stream_.close();
  require_good();
}

void OutputFile::require_good() const {
  if (!stream_) {
    fail_to_write(path_, errno != 0 ? errno : EIO);
  }
}

}  // namespace lcdbus::check
