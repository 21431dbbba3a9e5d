#include "check/pins/pin_names.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <set>
#include <string>

namespace lcdbus::check {
namespace {

using Words = std::vector<std::string_view>;
using model::Link;
using model::Pins;

constexpr int kDisplayRank = 4;
constexpr std::size_t kLongestRun = 3;  // of words that spell one pin

const Words kDisplayWords = {"lcd",     "clcd",    "charlcd", "panel", "disp",
                             "display", "hd44780", "st7032",  "lcm"};
const Words kLinkWords = {"spi", "i2c", "iic", "uart"};
const Words kInputWords = {"i", "in", "ibuf"};
const Words kEmptyWords = {"o",   "io",   "pin",  "pad", "w",  "r",    "q",    "s",
                           "reg", "reg0", "wire", "bus", "tb", "obuf", "iobuf"};

const Words kData = {"db", "d", "data", "dat", "dq", "dout"};
const Words kRs = {"rs", "a0", "dc", "di", "regsel", "registerselect"};
const Words kSelect = {"csb", "cs", "csn", "ncs", "ss", "ssn", "nss", "spiss", "sel", "enable"};
const Words kClock = {"scl", "sck", "sclk", "clk", "clock"};
const Words kSerialData = {"si", "sdi", "sdo", "mosi", "copi", "din", "sda"};

bool among(const Words& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

/// Splits at punctuation, and where there is none after "lcd" and before a direction: "LCDRS",
/// "dataout".
std::vector<std::string> split_name(std::string_view name) {
  std::vector<std::string> words(1);
  for (const char letter : lower_case(name)) {
    const bool counts = std::isalnum(static_cast<unsigned char>(letter)) != 0;
    if ((!counts && !words.back().empty()) || (words.back() == "lcd" && letter > '9')) {
      words.emplace_back();
    }
    if (counts) {
      words.back() += letter;
    }
  }
  if (words.back().empty()) {
    words.pop_back();
  }
  for (const std::string_view direction : {"out", "in"}) {
    const std::string last = words.empty() ? "" : words.back();
    const std::size_t size = last.size() - std::min(last.size(), direction.size());
    if (size > 1 && last.substr(size) == direction && last != "pin" && last != "din") {
      words.back().resize(size);
      words.emplace_back(direction);
    }
  }
  return words;
}

/// Where the name proper starts. The slash in "R/W", "D/C" or "gpio/4" separates no scopes.
std::size_t leaf_start(std::string_view name) {
  std::size_t slash = name.find_last_of("/|");
  const auto is_letter = [name](std::size_t at) {
    return at < name.size() && std::isalnum(static_cast<unsigned char>(name[at])) != 0;
  };
  if (slash == name.npos || slash == 0 || name[slash] != '/') {
    return slash + 1;
  }
  const bool joins_letters = !is_letter(slash - 2) && !is_letter(slash + 2) &&
                             lower_case(name.substr(slash + 1, 1)) != "e";
  if (joins_letters || name.find_first_not_of("0123456789", slash + 1) == name.npos) {
    slash = name.find_last_of("/|", slash - 1);
  }
  return slash + 1;
}

std::vector<std::string> leaf_words(const Signal& signal) {
  return split_name(std::string_view(signal.name).substr(leaf_start(signal.name)));
}

/// What a prefix or suffix adds to the rank; nothing if the word cannot be one on this link.
std::optional<int> affix_rank(const std::string& word, Link link) {
  if (among(kDisplayWords, word.substr(0, word.find_last_not_of("0123456789") + 1)) ||
      among(kDisplayWords, word)) {
    return kDisplayRank;
  }
  if (among(kLinkWords, word)) {
    const bool same = word == name(link) || (is_i2c(link) && (word == "iic" || word == "i2c"));
    return same ? std::optional(2) : std::nullopt;
  }
  if (among(kInputWords, word)) {
    return -1;
  }
  if (word == "out") {
    return 1;
  }
  return among(kEmptyWords, word) ? std::optional(0) : std::nullopt;
}

std::optional<NameMatch> match_core(std::string core, const PinRole& role) {
  if (among(role.aliases, core)) {
    // "clk" is far more often the system's clock than the display's.
    return NameMatch{core == "clk" || core == "clock" ? -2 : 0, std::nullopt};
  }
  if (role.level != nullptr || core.empty() || core.back() < '0' || core.back() > '7') {
    return std::nullopt;
  }
  const int index = core.back() - '0';
  core.pop_back();
  return among(role.aliases, core) ? std::optional(NameMatch{0, index}) : std::nullopt;
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return lower;
}

const std::vector<PinRole>& pin_roles(const model::Panel& panel, Link link) {
  static const std::vector<PinRole> kParallel = {
      {"e", &Pins::e, 0, false, {"e", "en", "ena", "enable"}},
      {"rs", &Pins::rs, 0, false, kRs},
      {"rw", &Pins::rw, 0, true, {"rw", "rnw", "rwn", "readwrite"}},
      {"db_oe", &Pins::db_oe, 0, true, {"dboe", "dataoe", "doe"}},
      {"db7", nullptr, 7, false, kData},
      {"db6", nullptr, 6, false, kData},
      {"db5", nullptr, 5, false, kData},
      {"db4", nullptr, 4, false, kData},
      {"db3", nullptr, 3, true, kData},
      {"db2", nullptr, 2, true, kData},
      {"db1", nullptr, 1, true, kData},
      {"db0", nullptr, 0, true, kData}};
  static const PinRole kReset{
      "rst_n", &Pins::rst_n, 0, true, {"rstn", "rst", "nrst", "rstb", "reset", "resetn", "xreset"}};
  static const std::vector<PinRole> kSt7032 = {{"csb", &Pins::csb, 0, false, kSelect},
                                               {"scl", &Pins::scl, 0, false, kClock},
                                               {"si", &Pins::si, 0, false, kSerialData},
                                               {"rs", &Pins::rs, 0, false, kRs},
                                               kReset};
  static const std::vector<PinRole> kBridgeSpi = {{"ss_n", &Pins::ss_n, 0, false, kSelect},
                                                  {"sck", &Pins::sck, 0, false, kClock},
                                                  {"sdi", &Pins::sdi, 0, false, kSerialData}};
  static const std::vector<PinRole> kUart = {
      {"rx", &Pins::rx, 0, false, {"rx", "rxd", "tx", "txd"}}};
  static const std::vector<PinRole> kI2c = {{"scl", &Pins::scl, 0, false, {"scl"}},
                                            {"sda", &Pins::sda, 0, false, {"sda"}}};
  static const std::vector<PinRole> kSt7032i = {kI2c[0], kI2c[1], kReset};
  if (is_i2c(link)) {
    return panel.chip == model::Chip::St7032 ? kSt7032i : kI2c;
  }
  if (link == Link::Spi) {
    return panel.chip == model::Chip::St7032 ? kSt7032 : kBridgeSpi;
  }
  return link == Link::Uart ? kUart : kParallel;
}

std::optional<NameMatch> match_name(const Signal& signal, const PinRole& role, Link link) {
  const std::vector<std::string> words = leaf_words(signal);
  const bool in_panel = signal.scope.substr(signal.scope.rfind('.') + 1) == "panel";
  // The pin's own name is a run of the words, such as "r w" or "d 4"; the others must be affixes.
  for (std::size_t size = std::min<std::size_t>(words.size(), kLongestRun); size != 0; --size) {
    for (std::size_t first = 0; first + size <= words.size(); ++first) {
      const auto core = words.begin() + static_cast<std::ptrdiff_t>(first);
      std::optional<NameMatch> match = match_core(
          std::accumulate(core, core + static_cast<std::ptrdiff_t>(size), std::string()), role);
      for (std::size_t at = 0; match && at < words.size(); ++at) {
        const auto rank = at >= first && at < first + size ? 0 : affix_rank(words[at], link);
        match = rank ? std::optional(NameMatch{match->rank + *rank, match->index}) : std::nullopt;
      }
      if (match) {
        match->rank += in_panel ? 16 : 0;
        return match;
      }
    }
  }
  return std::nullopt;
}

bool mentions_a_pin(const Signal& signal) {
  static const std::set<std::string_view> kAliases = [] {
    std::set<std::string_view> aliases;
    for (const model::Panel& panel : model::panels()) {
      for (const Link link : panel.links) {
        for (const PinRole& role : pin_roles(panel, link)) {
          aliases.insert(role.aliases.begin(), role.aliases.end());
        }
      }
    }
    return aliases;
  }();
  const std::vector<std::string> words = leaf_words(signal);
  for (std::size_t first = 0; first < words.size(); ++first) {
    std::string run;
    for (std::size_t at = first; at < std::min(words.size(), first + kLongestRun); ++at) {
      run += words[at];
      if (kAliases.count(run) +
              kAliases.count(run.substr(0, run.find_last_not_of("0123456789") + 1)) !=
          0) {
        return true;
      }
    }
  }
  return false;
}

double name_evidence(const Signal& signal, const PinRole& role, Link link) {
  if (const std::optional<NameMatch> match = match_name(signal, role, link)) {
    return 4 + match->rank / 2.0;
  }
  bool contains = false;
  bool of_display = false;
  for (std::string word : leaf_words(signal)) {
    of_display = of_display || affix_rank(word, link) == kDisplayRank;
    contains = contains || among(role.aliases, word);
    word.resize(word.find_last_not_of("0123456789") + 1);
    contains = contains || among(role.aliases, word);
  }
  return contains ? (of_display ? 3 : 2) : 0;
}

bool is_named_as_output(const Signal& signal) {
  const std::vector<std::string> words = leaf_words(signal);
  return std::any_of(words.begin(), words.end(), [](const std::string& word) {
    return among({"o", "out", "obuf"}, word);
  });
}

bool is_named_as_input(const Signal& signal) {
  const std::vector<std::string> words = leaf_words(signal);
  return std::any_of(words.begin(), words.end(),
                     [](const std::string& word) { return among(kInputWords, word); });
}

std::size_t depth_of(const Signal& signal) {
  const std::string scope = scope_of(signal);
  return static_cast<std::size_t>(std::count(scope.begin(), scope.end(), '.'));
}

std::string scope_of(const Signal& signal) {
  const std::size_t start = leaf_start(signal.name);
  const bool has_a_path = start != 0 && (!signal.is_channel || mentions_a_pin(signal));
  return !has_a_path ? signal.scope : signal.scope + "." + signal.name.substr(0, start - 1);
}

}  // namespace lcdbus::check
