#include "check/pins/proposal.hpp"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <utility>

#include "check/pins/replay.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

// Evidence, in bits.
constexpr double kMapped = 12;
constexpr double kSharedScope = 4;
// Pins are at the outside of a design, and `data` or `enable` anywhere; but lcd_e is a pin
// anywhere.
constexpr double kEachScopeDeeper = -4;
constexpr double kPlainNameDeeper = -0.1;
constexpr double kRealPulse = 2.5;  // not the one clock of a handshake
constexpr double kRegularPulses = 4;
constexpr double kTwiceAsLong = -0.4;  // a flag such as `busy` spans each byte too, but for longer
constexpr double kParallelIsUsual = 2;
constexpr double kSt7032HasRs = 1;  // one pin more than the bridge's SPI

// Sense, in bits.
constexpr double kStutter = -15;
constexpr double kMostForPolls = 12;
constexpr double kBridgeCommand = 8;
constexpr double kBrokenFrame = -3;
constexpr double kMostBrokenFrames = 6;

constexpr model::Time kShortestRealPulse = std::chrono::nanoseconds{100};
constexpr std::size_t kSerialChanges = 6000;
constexpr std::size_t kChangesOfASharedBus = 60'000;
constexpr std::uint8_t kBridgePrefix = 0xFE;

/// The characters that come straight after a read of the busy flag.
double count_polled_characters(Sampler& sampler, const Wiring& wiring) {
  const std::vector<Level>& rs = sampler.samples(*wiring.line("rs")).levels;
  double count = 0;
  std::size_t expected = 0;
  for (const std::size_t write : sampler.writes(wiring.line("rw"))) {
    const bool polled = write != expected && write < rs.size() && rs[write - 1] == Level::Low;
    count += polled && rs[write] == Level::High ? 1 : 0;
    expected = write + 1;
  }
  return count;
}

/// A state bit that pulses twice for each byte would latch "HHeelllloo".
bool stutters(const std::vector<Word>& words) {
  std::size_t runs = 0;
  std::size_t repeated = 0;
  for (std::size_t at = 1; at + 1 < words.size(); ++at) {
    if (words[at].rs && words[at].byte != words[at - 1].byte) {
      ++runs;
      repeated += words[at].byte == words[at + 1].byte ? 1U : 0U;
    }
  }
  return runs > 1 && 4 * repeated > 3 * runs;
}

/// What a serial link's bytes are to its controller.
struct Heard {
  std::vector<Word> words;
  std::bitset<256> bridge_commands;
  bool opens_with_a_command = false;
  bool after_prefix = false;
  bool in_a_command = false;  ///< so any text is the bridge's own, such as its rate

  void by_the_bridge(std::uint8_t byte) {
    if (after_prefix && byte >= 0x41 && byte <= 0x72) {
      opens_with_a_command = opens_with_a_command || words.empty();
      bridge_commands.set(byte);
    }
    in_a_command = std::exchange(after_prefix, byte == kBridgePrefix);
  }
};

double count_broken_frames(const model::Display& display) {
  using model::Rule;
  double count = 0;
  for (const model::Tally& tally : display.tallies()) {
    if (tally.rule == Rule::Framing || tally.rule == Rule::SpiMode ||
        tally.rule == Rule::StartStop || tally.rule == Rule::UnknownCommand) {
      count += static_cast<double>(tally.count);
    }
  }
  return count;
}

/// Levels far shorter than a bit. A UART passes over them, and so can read bytes from any busy
/// line: a lone pulse is even the bridge's prefix.
double count_runts(const Recording& recording, const Line& rx, double bit_seconds) {
  const std::vector<Edge> edges = recording.edges(rx, kSerialChanges);
  double count = 0;
  for (std::size_t at = 2; at < edges.size(); ++at) {
    const std::chrono::duration<double> level = edges[at].time - edges[at - 1].time;
    count += level.count() < bit_seconds / 4 ? 1 : 0;
  }
  return count;
}

}  // namespace

bool Proposal::is_credible() const {
  if (labelled) {
    return sense.is_sensible() || (sense.starts && sense.score >= (sense.odd == 0 ? 0 : 8));
  }
  if (!sense.starts) {
    return sense.is_sensible() && sense.score >= 14 + freedom / 2;
  }
  // A test of random codes makes no sense as text, but still starts the panel properly.
  return sense.score >=
         (sense.odd == 0 ? 5 + freedom / 4 : (sense.is_sensible() ? 8 : 20) + freedom / 2);
}

bool Proposal::is_conclusive() const {
  const auto is_outermost = [](const Wire& wire) {
    return wire.mapped || depth_of(*wire.line.signal) == 0;
  };
  return labelled && is_credible() && !brief_pulses &&
         (is_plainly_named(wiring) ||
          std::all_of(wiring.wires.begin(), wiring.wires.end(), is_outermost));
}

double evidence_of_names(const Wiring& wiring) {
  constexpr double kPinsOfALink = 3;  // so that the links compare
  const Signal* first = wiring.wires.front().line.signal;
  const std::string first_scope = first == nullptr ? "" : scope_of(*first);
  double sum = 0;
  double pins = 0;
  for (const Wire& wire : wiring.wires) {
    if (wire.role->optional) {
      continue;
    }
    const double share = wire.role->level == nullptr ? 0.25 : 1;
    pins += share;
    if (wire.mapped) {
      sum += share * (kMapped + kSharedScope / kPinsOfALink);
      continue;
    }
    const std::string scope = scope_of(*wire.line.signal);
    const auto depth = static_cast<double>(depth_of(*wire.line.signal));
    const double name = are_numbered_alike(wire.line, wiring.wires.front().line)
                            ? 0
                            : name_evidence(*wire.line.signal, *wire.role, wiring.link);
    sum += share * (name + (scope == first_scope ? kSharedScope / kPinsOfALink : 0) +
                    depth * (name >= kPlainName ? kPlainNameDeeper : kEachScopeDeeper));
  }
  return sum * kPinsOfALink / pins;
}

bool is_plainly_named(const Wiring& wiring) {
  const Wire& first = wiring.wires.front();
  return std::all_of(wiring.wires.begin(), wiring.wires.end(), [&](const Wire& wire) {
    return wire.mapped || wire.role->optional ||
           (name_evidence(*wire.line.signal, *wire.role, wiring.link) >= kPlainName &&
            (first.mapped || scope_of(*wire.line.signal) == scope_of(*first.line.signal)));
  });
}

int data_lines(const Wiring& wiring) { return wiring.has("db0") ? 8 : 4; }

bool has_distinct_wires(const Wiring& wiring) {
  return std::all_of(wiring.wires.begin(), wiring.wires.end(), [&](const Wire& wire) {
    const auto shares = [&](const Wire& other) {
      return &other != &wire && is_same_wire(other.line, wire.line);
    };
    return wire.mapped || std::none_of(wiring.wires.begin(), wiring.wires.end(), shares);
  });
}

Proposal assess_parallel(Sampler& sampler, const Wiring& wiring) {
  Proposal proposal;
  proposal.wiring = wiring;
  const Reading reading = read_traffic(sampler.strobes(wiring), data_lines(wiring));
  proposal.sense = reading.sense;
  proposal.faulty = reading.needs_a_stuck_pin();
  proposal.sense.score += std::min(count_polled_characters(sampler, wiring), kMostForPolls);
  for (const Wire& wire : wiring.wires) {
    if (!wire.role->optional && wire.role->name != "e") {
      proposal.unrest += sampler.samples(wire.line).stirred / 5;
    }
  }
  proposal.evidence = evidence_of_names(wiring) + kParallelIsUsual +
                      kRegularPulses * (sampler.regularity() - 1) +
                      (sampler.usual_width() >= kShortestRealPulse ? kRealPulse : 0);
  proposal.carries_bytes = sampler.pulses() != 0;
  const double microseconds =
      std::chrono::duration<double, std::micro>(sampler.usual_width()).count();
  proposal.evidence += kTwiceAsLong * std::log2(std::clamp(microseconds, 2.0, 64.0) / 2);
  proposal.stutters = stutters(reading.words);
  proposal.sense.score += proposal.stutters ? kStutter : 0;
  proposal.first_fall = sampler.first_fall();
  proposal.brief_pulses = proposal.carries_bytes && sampler.usual_width() < kShortestRealPulse;
  return proposal;
}

Proposal assess_serial(const Recording& recording, const Wiring& wiring,
                       const model::Options& options, double stretch) {
  const bool bridge = wiring.panel->chip == model::Chip::PicBridge;
  model::Display display(*wiring.panel, wiring.link, forgiving(options));
  Heard heard;
  display.on_transaction([&](const model::Transaction& transaction) {
    if (bridge) {
      heard.by_the_bridge(transaction.byte);
    } else {
      heard.words.push_back({transaction.byte, transaction.kind == model::Transaction::Kind::Data});
    }
  });
  display.on_change([&](const model::Change& change) {
    if (bridge && !heard.in_a_command && change.kind == model::Change::Kind::Text) {
      heard.words.push_back({change.byte, true});
    }
  });
  replay(recording, wiring, display, is_i2c(wiring.link) ? kChangesOfASharedBus : kSerialChanges,
         stretch);

  Proposal proposal;
  proposal.wiring = wiring;
  Sense& sense = proposal.sense;
  sense = sense_of(heard.words, Dialect::St7032);
  double broken = count_broken_frames(display);
  if (wiring.link == model::Link::Uart) {
    broken += count_runts(recording, wiring.wires[0].line, 1 / (stretch * options.bridge.baud));
  }
  sense.score += kBridgeCommand * static_cast<double>(heard.bridge_commands.count()) +
                 kBrokenFrame * std::min(broken, kMostBrokenFrames);
  sense.score -= bridge ? sense.weight : 0;  // it has no RS to predict
  sense.odd += broken;
  sense.starts = sense.starts || heard.opens_with_a_command;
  proposal.evidence = evidence_of_names(wiring) + (bridge ? 0 : kSt7032HasRs);
  proposal.carries_bytes = display.byte_count().written != 0 || !display.tallies().empty();
  return proposal;
}

}  // namespace lcdbus::check
