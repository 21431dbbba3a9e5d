// One whole assignment of signals to pins, with what speaks for it.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "check/pins/sampler.hpp"
#include "check/pins/wiring.hpp"
#include "lcdbus/model/display.hpp"

namespace lcdbus::check {

struct Proposal {
  Wiring wiring;
  Sense sense;                ///< of its traffic
  double evidence = 0;        ///< in bits, of its names, scopes and pulses
  double freedom = 0;         ///< the bits of choice that went into it, any of which can fit noise
  double unrest = 0;          ///< how often, from 0 to 1, its lines move late in a pulse of E
  bool faulty = false;        ///< its traffic makes sense only with a pin stuck or undriven
  bool brief_pulses = false;  ///< as of a handshake, or of a bench that is sped up
  bool stutters = false;      ///< it latches most characters more than once
  model::Time first_fall{};   ///< of E
  bool carries_bytes = false;
  /// Each wire is named like its pin, or by the user. If such wires make more sense in another
  /// order, that is a fault of the circuit and not of the search.
  bool labelled = false;
  bool by_name = false;  ///< the names alone lead to it
  /// That other order; `sense` is then its sense, and better by `swap_margin` than as labelled.
  std::optional<Wiring> meant;
  double swap_margin = 0;

  /// Whether the traffic is good reason to think that these are a display's pins.
  [[nodiscard]] bool is_credible() const;
  /// Whether it is so good that no signal with a less telling name need be tried.
  [[nodiscard]] bool is_conclusive() const;
};

/// `sampler` is that of the wiring's E.
[[nodiscard]] Proposal assess_parallel(Sampler& sampler, const Wiring& wiring);
/// The recording's times are multiplied by `stretch`.
[[nodiscard]] Proposal assess_serial(const Recording& recording, const Wiring& wiring,
                                     const model::Options& options, double stretch = 1);

/// In bits: how much the names and the scopes speak for it.
[[nodiscard]] double evidence_of_names(const Wiring& wiring);

/// Whether each pin that is needed was named by the user, or has a plain name in the scope of E.
[[nodiscard]] bool is_plainly_named(const Wiring& wiring);

/// Four or eight.
[[nodiscard]] int data_lines(const Wiring& wiring);

/// Whether no line has two of its pins.
[[nodiscard]] bool has_distinct_wires(const Wiring& wiring);

}  // namespace lcdbus::check
