#include "check/waveform/child.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include "check/waveform/readers.hpp"

namespace lcdbus::check::waveform {
namespace {

template <typename Resource>
void lower_limit(Resource resource, rlim_t value) {
  rlimit limit{};
  if (getrlimit(resource, &limit) == 0 && value < limit.rlim_cur) {
    limit.rlim_cur = value;
    setrlimit(resource, &limit);
  }
}

[[noreturn]] void run_child(int output, std::uint64_t seconds,
                            const std::function<void(std::FILE*)>& work) noexcept {
  const int nowhere = open("/dev/null", O_WRONLY);
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);
  // A call of exit() must not run the parent's handlers, or write its buffers a second time.
  std::atexit([] { _exit(1); });
  lower_limit(RLIMIT_CORE, 0);
  lower_limit(RLIMIT_CPU, seconds);
  lower_limit(RLIMIT_FSIZE, kMaxUnpacked);
#ifndef __SANITIZE_ADDRESS__  // which reserves terabytes
  lower_limit(RLIMIT_DATA, 2048 * kMiB);
#endif
  if (std::FILE* const stream = fdopen(output, "wb")) {
    work(stream);
    std::fflush(stream);
  }
  _exit(0);
}

}  // namespace

Child::Child(std::uint64_t seconds, const std::function<void(std::FILE*)>& work) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  }
  pipe_.reset(fdopen(ends[0], "rb"));
  id_ = pipe_ ? fork() : -1;
  if (id_ == 0) {
    close(ends[0]);
    run_child(ends[1], seconds, work);
  }
  const int error = errno;
  close(ends[1]);
  if (id_ < 0) {
    throw std::system_error(error, std::generic_category(), "cannot start a process");
  }
}

Child::~Child() {
  if (id_ > 0) {
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
  }
}

bool Child::receive(void* data, std::size_t size) {
  return std::fread(data, 1, size, pipe_.get()) == size;
}

std::string Child::limit_met() {
  int status = 0;
  waitpid(id_, &status, 0);
  id_ = -1;
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  if (signal == SIGXCPU) {
    return "it is damaged: it takes longer to unpack than its size can explain";
  }
  return signal == SIGXFSZ ? kPastUnpacked : "";
}

}  // namespace lcdbus::check::waveform
