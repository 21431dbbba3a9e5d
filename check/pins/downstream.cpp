#include "check/pins/downstream.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "check/pins/kinship.hpp"
#include "check/pins/neighbours.hpp"
#include "check/pins/outward.hpp"
#include "check/pins/sort_stably.hpp"
#include "check/pins/spelling.hpp"
#include "check/pins/swap_search.hpp"

namespace lcdbus::check {
namespace {

using PinNames = std::vector<std::string>;

/// Other lines for the same pins.
struct Relative {
  Lines lines;
  Kin kin;
  double name;  ///< its evidence
};

std::string stem_of(const Lines& lines) {
  const std::optional<Numbered> line = lines.size() > 1 ? numbered(lines[0]) : std::nullopt;
  return line ? line->stem : spell(lines[0]);
}

void sort_by_promise(std::vector<Relative>& all) {
  sort_stably(all, [](const Relative& a, const Relative& b) {
    return std::pair(-a.name, a.kin) < std::pair(-b.name, b.kin);
  });
}

class Follower {
 public:
  Follower(Choice& choice, const Recording& recording, const std::vector<Suspect>& suspects,
           const Family& family)
      : choice_(choice),
        recording_(recording),
        suspects_(suspects),
        family_(family),
        wiring_(choice.best.wiring),
        outside_(*outermost_signal(wiring_), family),
        sampler_(recording, *wiring_.line("e")),
        kinship_(sampler_, wiring_.line("rw")) {}

  void run() {
    if (follow_port()) {
      return reassess();
    }
    PinNames data;
    for (int bit = 7; bit >= 8 - data_lines(wiring_); --bit) {
      data.push_back(data_pin(bit));
    }
    follow(data, Neighbours(sampler_, outside_, suspects_).windows(data.size()));
    follow({"rs"}, single_lines(&Suspect::as_rs));
    follow_e();
    if (moved_) {
      reassess();
    }
  }

 private:
  /// If all the pins are bits of one vector, such as a CPU's write data, the port may come later.
  bool follow_port() {
    const Signal* ours = sampler_.e().signal;
    const auto is_of_ours = [ours](const Wire& wire) {
      return !wire.mapped && wire.line.signal == ours;
    };
    if (!std::all_of(wiring_.wires.begin(), wiring_.wires.end(), is_of_ours)) {
      return false;
    }
    const auto is_the_port = [&](const Suspect& suspect) {
      std::size_t copies = 0;
      for (const Wire& wire : wiring_.wires) {
        const Lines theirs{{suspect.signal, wire.line.bit}};
        if (wire.line.bit >= suspect.signal->width) {
          return false;
        }
        const bool is_later_copy =
            kinship_.of(theirs, {wire.line}) == Kin::Copy && kinship_.is_later(theirs, {wire.line});
        copies += is_later_copy ? 1 : 0;
      }
      return 2 * copies >= wiring_.wires.size() && depth_of(*suspect.signal) <= depth_of(*ours) &&
             !is_named_as_input(*suspect.signal);
    };
    const auto port = std::find_if(suspects_.begin(), suspects_.end(), is_the_port);
    if (port == suspects_.end()) {
      return false;
    }
    choice_.inner = wiring_;
    for (Wire& wire : wiring_.wires) {
      wire.line.signal = port->signal;
    }
    return true;
  }

  void follow(const PinNames& pins, const std::vector<Lines>& candidates) {
    Lines ours;
    for (const std::string& pin : pins) {
      if (family_.mapped_line(pin) != nullptr) {
        return;
      }
      ours.push_back(*wiring_.line(pin));
    }
    const PinRole& role = family_.role(pins[0]);
    const double our_name = evidence(ours[0], role);
    if (our_name >= kPlainName) {
      return;
    }
    const std::vector<Relative> relatives = relatives_of(ours, candidates, role);
    for (const Relative& each : relatives) {
      if (each.kin == Kin::Copy && (each.name > 0 || is_stranded(ours)) &&
          kinship_.is_later(each.lines, ours)) {
        ours = each.lines;
        take(pins, ours);
      }
    }
    // Beside lines that have a fault already, the healthy ones would look like the damaged copy.
    if (choice_.best.faulty || choice_.best.meant || !choice_.best.is_credible()) {
      return;
    }
    const auto is_the_pin = [&](const Relative& each) {
      const bool named = each.name >= kPlainName || (each.name > 0 && each.kin == Kin::Damaged) ||
                         (each.name > 0 && each.kin == Kin::Undriven && our_name == 0);
      return each.kin != Kin::Copy && (named || (is_stranded(ours) && !is_stranded(each.lines)));
    };
    if (const auto pin = std::find_if(relatives.begin(), relatives.end(), is_the_pin);
        pin != relatives.end()) {
      return take_faulty(pins, pin->lines);
    }
    tell_of_doubts(pins, relatives);
  }

  /// A dead E never comes up in the search, as it latches nothing.
  void follow_e() {
    const PinRole& role = family_.role("e");
    const Line e = sampler_.e();
    if (family_.mapped_line("e") != nullptr || evidence(e, role) >= kPlainName) {
      return;
    }
    std::vector<Relative> dead;
    for (const Lines& lines : single_lines(&Suspect::as_e)) {
      if (recording_.is_dead(lines[0]) && !wiring_.uses(lines[0]) && !is_stranded(lines) &&
          !is_named_as_input(*lines[0].signal)) {
        dead.push_back(
            {lines, kinship_.of(lines, {*wiring_.line("rs")}), evidence(lines[0], role)});
      }
    }
    sort_by_promise(dead);
    const bool beside_a_plain_rs = evidence(*wiring_.line("rs"), family_.role("rs")) >= kPlainName;
    if (!dead.empty() && (is_stranded({e}) || (dead[0].name >= kPlainName && beside_a_plain_rs))) {
      take_faulty({"e"}, dead[0].lines);
    }
  }

  /// Whether these stay inside the design, while another of the pins comes further out.
  [[nodiscard]] bool is_stranded(const Lines& lines) const {
    return std::any_of(lines.begin(), lines.end(), [this](const Line& line) {
      return depth_of(*line.signal) > depth_of(*outside_.signal);
    });
  }

  /// Those that are named for the pin, and those at the outside that are named for no other.
  [[nodiscard]] std::vector<Lines> single_lines(double Suspect::*pin) const {
    std::vector<Lines> all;
    for (const Suspect& each : suspects_) {
      const bool nameless =
          each.as_e + each.as_rs + each.as_rw + each.as_enable + each.as_data <= 0;
      if (each.*pin > 0 || (nameless && each.scope == outside_.scope)) {
        for (int bit = 0; bit < each.signal->width && each.signal->width < kWidestPort; ++bit) {
          all.push_back({{each.signal, bit}});
        }
      }
    }
    return all;
  }

  /// Whether they are other lines, none of which has another pin.
  [[nodiscard]] bool is_free(const Lines& theirs, const Lines& ours) const {
    const auto fits = [this](const Line& line, const Line& ours_there) {
      return !wiring_.uses(line) || is_same_wire(line, ours_there);
    };
    return std::equal(theirs.begin(), theirs.end(), ours.begin(), fits) &&
           !std::equal(theirs.begin(), theirs.end(), ours.begin(), is_same_wire);
  }

  /// A signal that holds a whole copy is not damaged, whatever else it holds.
  std::vector<Relative> relatives_of(const Lines& ours, const std::vector<Lines>& candidates,
                                     const PinRole& role) {
    std::vector<Relative> all;
    std::set<std::string> whole;
    for (const Lines& lines : candidates) {
      const Signal& signal = *lines[0].signal;
      const auto stays = [this](const Line& line) { return recording_.is_dead(line); };
      const Kin kin = kinship_.of(lines, ours);
      if (kin == Kin::Copy) {
        whole.insert(stem_of(lines));
      }
      const bool related = kin <= Kin::Damaged || std::all_of(lines.begin(), lines.end(), stays);
      if (related && !is_named_as_input(signal) && depth_of(signal) <= depth_of(*ours[0].signal) &&
          is_free(lines, ours)) {
        all.push_back({lines, kin, evidence(lines[0], role)});
      }
    }
    const auto is_leftover = [&](const Relative& each) {
      return each.kin != Kin::Copy && whole.count(stem_of(each.lines)) != 0;
    };
    all.erase(std::remove_if(all.begin(), all.end(), is_leftover), all.end());
    sort_by_promise(all);
    return all;
  }

  void tell_of_doubts(const PinNames& pins, const std::vector<Relative>& relatives) {
    const bool bus = pins.size() > 1;
    for (const Relative& each : relatives) {
      const auto is_used = [this](const Line& line) { return wiring_.uses(line); };
      if (std::any_of(each.lines.begin(), each.lines.end(), is_used)) {
        continue;  // only another window on the same port
      }
      const std::string name = stem_of(each.lines);
      if (each.kin == Kin::Damaged && bus && !choice_.best.by_name) {
        choice_.rival = with(pins, each.lines);
        return;
      }
      if (each.kin == Kin::Damaged && bus) {
        return note(name + " has the same data, but with lines stuck or out of order");
      }
      if (each.kin == Kin::Undriven && (bus || each.name > 0)) {
        return note(name + " is never driven");
      }
    }
  }

  void note(const std::string& doubt) {
    wiring_.notes.push_back(doubt + ". If it goes to the panel, that is the fault; pass --map.");
    choice_.best.wiring.notes = wiring_.notes;
  }

  [[nodiscard]] double evidence(const Line& line, const PinRole& role) const {
    return role.level == nullptr && are_numbered_alike(line, sampler_.e())
               ? 0
               : name_evidence(*line.signal, role, wiring_.link);
  }

  [[nodiscard]] Wiring with(const PinNames& pins, const Lines& lines) const {
    Wiring other = wiring_;
    for (Wire& wire : other.wires) {
      if (const auto pin = std::find(pins.begin(), pins.end(), wire.role->name);
          pin != pins.end()) {
        wire.line = lines[static_cast<std::size_t>(pin - pins.begin())];
      }
    }
    return other;
  }

  void take(const PinNames& pins, const Lines& lines) {
    wiring_ = with(pins, lines);
    moved_ = true;
  }

  void take_faulty(const PinNames& pins, const Lines& lines) {
    choice_.inner = choice_.best.wiring;
    take(pins, lines);
  }

  void reassess() {
    Sampler sampler(recording_, *wiring_.line("e"));
    Proposal further = assess_parallel(sampler, wiring_);
    further.labelled = choice_.best.labelled;
    if (choice_.inner || choice_.best.meant) {
      look_for_swap(further, recording_, family_);
    }
    choice_.best = std::move(further);
    choice_.rival = choice_.inner ? std::nullopt : choice_.rival;
  }

  Choice& choice_;
  const Recording& recording_;
  const std::vector<Suspect>& suspects_;
  const Family& family_;
  Wiring wiring_;
  Suspect outside_;  ///< the wire that is furthest out
  Sampler sampler_;
  Kinship kinship_;
  bool moved_ = false;
};

/// A port of just four or eight bits has an order of its own, whatever its name.
void hold_to_the_ports_order(Proposal& proposal) {
  Wiring declared = proposal.wiring;
  const Signal* port = declared.line("db7")->signal;
  bool differs = false;
  for (Wire& wire : declared.wires) {
    if (wire.role->level != nullptr) {
      continue;
    }
    const std::optional<int> bit = data_bit_of(*port, wire.role->db_bit);
    if (wire.mapped || wire.line.signal != port || port->width != data_lines(declared) || !bit) {
      return;
    }
    differs = differs || wire.line.bit != *bit;
    wire.line.bit = *bit;
  }
  if (differs && !proposal.meant && !proposal.faulty) {
    proposal.meant = std::exchange(proposal.wiring, declared);
  }
}

}  // namespace

void follow_to_the_pins(Choice& choice, const Recording& recording,
                        const std::vector<const Signal*>& signals, const Family& family) {
  Wiring& wiring = choice.best.wiring;
  const auto is_tied = [](const Wire& wire) {
    return !wire.role->optional && wire.line.signal == nullptr;
  };
  if (!choice.best.carries_bytes || is_plainly_named(wiring) ||
      std::any_of(wiring.wires.begin(), wiring.wires.end(), is_tied)) {
    return;
  }
  if (!choice.best.meant) {
    move_outward(wiring, recording, signals);
  }
  Follower(choice, recording, suspects_among(signals, family), family).run();
  hold_to_the_ports_order(choice.best);
}

}  // namespace lcdbus::check
