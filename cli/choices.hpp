// Turns the words that a user typed into values. A bad word throws std::invalid_argument, whose
// message repeats the word and lists the valid choices.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/report/frames.hpp"
#include "lcdbus/model/panel.hpp"
#include "tb/rig/cores.hpp"

namespace lcdbus::cli {

/// The index of `word` in `choices`. `what` names the kind of word: "pacing".
[[nodiscard]] std::size_t choose(std::string_view what, std::string_view word,
                                 const std::vector<std::string_view>& choices);

[[nodiscard]] const model::Panel& choose_panel(std::string_view word);

/// An empty word chooses the panel's default link.
[[nodiscard]] model::Link choose_link(const model::Panel& panel, std::string_view word);

/// An empty word chooses none, and leaves the panel its own.
[[nodiscard]] std::optional<model::Chip> choose_chip(std::string_view word);

[[nodiscard]] model::Corner choose_corner(std::string_view word);

/// An empty word chooses the default core.
[[nodiscard]] const tb::Core& choose_core(std::string_view word);

/// Any link, of whatever panel.
[[nodiscard]] model::Link choose_link(std::string_view word);

/// From `--frames` and `--at`.
[[nodiscard]] check::FrameRequest choose_frames(bool list, const std::optional<std::string>& at);

}  // namespace lcdbus::cli
