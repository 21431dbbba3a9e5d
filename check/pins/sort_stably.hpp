// The search ranks many kinds of thing. std::stable_sort would be compiled anew for each, which
// takes seconds; this compiles it once.
#pragma once

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace lcdbus::check {

/// The numbers from 0 to `count` - 1 in that order, with equals as they were.
[[nodiscard]] std::vector<std::size_t> stable_order(
    std::size_t count, const std::function<bool(std::size_t, std::size_t)>& before);

template <class Item, class Before>
void sort_stably(std::vector<Item>& items, const Before& before) {
  std::vector<Item> unsorted = std::exchange(items, {});
  const auto is_before = [&](std::size_t a, std::size_t b) {
    return before(unsorted[a], unsorted[b]);
  };
  for (const std::size_t at : stable_order(unsorted.size(), is_before)) {
    items.push_back(std::move(unsorted[at]));
  }
}

}  // namespace lcdbus::check
