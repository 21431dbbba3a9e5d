// Functional coverage: how often each panel received each of its instructions, on each link.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "tb/rig/driver.hpp"

namespace lcdbus::tb {

class InstructionTable {
 public:
  /// A listener for one run, from power-on. It refers to this table.
  [[nodiscard]] std::function<void(const model::Transaction&)> listener(Pair pair);

  /// A row for each of these pairs, and a column for each instruction.
  [[nodiscard]] std::string text(const std::vector<Pair>& pairs) const;
  [[nodiscard]] std::size_t empty_cells(const std::vector<Pair>& pairs) const;

 private:
  [[nodiscard]] std::uint64_t at(Pair pair, const std::string& instruction) const;

  std::map<std::pair<const model::Panel*, model::Link>, std::map<std::string, std::uint64_t>>
      counts_;
};

}  // namespace lcdbus::tb
