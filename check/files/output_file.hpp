// A file being written, none of whose errors goes unnoticed.
#pragma once

#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

namespace lcdbus::check {

/// Throws as OutputFile would if the path cannot be written, but touches nothing. So one bad path
/// does not cost the files that a run would have opened before it.
void require_writable(const std::filesystem::path& path);

/// The folder that TMPDIR names, whether it exists or not; or else /tmp.
[[nodiscard]] std::string temporary_folder();

/// Every member throws std::system_error, with the path and the cause, if it fails.
class OutputFile {
 public:
  /// Creates the file, or empties it.
  explicit OutputFile(std::filesystem::path path);

  void write(std::string_view bytes);

  /// Only this says whether the last bytes were written; the destructor cannot.
  void close();

 private:
  void require_good() const;

  std::filesystem::path path_;
  std::ofstream stream_;
};

}  // namespace lcdbus::check
