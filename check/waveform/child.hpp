// A child process for code that may crash, exit or spin on bad input, and the pipe from it.
#pragma once

#include <sys/types.h>

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <string>

#include "check/waveform/text_file.hpp"

namespace lcdbus::check::waveform {

class Child {
 public:
  /// Runs the work, which writes its results to the stream. Its standard output and error go
  /// nowhere, and its processor time, memory and temporary files are limited.
  Child(std::uint64_t seconds, const std::function<void(std::FILE*)>& work);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// False if the child ended first.
  [[nodiscard]] bool receive(void* data, std::size_t size);
  /// Waits for a child that has ended early, and says which limit it met; empty if none.
  [[nodiscard]] std::string limit_met();

 private:
  pid_t id_ = -1;
  File pipe_;
};

}  // namespace lcdbus::check::waveform
