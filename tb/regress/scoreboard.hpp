// Holds the bytes that the panel received to the entries that were queued.
#pragma once

#include <cstdint>
#include <deque>
#include <string>

#include "lcdbus/model/display.hpp"

namespace lcdbus::tb {

class Scoreboard {
 public:
  Scoreboard(model::Link link, model::Chip chip, const model::PortOrder& order = {})
      : link_(link), chip_(chip), order_(order) {}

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

  void queued_for_the_port(std::uint8_t port);

  model::Link link_;
  model::Chip chip_;
  model::PortOrder order_;  ///< of a backpack
  std::uint8_t port_ = 0;   ///< the E that power-on leaves high is no pulse
  std::deque<Expected> expected_;
  std::uint64_t bytes_ = 0;
  std::string mismatch_;
};

}  // namespace lcdbus::tb
