// GTKWave's FST. fstapi trusts its input, and crashes or calls exit() on a damaged file, so it
// runs in a child process that sends messages back.
#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <string>
#include <vector>

#include "check/waveform/child.hpp"
#include "check/waveform/declarations.hpp"
#include "check/waveform/readers.hpp"
#include "check/waveform/timebase.hpp"
#include "gtkwave/fstapi.h"

namespace lcdbus::check::waveform {
namespace {

enum class Kind : std::uint32_t { Scope, Upscope, Variable, Comment, Change, Pause, End };

/// Text of the given length follows it.
struct Message {
  Kind kind = Kind::End;
  std::uint32_t length = 0;
  std::uint32_t handle = 0;
  std::int32_t number = 0;  ///< a variable's width; at the end, the timescale's power of ten
  std::uint64_t ticks = 0;
  std::int64_t zero = 0;  ///< at the end, the ticks to add to every time
};

void send(std::FILE* stream, Message message, std::string_view text = "") {
  message.length = static_cast<std::uint32_t>(text.size());
  std::fwrite(&message, sizeof message, 1, stream);
  std::fwrite(text.data(), 1, text.size(), stream);
}

void send_end(std::FILE* stream, void* reader) {
  if (fstReaderGetFseekFailed(reader) == 0) {
    send(stream, {Kind::End, 0, 0, fstReaderGetTimescale(reader), fstReaderGetEndTime(reader),
                  fstReaderGetTimezero(reader)});
  }
}

bool is_digital(unsigned type) {
  return type != FST_VT_VCD_EVENT && type != FST_VT_VCD_REAL && type != FST_VT_VCD_REALTIME &&
         type != FST_VT_VCD_REAL_PARAMETER && type != FST_VT_SV_SHORTREAL &&
         type != FST_VT_GEN_STRING && type != FST_VT_VCD_PORT;
}

void send_header(std::FILE* stream, void* reader) {
  while (const fstHier* item = fstReaderIterateHier(reader)) {
    if (item->htyp == FST_HT_SCOPE) {
      send(stream, {Kind::Scope}, item->u.scope.name);
    } else if (item->htyp == FST_HT_UPSCOPE) {
      send(stream, {Kind::Upscope});
    } else if (item->htyp == FST_HT_VAR) {
      const auto& variable = item->u.var;
      const auto width = static_cast<std::int32_t>(is_digital(variable.typ) ? variable.length : 0);
      send(stream, {Kind::Variable, 0, variable.handle, width}, variable.name);
    } else if (item->htyp == FST_HT_ATTRBEGIN && item->u.attr.typ == FST_AT_MISC &&
               item->u.attr.subtype == FST_MT_COMMENT) {
      send(stream, {Kind::Comment}, item->u.attr.name);
    }
  }
  send_end(stream, reader);
}

void send_change(void* stream, std::uint64_t ticks, fstHandle handle, const unsigned char* value) {
  const std::string_view bits = reinterpret_cast<const char*>(value);
  send(static_cast<std::FILE*>(stream), {Kind::Change, 0, handle, 0, ticks},
       bits.substr(bits.size() - std::min<std::size_t>(bits.size(), 64)));
}

void send_body(std::FILE* stream, void* reader, const std::vector<fstHandle>& handles) {
  for (std::uint32_t i = 0; i < fstReaderGetNumberDumpActivityChanges(reader); ++i) {
    if (fstReaderGetDumpActivityChangeValue(reader, i) == 0) {
      send(stream, {Kind::Pause, 0, 0, 0, fstReaderGetDumpActivityChangeTime(reader, i)});
      break;
    }
  }
  fstReaderClrFacProcessMaskAll(reader);
  for (const fstHandle handle : handles) {
    fstReaderSetFacProcessMask(reader, handle);
  }
  if (fstReaderIterBlocks(reader, send_change, stream, nullptr) != 0) {
    send_end(stream, reader);
  }
}

/// Walks the chain of blocks: a type byte, a length, and mostly an unpacked length.
/// Gives the number of bytes that opening the file unpacks.
std::uint64_t check_blocks(const std::filesystem::path& path, std::uint64_t size) {
  std::uint64_t total = 0;
  const File file = open_file(path);
  for (std::uint64_t at = 0; at < size;) {
    std::array<unsigned char, 17> start{};
    fseeko(file.get(), static_cast<off_t>(at), SEEK_SET);
    const std::size_t count = std::fread(start.data(), 1, start.size(), file.get());
    std::uint64_t length = 0;
    std::uint64_t unpacked = 0;
    for (std::size_t i = 1; i <= 8; ++i) {
      length = length << 8U | start[i];
      unpacked = unpacked << 8U | start[i + 8];
    }
    const std::string place = "byte " + std::to_string(at);
    if (count < 9 || length < 8 || length >= size - at) {
      fail(path, place, "the FST is cut off or was never closed, and its names come last");
    }
    const unsigned type = start[0];
    if (type > FST_BL_VCDATA_DYN_ALIAS2 && type < FST_BL_ZWRAPPER) {
      fail(path, place, "an FST block has the unknown type " + std::to_string(type));
    }
    const bool packed = type == FST_BL_ZWRAPPER || type == FST_BL_HIER || type == FST_BL_HIER_LZ4 ||
                        type == FST_BL_HIER_LZ4DUO;
    if (packed && unpacked > kMaxUnpacked) {
      fail(path, place, kPastUnpacked);
    }
    // Deflate shrinks by 1032 to 1 at best, so a larger claim is false.
    total += packed ? std::min(unpacked, length * 1032) : 0;
    at += length + 1;
  }
  return total;
}

class Fst final : public Waveform {
 public:
  explicit Fst(const std::filesystem::path& path)
      : path_(path), size_(std::filesystem::file_size(path)), unpacked_(check_blocks(path, size_)) {
    Child child = start(send_header);
    Declarations declarations(signals_);
    while (receive(child)) {
      declare(declarations);
      if (const char* limit = declarations.past_limit()) {
        reject(limit);
      }
    }
    if (signals_.empty()) {
      reject("the FST declares no digital signal");
    }
    end_ = message_;
    resolution_ = clock_ ? clock_->period() : model::Time(0);
  }

  model::Time read(const Listener& listener) override {
    std::vector<fstHandle> handles;
    std::vector<bool> wanted(handles_.size());
    for (const std::size_t net : listener.nets) {
      handles.push_back(handles_.at(net));
      wanted[net] = true;
    }
    in_body_ = true;
    Child child = start([&](std::FILE* stream, void* fst) { send_body(stream, fst, handles); });
    for (std::uint64_t count = 0; receive(child); ++count) {
      const model::Time time = to_time(message_.ticks);
      if (message_.kind == Kind::Pause) {
        warnings_.push_back("dumping is switched off at " + model::format_time(time) +
                            "; what happens while it is off is not in the file");
        continue;
      }
      const std::size_t net = message_.handle < nets_.size() ? nets_[message_.handle] : kNoNet;
      const std::optional<Value> value =
          net != kNoNet && wanted[net] ? parse_bits(text_, widths_[net]) : std::nullopt;
      if (!value || (now_ && time < *now_)) {
        reject("the FST is damaged: a change has an impossible time, signal or value");
      }
      now_ = time;
      listener.change(time, net, *value);
      if (listener.progress && count % 4096 == 0 && message_.ticks < end_.ticks) {
        listener.progress(static_cast<double>(message_.ticks) / static_cast<double>(end_.ticks));
      }
    }
    const model::Time last = to_time(end_.ticks);
    return std::max(last, now_.value_or(last));
  }

 private:
  static constexpr std::size_t kNoNet = ~std::size_t{0};

  [[nodiscard]] Child start(const std::function<void(std::FILE*, void*)>& work) const {
    // fstapi loops for ever on some damage. These times are many times what a sound file needs.
    const std::uint64_t seconds = 1 + unpacked_ / 5'000'000 + (in_body_ ? size_ / 2000 : 0);
    return {seconds, [&](std::FILE* stream) {
              if (void* const reader = fstReaderOpen(path_.c_str())) {
                work(stream, reader);
                fstReaderClose(reader);
              }
            }};
  }

  /// False at the end.
  bool receive(Child& child) {
    if (child.receive(&message_, sizeof message_)) {
      if (message_.length > kMaxLine) {
        reject("a name is longer than the limit of 2 MiB");
      }
      text_.resize(message_.length);
      if (child.receive(text_.data(), text_.size())) {
        return message_.kind != Kind::End;
      }
    }
    const std::string limit = child.limit_met();
    reject(limit.empty() ? "the FST is damaged or incomplete; fstapi cannot unpack it" : limit);
  }

  void declare(Declarations& declarations) {
    if (message_.kind == Kind::Scope) {
      declarations.enter(text_);
    } else if (message_.kind == Kind::Upscope) {
      declarations.leave();
    } else if (message_.kind == Kind::Comment) {
      clock_ = clock_ ? clock_ : SampleClock::from_comment(text_);
    } else if (message_.number <= 0) {
      declarations.skip();
    } else if (message_.handle == 0 || message_.handle > kMaxSignals + 1) {
      reject("the FST is damaged: " + excerpt(text_) + " has an impossible handle");
    } else {
      nets_.resize(std::max<std::size_t>(nets_.size(), message_.handle + 1), kNoNet);
      std::size_t& net = nets_[message_.handle];
      if (net == kNoNet) {
        net = handles_.size();
        handles_.push_back(message_.handle);
        widths_.push_back(message_.number);
      }
      declarations.add(text_, message_.number, net);
    }
  }

  [[nodiscard]] model::Time to_time(std::uint64_t ticks) const {
    std::int64_t sum = 0;
    std::optional<std::int64_t> time;
    if (!__builtin_add_overflow(ticks, end_.zero, &sum) && sum <= kMaxTime && sum >= -kMaxTime) {
      time = scaled({sum, end_.number}, 12);
    }
    if (!time) {
      reject(kPastMaxTime);
    }
    return clock_ ? clock_->nearest(model::Time(*time)) : model::Time(*time);
  }

  [[noreturn]] void reject(const std::string& cause) const {
    const std::string after = now_ ? " after " + model::format_time(*now_) : "";
    fail(path_, in_body_ ? "value changes" + after : "header", cause);
  }

  std::filesystem::path path_;
  std::uint64_t size_;
  std::uint64_t unpacked_;
  std::vector<std::size_t> nets_;   ///< by handle
  std::vector<fstHandle> handles_;  ///< by net
  std::vector<int> widths_;         ///< by net
  std::optional<SampleClock> clock_;
  Message end_;
  Message message_;
  std::string text_;
  bool in_body_ = false;
  std::optional<model::Time> now_;
};

}  // namespace

std::unique_ptr<Waveform> open_fst(const std::filesystem::path& path) {
  return std::make_unique<Fst>(path);
}

}  // namespace lcdbus::check::waveform
