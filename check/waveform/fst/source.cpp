#include "check/waveform/fst/source.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <new>

#include "check/waveform/fst/bytes.hpp"
#include "check/waveform/readers.hpp"

namespace lcdbus::check::waveform::fst {
namespace {

constexpr std::size_t kChunk = std::size_t{64} * 1024;

std::size_t chunk_of(std::uint64_t size) {
  return static_cast<std::size_t>(std::min<std::uint64_t>(size, kChunk));
}

}  // namespace

std::string Source::read(Span span) {
  std::string bytes;
  for (std::uint64_t at = span.begin; at < span.end;) {
    const std::size_t before = bytes.size();
    const std::size_t wanted = chunk_of(span.end - at);
    bytes.resize(before + wanted);
    const std::size_t got = read_some(at, &bytes[before], wanted);
    bytes.resize(before + got);
    at = got == wanted ? at + got : span.end;
  }
  return bytes;
}

FileSource::FileSource(const std::filesystem::path& path)
    : file_(path, std::ios::binary), size_(std::filesystem::file_size(path)) {
  if (!file_) {
    fail(path, "", std::strerror(errno));
  }
}

std::size_t FileSource::read_some(std::uint64_t offset, char* into, std::size_t size) {
  if (offset >= size_) {
    return 0;
  }
  size = static_cast<std::size_t>(std::min<std::uint64_t>(size, size_ - offset));
  file_.seekg(static_cast<std::streamoff>(offset));
  if (!file_.read(into, static_cast<std::streamsize>(size))) {
    throw Fault("the file cannot be read, or has shrunk since it was opened");
  }
  return size;
}

void InflatedSource::StreamEnder::operator()(z_stream* stream) const {
  inflateEnd(stream);
  delete stream;
}

InflatedSource::InflatedSource(Source& packed, Span span)
    : packed_(packed), span_(span), now_(start()) {}

InflatedSource::Position InflatedSource::start() const {
  constexpr int kZlibOrGzip = MAX_WBITS + 32;
  Position position{{new z_stream{}, {}}, span_.begin};
  if (inflateInit2(position.stream.get(), kZlibOrGzip) != Z_OK) {
    throw std::bad_alloc();
  }
  return position;
}

InflatedSource::Position InflatedSource::copy(const Position& from) {
  Position position{{new z_stream{}, {}}, from.packed, from.unpacked, from.ended};
  if (inflateCopy(position.stream.get(), from.stream.get()) != Z_OK) {
    throw std::bad_alloc();
  }
  // The input that zlib has not taken yet is read again.
  position.packed -= position.stream->avail_in;
  position.stream->avail_in = 0;
  return position;
}

void InflatedSource::mark(std::uint64_t offset) {
  seek(offset);
  marked_ = copy(now_);
}

std::size_t InflatedSource::read_some(std::uint64_t offset, char* into, std::size_t size) {
  seek(offset);
  return now_.unpacked == offset ? inflate_next(into, size) : 0;
}

void InflatedSource::seek(std::uint64_t offset) {
  if (offset < now_.unpacked) {
    now_ = marked_.stream && marked_.unpacked <= offset ? copy(marked_) : start();
  }
  std::string skipped(chunk_of(offset - now_.unpacked), '\0');
  while (now_.unpacked < offset && !now_.ended) {
    inflate_next(skipped.data(), chunk_of(offset - now_.unpacked));
  }
}

std::size_t InflatedSource::inflate_next(char* into, std::size_t size) {
  z_stream& stream = *now_.stream;
  stream.next_out = reinterpret_cast<Bytef*>(into);
  stream.avail_out = static_cast<uInt>(size);
  while (stream.avail_out != 0 && !now_.ended) {
    if (stream.avail_in == 0) {
      input_ = packed_.read({now_.packed, now_.packed + chunk_of(span_.end - now_.packed)});
      now_.packed += input_.size();
      stream.next_in = reinterpret_cast<Bytef*>(input_.data());
      stream.avail_in = static_cast<uInt>(input_.size());
    }
    const int result = inflate(&stream, Z_NO_FLUSH);
    now_.ended = result == Z_STREAM_END || result == Z_BUF_ERROR;  // the latter: no more input
    if (result != Z_OK && !now_.ended) {
      damaged(std::string("zlib says: ") + (stream.msg != nullptr ? stream.msg : zError(result)));
    }
  }
  now_.unpacked += size - stream.avail_out;
  if (now_.unpacked > kMaxUnpacked) {
    throw Fault(kPastUnpacked);
  }
  return size - stream.avail_out;
}

}  // namespace lcdbus::check::waveform::fst
