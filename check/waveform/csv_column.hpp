// One column of a CSV export: whether it is a wire, a bus or neither, and what its cells say.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "check/waveform/waveform.hpp"

namespace lcdbus::check::waveform {

/// Show it the first rows with `observe`, then call `decide`, and then `read` any cell.
class CsvColumn {
 public:
  enum class Kind { Wire, Bus, Analogue, Count, Text };

  /// `radix` is the column's cell in a row of radixes, or empty.
  CsvColumn(std::string label, std::string_view radix);

  void observe(std::string_view cell);
  void mark_analogue() { fractions_ = true; }
  void decide();

  [[nodiscard]] Kind kind() const { return kind_; }
  /// Without a radix at its end, and with a range as Verilog writes one.
  [[nodiscard]] const std::string& label() const { return label_; }
  [[nodiscard]] int width() const { return width_; }
  /// That it is left out, or which radix was assumed; may be empty.
  [[nodiscard]] std::string remark() const;

  [[nodiscard]] std::optional<Value> read(std::string_view cell) const;

 private:
  void observe_number(std::string_view cell);
  [[nodiscard]] int likely_radix() const;

  std::string label_;
  Kind kind_ = Kind::Wire;
  int width_ = 0;  ///< 0 until it is known, as is `radix_`
  int radix_ = 0;
  bool guessed_ = false;

  // What the cells have been like.
  std::size_t cells_ = 0;
  std::size_t levels_ = 0;
  std::size_t numbers_ = 0;  ///< in some radix, the levels among them
  std::string first_other_;  ///< the first that is no level
  bool varied_ = false;      ///< another that is no level differs from it
  bool fractions_ = false;
  bool padded_ = false;  ///< one has a leading zero
  bool rising_ = true;
  std::size_t shortest_ = SIZE_MAX;
  std::size_t longest_ = 0;
  int highest_digit_ = 0;
  std::string last_;
  std::string greatest_;
};

}  // namespace lcdbus::check::waveform
