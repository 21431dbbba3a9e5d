// A text file in any usual encoding, perhaps packed with gzip, read as UTF-8 in bounded memory.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

struct gzFile_s;

namespace lcdbus::check::waveform {

struct FileCloser {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

/// Opens a file to read, or throws.
[[nodiscard]] File open_file(const std::filesystem::path& path);

/// Read it by lines or by words, not both. What it gives is valid until the next call.
class TextFile {
 public:
  explicit TextFile(const std::filesystem::path& path);

  /// The next line, which may end in a carriage return; false at the end of the file.
  bool next_line(std::string_view& line);

  /// The next run of characters between white space; empty at the end of the file.
  std::string_view next_word() {
    const char* at = at_;
    while (static_cast<unsigned char>(*at) <= ' ') {
      if (at == end_) {
        if (!next_block()) {
          return {};
        }
        at = at_;
      } else {
        line_ += *at++ == '\n' ? 1U : 0U;
      }
    }
    const char* const start = at;
    while (static_cast<unsigned char>(*++at) > ' ') {
    }
    at_ = at;
    return {start, static_cast<std::size_t>(at - start)};
  }

  /// Drops what follows the last word on its line.
  void skip_line();

  /// Whether the file ends, with no line end, right after the last word or line.
  [[nodiscard]] bool ends_abruptly() const { return unterminated_ && at_ == end_; }
  /// Whether the last line of the file has been reached and has no line end.
  [[nodiscard]] bool unterminated() const { return unterminated_; }
  /// "line 12", for the last word or line.
  [[nodiscard]] std::string place() const;
  [[noreturn]] void fail(const std::string& cause) const;

  void report_progress(const std::function<void(double)>& progress) { progress_ = progress; }

 private:
  enum class Encoding { Utf8, Utf16Little, Utf16Big };

  struct Closer {
    void operator()(gzFile_s* file) const;
  };

  void read_bytes();
  bool next_block();
  void read_more();
  void decode_start(std::string& bytes);
  void append_utf16(std::string_view bytes);
  void stop_at_zero_byte(std::size_t from);

  std::filesystem::path path_;
  std::unique_ptr<gzFile_s, Closer> file_;
  std::uint64_t size_ = 0;
  std::uint64_t offset_ = 0;
  std::function<void(double)> progress_;
  Encoding encoding_ = Encoding::Utf8;
  std::uint32_t high_surrogate_ = 0;
  bool carriage_returns_ = false;  ///< lines end in a carriage return alone
  bool exhausted_ = false;
  bool binary_ = false;  ///< the text stops at a zero byte, and other bytes follow
  bool unterminated_ = false;
  std::string bytes_;
  std::string block_;  ///< whole lines; the string's own terminator stops the scan for words
  std::string rest_;   ///< what has been read beyond them
  const char* at_ = block_.data();
  const char* end_ = at_;
  std::uint64_t line_ = 1;
  bool in_line_ = false;  ///< `next_line` has given line `line_`
};

}  // namespace lcdbus::check::waveform
