#include "check/waveform/fst/changes.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <queue>
#include <string>
#include <utility>

#include "check/waveform/declarations.hpp"
#include "check/waveform/fst/bytes.hpp"
#include "check/waveform/fst/chain_index.hpp"
#include "check/waveform/fst/unpack.hpp"

namespace lcdbus::check::waveform::fst {
namespace {

constexpr std::uint64_t kWordBytes = 8;
constexpr std::size_t kValueBits = 64;

/// Where the parts of a block are.
struct Layout {
  std::uint64_t first_ticks = 0;
  Span values;
  std::uint64_t values_size = 0;  ///< unpacked
  char packing = 0;
  Span chains;  ///< begins with `packing`, from which the index counts
  Span index;
  Span times;
  std::uint64_t times_size = 0;  ///< unpacked
  std::uint64_t time_count = 0;
};

/// Cuts so many bytes off one end of what is left of a block.
Span cut(Span& rest, std::uint64_t size, bool from_front) {
  if (size > rest.size()) {
    damaged("the parts of a block do not fit in it");
  }
  if (from_front) {
    rest.begin += size;
    return {rest.begin - size, rest.begin};
  }
  rest.end -= size;
  return {rest.end, rest.end + size};
}

std::uint64_t take_number(Source& source, Span& rest) {
  const std::string bytes = source.read({rest.begin, rest.begin + kLongestNumber});
  Bytes in(bytes);
  const std::uint64_t number = in.number();
  cut(rest, bytes.size() - in.rest().size(), true);
  return number;
}

Layout read_layout(Source& source, Span rest) {
  Layout layout;
  layout.first_ticks = Bytes(source.read(cut(rest, 3 * kWordBytes, true))).word();
  layout.values_size = take_number(source, rest);
  const std::uint64_t values_packed = take_number(source, rest);
  take_number(source, rest);  // how many signals have a value
  layout.values = cut(rest, values_packed, true);
  take_number(source, rest);  // how many are in the index
  layout.packing = static_cast<char>(Bytes(source.read({rest.begin, rest.begin + 1})).byte());

  const std::string tail = source.read(cut(rest, 3 * kWordBytes, false));
  Bytes in(tail);
  layout.times_size = in.word();
  layout.times = cut(rest, in.word(), false);
  layout.time_count = in.word();
  layout.index = cut(rest, Bytes(source.read(cut(rest, kWordBytes, false))).word(), false);
  layout.chains = rest;
  return layout;
}

/// The block's times, as a stream: with a clock in the dump there are millions.
class Times {
 public:
  Times(Source& source, const Layout& layout) : source_(&source), rest_(layout.times) {
    if (layout.times.size() != layout.times_size) {
      source_ = &inflated_.emplace(source, layout.times);
      rest_ = {0, layout.times_size};
    }
  }

  /// Indices never go back.
  std::uint64_t at(std::uint64_t index) {
    for (; count_ <= index; ++count_) {
      if (in_.rest().size() < kLongestNumber && rest_.size() != 0) {
        refill();
      }
      if (__builtin_add_overflow(ticks_, in_.number(), &ticks_)) {
        damaged("a time has more than 64 bits");
      }
    }
    return ticks_;
  }

 private:
  void refill() {
    constexpr std::uint64_t kRefill = 1U << 16U;
    buffer_ =
        std::string(in_.rest()) + source_->read(cut(rest_, std::min(rest_.size(), kRefill), true));
    in_ = Bytes(buffer_);
  }

  Source* source_;
  Span rest_;
  std::optional<InflatedSource> inflated_;
  std::string buffer_;
  Bytes in_{""};
  std::uint64_t count_ = 0;
  std::uint64_t ticks_ = 0;
};

/// A value as one character a bit.
Value from_text(std::string_view bits) {
  bits.remove_prefix(bits.size() - std::min(bits.size(), kValueBits));
  const std::optional<Value> value = parse_bits(bits, static_cast<int>(bits.size()));
  if (!value) {
    damaged("a value is not made of 0, 1, x and z");
  }
  return *value;
}

/// A value of zeros and ones, eight to a byte, from the top of the first.
Value from_packed(std::string_view bytes, std::uint64_t width) {
  Value value;
  for (std::uint64_t bit = width - std::min<std::uint64_t>(width, kValueBits); bit < width; ++bit) {
    const auto byte = static_cast<unsigned char>(bytes[static_cast<std::size_t>(bit / 8)]);
    value.ones = value.ones << 1U | (byte >> (7 - bit % 8) & 1U);
  }
  return value;
}

/// One signal's changes. Each opens with a number: how many of the block's times have passed since
/// the last, above a few bits that say how the value is stored.
struct Chain {
  std::size_t net;
  std::uint64_t width;
  Bytes in;
  std::uint64_t index = 0;  ///< of the time of `value`
  Value value{};

  /// False at the end.
  bool advance() {
    if (in.empty()) {
      return false;
    }
    const std::uint64_t head = in.number();
    const bool binary = (head & 1U) == 0;
    unsigned flag_bits = 1;
    if (width > 1) {
      value = binary ? from_packed(in.take((width + 7) / 8), width) : from_text(in.take(width));
    } else {
      value = from_text((binary ? std::string_view("01").substr(head >> 1U & 1U, 1)
                                : std::string_view("xzhuwl-x").substr(head >> 1U & 7U, 1)));
      flag_bits = binary ? 2 : 4;
    }
    index += head >> flag_bits;
    return true;
  }
};

std::string unpack_chain(Source& source, Span span, char packing) {
  const std::uint64_t size = take_number(source, span);
  require_holdable(span.size());
  if (size == 0) {
    return source.read(span);
  }
  std::string bytes = packing == '4'   ? unpack_lz4(source.read(span), size)
                      : packing == 'F' ? unpack_fastlz(source.read(span), size)
                                       : unpack_zlib(source, span, size);
  require_size(bytes, size);
  return bytes;
}

class BlockReader {
 public:
  BlockReader(Source& source, const ChangeBlock& block, const Names& names,
              const std::vector<std::size_t>& nets)
      : source_(source), names_(names), nets_(nets), layout_(read_layout(source, block.span)) {
    require_holdable(layout_.index.size());
    load_chains(read_chain_index(source.read(layout_.index), block.signed_index, layout_.chains,
                                 names.handles.size()));
    if (block.first) {
      values_ = unpack_zlib_or_plain(source, layout_.values, layout_.values_size);
    }
  }

  void play(const ChangeListener& listener) {
    Times times(source_, layout_);
    play_first_values(layout_.time_count != 0 && times.at(0) == layout_.first_ticks, listener);

    using Due = std::pair<std::uint64_t, std::size_t>;  // a time's index, and a chain
    std::priority_queue<Due, std::vector<Due>, std::greater<>> queue;
    for (std::size_t i = 0; i < chains_.size(); ++i) {
      queue.emplace(chains_[i].index, i);
    }
    while (!queue.empty()) {
      const std::size_t next = queue.top().second;
      queue.pop();
      Chain& chain = chains_[next];
      if (chain.index >= layout_.time_count) {
        damaged("a change comes after the last time of its block");
      }
      listener(times.at(chain.index), chain.net, chain.value);
      if (chain.advance()) {
        queue.emplace(chain.index, next);
      }
    }
  }

 private:
  /// In the order of the file, and once for signals that move alike and so share a chain.
  void load_chains(const std::vector<Span>& spans) {
    std::multimap<std::uint64_t, std::size_t> nets_by_place;
    for (const std::size_t net : nets_) {
      if (const Span span = spans[names_.handle_of_net[net]]; span.size() != 0) {
        nets_by_place.emplace(span.begin, net);
      }
    }
    std::uint64_t held = 0;
    for (const auto& [place, net] : nets_by_place) {
      const std::size_t handle = names_.handle_of_net[net];
      const auto [entry, added] = unpacked_.try_emplace(place);
      if (added) {
        entry->second = unpack_chain(source_, spans[handle], layout_.packing);
        require_holdable(held += entry->second.size());
      }
      if (Chain chain{net, names_.handles[handle].length, Bytes(entry->second)}; chain.advance()) {
        chains_.push_back(chain);
      }
    }
  }

  /// Where the first changes come at the very start, they replace these values, and a signal that
  /// is still unknown has simply not been dumped yet.
  void play_first_values(bool changes_at_start, const ChangeListener& listener) const {
    std::vector<bool> replaced(names_.handle_of_net.size());
    for (const Chain& chain : chains_) {
      replaced[chain.net] = changes_at_start && chain.index == 0;
    }
    std::vector<std::uint64_t> offsets{0};
    for (const Handle& handle : names_.handles) {
      offsets.push_back(offsets.back() + handle.length);
    }
    for (const std::size_t net : nets_) {
      const std::size_t handle = names_.handle_of_net[net];
      if (replaced[net] || offsets[handle + 1] > values_.size()) {
        continue;
      }
      Bytes in(values_);
      in.take(offsets[handle]);
      const std::string_view bits = in.take(names_.handles[handle].length);
      if (!changes_at_start || bits.find_first_not_of('x') != bits.npos) {
        listener(layout_.first_ticks, net, from_text(bits));
      }
    }
  }

  Source& source_;
  const Names& names_;
  const std::vector<std::size_t>& nets_;
  Layout layout_;
  std::map<std::uint64_t, std::string> unpacked_;
  std::vector<Chain> chains_;
  std::string values_;  ///< empty in any block but the first
};

}  // namespace

void read_changes(Source& source, const ChangeBlock& block, const Names& names,
                  const std::vector<std::size_t>& nets, const ChangeListener& listener) {
  BlockReader(source, block, names, nets).play(listener);
}

}  // namespace lcdbus::check::waveform::fst
