#include "check/pins/search.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "check/joined.hpp"
#include "check/pins/by_name.hpp"
#include "check/pins/downstream.hpp"
#include "check/pins/outward.hpp"
#include "check/pins/pin_map.hpp"
#include "check/pins/serial_search.hpp"
#include "check/pins/shortlist.hpp"
#include "check/pins/spelling.hpp"
#include "check/pins/still_rw.hpp"

namespace lcdbus::check {
namespace {

using model::Link;

/// Each link of the panel, or with none each link of one module of each kind, that the map fits.
std::vector<Family> families_for(const PinRequest& request, const std::vector<std::string>& map) {
  std::vector<const model::Panel*> panels{request.panel};
  if (request.panel == nullptr) {
    panels = {model::find_panel("hd44780-16x2"), model::find_panel("nhd-c0216cz"),
              model::find_panel("nhd-0216s3z"), model::find_panel("nhd-c0216ciz")};
  }
  std::vector<Family> all;
  for (const model::Panel* panel : panels) {
    for (const Link link : panel->links) {
      // With no panel, I2C may be any module's.
      const bool any_i2c = request.panel == nullptr && request.link == Link::I2c && is_i2c(link);
      if (request.link ? link == *request.link || any_i2c : link != Link::Parallel4) {
        all.push_back({panel, link, request.link.has_value(), {}, request.backpack});
      }
    }
  }
  std::vector<Family> fitting;
  std::copy_if(all.begin(), all.end(), std::back_inserter(fitting),
               [&](const Family& family) { return map_fits(map, family.roles()); });
  return fitting.empty() ? std::vector{all.front()} : fitting;  // whose map then says what is wrong
}

void note_shared_signal(Wiring& wiring) {
  for (auto wire = wiring.wires.begin(); wire != wiring.wires.end(); ++wire) {
    const auto other = std::find_if(wire + 1, wiring.wires.end(), [&](const Wire& each) {
      return wire->mapped && each.mapped && spell(each.line) == spell(wire->line) &&
             is_same_wire(each.line, wire->line);
    });
    if (other != wiring.wires.end()) {
      wiring.notes.push_back(fmt::format("--map gives {} to both {} and {}.", spell(wire->line),
                                         pin_label(wire->role->name),
                                         pin_label(other->role->name)));
      return;
    }
  }
}

class PinSearch {
 public:
  explicit PinSearch(const PinRequest& request) : request_(request) {
    found_.waveform = request.open();
    const std::vector<std::string> map = map_items(request.map);
    families_ = families_for(request, map);
    for (const Family& family : families_) {
      maps_.push_back(read_map(map, family.roles(), signals()));
    }
  }

  FoundPins run() {
    // Recording few signals is quick, so those with telling names are tried first.
    const Shortlist named = named_signals(signals(), families_, given_wires());
    std::optional<Choice> choice;
    if (!named.nets.empty()) {
      choice = search(*found_.waveform, named);
    }
    if (!choice || !is_settled(choice->best)) {
      const Shortlist all = widened(named, signals());
      bounded_ = bounded_ || !all.complete;
      if (!choice || all.nets.size() > named.nets.size()) {
        choice = search_further(all, std::move(choice));
      }
    }
    found_.choice = choice ? std::move(*choice) : Choice{by_names_alone(), {}, {}};
    add_notes();
    read_the_opening();
    return std::move(found_);
  }

 private:
  [[nodiscard]] const std::vector<Signal>& signals() const { return found_.waveform->signals(); }

  /// Whatever the user has named, and whatever the names alone would choose.
  std::vector<Wire> given_wires() {
    std::vector<Wire> wires;
    for (std::size_t at = 0; at < families_.size(); ++at) {
      Family family = families_[at];
      for (const MapChoice& choice : maps_[at]) {
        family.mapped.push_back({choice.role, choice.lines.front(), true});
        for (const Line& line : choice.lines) {
          wires.push_back({choice.role, line, true});
        }
      }
      names_.push_back(wiring_by_name(signals(), family));
      if (const std::optional<Wiring>& wiring = names_.back().wiring) {
        wires.insert(wires.end(), wiring->wires.begin(), wiring->wires.end());
      }
    }
    return wires;
  }

  [[nodiscard]] bool is_settled(const Proposal& best) const {
    const auto is_given = [](const Wire& wire) { return wire.mapped || wire.role->optional; };
    return std::all_of(best.wiring.wires.begin(), best.wiring.wires.end(), is_given) ||
           (best.is_conclusive() && (best.sense.starts || request_.options.initialised));
  }

  /// A fault in some signal that the first choice does not need is no reason to give that up.
  std::optional<Choice> search_further(const Shortlist& all, std::optional<Choice> first) {
    try {
      return search(*request_.open(), all);
    } catch (const std::runtime_error&) {
      if (!first) {
        throw;
      }
      return first;
    }
  }

  std::optional<Choice> search(Waveform& waveform, const Shortlist& list) {
    found_.recording =
        std::make_unique<Recording>(waveform, list.nets, list.leaders, request_.progress);
    found_.file_warnings = waveform.warnings();
    found_.file_is_cut_off = waveform.is_cut_off();
    const Recording& recording = *found_.recording;
    if (request_.vet) {
      request_.vet(waveform);
    }
    std::vector<Proposal> proposals;
    const auto take = [&](const Proposals& more) {
      proposals.insert(proposals.end(), more.all.begin(), more.all.end());
      bounded_ = bounded_ || more.bounded;
    };
    bounded_ = bounded_ || (recording.stopped_early() && list.leaders.empty());
    for (std::size_t at = 0; at < families_.size(); ++at) {
      Family& family = families_[at];
      family.mapped = settle_map(maps_[at], recording);
      if (family.is_parallel()) {
        take(propose_parallel(recording, list.signals, family, names_[at].wiring));
      } else if (names_[at].wiring) {
        proposals.push_back(
            propose_named_serial(recording, *names_[at].wiring, family, request_.options));
      }
    }
    const bool settled = std::any_of(proposals.begin(), proposals.end(), [](const Proposal& each) {
      return each.is_credible() && each.sense.starts && (each.labelled || each.wiring.has("e"));
    });
    for (const Family& family : families_) {
      if (!settled && !family.is_parallel()) {
        take(propose_serial(recording, list.signals, family, request_.options));
      }
    }
    std::optional<Choice> choice =
        choose_proposal(std::move(proposals), recording, request_.options);
    if (choice && choice->best.wiring.has("e")) {
      const Family& family = *std::find_if(families_.begin(), families_.end(),
                                           [](const Family& each) { return each.is_parallel(); });
      follow_to_the_pins(*choice, recording, list.signals, family);
      if (!choice->rival && !choice->best.faulty && !choice->inner) {
        look_for_still_rw(choice->best.wiring, recording, list.signals, family);
      }
    } else if (choice && !choice->best.meant) {
      move_outward(choice->best.wiring, recording, list.signals);
    }
    return choice;
  }

  /// With no traffic to go by.
  [[nodiscard]] Proposal by_names_alone() const {
    std::vector<std::string_view> links;
    for (std::size_t at = 0; at < names_.size(); ++at) {
      // Beside a parallel panel's own pins, an I2C bus is some other device's.
      if (!names_[at].lacks_pins && families_[at].link != Link::Backpack) {
        links.push_back(name(families_[at].link));
      }
    }
    if (links.size() > 1 && request_.panel != nullptr) {
      throw std::invalid_argument(fmt::format(
          "the file has the pins of several links; pass --link {}", joined(links, " or --link ")));
    }
    const NamedWiring& best =
        *std::max_element(names_.begin(), names_.end(), [](const auto& a, const auto& b) {
          return std::pair(!a.lacks_pins, a.found) < std::pair(!b.lacks_pins, b.found);
        });
    if (!best.wiring) {
      std::string remarks;
      for (const std::string& warning : found_.file_warnings) {
        remarks += "; " + warning;
      }
      throw std::invalid_argument(
          fmt::format("no choice of signals carries a display's traffic{}, and {}{}",
                      bounded_ ? " within the search's bounds (" + bounds() + ")" : "",
                      best.complaint, remarks));
    }
    Proposal proposal;
    proposal.wiring = *best.wiring;
    proposal.wiring.backpack = {request_.backpack.address.value_or(model::Backpack{}.address),
                                request_.backpack.order.value_or(model::PortOrder{})};
    proposal.labelled = proposal.by_name = true;
    return proposal;
  }

  void read_the_opening() {
    Wiring& wiring = found_.choice.best.wiring;
    found_.opening = read_opening(*found_.recording, wiring);
    if (request_.panel == nullptr && wiring.panel->chip == model::Chip::PicBridge) {
      require_a_bridge_on_the_bus(found_.opening, request_.options.bridge.i2c_address,
                                  found_.recording->is_whole(wiring.nets()));
    }
    if (request_.options.initialised && !found_.choice.best.sense.starts) {
      skip_half_a_byte(found_.opening, wiring);
    }
  }

  static std::string bounds() {
    return fmt::format("{} signals, {} of them as E, and {} million changes", Shortlist::kMostNets,
                       kMostStrobesTried, Recording::kMostRead / 1'000'000);
  }

  /// A line that neither its name nor its scope shows to be a pin.
  [[nodiscard]] const Line* inner_line(const Wiring& wiring) const {
    std::size_t outermost = SIZE_MAX;
    for (const Signal& signal : signals()) {
      outermost = std::min(outermost, depth_of(signal));
    }
    for (const auto& [role, line, mapped] : wiring.wires) {
      if (!mapped && !role->optional && depth_of(*line.signal) > outermost &&
          name_evidence(*line.signal, *role, wiring.link) < kPlainName) {
        return &line;
      }
    }
    return nullptr;
  }

  void add_notes() {
    Choice& choice = found_.choice;
    std::vector<std::string>& notes = choice.best.wiring.notes;
    if (!choice.best.labelled) {
      notes.emplace_back("The pins were found by what they do; their names do not tell.");
    }
    for (const NamedWiring& named : names_) {
      if (!choice.best.by_name && !choice.inner && named.wiring &&
          named.wiring->panel == choice.best.wiring.panel && named.wiring->has("e") &&
          spell(*named.wiring, signals()) != spell(choice.best.wiring, signals())) {
        notes.push_back(fmt::format("The names alone would give {}, which makes less sense.",
                                    map_option(*named.wiring, signals())));
      }
    }
    note_shared_signal(choice.best.wiring);
    if (const Line* line = inner_line(choice.best.wiring)) {
      notes.push_back(
          fmt::format("{} is inside the design. If it is not a pin, a fault at the pins is not "
                      "seen; pass --map.",
                      full_name(*line->signal)));
    }
    if (choice.inner && (!choice.best.is_credible() || choice.best.faulty)) {
      notes.push_back(
          fmt::format("Other signals, perhaps inside the design, make more sense; {} shows them.",
                      map_option(*choice.inner, signals())));
    }
    const Sense& sense = choice.best.sense;
    const bool flawless = sense.starts && sense.is_sensible() && sense.odd == 0;
    if (bounded_ && !flawless && !choice.inner && !is_plainly_named(choice.best.wiring) &&
        !is_settled(choice.best) && (!choice.best.labelled || !choice.best.is_credible())) {
      notes.push_back(
          fmt::format("The search for the pins reached its bounds ({}); if these are the wrong "
                      "ones, pass --map.",
                      bounds()));
    }
  }

  const PinRequest& request_;
  FoundPins found_;
  std::vector<Family> families_;
  std::vector<std::vector<MapChoice>> maps_;  ///< by family, as are the names
  std::vector<NamedWiring> names_;
  bool bounded_ = false;
};

}  // namespace

FoundPins find_pins(const PinRequest& request) { return PinSearch(request).run(); }

}  // namespace lcdbus::check
