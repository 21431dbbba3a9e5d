// A detective follows a replay, and then says whether it has seen one kind of fault.
// The model judges; these explain. So a finding here is a warning unless it is certain.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "check/diagnosis/scene.hpp"
#include "check/report/report.hpp"

namespace lcdbus::check {

struct Suspicion {
  model::Rule rule{};
  model::Time time{};
  std::string summary;  ///< for the verdict
  std::string message;
  std::string hint;
  bool certain = false;
  std::uint64_t count = 1;
  std::optional<model::Time> measured{};  ///< it ends at `time`
  /// Of a fault that is not there from the start. No rule that was broken earlier follows from it.
  std::optional<model::Time> since{};
};

class Diagnosis {
 public:
  /// `report` has what the model found. Causes go in front of that, in the order of their adding.
  Diagnosis(Report& report, const model::Options& options) : report_(report), options_(options) {}

  /// A fault that leaves the other bytes as they were meant.
  void add(const Suspicion& suspicion, const std::vector<model::Rule>& consequences = {});
  /// A fault by which no panel may have had the bytes. What they would do to one is still told.
  void add_unheard(const Suspicion& suspicion);
  /// A fault after which the panel gets nonsense. What nonsense leads to is folded under it.
  void add_garbling(const Suspicion& suspicion, std::vector<model::Rule> more_consequences = {});

  /// Takes back what the model found under this rule, which the whole file shows to be no fault.
  void withdraw(model::Rule rule);

  /// Keeps the first that it is given.
  void show_meant(const model::Screen& screen);
  void note(std::string text) { report_.notes.push_back(std::move(text)); }

  [[nodiscard]] Report& report() { return report_; }
  /// Whether a cause of nonsense is known, even if its rule is waived.
  [[nodiscard]] bool is_explained() const { return explained_; }
  /// Whether the text on the panel is not the host's, for that or any other reason.
  [[nodiscard]] bool is_garbled() const;
  [[nodiscard]] const std::optional<model::Screen>& meant() const { return meant_; }

 private:
  void insert(const Suspicion& suspicion, Cause cause);

  Report& report_;
  const model::Options& options_;
  std::ptrdiff_t added_ = 0;
  bool explained_ = false;
  std::optional<model::Screen> meant_;
};

class Detective {
 public:
  explicit Detective(const Scene& scene) : scene_(scene) {}
  Detective(const Detective&) = delete;
  Detective& operator=(const Detective&) = delete;
  virtual ~Detective() = default;

  virtual void see_levels(model::Time /*time*/, const Levels& /*before*/, const Levels& /*after*/) {
  }
  virtual void see_byte(const model::Transaction& /*transaction*/) {}
  virtual void see_change(const model::Change& /*change*/) {}
  virtual void conclude(Diagnosis& diagnosis) = 0;

 protected:
  const Scene& scene_;
};

using MakeDetective = std::unique_ptr<Detective>(const Scene& scene);

// Each is in the file of its name. They conclude in this order, causes before their symptoms.
MakeDetective undriven_pin, swapped_pins, unanswered_address, wrong_expander, stuck_pin, inverted_e,
    wrong_baud, bit_order, wake_ups_as_data, glitch, nibble_order, bus_width, lost_step,
    unanswered_read, ignored_busy_flag, early_address_read, fast_bench, line_mode,
    late_function_set, off_glass, text_in_cgram, undefined_glyph, text_encoding, dark_backlight;

/// One of each.
[[nodiscard]] std::vector<std::unique_ptr<Detective>> all_detectives(const Scene& scene);

/// "1 write", "3 writes".
[[nodiscard]] std::string counted(std::uint64_t count, const char* noun);

}  // namespace lcdbus::check
