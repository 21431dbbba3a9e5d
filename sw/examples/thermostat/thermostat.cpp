#include "thermostat.hpp"

#include "lcdbus/bar_graph.hpp"
#include "lcdbus/utf8.hpp"

namespace {

constexpr int kLowest = 50;
constexpr int kHighest = 300;
constexpr int kStep = 5;
constexpr int kHysteresis = 3;  // on either side of the target

struct Words {
  const char* language;
  const char* room;
  const char* titles[4];  // of the menu's pages
  const char* on;
  const char* off;
};

constexpr Words kWords[] = {
    {"English", "Room", {"Target", "Heating", "Unit", "Language"}, "on", "off"},
    {"Čeština", "Pokoj", {"Cílová teplota", "Topení", "Jednotka", "Jazyk"}, "zap.", "vyp."},
    {"Ελληνικά", "Χώρος", {"Στόχος", "Θέρμανση", "Μονάδα", "Γλώσσα"}, "ναι", "όχι"},
    {"Русский", "Дом", {"Цель", "Нагрев", "Шкала", "Язык"}, "вкл.", "выкл."}};
constexpr unsigned kLanguages = sizeof kWords / sizeof *kWords;

constexpr int clamp(int value, int least, int most) {
  return value < least ? least : value > most ? most : value;
}

}  // namespace

void Thermostat::step(uint32_t now, int temperature, int key) {
  if (key != 0) {
    press(key);
    pressed_at_ = now;
  } else if (now - pressed_at_ >= kMenuTimeout) {
    page_ = Page::Home;
  }
  control(temperature);

  mend_display(now);
  if (display_works_) {
    // Each page fits the glass, so only the flush can fail.
    frame_.clear();
    page_ == Page::Home ? draw_home(temperature) : draw_menu();
    display_works_ = frame_.flush() == lcdbus::Status::Ok;
  }
}

void Thermostat::press(int key) {
  if (key == kMenu) {
    page_ = static_cast<Page>((lcdbus::count(page_) + 1) % lcdbus::count(Page::Count));
  } else if (key == kUp || key == kDown) {
    adjust(key == kUp ? 1 : -1);
  }
}

void Thermostat::adjust(int by) {
  if (page_ == Page::Heating) {
    heating_ = !heating_;
  } else if (page_ == Page::Unit) {
    fahrenheit_ = !fahrenheit_;
  } else if (page_ == Page::Language) {
    language_ = (language_ + (by > 0 ? 1 : kLanguages - 1)) % kLanguages;
  } else {
    target_ = clamp(target_ + by * kStep, kLowest, kHighest);
  }
}

void Thermostat::control(int temperature) {
  heater_on_ = heating_ && temperature < target_ + (heater_on_ ? kHysteresis : -kHysteresis);
}

/// A fault is tried again every second. Noise leaves none, so a display that seems to work is
/// written over now and then.
void Thermostat::mend_display(uint32_t now) {
  if (!started_ || now - mended_at_ >= (display_works_ ? kRefreshInterval : kRetryInterval)) {
    display_works_ = (started_ ? lcd_.recover() : lcd_.begin()) == lcdbus::Status::Ok;
    started_ = true;
    mended_at_ = now;
  }
}

// The bar shows how near the room is to its target, over the last three degrees.
void Thermostat::draw_home(int temperature) {
  constexpr int kBarSpan = 30;
  (void)print_utf8(frame_, kWords[language_].room);
  (void)frame_.set_cursor(9, 0);
  print_temperature(temperature);
  (void)frame_.set_cursor(0, 1);
  (void)frame_.print(heater_on_ ? "* " : "  ");
  const int near = clamp(temperature - target_ + kBarSpan, 0, kBarSpan);
  (void)bar_graph(frame_, 6, static_cast<uint32_t>(near), kBarSpan);
  (void)frame_.set_cursor(9, 1);
  print_temperature(target_);
}

void Thermostat::draw_menu() {
  const Words& words = kWords[language_];
  (void)print_utf8(frame_, words.titles[lcdbus::count(page_) - 1]);
  (void)frame_.print("\n> ");
  if (page_ == Page::Target) {
    print_temperature(target_);
  } else if (page_ == Page::Heating) {
    (void)print_utf8(frame_, heating_ ? words.on : words.off);
  } else if (page_ == Page::Unit) {
    (void)print_utf8(frame_, fahrenheit_ ? "°F" : "°C");
  } else {
    (void)print_utf8(frame_, words.language);
  }
}

void Thermostat::print_temperature(int tenths) {
  const int shown = fahrenheit_ ? (18 * tenths + (tenths < 0 ? -5 : 5)) / 10 + 320 : tenths;
  (void)frame_.print(clamp(shown, -999, 9999), {10, 5, 1});
  (void)print_utf8(frame_, fahrenheit_ ? "°F" : "°C");
}
