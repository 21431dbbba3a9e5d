#include "check/waveform/text_file.hpp"

#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"

namespace lcdbus::check::waveform {
namespace {

constexpr std::size_t kReadSize = std::size_t{64} * 1024;

void append_utf8(std::string& text, std::uint32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  unsigned tail = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> tail) | (code >> (6 * tail)));
  while (tail-- > 0) {
    text += static_cast<char>(0x80U | ((code >> (6 * tail)) & 0x3FU));
  }
}

/// A no-break space, from a paste or a spreadsheet, is one space.
void make_spaces_plain(std::string& text) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  std::size_t kept = text.find(kNoBreakSpace);
  if (kept == text.npos) {
    return;
  }
  for (std::size_t at = kept; at < text.size(); ++kept) {
    const bool is_one = text.compare(at, kNoBreakSpace.size(), kNoBreakSpace) == 0;
    text[kept] = is_one ? ' ' : text[at];
    at += is_one ? kNoBreakSpace.size() : 1;
  }
  text.resize(kept);
}

}  // namespace

File open_file(const std::filesystem::path& path) {
  File file(std::fopen(path.c_str(), "rb"));
  if (!file) {
    fail(path, "", std::strerror(errno));
  }
  return file;
}

TextFile::TextFile(const std::filesystem::path& path)
    : path_(path), file_(gzopen(path.c_str(), "rb")) {
  if (!file_) {
    waveform::fail(path, "", std::strerror(errno));
  }
  size_ = std::filesystem::file_size(path);
}

void TextFile::Closer::operator()(gzFile_s* file) const { gzclose(file); }

bool TextFile::next_line(std::string_view& line) {
  line_ += in_line_ ? 1U : 0U;
  in_line_ = at_ != end_ || next_block();
  if (in_line_) {
    std::string_view rest(at_, static_cast<std::size_t>(end_ - at_));
    line = take_until(rest, '\n');
    at_ = rest.data();
  }
  return in_line_;
}

void TextFile::skip_line() { at_ = std::find(at_, end_, '\n'); }

std::string TextFile::place() const { return "line " + std::to_string(line_); }

void TextFile::fail(const std::string& cause) const { waveform::fail(path_, place(), cause); }

bool TextFile::next_block() {
  std::size_t first_end = rest_.find('\n');
  while (first_end == std::string::npos && !exhausted_ && rest_.size() <= kMaxLine) {
    const std::size_t from = rest_.size();
    read_more();
    first_end = rest_.find('\n', from);
  }
  if (std::min(first_end, rest_.size()) > kMaxLine) {
    fail("the line is longer than the limit of 2 MiB");
  }
  std::size_t length = rest_.size();
  if (first_end != std::string::npos) {
    length = rest_.rfind('\n') + 1;
  } else if (binary_) {
    fail(gzdirect(file_.get()) == 0
             ? "the gzip file holds no VCD or CSV; unpack it first"
             : "a zero byte; the file is damaged, or is none of VCD, FST, sigrok .sr and CSV");
  } else if (!trim(rest_).empty()) {
    unterminated_ = true;
  }
  block_.swap(rest_);
  rest_.assign(block_, length);
  block_.resize(length);
  make_spaces_plain(block_);
  at_ = block_.data();
  end_ = at_ + block_.size();
  return length != 0;
}

/// zlib passes a file that is not packed through as it is.
void TextFile::read_bytes() {
  bytes_.resize(kReadSize);
  bytes_.resize(gzfread(bytes_.data(), 1, kReadSize, file_.get()));
  int error = Z_OK;
  gzerror(file_.get(), &error);
  if (error != Z_OK) {
    fail(error == Z_ERRNO       ? std::strerror(errno)
         : error == Z_BUF_ERROR ? "the gzip file is cut off; `gzip -dc` recovers its start"
                                : "the gzip file is damaged");
  }
}

void TextFile::read_more() {
  read_bytes();
  const bool first = offset_ == 0;
  offset_ += bytes_.size();
  exhausted_ = bytes_.size() < kReadSize;
  if (first) {
    decode_start(bytes_);
  }
  const std::size_t from = rest_.size();
  if (encoding_ == Encoding::Utf8) {
    rest_ += bytes_;
  } else {
    append_utf16(bytes_);
  }
  stop_at_zero_byte(from);
  if (first) {
    carriage_returns_ = rest_.find('\r') < rest_.size() - 1 && rest_.find('\n') == rest_.npos;
  }
  if (carriage_returns_) {
    std::replace(rest_.data() + from, rest_.data() + rest_.size(), '\r', '\n');
  }
  if (progress_ && (exhausted_ || offset_ % kMiB == 0)) {
    const auto done = static_cast<std::uint64_t>(gzoffset(file_.get()));
    progress_(exhausted_ || done >= size_ ? 1
                                          : static_cast<double>(done) / static_cast<double>(size_));
  }
}

/// Finds the encoding, from a byte-order mark or from the zero halves of ASCII in UTF-16.
void TextFile::decode_start(std::string& bytes) {
  if (starts_with(bytes, "\xEF\xBB\xBF")) {
    bytes.erase(0, 3);
  } else if (starts_with(bytes, "\xFF\xFE") || starts_with(bytes, "\xFE\xFF")) {
    encoding_ = bytes[0] == '\xFF' ? Encoding::Utf16Little : Encoding::Utf16Big;
    bytes.erase(0, 2);
  } else if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) {
    encoding_ = Encoding::Utf16Little;
  } else if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0) {
    encoding_ = Encoding::Utf16Big;
  }
}

void TextFile::append_utf16(std::string_view bytes) {
  const std::size_t high = encoding_ == Encoding::Utf16Big ? 0 : 1;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    const std::uint32_t unit = static_cast<unsigned char>(bytes[i + high]) * 256U +
                               static_cast<unsigned char>(bytes[i + 1 - high]);
    if (unit >> 10U == 0xD800U >> 10U) {
      high_surrogate_ = unit & 0x3FFU;
    } else if (unit >> 10U == 0xDC00U >> 10U) {
      append_utf8(rest_, 0x10000U + (high_surrogate_ << 10U) + (unit & 0x3FFU));
    } else {
      append_utf8(rest_, unit);
    }
  }
}

/// A crash can leave a file with zeros in place of its end. Anywhere else they are damage.
void TextFile::stop_at_zero_byte(std::size_t from) {
  const std::size_t zero = rest_.find('\0', from);
  if (zero == std::string::npos) {
    return;
  }
  binary_ = rest_.find_first_not_of('\0', zero) != std::string::npos;
  rest_.resize(zero);
  while (!binary_ && !exhausted_) {
    read_bytes();
    binary_ = bytes_.find_first_not_of('\0') != std::string::npos;
    exhausted_ = bytes_.empty();
  }
  exhausted_ = true;
}

}  // namespace lcdbus::check::waveform
