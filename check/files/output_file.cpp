#include "check/files/output_file.hpp"

#include <cerrno>
#include <system_error>
#include <utility>

namespace lcdbus::check {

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
    const int cause = errno != 0 ? errno : EIO;
    throw std::system_error(cause, std::generic_category(),
                            "cannot write '" + path_.string() + "'");
  }
}

}  // namespace lcdbus::check
