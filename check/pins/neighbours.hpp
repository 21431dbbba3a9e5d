// The lines that could go with one candidate for E, and the parts that they could play.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "check/pins/sampler.hpp"

namespace lcdbus::check {

/// A recorded signal, with what its name says of each pin of a parallel link.
struct Suspect {
  Suspect(const Signal& each, const Family& family);

  const Signal* signal;
  std::string scope;
  double as_e, as_rs, as_rw, as_enable, as_data;
};

[[nodiscard]] std::vector<Suspect> suspects_among(const std::vector<const Signal*>& signals,
                                                  const Family& family);

struct Bus {
  std::vector<Line> lines;  ///< DB7 first; four or eight
  bool labelled = false;    ///< its name says that it is the data, and so in which order
};

class Neighbours {
 public:
  /// Those in E's scope, and those anywhere whose names speak for a pin.
  Neighbours(Sampler& sampler, const Suspect& e, const std::vector<Suspect>& suspects);

  /// Every four and eight lines that are numbered in a row, and move or are named for data.
  [[nodiscard]] std::vector<Bus> buses() const;
  /// Every `width` lines that are numbered in a row, even dead ones. The highest come first.
  [[nodiscard]] std::vector<std::vector<Line>> windows(std::size_t width) const;
  /// The best-named first.
  [[nodiscard]] std::vector<Line> for_rs() const;
  /// The line that is named like an optional pin as surely as E is like E, or null.
  [[nodiscard]] const Line* named(double Suspect::*pin) const;
  /// Lines in E's scope that go low for one write at a time, as a polling host's R/W does.
  [[nodiscard]] std::vector<Line> like_rw() const;
  /// The lines in E's scope that always have this level as E falls.
  [[nodiscard]] std::vector<Line> still_at(Level level) const;
  /// Lines in E's scope to be tried in any order: those that move, and a few that do not.
  [[nodiscard]] std::vector<Line> pool(bool own_port_only) const;
  /// Whether some lines were too many to be offered.
  [[nodiscard]] bool is_bounded() const { return bounded_; }

 private:
  struct Neighbour {
    Line line;
    const Suspect* suspect;
    const Samples* samples;
    bool beside_e;
  };

  using Group = std::map<int, const Neighbour*>;  ///< by number

  [[nodiscard]] std::map<std::string, Group> groups() const;  ///< by stem

  /// `stem` is empty if the group's name says nothing, because E is one of it.
  static void add_buses(const Group& group, const std::string& stem, std::vector<Bus>& buses);

  const Suspect* e_;
  std::vector<Neighbour> all_;
  bool bounded_ = false;
};

}  // namespace lcdbus::check
