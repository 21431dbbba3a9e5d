#include "check/pins/swap_search.hpp"

#include <algorithm>

#include "check/pins/order_search.hpp"

namespace lcdbus::check {
namespace {

// What it costs, in bits, to suppose a fault.
constexpr double kOneSlip = 10;
constexpr double kEachWireOfAJumble = 3;
constexpr double kWithNoStartUp = 8;

bool writes_text(const std::vector<Strobe>& strobes) {
  return std::any_of(strobes.begin(), strobes.end(),
                     [](const Strobe& strobe) { return strobe.rs; });
}

class SwapSearch {
 public:
  SwapSearch(Proposal& proposal, const Recording& recording)
      : proposal_(proposal),
        labelled_(proposal.wiring),
        recording_(recording),
        sampler_(recording, *labelled_.line("e")),
        as_labelled_(proposal.sense),
        faulty_(proposal.faulty) {}

  /// Two wires crossed, RS inverted, the bus inverted or reversed, or its halves exchanged.
  void try_slips() {
    const std::vector<Wire>& wires = labelled_.wires;
    for (std::size_t a = 0; a < wires.size(); ++a) {
      for (std::size_t b = a + 1; b < wires.size(); ++b) {
        if (may_be_crossed(wires[a]) && may_be_crossed(wires[b])) {
          Wiring other = labelled_;
          std::swap(other.wires[a].line, other.wires[b].line);
          consider(other, kOneSlip);
        }
      }
    }
    Wiring inverted = labelled_;
    inverted.wires[1].line = inverse(wires[1].line);
    if (sampler_.samples(wires[1].line).moves) {
      consider(inverted, kOneSlip);
    }

    inverted = labelled_;
    for (Wire& wire : inverted.wires) {
      wire.line = wire.role->level == nullptr ? inverse(wire.line) : wire.line;
    }
    consider(inverted, kOneSlip);

    const int lowest = 8 - data_lines(labelled_);
    consider(with_data([lowest](int bit) { return 7 + lowest - bit; }), kOneSlip);
    if (lowest == 0) {
      consider(with_data([](int bit) { return bit ^ 4; }), kOneSlip);
      consider(with_data([](int bit) { return bit < 4 ? bit : 11 - bit; }), kOneSlip);
    }
  }

  void try_jumbles(const Family& family) {
    Wiring fixed = labelled_;
    std::vector<Line> pool;
    fixed.wires.clear();
    for (const Wire& wire : labelled_.wires) {
      if (wire.role->level != nullptr && wire.role->name != "rs") {
        fixed.wires.push_back(wire);
      } else if (wire.line.signal != nullptr) {
        pool.push_back(wire.line);
      }
    }
    for (const Wiring& other : likely_orders(sampler_, family, fixed, pool)) {
      const auto moved =
          std::count_if(other.wires.begin(), other.wires.end(), [&](const Wire& wire) {
            const Line* before = labelled_.line(wire.role->name);
            return before == nullptr || !is_same_wire(*before, wire.line);
          });
      consider(other, kOneSlip + kEachWireOfAJumble * static_cast<double>(moved - 1));
    }
  }

 private:
  [[nodiscard]] bool may_be_crossed(const Wire& wire) const {
    // With E or R/W on the wrong wire, some of the traffic would be nonsense.
    const bool flawless = as_labelled_.is_sensible() && as_labelled_.odd == 0 &&
                          as_labelled_.starts && has_text_ && !faulty_;
    return wire.role->name != "db_oe" &&
           !(flawless && (wire.role->name == "e" || wire.role->name == "rw"));
  }

  /// Any nonsense can be explained away as reads, so R/W may only go to a wire that stays low.
  [[nodiscard]] bool invents_reads(const Wiring& other, Sampler& sampler) const {
    const Line* rw = other.line("rw");
    return rw != nullptr && !is_same_wire(*rw, *labelled_.line("rw")) && sampler.samples(*rw).moves;
  }

  template <typename Source>
  [[nodiscard]] Wiring with_data(const Source& source) const {
    Wiring other = labelled_;
    for (Wire& wire : other.wires) {
      if (wire.role->level == nullptr) {
        wire.line = *labelled_.line(data_pin(source(wire.role->db_bit)));
      }
    }
    return other;
  }

  void consider(Wiring other, double cost) {
    std::optional<Sampler> own;
    const Line& e = *other.line("e");
    Sampler& sampler = is_same_wire(e, sampler_.e()) ? sampler_ : own.emplace(recording_, e);
    const Reading reading = read_traffic(sampler.strobes(other), data_lines(other));
    if (invents_reads(other, sampler) || !reading.sense.is_sensible() ||
        reading.needs_a_stuck_pin() || reading.framing == Framing::Halves) {
      return;
    }
    for (Wire& wire : other.wires) {
      wire.mapped = true;  // the names say nothing of this order
    }
    const Sense sense = assess_parallel(sampler, other).sense;
    const double margin =
        sense.score - as_labelled_.score - cost - (sense.starts ? 0 : kWithNoStartUp);
    if (margin > proposal_.swap_margin) {
      other.notes.clear();
      proposal_.meant = other;
      proposal_.swap_margin = margin;
      proposal_.sense = sense;
      proposal_.carries_bytes = true;
      proposal_.faulty = false;
    }
  }

  Proposal& proposal_;
  const Wiring& labelled_;
  const Recording& recording_;
  Sampler sampler_;
  Sense as_labelled_;
  bool faulty_;
  bool has_text_ = writes_text(sampler_.strobes(labelled_));
};

}  // namespace

void look_for_swap(Proposal& proposal, const Recording& recording, const Family& family) {
  const bool sensible = proposal.sense.is_sensible();
  SwapSearch search(proposal, recording);
  search.try_slips();
  if (!sensible) {
    search.try_jumbles(family);
  }
}

}  // namespace lcdbus::check
