// The host sends at another of the usual rates than the module listens at. The model judges one
// frame at a time, and so takes much of such traffic for bytes.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {
namespace {

constexpr std::array kUsualRates{300,   600,   1200,  2400,   4800,   9600,   14400, 19200,
                                 28800, 38400, 57600, 115200, 230400, 460800, 921600};

/// Whether a low level lasts for 1 to 9 bits: the start bit, and the zeros that follow it.
bool is_whole_bits(model::Time low, int baud) {
  constexpr double kSlack = 0.12;  // of a bit, and as much again for every four bits
  const double bits = std::chrono::duration<double>(low).count() * baud;
  const double whole = std::round(bits);
  return whole >= 1 && whole <= 9 && std::abs(bits - whole) <= kSlack * (1 + whole / 4);
}

class WrongBaud final : public Detective {
 public:
  using Detective::Detective;

  void see_levels(model::Time time, const Levels& before, const Levels& after) override {
    if (scene_.wiring.link != model::Link::Uart || before.pins.rx == after.pins.rx) {
      return;
    }
    if (!after.pins.rx) {
      fell_ = time;
    } else if (fell_) {
      count(time - *fell_);
    }
  }

  void conclude(Diagnosis& diagnosis) override {
    constexpr std::uint64_t kFewestLows = 4;
    const auto is_most = [this](std::uint64_t fits) { return 20 * fits >= 19 * seen_.lows; };
    const auto* const fit = std::find_if(seen_.fits.begin(), seen_.fits.end(), is_most);
    if (diagnosis.is_explained() || seen_.lows < kFewestLows || fit == seen_.fits.end() ||
        !(scene_.has_findings(model::Rule::Baud, model::Severity::Error) ||
          scene_.has_findings(model::Rule::Framing, model::Severity::Error))) {
      return;
    }
    const int sent = kUsualRates.at(static_cast<std::size_t>(fit - seen_.fits.begin()));
    if (sent != seen_.stored) {
      report(diagnosis, sent);
    }
  }

 private:
  /// Since the module last changed its rate.
  struct Seen {
    int stored = 0;
    model::Time first{};
    std::uint64_t lows = 0;
    std::array<std::uint64_t, kUsualRates.size()> fits{};
  };

  void count(model::Time low) {
    if (const int stored = scene_.display.bridge_settings()->baud; stored != seen_.stored) {
      seen_ = {stored, *fell_};
    }
    ++seen_.lows;
    for (std::size_t at = 0; at < kUsualRates.size(); ++at) {
      seen_.fits.at(at) += is_whole_bits(low, kUsualRates.at(at)) ? 1U : 0U;
    }
  }

  void report(Diagnosis& diagnosis, int sent) const {
    const std::string fault =
        fmt::format("the host sends at {} baud and the module listens at {}", sent, seen_.stored);
    const std::vector<int> rates = model::bridge_baud_rates();
    const bool storable = std::count(rates.begin(), rates.end(), sent) != 0;
    diagnosis.add_garbling(
        {model::Rule::Baud, seen_.first, fault, fault,
         fmt::format("send at {} baud", seen_.stored) +
             (storable ? fmt::format("; if the module has stored {0}, pass --baud {0}", sent) : ""),
         true},
        {model::Rule::Glitch});
    if (seen_.stored == scene_.options.bridge.baud) {
      diagnosis.show_meant(intended_screen(scene_.recording, scene_.wiring, scene_.options,
                                           static_cast<double>(sent) / seen_.stored));
    }
  }

  std::optional<model::Time> fell_;
  Seen seen_;
};

}  // namespace

std::unique_ptr<Detective> wrong_baud(const Scene& scene) {
  return std::make_unique<WrongBaud>(scene);
}

}  // namespace lcdbus::check
