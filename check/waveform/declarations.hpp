// The names and values of a dump, which VCD and FST spell alike.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/waveform/waveform.hpp"

namespace lcdbus::check::waveform {

/// Builds the list of signals from nested scopes.
class Declarations {
 public:
  explicit Declarations(std::vector<Signal>& signals) : signals_(signals) {}

  void enter(std::string_view scope);
  void leave();
  void leave_all();
  /// The reference is a name with or without a range: "db", "db [7:4]", "db[3]".
  void add(std::string_view reference, int width, std::size_t net);
  /// Counts a variable that is not digital.
  void skip() { ++count_; }
  /// The limit that has been passed, if any.
  [[nodiscard]] const char* past_limit() const;

 private:
  std::vector<Signal>& signals_;
  std::string scope_;
  std::vector<std::size_t> outer_lengths_;
  std::size_t count_ = 0;
  std::size_t name_bytes_ = 0;
};

/// Reads bits, the most significant first, and extends a short value as IEEE 1364 says.
/// Of VHDL's levels, H and L are 1 and 0, and U, W and - are unknown.
[[nodiscard]] std::optional<Value> parse_bits(std::string_view bits, int width);

}  // namespace lcdbus::check::waveform
