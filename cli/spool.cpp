#include "cli/spool.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <stdexcept>
#include <system_error>
#include <vector>

#include "check/files/output_file.hpp"
#include "check/waveform/text_file.hpp"

namespace lcdbus::cli {

Spool::Spool(const std::string& name) : name_(name == "-" ? "standard input" : name), path_(name) {
  std::error_code ignored;
  if (name == "-" && isatty(STDIN_FILENO) != 0) {
    throw std::invalid_argument("'-' reads a pipe, and standard input is a terminal");
  }
  if (name == "-") {
    copy_from(STDIN_FILENO);
  } else if (std::filesystem::is_fifo(name, ignored)) {
    copy_from(fileno(check::waveform::open_file(name).get()));
  }
}

Spool::~Spool() {
  if (copy_ >= 0) {
    close(copy_);
  }
}

void Spool::copy_from(int source) {
  const auto require = [this](bool done, const std::string& what) {
    if (!done) {
      throw std::system_error(errno, std::generic_category(), name_ + ": " + what);
    }
  };
  const std::string cannot_copy =
      "cannot write its copy in '" + check::temporary_folder() + "' (set TMPDIR)";
  std::string pattern = check::temporary_folder() + "/lcdbus-XXXXXX";
  copy_ = mkstemp(pattern.data());
  require(copy_ >= 0, cannot_copy);
  // With no name, the copy is gone however the command ends.
  unlink(pattern.c_str());
  path_ = "/dev/fd/" + std::to_string(copy_);

  std::vector<char> block(std::size_t{1} << 16U);
  for (ssize_t count = 0; (count = read(source, block.data(), block.size())) != 0;) {
    require(count > 0, "cannot read");
    for (ssize_t done = 0, more = 0; done < count; done += more) {
      more = write(copy_, block.data() + done, static_cast<std::size_t>(count - done));
      require(more > 0, cannot_copy);
    }
  }
}

std::string Spool::reworded(std::string message) const {
  return message.rfind(path_ + ":", 0) == 0 ? message.replace(0, path_.size(), name_) : message;
}

}  // namespace lcdbus::cli
