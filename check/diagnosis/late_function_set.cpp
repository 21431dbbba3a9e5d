// The line mode or the font changes after text was written, which the HD44780U's sheet forbids.
// A recovery that passes through the other mode, and writes nothing meanwhile, does not count.
#include <fmt/core.h>

#include <optional>
#include <utility>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

class LateFunctionSet final : public Detective {
 public:
  using Detective::Detective;

  void see_byte(const model::Transaction& transaction) override {
    if (transaction.kind == model::Transaction::Kind::Command) {
      const bool function_set = transaction.decoded >> 5U == 1;
      last_set_ = function_set ? transaction.time : last_set_;
      // On four wires, the wake-ups are function sets with one of their two spare bits high.
      waking_ = function_set && (transaction.decoded & 3U) != 0;
    }
  }

  void see_change(const model::Change& change) override {
    if (change.kind == model::Change::Kind::Text) {
      compare({change.two_lines, change.font});
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    if (const model::Screen screen = scene_.display.screen(); format_ && !waking_) {
      compare({screen.two_lines, screen.font});
    }
    if (first_ && scene_.is_hd44780() && !diagnosis.is_garbled() &&
        (scene_.has_start_up() || scene_.options.initialised)) {
      diagnosis.add(*first_);
    }
  }

 private:
  using Format = std::pair<bool, model::Screen::Font>;

  void compare(Format format) {
    if (format_ && format != *format_ && !first_) {
      const char* what =
          format.first != format_->first ? "the number of lines (N)" : "the font (F)";
      first_ = Suspicion{model::Rule::LateFunctionSet, last_set_, "function set comes too late",
                         fmt::format("function set changed {} after text was written", what),
                         "a controller need not follow; choose both in the first function set"};
    }
    format_ = format;
  }

  std::optional<Format> format_;  ///< in which the last text was written
  model::Time last_set_{};
  bool waking_ = false;
  std::optional<Suspicion> first_;
};

}  // namespace

std::unique_ptr<Detective> late_function_set(const Scene& scene) {
  return std::make_unique<LateFunctionSet>(scene);
}

}  // namespace lcdbus::check
