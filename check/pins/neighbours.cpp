#include "check/pins/neighbours.hpp"

#include <algorithm>
#include <map>

#include "check/pins/sort_stably.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

constexpr std::size_t kMostLines = 1024;
constexpr std::size_t kMostForRs = 48;
constexpr std::size_t kMostForRw = 3;
constexpr std::size_t kMostInPool = 20;
constexpr std::size_t kStillOfEachLevel = 2;

/// The share of the pulses at which the line is high, if it is seldom low for more than a byte.
double share_of_polls(const std::vector<Level>& levels) {
  std::size_t highs = 0;
  std::size_t runs = 0;
  std::size_t long_runs = 0;
  std::size_t run = 0;
  for (const Level level : levels) {
    run = level == Level::High ? 0 : run + 1;
    highs += level == Level::High ? 1 : 0;
    runs += run == 1 ? 1 : 0;
    long_runs += run == 3 ? 1 : 0;
  }
  return runs < 3 || 4 * long_runs > runs
             ? 0
             : static_cast<double>(highs) / static_cast<double>(levels.size());
}

/// Of eight lines that are named for data, four others than the upper ones are a fault. But D0 to
/// D7 are also what analysers call their channels.
bool is_usual_part(const std::string& stem, std::size_t lines, int lowest, int width) {
  const std::string leaf = lower_case(stem.substr(stem.find_last_of("./|") + 1));
  return leaf == "d" || lines == static_cast<std::size_t>(width) || (lines == 8 && lowest % 8 == 4);
}

}  // namespace

Suspect::Suspect(const Signal& each, const Family& family) : signal(&each), scope(scope_of(each)) {
  const bool mentioned = mentions_a_pin(each);
  const auto evidence = [&](const char* pin, bool of_a_bus = false) {
    return mentioned && (of_a_bus || each.width == 1)
               ? name_evidence(each, family.role(pin), family.link)
               : 0;
  };
  as_e = evidence("e");
  as_rs = evidence("rs");
  as_rw = evidence("rw");
  as_enable = evidence("db_oe");
  as_data = evidence("db7", true);
}

std::vector<Suspect> suspects_among(const std::vector<const Signal*>& signals,
                                    const Family& family) {
  std::vector<Suspect> suspects;
  for (const Signal* signal : signals) {
    suspects.emplace_back(*signal, family);
  }
  return suspects;
}

Neighbours::Neighbours(Sampler& sampler, const Suspect& e, const std::vector<Suspect>& suspects)
    : e_(&e) {
  for (const Suspect& suspect : suspects) {
    const bool beside_e =
        suspect.scope == e.scope || suspect.scope == e.signal->scope || suspect.scope.empty();
    if (!beside_e && suspect.as_rs + suspect.as_rw + suspect.as_enable + suspect.as_data <= 0) {
      continue;
    }
    for (int bit = 0; bit < std::min(suspect.signal->width, 64); ++bit) {
      const Line line{suspect.signal, bit};
      if (all_.size() == kMostLines) {
        bounded_ = true;
        return;
      }
      if (!is_same_wire(line, sampler.e()) && sampler.samples(line).calm) {
        all_.push_back({line, &suspect, &sampler.samples(line), beside_e});
      }
    }
  }
  const auto could_be_data = [](const Neighbour& each) {
    return each.beside_e && each.samples->moves;
  };
  bounded_ = static_cast<std::size_t>(std::count_if(all_.begin(), all_.end(), could_be_data)) >
             kMostInPool;
}

std::map<std::string, Neighbours::Group> Neighbours::groups() const {
  std::map<std::string, Group> groups;
  for (const Neighbour& each : all_) {
    if (const std::optional<Numbered> line = numbered(each.line)) {
      groups[line->stem].emplace(line->number, &each);
    }
  }
  return groups;
}

std::vector<std::vector<Line>> Neighbours::windows(std::size_t width) const {
  std::vector<std::vector<Line>> all;
  for (const auto& [stem, group] : groups()) {
    for (auto top = group.rbegin(); top != group.rend(); ++top) {
      std::vector<Line> lines;
      for (int number = top->first; lines.size() < width && group.count(number) != 0; --number) {
        lines.push_back(group.at(number)->line);
      }
      if (lines.size() == width) {
        all.push_back(lines);
      }
    }
  }
  return all;
}

std::vector<Bus> Neighbours::buses() const {
  const std::optional<Numbered> e = numbered({e_->signal});
  std::vector<Bus> buses;
  for (const auto& [stem, group] : groups()) {
    add_buses(group, e && e->stem == stem ? "" : stem, buses);
  }
  return buses;
}

void Neighbours::add_buses(const Group& group, const std::string& stem, std::vector<Bus>& buses) {
  for (const int width : {8, 4}) {
    for (const auto& [lowest, first] : group) {
      Bus bus{{},
              first->suspect->as_data > 0 && !stem.empty() &&
                  is_usual_part(stem, group.size(), lowest, width)};
      int moving = 0;
      for (int number = lowest + width - 1; number >= lowest && group.count(number) != 0;
           --number) {
        bus.lines.push_back(group.at(number)->line);
        moving += group.at(number)->samples->moves ? 1 : 0;
      }
      if (bus.lines.size() == static_cast<std::size_t>(width) && (moving >= 2 || bus.labelled)) {
        buses.push_back(bus);
      }
    }
  }
}

std::vector<Line> Neighbours::for_rs() const {
  std::vector<const Neighbour*> ranked;
  for (const Neighbour& each : all_) {
    if (each.suspect->as_rs > 0 || (each.beside_e && each.samples->moves)) {
      ranked.push_back(&each);
    }
  }
  const auto rank = [](const Neighbour* each) {
    return std::tuple(each->suspect->as_rs, each->beside_e, each->line.signal->width == 1);
  };
  sort_stably(ranked, [&](const Neighbour* a, const Neighbour* b) { return rank(a) > rank(b); });
  std::vector<Line> lines;
  for (std::size_t at = 0; at < std::min(ranked.size(), kMostForRs); ++at) {
    lines.push_back(ranked[at]->line);
  }
  return lines;
}

const Line* Neighbours::named(double Suspect::*pin) const {
  const Neighbour* best = nullptr;
  for (const Neighbour& each : all_) {
    const double evidence = each.suspect->*pin;
    if (each.beside_e && evidence > 0 && evidence >= e_->as_e - 1 &&
        (best == nullptr || evidence > best->suspect->*pin)) {
      best = &each;
    }
  }
  return best == nullptr ? nullptr : &best->line;
}

std::vector<Line> Neighbours::like_rw() const {
  std::multimap<double, Line, std::greater<>> ranked;
  for (const Neighbour& each : all_) {
    const double share = each.beside_e ? share_of_polls(each.samples->levels) : 0;
    if (share >= 0.25) {
      ranked.emplace(share, each.line);
    }
  }
  std::vector<Line> lines;
  for (auto each = ranked.begin(); each != ranked.end() && lines.size() < kMostForRw; ++each) {
    lines.push_back(each->second);
  }
  return lines;
}

std::vector<Line> Neighbours::still_at(Level level) const {
  std::vector<Line> lines;
  for (const Neighbour& each : all_) {
    if (each.beside_e && !each.samples->moves && each.samples->levels.front() == level) {
      lines.push_back(each.line);
    }
  }
  return lines;
}

std::vector<Line> Neighbours::pool(bool own_port_only) const {
  std::vector<Line> lines;
  const auto add = [&](std::size_t most, const auto& wanted) {
    most += lines.size();
    for (const Neighbour& each : all_) {
      const auto is_it = [&](const Line& line) { return is_same_wire(line, each.line); };
      if (lines.size() < most && (own_port_only ? each.suspect == e_ : each.beside_e) &&
          wanted(each) && std::none_of(lines.begin(), lines.end(), is_it)) {
        lines.push_back(each.line);
      }
    }
  };
  add(kMostInPool, [this](const Neighbour& each) {
    return each.samples->moves && (each.suspect == e_ || each.line.signal->width == 1);
  });
  add(kMostInPool - lines.size(), [](const Neighbour& each) { return each.samples->moves; });
  // Where any would do for a faulty pin, an open one is the likeliest.
  for (const Level level : {Level::Floating, Level::Unknown, Level::High, Level::Low}) {
    add(kStillOfEachLevel, [level](const Neighbour& each) {
      return each.samples->dead && each.samples->levels.front() == level;
    });
  }
  return lines;
}

}  // namespace lcdbus::check
