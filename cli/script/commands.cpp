#include "cli/script/commands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "check/joined.hpp"
#include "lcdbus/bar_graph.hpp"
#include "lcdbus/utf8.hpp"
#include "tb/rig/text_core.hpp"

namespace lcdbus::cli {
namespace {

using Bytes = std::vector<std::uint8_t>;
using S = Session&;
using In = const Statement&;

unsigned number(In in, std::size_t index = 0) { return static_cast<unsigned>(in.numbers[index]); }
bool on(In in) { return in.numbers[0] != 0; }
Bytes bytes(In in, std::ptrdiff_t first = 0) {
  return {in.numbers.begin() + first, in.numbers.end()};
}

void note(S s, In in, const std::string& text) { s.notes.push_back(in.place + ": " + text); }

/// Calls `act` with the buffer or the display, whichever is in use.
template <class Act>
auto on_target(S s, const Act& act) {
  return s.buffered ? act(s.buffer) : act(s.lcd);
}

/// The same, for what changes the screen.
template <class Draw>
auto draw_on_target(S s, const Draw& draw) {
  s.unflushed = s.unflushed || s.buffered;
  return on_target(s, draw);
}

/// Prints Unicode, with a note for whatever is not shown as written.
template <class Target>
Status print_with_notes(Target& target, In in, std::vector<std::string>& notes) {
  const Printed printed = print_utf8(target, in.text.data(), in.text.size());
  if (printed.replaced != 0) {
    notes.push_back(
        fmt::format("{}: {} of the characters cannot be shown as written: the ROM lacks them, "
                    "and they have no glyph or no free slot",
                    in.place, printed.replaced));
  }
  if (printed.status != Status::Clipped) {
    return printed.status;
  }
  const Panel& panel = target.settings().panel;
  notes.push_back(fmt::format("{}: the text does not fit {}x{}; not shown: \"{}\"", in.place,
                              panel.columns, panel.rows, in.text.substr(printed.count)));
  return Status::Ok;
}

Status print(S s, In in) {
  return draw_on_target(s, [&](auto& to) { return print_with_notes(to, in, s.notes); });
}

Status print_number(S s, In in) {
  const auto narrow = [&](std::size_t index) {
    return static_cast<std::uint8_t>(std::min(number(in, index), 255U));
  };
  const Format format{narrow(1), narrow(2), narrow(3)};
  return draw_on_target(
      s, [&](auto& to) { return to.print(static_cast<long>(in.numbers[0]), format); });
}

Status write(S s, In in) {
  const Bytes codes = bytes(in);
  return draw_on_target(s, [&](auto& to) { return to.write(codes.data(), codes.size()); });
}

Status clear(S s, In /*in*/) {
  s.buffer.clear();
  s.unflushed = s.buffered;
  return s.buffered ? Status::Ok : s.lcd.clear();
}

Status flush(S s, In /*in*/) {
  s.unflushed = false;
  return s.buffer.flush();
}

/// In version 1, the cursor commands act on the display even while the buffer is in use.
bool moves_the_buffers_cursor(S s, In in) {
  if (s.buffered && in.version == 1 && !std::exchange(s.told_of_version_2, true)) {
    note(s, in,
         fmt::format("{} acts on the display and not on the buffer, as the script is of version 1; "
                     "start it with `version 2` to change that",
                     in.command->name));
  }
  return s.buffered && in.version >= 2;
}

template <class Move>
Status on_cursor(S s, In in, const Move& move) {
  return moves_the_buffers_cursor(s, in) ? move(s.buffer) : move(s.lcd);
}

Status home(S s, In in) {
  const Status status = s.lcd.home();
  return status == Status::Ok && moves_the_buffers_cursor(s, in) ? s.buffer.set_cursor(0, 0)
                                                                 : status;
}

template <std::size_t kSize, class Read>
Status read_bytes(S s, In in, const Read& read) {
  Bytes result(kSize);
  const Status status = read(result.data());
  if (status == Status::Ok) {
    note(s, in, "read " + check::joined(result, " ", "{:#04x}"));
  }
  return status;
}

Status verify(S s, In in) {
  bool repaired = false;
  const Status status = s.lcd.verify(&repaired);
  if (status == Status::Ok) {
    note(s, in, repaired ? "the RAM differed, and was repaired" : "the RAM is intact");
  }
  return status;
}

/// Lets the queue run out first, so that what follows comes after the earlier lines' effect.
template <class Action>
Status when_idle(S s, const Action& action) {
  const Status status = s.lcd.wait_idle();
  action();
  return status;
}

Status stray_pulse(S s, In /*in*/) {
  return tb::is_parallel(s.rig.display().link()) ? when_idle(s, [&] { s.rig.stray_pulse(); })
                                                 : Status::Unsupported;
}

}  // namespace

// clang-format off
const std::vector<Command>& commands() {
  static const std::vector<Command> kCommands = {
      {"begin",                "",                    [](S s, In) { return s.lcd.begin(); }},
      {"print",                "TEXT",                print},
      {"print_number",         "VALUE BASE WIDTH PLACES", print_number},
      {"write",                "BYTE [BYTE...]",      write},
      {"bar_graph",            "CELLS AMOUNT MOST",   [](S s, In in) { return draw_on_target(s, [&](auto& to) { return bar_graph(to, number(in), number(in, 1), number(in, 2)); }); }},
      {"clear",                "",                    clear},
      {"set_cursor",           "COLUMN ROW",          [](S s, In in) { return on_target(s, [&](auto& to) { return to.set_cursor(number(in), number(in, 1)); }); }},
      {"buffer",               "on|off",              [](S s, In in) { s.buffered = on(in); return Status::Ok; }},
      {"flush",                "",                    flush},
      {"home",                 "",                    home},
      {"cursor_left",          "",                    [](S s, In in) { return on_cursor(s, in, [](auto& to) { return to.cursor_left(); }); }},
      {"cursor_right",         "",                    [](S s, In in) { return on_cursor(s, in, [](auto& to) { return to.cursor_right(); }); }},
      {"backspace",            "",                    [](S s, In in) { return on_cursor(s, in, [](auto& to) { return to.backspace(); }); }},
      {"wrap",                 "on|off",              [](S s, In in) { return s.lcd.set_wrap(on(in)); }},
      {"display",              "on|off",              [](S s, In in) { return s.lcd.display(on(in)); }},
      {"cursor",               "on|off",              [](S s, In in) { return s.lcd.cursor(on(in)); }},
      {"blink",                "on|off",              [](S s, In in) { return s.lcd.blink(on(in)); }},
      {"autoscroll",           "on|off",              [](S s, In in) { return s.lcd.autoscroll(on(in)); }},
      {"backlight",            "on|off",              [](S s, In in) { return s.lcd.backlight(on(in)); }},
      {"left_to_right",        "",                    [](S s, In) { return s.lcd.left_to_right(); }},
      {"right_to_left",        "",                    [](S s, In) { return s.lcd.right_to_left(); }},
      {"scroll_display_left",  "",                    [](S s, In) { return s.lcd.scroll_display_left(); }},
      {"scroll_display_right", "",                    [](S s, In) { return s.lcd.scroll_display_right(); }},
      {"set_brightness",       "LEVEL",               [](S s, In in) { return s.lcd.set_brightness(number(in)); }},
      {"set_contrast",         "LEVEL",               [](S s, In in) { return s.lcd.set_contrast(number(in)); }},
      {"create_char",          "SLOT DOTS DOTS DOTS DOTS DOTS DOTS DOTS DOTS", [](S s, In in) { return s.lcd.create_char(number(in), bytes(in, 1).data()); }},
      {"double_height",        "on|off",              [](S s, In in) { return s.lcd.set_double_height(on(in)); }},
      {"set_icon",             "ADDRESS DOTS",        [](S s, In in) { return s.lcd.set_icon(number(in), number(in, 1)); }},
      {"show_icons",           "on|off",              [](S s, In in) { return s.lcd.show_icons(on(in)); }},
      {"set_baud",             "RATE",                [](S s, In in) { return s.lcd.set_baud(Baud{number(in)}); }},
      {"set_i2c_address",      "ADDRESS",             [](S s, In in) { return s.lcd.set_i2c_address(number(in)); }},
      {"show_version",         "",                    [](S s, In) { return s.lcd.show(Information::Version); }},
      {"show_baud",            "",                    [](S s, In) { return s.lcd.show(Information::Baud); }},
      {"show_address",         "",                    [](S s, In) { return s.lcd.show(Information::Address); }},
      {"read",                 "COLUMN ROW",          [](S s, In in) { return read_bytes<1>(s, in, [&](auto* to) { return s.lcd.read(number(in), number(in, 1), *to); }); }},
      {"read_char",            "SLOT",                [](S s, In in) { return read_bytes<kGlyphRows>(s, in, [&](auto* to) { return s.lcd.read_char(number(in), to); }); }},
      {"read_address",         "",                    [](S s, In in) { return read_bytes<1>(s, in, [&](auto* to) { return s.lcd.read_address(*to); }); }},
      {"command",              "BYTE [BYTE...]",      [](S s, In in) { return s.lcd.command(bytes(in)[0], bytes(in, 1).data(), in.numbers.size() - 1); }},
      {"data",                 "BYTE",                [](S s, In in) { return s.lcd.data(bytes(in)[0]); }},
      {"recover",              "",                    [](S s, In) { return s.lcd.recover(); }},
      {"verify",               "",                    verify},
      {"wait",                 "TIME",                [](S s, In in) { return when_idle(s, [&] { s.rig.run_for(model::Time{in.numbers[0]}); }); }},
      {"stray_pulse",          "",                    stray_pulse},
      {"brown_out",            "",                    [](S s, In) { return when_idle(s, [&] { s.rig.brown_out(); }); }},
  };
  return kCommands;
}
// clang-format on

ScriptOutcome run_script(const Script& script, tb::Rig& rig, const Settings& settings) {
  Session session{rig, tb::Driver({&rig}, settings)};
  if (const Status status = session.lcd.begin(); status != Status::Ok) {
    throw std::runtime_error(describe(status));
  }
  for (const Statement& statement : script) {
    const Status status = statement.command->run(session, statement);
    const std::string problem = fmt::format("{}: {}", statement.command->name, describe(status));
    if (status == Status::Clipped || status >= Status::Overflow) {
      note(session, statement, problem);
    } else if (status != Status::Ok) {
      throw std::runtime_error(statement.place + ": " + problem);
    }
  }
  if (session.unflushed) {
    session.notes.emplace_back("What was last drawn in the buffer is not shown; end with `flush`.");
  }
  const Status last = session.lcd.wait_idle();
  if (last != Status::Ok) {
    session.notes.push_back(fmt::format("At the end, {}.", describe(last)));
  }
  return {session.notes, last != Status::Ok};
}

ScriptOutcome show_on_text_core(const Statement& print, tb::Rig& rig, const Settings& settings) {
  tb::TextCore core(rig, settings);
  ScreenBuffer<tb::TextCore> buffer(core);
  ScriptOutcome outcome;
  outcome.faulted = print_with_notes(buffer, print, outcome.notes) != Status::Ok ||
                    buffer.flush() != Status::Ok || !core.wait_synced();
  if (outcome.faulted) {
    outcome.notes.emplace_back("The core never reported that the glass matches its RAM.");
  }
  return outcome;
}

}  // namespace lcdbus::cli
