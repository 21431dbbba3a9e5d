#include "lcdbus/model/screen_watcher.hpp"

#include <utility>

#include "lcdbus/model/render.hpp"

namespace lcdbus::model {

ScreenWatcher::ScreenWatcher(Display& display, Listener listener)
    : display_(display), listener_(std::move(listener)), told_(visible_rows(display.screen())) {
  display.on_change([this](const Change& change) {
    if (!change.alters) {
      return;
    }
    if (change.kind == Change::Kind::Clear || change.time - last_change_ >= kSettled) {
      tell();
    }
    first_change_ = first_change_.value_or(change.time);
    last_change_ = change.time;
  });
}

void ScreenWatcher::look(Time now) {
  constexpr Time kLongestSilence = std::chrono::milliseconds{250};
  if (first_change_ &&
      (now - last_change_ >= kSettled || now - *first_change_ >= kLongestSilence)) {
    tell();
  }
}

void ScreenWatcher::tell() {
  if (!std::exchange(first_change_, std::nullopt)) {
    return;
  }
  if (std::vector<std::string> rows = visible_rows(display_.screen()); rows != told_) {
    told_ = std::move(rows);
    listener_(last_change_, told_);
  }
}

}  // namespace lcdbus::model
