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

  void add(Item item, std::uint64_t left_out_before = 0) {
    for (; next_anchor_ < anchors_.size() && anchors_[next_anchor_] <= item.time; ++next_anchor_) {
      want_recent(around_);
      owed_ = std::max(owed_, around_);
    }
    recent_.push_back({left_out_before, std::move(item), owed_ != 0});
    owed_ -= owed_ != 0 ? 1 : 0;
    if (recent_.size() > tail_) {
      settle_oldest();
    }
  }

  /// Cuts what has been kept so far down to an excerpt of its own. What comes later is kept as
  /// before.
  void thin_out(std::vector<model::Time> anchors, std::size_t most) {
    Excerpt thinner(std::move(anchors), most);
    for (Run<Item>& run : finish()) {
      for (Item& item : run.items) {
        thinner.add(std::move(item), std::exchange(run.left_out_before, 0));
      }
    }
    runs_ = thinner.finish();
  }

  [[nodiscard]] std::vector<Run<Item>> finish() {
    want_recent(tail_);
    while (!recent_.empty()) {
      settle_oldest();
    }
    return std::exchange(runs_, {});
  }

 private:
  static constexpr std::size_t kMostAround = 400;

  struct Recent {
    std::uint64_t left_out_before;
    Item item;
    bool wanted;
  };

  void want_recent(std::size_t most) {
    for (std::size_t at = recent_.size() - std::min(most, recent_.size()); at < recent_.size();
         ++at) {
      recent_[at].wanted = true;
    }
  }

  void settle_oldest() {
    Recent& oldest = recent_.front();
    left_out_ += oldest.left_out_before + (oldest.wanted ? 0 : 1);
    if (oldest.wanted) {
      if (runs_.empty() || left_out_ != 0) {
        runs_.push_back({std::exchange(left_out_, 0), {}});
      }
      runs_.back().items.push_back(std::move(oldest.item));
    }
    recent_.pop_front();
  }

  std::vector<model::Time> anchors_;
  std::size_t next_anchor_ = 0;
  std::size_t tail_;
  std::size_t around_;  // on each side of an anchor
  std::size_t owed_;    // so many more are kept as they come
  std::uint64_t left_out_ = 0;
  std::deque<Recent> recent_;
  std::vector<Run<Item>> runs_;
};

}  // namespace lcdbus::check
