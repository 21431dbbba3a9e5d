#include "check/pins/sort_stably.hpp"

#include <algorithm>
#include <numeric>

namespace lcdbus::check {

std::vector<std::size_t> stable_order(std::size_t count,
                                      const std::function<bool(std::size_t, std::size_t)>& before) {
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&before](std::size_t a, std::size_t b) { return before(a, b); });
  return order;
}

}  // namespace lcdbus::check
