#include "check/pins/downstream.hpp"

#include <algorithm>
#include <set>

#include "check/pins/neighbours.hpp"
#include "check/pins/spelling.hpp"
#include "check/pins/swap_search.hpp"

namespace lcdbus::check {
namespace {

using Lines = std::vector<Line>;

/// What some lines latch, beside the chosen ones.
enum class Kin {
  Stranger,
  Copy,
  Damaged,  ///< each line that moves is a copy of some line, but they are not all in place
  Constant,
  Undriven,
};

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

class Follower {
 public:
  Follower(Choice& choice, const Recording& recording, const std::vector<Suspect>& suspects,
           const Family& family)
      : choice_(choice),
        recording_(recording),
        suspects_(suspects),
        family_(family),
        wiring_(choice.best.wiring),
        sampler_(recording, *wiring_.line("e")),
        writes_(sampler_.writes(wiring_.line("rw"))) {}

  void run() {
    const Suspect e(*wiring_.line("e")->signal, family_);
    const Neighbours neighbours(sampler_, e, suspects_);
    std::vector<Lines> singles;
    for (const Line& line : neighbours.for_rs()) {
      singles.push_back({line});
    }
    follow({"rs"}, singles);

    std::vector<std::string> data;
    for (int bit = 7; bit >= 8 - data_lines(wiring_); --bit) {
      data.push_back(data_pin(bit));
    }
    follow(data, neighbours.windows(data.size()));
    follow_e();
    if (moved_) {
      reassess();
    }
  }

 private:
  void follow(const std::vector<std::string>& pins, const std::vector<Lines>& candidates) {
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
      if (each.kin == Kin::Copy && each.name > 0 && is_later(each.lines, ours)) {
        ours = each.lines;
        take(pins, ours);
      }
    }
    // Beside lines that have a fault already, the healthy ones would look like the damaged copy.
    if (choice_.best.faulty || choice_.best.meant || !choice_.best.is_credible()) {
      return;
    }
    const auto is_the_pin = [our_name](const Relative& each) {
      return each.kin != Kin::Copy &&
             (each.name >= kPlainName || (each.name > 0 && each.kin == Kin::Damaged) ||
              (each.name > 0 && each.kin == Kin::Undriven && our_name == 0));
    };
    const auto pin = std::find_if(relatives.begin(), relatives.end(), is_the_pin);
    if (pin != relatives.end()) {
      choice_.inner = choice_.best.wiring;
      return take(pins, pin->lines);
    }
    tell_of_doubts(pins, relatives);
  }

  /// A dead E never comes up in the search, as it latches nothing.
  void follow_e() {
    const PinRole& e = family_.role("e");
    const Line rs = *wiring_.line("rs");
    if (family_.mapped_line("e") != nullptr || evidence(sampler_.e(), e) >= kPlainName ||
        evidence(rs, family_.role("rs")) < kPlainName) {
      return;
    }
    for (const Suspect& suspect : suspects_) {
      const Line line{suspect.signal};
      if (suspect.as_e >= kPlainName && suspect.scope == scope_of(*rs.signal) &&
          !is_named_as_input(*suspect.signal) && Sampler(recording_, line).pulses() == 0) {
        choice_.inner = choice_.best.wiring;
        return take({"e"}, {line});
      }
    }
  }

  void tell_of_doubts(const std::vector<std::string>& pins,
                      const std::vector<Relative>& relatives) {
    const bool bus = pins.size() > 1;
    for (const Relative& each : relatives) {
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

  /// The best-named first. A signal that holds a whole copy is not damaged, whatever else it holds.
  std::vector<Relative> relatives_of(const Lines& ours, const std::vector<Lines>& candidates,
                                     const PinRole& role) {
    std::vector<Relative> all;
    std::set<std::string> whole{stem_of(ours)};
    for (const Lines& lines : candidates) {
      const Signal& signal = *lines[0].signal;
      const auto is_used = [this](const Line& line) { return wiring_.uses(line); };
      const Kin kin = kinship(ours, lines);
      if (kin == Kin::Copy) {
        whole.insert(stem_of(lines));
      }
      if (kin != Kin::Stranger && !is_named_as_input(signal) &&
          depth_of(signal) <= depth_of(*ours[0].signal) &&
          std::none_of(lines.begin(), lines.end(), is_used)) {
        all.push_back({lines, kin, evidence(lines[0], role)});
      }
    }
    const auto is_leftover = [&](const Relative& each) {
      return each.kin != Kin::Copy && whole.count(stem_of(each.lines)) != 0;
    };
    all.erase(std::remove_if(all.begin(), all.end(), is_leftover), all.end());
    std::stable_sort(all.begin(), all.end(), [](const Relative& a, const Relative& b) {
      return std::pair(-a.name, a.kin) < std::pair(-b.name, b.kin);
    });
    return all;
  }

  Kin kinship(const Lines& ours, const Lines& theirs) {
    bool in_place = true;
    bool moves = false;
    bool driven = false;
    for (std::size_t at = 0; at < ours.size(); ++at) {
      const Samples& samples = sampler_.samples(theirs[at]);
      const auto is_source = [&](const Line& line) { return latch_alike(line, theirs[at]); };
      if (samples.moves && std::none_of(ours.begin(), ours.end(), is_source)) {
        return Kin::Stranger;
      }
      in_place = in_place && is_source(ours[at]);
      moves = moves || samples.moves;
      driven = driven || samples.levels[0] == Level::Low || samples.levels[0] == Level::High;
    }
    if (moves) {
      return in_place ? Kin::Copy : Kin::Damaged;
    }
    return driven ? Kin::Constant : Kin::Undriven;
  }

  bool latch_alike(const Line& a, const Line& b) {
    const std::vector<Level>& first = sampler_.samples(a).levels;
    const std::vector<Level>& second = sampler_.samples(b).levels;
    return std::all_of(writes_.begin(), writes_.end(), [&](std::size_t at) {
      return at >= std::min(first.size(), second.size()) || first[at] == second[at];
    });
  }

  /// What changes as E rises, or after it, is a bench's monitor and no pin.
  bool is_later(const Lines& theirs, const Lines& ours) {
    const auto lead_of = [this](const Lines& lines) {
      model::Time lead = model::Time::max();
      for (const Line& line : lines) {
        lead = std::min(lead, sampler_.samples(line).lead);
      }
      return lead;
    };
    return lead_of(theirs) > model::Time{0} && lead_of(theirs) < lead_of(ours);
  }

  [[nodiscard]] double evidence(const Line& line, const PinRole& role) const {
    return name_evidence(*line.signal, role, wiring_.link);
  }

  [[nodiscard]] Wiring with(const std::vector<std::string>& pins, const Lines& lines) const {
    Wiring other = wiring_;
    for (Wire& wire : other.wires) {
      const auto pin = std::find(pins.begin(), pins.end(), wire.role->name);
      wire.line =
          pin == pins.end() ? wire.line : lines[static_cast<std::size_t>(pin - pins.begin())];
    }
    return other;
  }

  void take(const std::vector<std::string>& pins, const Lines& lines) {
    wiring_ = with(pins, lines);
    moved_ = true;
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
  Sampler sampler_;
  std::vector<std::size_t> writes_;
  bool moved_ = false;
};

}  // namespace

void follow_to_the_pins(Choice& choice, const Recording& recording,
                        const std::vector<const Signal*>& signals, const Family& family) {
  const Wiring& wiring = choice.best.wiring;
  const auto is_tied = [](const Wire& wire) {
    return !wire.role->optional && wire.line.signal == nullptr;
  };
  if (!choice.best.carries_bytes || is_plainly_named(wiring) ||
      std::any_of(wiring.wires.begin(), wiring.wires.end(), is_tied)) {
    return;
  }
  Follower(choice, recording, suspects_among(signals, family), family).run();
}

}  // namespace lcdbus::check
