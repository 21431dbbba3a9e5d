// From a file to its report: finds the pins, plays them into the model, and explains the outcome.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "check/pins/wiring.hpp"
#include "check/report/frames.hpp"
#include "check/report/report.hpp"
#include "check/report/timeline.hpp"

namespace lcdbus::check {

struct Examination {
  std::filesystem::path file;
  const model::Panel* panel = nullptr;  ///< null to infer it
  std::optional<model::Link> link;
  std::vector<std::string> map;
  std::optional<std::int64_t> sample_rate;  ///< in hertz
  std::optional<model::Time> resolution;    ///< in place of the file's
  model::Options options;
  BackpackChoice backpack;
  std::optional<model::Rom> rom;  ///< in place of the panel's usual one
  bool supply_given = false;      ///< `options` has it
  FrameRequest frames;
  std::function<void(const model::Transaction&)> log;
  std::function<void(double)> progress;  ///< of each reading of the file, 0 to 1
};

/// Two wirings fit the file equally well, and give different screens.
class Undecided : public std::runtime_error {
 public:
  explicit Undecided(std::vector<Aside> both)
      : std::runtime_error("two choices of pins fit this file, and give different screens"),
        readings(std::move(both)) {}

  std::vector<Aside> readings;  ///< each caption is the `--map` that chooses it
};

/// Throws Undecided, std::invalid_argument if there are no pins to be found or the request is at
/// fault, and std::runtime_error if the file is. For a `timeline` the file is played once more,
/// when it is known where the findings are.
[[nodiscard]] Report examine(const Examination& examination, Timeline* timeline = nullptr);

}  // namespace lcdbus::check
