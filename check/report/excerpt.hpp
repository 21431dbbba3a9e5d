// Keeps a bounded part of a stream of any length: its start, its end, and what lies around some
// times.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

#include "lcdbus/model/time.hpp"

namespace lcdbus::check {

/// Items that followed one another.
template <class Item>
struct Run {
  std::uint64_t left_out_before = 0;
  std::vector<Item> items;
};

/// An `Item` has a `time`, and they come in its order.
template <class Item>
class Excerpt {
 public:
  /// Keeps at most `most` items: half at the start, an eighth at the end, and the rest around the
  /// `anchors`, which are sorted.
  Excerpt(std::vector<model::Time> anchors, std::size_t most)
      : anchors_(std::move(anchors)),
        tail_(most / 8),
        around_(std::min({kMostAround, tail_, 3 * tail_ / (2 * anchors_.size() + 1)})),
        owed_(most / 2) {}

  void add(Item item) {
    for (; next_anchor_ < anchors_.size() && anchors_[next_anchor_] <= item.time; ++next_anchor_) {
      keep_recent(around_);
      owed_ = std::max(owed_, around_);
    }
    recent_.push_back(std::move(item));
    if (owed_ != 0) {
      --owed_;
      keep_recent(1);
    } else if (recent_.size() > tail_) {
      drop_oldest();
    }
  }

  [[nodiscard]] std::vector<Run<Item>> finish() {
    keep_recent(tail_);
    return std::move(runs_);
  }

 private:
  static constexpr std::size_t kMostAround = 400;

  void drop_oldest() {
    recent_.pop_front();
    ++left_out_;
  }

  void keep_recent(std::size_t most) {
    while (recent_.size() > most) {
      drop_oldest();
    }
    for (Item& item : recent_) {
      if (runs_.empty() || left_out_ != 0) {
        runs_.push_back({std::exchange(left_out_, 0), {}});
      }
      runs_.back().items.push_back(std::move(item));
    }
    recent_.clear();
  }

  std::vector<model::Time> anchors_;
  std::size_t next_anchor_ = 0;
  std::size_t tail_;
  std::size_t around_;  // on each side of an anchor
  std::size_t owed_;    // so many more are kept as they come
  std::uint64_t left_out_ = 0;
  std::deque<Item> recent_;
  std::vector<Run<Item>> runs_;
};

}  // namespace lcdbus::check
