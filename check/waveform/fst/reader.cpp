// GTKWave's FST: a chain of blocks, each a type byte and a length, perhaps all wrapped in gzip.
// Writers add the signals' sizes and names last, so a first pass finds those, and a second reads
// the changes.
#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "check/waveform/fst/bytes.hpp"
#include "check/waveform/fst/changes.hpp"
#include "check/waveform/fst/names.hpp"
#include "check/waveform/fst/source.hpp"
#include "check/waveform/fst/unpack.hpp"
#include "check/waveform/readers.hpp"
#include "check/waveform/timebase.hpp"

namespace lcdbus::check::waveform {
namespace fst {
namespace {

enum BlockType : unsigned {
  Header = 0,
  Changes = 1,
  Pauses = 2,
  Geometry = 3,
  HierarchyInGzip = 4,
  ChangesWithAliases = 5,
  HierarchyInLz4 = 6,
  HierarchyTwiceInLz4 = 7,
  ChangesWithSignedIndex = 8,
  Wrapper = 254,
  Unfinished = 255,
};

constexpr std::uint64_t kBlockHeadBytes = 9;

struct Block {
  unsigned type;
  Span span;  ///< after the type and the length

  [[nodiscard]] bool has_changes() const {
    return type == Changes || type == ChangesWithAliases || type == ChangesWithSignedIndex;
  }
};

class Fst final : public Waveform {
 public:
  explicit Fst(const std::filesystem::path& path) : path_(path), file_(path) {
    try {
      unwrap();
      survey();
      take_names();
    } catch (const Fault& fault) {
      fail(path_, "byte " + std::to_string(at_), fault.what());
    }
    resolution_ = names_.clock ? names_.clock->period() : model::Time(0);
  }

  model::Time read(const Listener& listener) override {
    try {
      read_body(listener);
      const model::Time end = std::max(to_time(end_ticks_), now_.value_or(model::Time::min()));
      if (pause_ticks_) {
        warnings_.push_back("dumping is switched off at " +
                            model::format_time(to_time(*pause_ticks_)) +
                            "; what happens while it is off is not in the file");
      }
      if (cut_off_) {
        warnings_.push_back("the FST is cut off or was never closed; it is read up to " +
                            model::format_time(end));
      }
      return end;
    } catch (const Fault& fault) {
      fail(path_, "value changes" + (now_ ? " after " + model::format_time(*now_) : ""),
           fault.what());
    }
  }

 private:
  void unwrap() {
    const std::string head = file_.read({0, kBlockHeadBytes + 8});
    if (Bytes in(head); in.byte() == Wrapper) {
      if (head.size() < kBlockHeadBytes + 8) {
        throw Fault(kFstLacksNames);
      }
      in.word();
      if (in.word() > kMaxUnpacked) {
        throw Fault(kPastUnpacked);
      }
      source_ = &unwrapped_.emplace(file_, Span{head.size(), UINT64_MAX});
    }
  }

  /// Nothing where the chain ends, whether the file does or not.
  std::optional<Block> block_at(std::uint64_t offset) {
    constexpr std::uint64_t kLongest = std::uint64_t{1} << 62U;
    source_->mark(offset);
    const std::string head = source_->read({offset, offset + kBlockHeadBytes});
    if (head.size() < kBlockHeadBytes) {
      return std::nullopt;
    }
    Bytes in(head);
    const unsigned type = in.byte();
    const std::uint64_t length = in.word();  // counts itself, and is filled in last
    if (type == Unfinished || length == 0) {
      return std::nullopt;
    }
    if (type > ChangesWithSignedIndex || length < 8 || length > kLongest) {
      damaged("a block has the unknown type " + std::to_string(type) + ", or an impossible length");
    }
    return Block{type, {offset + kBlockHeadBytes, offset + 1 + length}};
  }

  /// The first pass.
  void survey() {
    while (const std::optional<Block> block = block_at(at_)) {
      const bool whole = !source_->read({block->span.end - 1, block->span.end}).empty();
      if (block->type == HierarchyInGzip || block->type == HierarchyInLz4 ||
          block->type == HierarchyTwiceInLz4) {
        read_hierarchy(*block, whole);
      } else if (whole) {
        take_block(*block);
      }
      if (!whole) {
        break;
      }
      at_ = block->span.end;
    }
    cut_off_ = geometry_.empty() || !source_->read({at_, at_ + 1}).empty();
  }

  void take_block(const Block& block) {
    constexpr std::uint64_t kFixedPart = 321;  // all of the header, and more than the others need
    const std::string start =
        source_->read({block.span.begin, std::min(block.span.end, block.span.begin + kFixedPart)});
    Bytes in(start);
    if (block.type == Header) {
      in.take(64);  // times and counts, which a file that was never closed lacks
      exponent_ = static_cast<int>(in.byte() ^ 0x80U) - 0x80;
      in.take(248);  // the writer, the date and the language
      zero_ticks_ = static_cast<std::int64_t>(in.word());
    } else if (block.type == Geometry) {
      const std::uint64_t size = in.word();
      in.word();
      geometry_ = unpack_zlib_or_plain(*source_, {block.span.begin + 16, block.span.end}, size);
    } else if (block.type == Pauses) {
      read_first_pause(in);
    } else {
      in.word();
      end_ticks_ = in.word();
      body_end_ = block.span.end;
    }
  }

  void read_first_pause(Bytes& in) {
    in.number();  // a count, of bytes from some writers
    for (std::uint64_t ticks = 0; in.rest().size() >= 2 && !pause_ticks_;) {
      const bool dumping = in.byte() != 0;
      ticks += in.number();
      pause_ticks_ = dumping ? std::nullopt : std::optional(ticks);
    }
  }

  void read_hierarchy(const Block& block, bool whole) {
    require_holdable(block.span.size());
    const std::string packed = source_->read(block.span);
    if (!whole && packed.size() < 8 + kLongestNumber) {
      return;
    }
    Bytes in(packed);
    const std::uint64_t size = in.word();
    if (block.type == HierarchyInGzip) {
      hierarchy_ = unpack_zlib(*source_, {block.span.begin + 8, block.span.end}, size);
    } else if (block.type == HierarchyInLz4) {
      hierarchy_ = unpack_lz4(in.rest(), size);
    } else {
      const std::uint64_t halfway = in.number();
      hierarchy_ = unpack_lz4(unpack_lz4(in.rest(), halfway), size);
    }
    if (whole) {
      require_size(hierarchy_, size);
    }
    hierarchy_whole_ = whole;
  }

  void take_names() {
    // GTKWave's writer keeps the names beside the dump until it closes that.
    const std::filesystem::path beside = names_file(path_);
    std::error_code ignored;
    if (!hierarchy_whole_ && std::filesystem::is_regular_file(beside, ignored)) {
      require_holdable(std::filesystem::file_size(beside));
      hierarchy_ = FileSource(beside).read({0, kMaxHeld});
    } else if (!hierarchy_whole_) {
      cut_off_ = true;
    }
    if (cut_off_ && hierarchy_.empty() && geometry_.empty()) {
      throw Fault(kFstLacksNames);
    }
    if (cut_off_ && body_end_ == 0) {
      throw Fault(
          "the FST has no change in it, because its writer was stopped before it wrote the first "
          "block; let the simulation end by itself, or dump a VCD");
    }
    names_ = read_names(std::exchange(hierarchy_, {}), geometry_, hierarchy_whole_);
    if (names_.unnamed != 0 && hierarchy_whole_) {
      damaged("it has more signals than names");
    }
    if (names_.unnamed != 0) {
      warnings_.push_back("the names of " + std::to_string(names_.unnamed) +
                          " signals are cut off; each is called by its number, as " +
                          names_.signals.back().name);
    }
    signals_ = std::move(names_.signals);
    if (signals_.empty()) {
      throw Fault("the FST declares no digital signal");
    }
  }

  /// The second pass.
  void read_body(const Listener& listener) {
    std::uint64_t count = 0;
    const ChangeListener deliver = [&](std::uint64_t ticks, std::size_t net, const Value& value) {
      const model::Time time = to_time(ticks);
      if (now_ && time < *now_) {
        damaged("time goes back");
      }
      now_ = time;
      listener.change(time, net, value);
      if (listener.progress && count++ % 4096 == 0 && ticks < end_ticks_) {
        listener.progress(static_cast<double>(ticks) / static_cast<double>(end_ticks_));
      }
    };
    bool first = true;
    for (std::uint64_t offset = 0; offset < body_end_;) {
      const std::optional<Block> block = block_at(offset);
      if (!block) {
        throw Fault("the file has changed since it was opened");
      }
      if (block->has_changes()) {
        read_changes(
            *source_,
            {block->span, block->type == ChangesWithSignedIndex, std::exchange(first, false)},
            names_, listener.nets, deliver);
      }
      offset = block->span.end;
    }
  }

  [[nodiscard]] model::Time to_time(std::uint64_t ticks) const {
    std::int64_t sum = 0;
    std::optional<std::int64_t> time;
    if (!__builtin_add_overflow(ticks, zero_ticks_, &sum) && sum <= kMaxTime && sum >= -kMaxTime) {
      time = scaled({sum, exponent_}, 12);
    }
    if (!time) {
      throw Fault(kPastMaxTime);
    }
    return names_.clock ? names_.clock->nearest(model::Time(*time)) : model::Time(*time);
  }

  std::filesystem::path path_;
  FileSource file_;
  std::optional<InflatedSource> unwrapped_;
  Source* source_ = &file_;

  std::uint64_t at_ = 0;  ///< the block that the first pass has reached
  std::uint64_t body_end_ = 0;
  std::string geometry_;
  std::string hierarchy_;
  bool hierarchy_whole_ = false;
  Names names_;

  int exponent_ = 0;  ///< a tick is ten to this power, in seconds
  std::int64_t zero_ticks_ = 0;
  std::uint64_t end_ticks_ = 0;
  std::optional<std::uint64_t> pause_ticks_;
  std::optional<model::Time> now_;
};

}  // namespace
}  // namespace fst

std::unique_ptr<Waveform> open_fst(const std::filesystem::path& path) {
  return std::make_unique<fst::Fst>(path);
}

}  // namespace lcdbus::check::waveform
