// Holds the bytes that the panel received to the entries that were queued.
#pragma once

#include <cstdint>
#include <deque>
#include <string>

#include "lcdbus/model/display.hpp"

namespace lcdbus::tb {

class Scoreboard {
 public:
  explicit Scoreboard(model::Link link, model::Chip chip) : link_(link), chip_(chip) {}

  /// A write to the QUEUE register.
  void queued(std::uint32_t entry);
  void received(const model::Transaction& transaction);

  /// Once the queue has run out: the first mismatch or lost byte; empty if there is none.
  [[nodiscard]] std::string verdict() const;
  [[nodiscard]] std::uint64_t bytes() const { return bytes_; }

 private:
  struct Expected {
    model::Transaction::Kind kind;
    std::uint8_t byte;
    bool nibble;
  };

  model::Link link_;
  model::Chip chip_;
  std::deque<Expected> expected_;
  std::uint64_t bytes_ = 0;
  std::string mismatch_;
};

}  // namespace lcdbus::tb
