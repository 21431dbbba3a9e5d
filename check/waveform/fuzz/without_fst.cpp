// fstapi is not ours to fuzz: it is expected to crash on damage, and runs in a child for that.
#include "check/waveform/readers.hpp"

namespace lcdbus::check::waveform {

std::unique_ptr<Waveform> open_fst(const std::filesystem::path& path) {
  fail(path, "", "the fuzzer does not read FST");
}

}  // namespace lcdbus::check::waveform
