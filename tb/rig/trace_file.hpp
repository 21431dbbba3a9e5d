// The way of a design's trace to the file that the user named.
//
// Verilator's FST writer removes whatever is at its path, keeps a second file beside it, and
// ignores failed writes. So it writes in a folder of its own, and the result is checked and then
// copied.
#pragma once

#include <filesystem>
#include <string>

namespace lcdbus::tb {

/// Throws as TraceFile would if there is no place for the trace or its draft. It touches no file.
void require_room_for_trace(const std::filesystem::path& destination);

/// Every member throws std::runtime_error, with the path and the cause, if it fails.
class TraceFile {
 public:
  /// A bad path is known at once, but an earlier trace there stays until the new one is whole.
  explicit TraceFile(const std::filesystem::path& destination);
  TraceFile(const TraceFile&) = delete;
  TraceFile& operator=(const TraceFile&) = delete;
  ~TraceFile();

  /// Where Verilator is to write.
  [[nodiscard]] std::filesystem::path draft() const { return folder_ / "trace.fst"; }

  /// Call it once Verilator has closed the draft.
  void deliver();

 private:
  [[nodiscard]] bool draft_is_whole() const;
  [[nodiscard]] std::string failure(const std::string& state) const;

  std::filesystem::path destination_;
  std::filesystem::path folder_;
};

}  // namespace lcdbus::tb
