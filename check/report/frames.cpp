#include "check/report/frames.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <utility>

#include "lcdbus/model/render.hpp"
#include "lcdbus/model/screen_watcher.hpp"

namespace lcdbus::check {
namespace {

/// A frame is what the eye sees, so the text of a display that is off is no part of it.
View as_seen(View view) {
  if (!view.screen.visible) {
    view.unknown.clear();
    for (auto& row : view.screen.codes) {
      std::fill(row.begin(), row.end(), ' ');
    }
  }
  return view;
}

}  // namespace

FrameLog::FrameLog(FrameRequest request, std::function<View()> look)
    : request_(request), look_(std::move(look)) {}

void FrameLog::see(const model::Change& change) {
  if (request_.at && !asked_for_ && change.time > *request_.at) {
    asked_for_ = look_();
  }
  if (!change.alters) {
    return;
  }
  const bool clears = change.kind == model::Change::Kind::Clear;
  if (changed_ && (clears || (request_.list && change.time - *changed_ >= model::kSettled))) {
    Frame frame{*changed_, look_()};
    if (clears && model::has_text(frame.view.screen)) {
      last_cleared_ = frame;
    }
    keep(std::move(frame));
  }
  changed_ = change.time;
}

void FrameLog::keep(Frame frame) {
  frame.view = as_seen(std::move(frame.view));
  const model::Screen& screen = frame.view.screen;
  const bool is_news =
      frames_.empty() ? model::has_text(screen) : screen.codes != frames_.back().view.screen.codes;
  if (!request_.list || !is_news) {
    return;
  }
  frames_.push_back(std::move(frame));
  if (frames_.size() > kept_for_good_ + kKeptAtEachEnd) {
    thin_out();
  }
}

/// Judges the frame that is no longer among the last.
void FrameLog::thin_out() {
  const auto frame = frames_.begin() + static_cast<std::ptrdiff_t>(kept_for_good_);
  const model::Time before = last_judged_.value_or(std::prev(frame)->time);
  last_judged_ = frame->time;
  if (has_a_finding(before, std::next(frame)->time)) {
    ++kept_for_good_;
  } else {
    std::next(frame)->left_out_before = frame->left_out_before + 1;
    frames_.erase(frame);
  }
}

bool FrameLog::has_a_finding(model::Time from, model::Time to) const {
  return findings_ != nullptr &&
         std::any_of(findings_->begin(), findings_->end(), [&](const model::Finding& finding) {
           return from < finding.time && finding.time <= to;
         });
}

Frames FrameLog::finish(model::Time end) {
  const View last = look_();
  if (changed_) {
    keep({*changed_, last});
  }
  Frames frames;
  frames.shown = {std::min(request_.at.value_or(end), end), asked_for_.value_or(last)};
  frames.asked_for = request_.at.has_value();
  if (request_.list) {
    frames.list.emplace(frames_.begin(), frames_.end());
  }
  std::uint64_t left_out = 0;
  for (const Frame& frame : frames_) {
    left_out += frame.left_out_before;
  }
  if (left_out != 0) {
    frames.notes.push_back(
        fmt::format("{} frames between {} and {} are left out; --at shows any of them.", left_out,
                    model::format_time(frames_[kKeptAtEachEnd - 1].time),
                    model::format_time(frames_[kept_for_good_].time)));
  }
  if (request_.at > end) {
    frames.notes.push_back(fmt::format("The run ends at {}, before {}.", model::format_time(end),
                                       model::format_time(*request_.at)));
  }
  return frames;
}

void add_frames(Report& report, Frames frames) {
  report.screen = frames.shown.view.screen;
  report.unknown = frames.shown.view.unknown;
  report.frames = std::move(frames.list);
  report.notes.insert(report.notes.end(), frames.notes.begin(), frames.notes.end());
  if (frames.asked_for) {
    report.screen_time = frames.shown.time;
    report.conditions += ", at " + model::format_time(frames.shown.time);
  }
}

}  // namespace lcdbus::check
