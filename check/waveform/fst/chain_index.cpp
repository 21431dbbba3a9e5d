#include "check/waveform/fst/chain_index.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "check/waveform/fst/bytes.hpp"

namespace lcdbus::check::waveform::fst {
namespace {

struct IndexEntry {
  enum class Kind {
    Still,  ///< so many signals have no chain
    Own,    ///< the chain begins so many bytes after the last
    Alias,  ///< it is that of the signal with this number, counted from 1
  };

  Kind kind;
  std::uint64_t number;
};

using Kind = IndexEntry::Kind;

/// The lowest bit tells a chain from a run of still signals, and a zero announces an alias.
IndexEntry read_unsigned_entry(Bytes& in) {
  const std::uint64_t number = in.number();
  if (number == 0) {
    return {Kind::Alias, in.number()};
  }
  return {(number & 1U) != 0 ? Kind::Own : Kind::Still, number >> 1U};
}

/// Here a chain's number is signed: below zero it is an alias, and zero repeats the last alias.
IndexEntry read_signed_entry(Bytes& in, std::uint64_t& last_alias) {
  if ((in.rest().front() & 1) == 0) {
    return {Kind::Still, in.number() >> 1U};
  }
  const std::int64_t number = (in.signed_number() - 1) / 2;
  if (number > 0) {
    return {Kind::Own, static_cast<std::uint64_t>(number)};
  }
  last_alias = number < 0 ? static_cast<std::uint64_t>(-number) : last_alias;
  return {Kind::Alias, last_alias};
}

using Aliases = std::vector<std::pair<std::size_t, std::uint64_t>>;

void resolve_aliases(const Aliases& aliases, std::vector<Span>& spans) {
  for (const auto& [handle, original] : aliases) {
    if (original == 0 || original > handle) {
      damaged("a signal shares the changes of one that does not come before it");
    }
    spans[handle] = spans[static_cast<std::size_t>(original - 1)];
  }
}

}  // namespace

std::vector<Span> read_chain_index(std::string_view index, bool signed_form, Span chains,
                                   std::size_t handles) {
  std::vector<Span> spans;
  Aliases aliases;
  std::optional<std::size_t> open;  // the last chain, which ends where the next begins
  std::uint64_t place = chains.begin;
  std::uint64_t last_alias = 0;
  for (Bytes in(index); !in.empty();) {
    const auto [kind, number] =
        signed_form ? read_signed_entry(in, last_alias) : read_unsigned_entry(in);
    if (kind == Kind::Own) {
      if (number > chains.end - place) {
        damaged("a signal's changes lie outside their block");
      }
      place += number;
      if (open) {
        spans[*open].end = place;
      }
      if (spans.size() >= handles) {
        break;
      }
      open = spans.size();
      spans.push_back({place, chains.end});
    } else {
      if (kind == Kind::Alias && spans.size() < handles) {
        aliases.emplace_back(spans.size(), number);
      }
      const std::uint64_t count = kind == Kind::Alias ? 1 : number;
      spans.resize(
          static_cast<std::size_t>(std::min<std::uint64_t>(spans.size() + count, handles)));
    }
  }
  spans.resize(handles);
  resolve_aliases(aliases, spans);
  return spans;
}

}  // namespace lcdbus::check::waveform::fst
