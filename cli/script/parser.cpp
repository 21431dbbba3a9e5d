// From a script's text to statements.
#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "check/joined.hpp"
#include "check/waveform/text.hpp"
#include "check/waveform/text_file.hpp"
#include "cli/nearest_word.hpp"
#include "cli/script/commands.hpp"
#include "lcdbus/utf8.hpp"
#include "tb/rig/quantity.hpp"

namespace lcdbus::cli {
namespace {

using check::waveform::trim;
using Mistake = std::invalid_argument;

constexpr model::Time kLongestWait = std::chrono::seconds{60};

std::string_view take_word(std::string_view& line) {
  line = trim(line);
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  line.remove_prefix(word.size());
  return word;
}

/// A comment starts at a word that begins with two slashes; a hash also starts a row of dots.
bool at_end(std::string_view line) {
  return trim(line).empty() || check::waveform::starts_with(trim(line), "//");
}

/// A number and its unit, with or without a space between them.
std::string take_time(std::string_view& line) {
  std::string time(take_word(line));
  if (check::waveform::is_digit(time.back()) && !at_end(line)) {
    time.append(" ").append(take_word(line));
  }
  return time;
}

char take_escape(std::string_view& line) {
  const char kind = line.empty() ? '\0' : line.front();
  line.remove_prefix(line.empty() ? 0 : 1);
  if (kind >= '0' && kind <= '7') {
    return static_cast<char>(kind - '0');
  }
  if (kind == 'n' || kind == 'r') {
    return kind == 'n' ? '\n' : '\r';
  }
  if (kind != '\\' && kind != '"') {
    throw Mistake(R"(a backslash must start \n, \r, \", \\ or a glyph, \0 to \7)");
  }
  return kind;
}

std::string take_text(std::string_view& line) {
  line = trim(line);
  if (!check::waveform::starts_with(line, "\"")) {
    throw Mistake("put the text in straight double quotes");
  }
  std::string text;
  for (line.remove_prefix(1); !line.empty();) {
    const char letter = line.front();
    line.remove_prefix(1);
    if (letter == '"') {
      return text;
    }
    text += letter == '\\' ? take_escape(line) : letter;
  }
  throw Mistake("the text has no closing quote");
}

/// A file in a legacy code page would otherwise show question marks for its accents.
void require_utf8(const std::string& text) {
  const char* const end = text.data() + text.size();
  for (const char* at = text.data(); at != end;) {
    if (detail::decode(at, end) == detail::kMalformed) {
      throw Mistake("the text is not UTF-8; save the file as UTF-8 or UTF-16");
    }
  }
}

std::optional<std::int64_t> read_bounded(std::string_view word, std::uint64_t most) {
  const std::optional<std::uint64_t> value = tb::read_whole_number(word);
  return value && *value <= most ? std::optional(static_cast<std::int64_t>(*value)) : std::nullopt;
}

std::optional<std::int64_t> read_dots(std::string_view word) {
  if (word.size() != 5 || word.find_first_not_of("#.") != std::string_view::npos) {
    return read_bounded(word, detail::kDotMask);
  }
  std::int64_t dots = 0;
  for (const char dot : word) {
    dots = 2 * dots + (dot == '#' ? 1 : 0);
  }
  return dots;
}

std::int64_t read_argument(std::string_view kind, std::string_view word) {
  const auto require = [&](std::optional<std::int64_t> value, const char* form) {
    return value ? *value : throw Mistake(fmt::format("'{}' is not {}", word, form));
  };
  if (kind == "on|off") {
    const std::string lower = check::waveform::lower(word);
    return require(lower == "on" || lower == "off" ? std::optional(lower == "on") : std::nullopt,
                   "on or off");
  }
  if (kind == "TIME") {
    const model::Time time = tb::parse_time(word);
    const bool fits = time >= model::Time{0} && time <= kLongestWait;
    return require(fits ? std::optional(time.count()) : std::nullopt, "a time from 0 to 60s");
  }
  if (kind == "DOTS") {
    return require(read_dots(word), "a row of dots like .###., or 0 to 31");
  }
  if (kind == "VALUE") {
    const bool negative = check::waveform::starts_with(word, "-");
    const std::int64_t size = require(read_bounded(word.substr(negative ? 1 : 0), UINT32_MAX),
                                      "a whole number of 32 bits");
    return negative ? -size : size;
  }
  return kind.find("BYTE") != std::string_view::npos
             ? require(read_bounded(word, UINT8_MAX), "a byte, 0 to 0xff")
             : require(read_bounded(word, UINT32_MAX), "a whole number");
}

const Command& find_command(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Command& command : commands()) {
    if (command.name == check::waveform::lower(name)) {
      return command;
    }
    names.push_back(command.name);
  }
  const std::string near = suggestion(name, names);
  throw Mistake(fmt::format("unknown command '{}'{} commands are {}", name,
                            near.empty() ? "; the" : near + " The", check::joined(names, ", ")));
}

Statement read_statement(std::string_view line) {
  Statement statement;
  statement.command = &find_command(take_word(line));
  const auto misuse = [&] {
    return Mistake(fmt::format("usage: {} {} [// comment]", statement.command->name,
                               statement.command->usage));
  };
  for (std::string_view usage = statement.command->usage; !usage.empty();) {
    const std::string_view kind = take_word(usage);
    if (kind == "[BYTE...]") {
      while (!at_end(line)) {
        statement.numbers.push_back(read_argument(kind, take_word(line)));
      }
    } else if (at_end(line)) {
      throw misuse();
    } else if (kind == "TEXT") {
      statement.text = take_text(line);
      require_utf8(statement.text);
    } else if (kind == "TIME") {
      statement.numbers.push_back(read_argument(kind, take_time(line)));
    } else {
      statement.numbers.push_back(read_argument(kind, take_word(line)));
    }
  }
  return at_end(line) ? statement : throw misuse();
}

/// Nothing, unless this is the line that names the format's version.
std::optional<int> read_version(std::string_view line) {
  if (take_word(line) != "version") {
    return std::nullopt;
  }
  const std::string_view number = take_word(line);
  if ((number != "1" && number != "2") || !at_end(line)) {
    throw Mistake("this lcdbus reads scripts of version 1 and 2");
  }
  return number == "1" ? 1 : 2;
}

}  // namespace

Script read_script(const std::filesystem::path& path) {
  check::waveform::TextFile file(path);
  Script script;
  int version = 1;
  std::string_view line;
  for (std::size_t number = 1; file.next_line(line); ++number) {
    const std::string place = fmt::format("{}:{}", path.string(), number);
    try {
      if (const std::optional<int> named = read_version(line)) {
        version = *named;
      } else if (!at_end(line) && trim(line).front() != '#') {
        script.push_back(read_statement(line));
        script.back().place = place;
        script.back().version = version;
      }
    } catch (const Mistake& mistake) {
      throw std::runtime_error(place + ": " + mistake.what());
    }
  }
  return script;
}

Script text_script(std::string text) {
  for (std::size_t at = text.find("\\n"); at != std::string::npos; at = text.find("\\n", at)) {
    text.replace(at, 2, "\n");
  }
  return {{"--text", &find_command("print"), text, {}}};
}

}  // namespace lcdbus::cli
