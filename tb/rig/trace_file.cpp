#include "tb/rig/trace_file.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <string>
#include <system_error>

#include "check/files/output_file.hpp"
#include "check/report/printable.hpp"
#include "check/waveform/waveform.hpp"

namespace lcdbus::tb {
namespace {

constexpr const char* kIncomplete =
    "is incomplete; is that disk full (set TMPDIR), or is there a limit on the size of files?";

/// Verilator's older writer maps a temporary file, so a write that fails there is a SIGBUS.
constexpr std::array kSignals{SIGBUS, SIGINT, SIGTERM, SIGHUP};

/// All that the handler needs, since it may not allocate. There is one trace at a time.
struct Leftovers {
  std::string draft;
  std::string names;
  std::string folder;
  std::string message;
  std::array<void (*)(int), kSignals.size()> handlers_before{};
} leftovers;

void end_on_signal(int signal) {
  unlink(leftovers.draft.c_str());
  unlink(leftovers.names.c_str());
  rmdir(leftovers.folder.c_str());
  if (signal == SIGBUS) {
    [[maybe_unused]] const auto written =
        write(STDERR_FILENO, leftovers.message.data(), leftovers.message.size());
    _exit(2);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

std::filesystem::path make_folder(const std::filesystem::path& destination) {
  check::require_writable(destination);
  const std::string parent = check::temporary_folder();
  std::string name = parent + "/lcdbus-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    throw std::system_error(errno, std::generic_category(),
                            "cannot write '" + destination.string() +
                                "', which is put together in '" + parent + "' (set TMPDIR)");
  }
  return name;
}

}  // namespace

void require_room_for_trace(const std::filesystem::path& destination) {
  std::filesystem::remove(make_folder(destination));
}

TraceFile::TraceFile(const std::filesystem::path& destination)
    : destination_(destination), folder_(make_folder(destination)) {
  leftovers = {draft(), check::names_file(draft()), folder_,
               "lcdbus: " + check::printable(failure(kIncomplete)) + "\n"};
  for (std::size_t i = 0; i < kSignals.size(); ++i) {
    leftovers.handlers_before[i] = std::signal(kSignals[i], end_on_signal);
    if (leftovers.handlers_before[i] == SIG_IGN) {
      std::signal(kSignals[i], SIG_IGN);
    }
  }
}

TraceFile::~TraceFile() {
  for (std::size_t i = 0; i < kSignals.size(); ++i) {
    std::signal(kSignals[i], leftovers.handlers_before[i]);
  }
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

bool TraceFile::draft_is_whole() const {
  try {
    const auto waveform = check::open_waveform(draft());
    waveform->read({});
    return waveform->warnings().empty();
  } catch (const std::runtime_error&) {
    return false;
  }
}

std::string TraceFile::failure(const std::string& state) const {
  return "cannot write '" + destination_.string() + "': its draft in '" +
         folder_.parent_path().string() + "' " + state;
}

void TraceFile::deliver() {
  if (!draft_is_whole()) {
    throw std::runtime_error(failure(kIncomplete));
  }
  std::ifstream draft_file(draft(), std::ios::binary);
  check::OutputFile file(destination_);
  std::string buffer(std::size_t{1} << 16U, '\0');
  while (draft_file.read(buffer.data(), static_cast<std::streamsize>(buffer.size())).gcount() !=
         0) {
    file.write({buffer.data(), static_cast<std::size_t>(draft_file.gcount())});
  }
  if (!draft_file.eof()) {
    throw std::runtime_error(failure("cannot be read"));
  }
  file.close();
}

}  // namespace lcdbus::tb
