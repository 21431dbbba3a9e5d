// A room thermostat with a menu. It touches no hardware but its display, so it runs as it is on a
// soft CPU, live on the host, and in unit tests.
#pragma once

#include <stdint.h>

#include "display.hpp"
#include "lcdbus/screen_buffer.hpp"

/// Temperatures are in tenths of a degree Celsius, and times in milliseconds.
class Thermostat {
 public:
  // The keys.
  static constexpr char kMenu = 'm';
  static constexpr char kUp = '+';
  static constexpr char kDown = '-';

  static constexpr uint32_t kMenuTimeout = 10'000;
  static constexpr uint32_t kRetryInterval = 1'000;
  static constexpr uint32_t kRefreshInterval = 60'000;

  /// Call it often, with the key that has been pressed or 0. The heater is controlled whether or
  /// not the display works.
  void step(uint32_t now, int temperature, int key);

  [[nodiscard]] bool heater_on() const { return heater_on_; }
  [[nodiscard]] bool display_works() const { return display_works_; }

 private:
  enum class Page : uint8_t { Home, Target, Heating, Unit, Language, Count };

  void press(int key);
  void adjust(int by);
  void control(int temperature);
  void mend_display(uint32_t now);
  void draw_home(int temperature);
  void draw_menu();
  void print_temperature(int tenths);

  Display lcd_;
  lcdbus::ScreenBuffer<Display> frame_{lcd_};
  bool started_ = false;
  bool display_works_ = false;
  uint32_t mended_at_ = 0;

  Page page_ = Page::Home;
  uint32_t pressed_at_ = 0;

  int target_ = 210;
  bool heating_ = true;
  bool fahrenheit_ = false;
  unsigned language_ = 0;
  bool heater_on_ = false;
};
