// The C API, through the RTL and the model.
#include "lcdbus/lcdbus.h"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

class CApi : public testing::Test {
 protected:
  lcdbus_config_t connect(RigOptions options, const lcdbus_panel_t& panel) {
    options.clock = 1'843'200_Hz;
    bench = std::make_unique<Bench>(options);
    rig = bench->rig.get();
    lcdbus_config_t config{};
    config.base = 0x100;
    config.panel = &panel;
    config.clock_hz = 1'843'200;
    config.link = static_cast<std::uint8_t>(driver_link(options.link));
    config.read = [](std::uintptr_t at) {
      return rig->read(static_cast<std::uint32_t>(at - 0x100));
    };
    config.write = [](std::uintptr_t at, std::uint32_t value) {
      rig->write(static_cast<std::uint32_t>(at - 0x100), value);
    };
    return config;
  }

  void begin(const char* name, model::Link link, const lcdbus_panel_t& panel,
             std::uint8_t pacing = LCDBUS_SAFE) {
    lcdbus_config_t config = connect(rig_options(name, link), panel);
    config.pacing = pacing;
    ASSERT_EQ(lcdbus_begin(lcd, &config), LCDBUS_OK);
  }

  static void all_ok(std::initializer_list<lcdbus_status_t> statuses) {
    EXPECT_THAT(std::vector(statuses), testing::Each(LCDBUS_OK));
  }

  model::Screen screen() {
    all_ok({lcdbus_wait_idle(lcd)});
    EXPECT_THAT(bench->findings(), IsEmpty());
    return rig->display().screen();
  }

  static inline Rig* rig = nullptr;
  std::unique_ptr<Bench> bench;
  lcdbus_t lcd[1] = {};
};

TEST_F(CApi, RefusesCallsBeforeBegin) {
  lcdbus_use_buffer(lcd, true);
  EXPECT_THAT((std::vector{lcdbus_print(lcd, "a"), lcdbus_print_utf8(lcd, "é", 2, nullptr, nullptr),
                           lcdbus_flush(lcd), lcdbus_restart(lcd), lcdbus_recover(lcd),
                           lcdbus_bar_graph(lcd, 2, 1, 3)}),
              testing::Each(LCDBUS_NOT_STARTED));
}

TEST_F(CApi, FindsABackpackInAnotherOrderAndPrintsInRomA02) {
  RigOptions options = rig_options("hd44780-16x2", model::Link::Backpack);
  options.panel = &with_rom(*options.panel, model::Rom::A02);
  options.model.backpack = {0x3F, model::parse_port_order("mjkdz")};
  options.model.waived = {model::Rule::I2cAddress};
  lcdbus_panel_t european = lcdbus_generic_16x2;
  european.rom = LCDBUS_ROM_A02;
  lcdbus_config_t config = connect(options, european);
  EXPECT_THAT(lcdbus_begin_backpack(lcd, &config, &lcdbus_mjkdz_order),
              testing::AnyOf(LCDBUS_OK, LCDBUS_NACK));
  EXPECT_EQ(lcdbus_wait_idle(lcd), LCDBUS_NACK);
  all_ok({lcdbus_find_address(lcd), lcdbus_restart(lcd)});
  EXPECT_EQ(lcdbus_i2c_address(lcd), 0x3FU);

  config.i2c_address = LCDBUS_FIND_ADDRESS;
  const std::string text = "Ärger\\Ж~🔔µ";
  all_ok({lcdbus_begin_backpack(lcd, &config, &lcdbus_mjkdz_order),
          lcdbus_print_utf8(lcd, text.data(), text.size(), nullptr, nullptr)});
  EXPECT_EQ(model::text_rows(screen())[0], text + "      ");
}

TEST_F(CApi, StartsAnSt7032iForItsSupplyAtTheRateInBaud) {
  RigOptions options = rig_options("aqm1602", model::Link::I2c);
  options.model.supply_volts = 5;
  lcdbus_config_t config = connect(options, lcdbus_aqm1602_5v);
  config.baud = 400'001;
  EXPECT_EQ(lcdbus_begin(lcd, &config), LCDBUS_BAD_RATE);
  config.baud = 400'000;
  EXPECT_EQ(lcdbus_begin_st7032(lcd, &config), LCDBUS_BAD_LINK);
  all_ok({lcdbus_begin(lcd, &config), lcdbus_print(lcd, "5 V")});
  EXPECT_TRUE(screen().visible);
  EXPECT_EQ(bench->top_row(), "5 V");
}

TEST_F(CApi, PrintsMovesAndReads) {
  begin("hd44780-20x4", model::Link::Parallel4, lcdbus_generic_20x4, LCDBUS_BUSY_FLAG);
  std::size_t taken = 0;
  std::size_t replaced = 0;
  std::uint8_t byte = 0;
  std::uint8_t address = 0;
  std::uint8_t slot = 0;
  bool repaired = true;
  Glyph rows = {};
  all_ok({lcdbus_set_wrap(lcd, true),
          lcdbus_print(lcd, "x"),
          lcdbus_clear(lcd),
          lcdbus_print(lcd, "ab?"),
          lcdbus_backspace(lcd),
          lcdbus_cursor_right(lcd),
          lcdbus_print_number(lcd, -15, {0, 5, 1, 0}),
          lcdbus_print_unsigned(lcd, 255, {16, 3, 0, '0'}),
          lcdbus_set_cursor(lcd, 1, 1),
          lcdbus_cursor_left(lcd),
          lcdbus_print_utf8(lcd, "ä€☃", 8, &taken, &replaced),
          lcdbus_create_char(lcd, 0, kHeart),
          lcdbus_write(lcd, kHeart, 1),
          lcdbus_bar_graph(lcd, 2, 1, 2),
          lcdbus_try_print(lcd, "\nc", 2, nullptr),
          lcdbus_try_write(lcd, kHeart, 1, nullptr),
          lcdbus_read(lcd, 1, 0, &byte),
          lcdbus_read_address(lcd, &address),
          lcdbus_read_char(lcd, 0, rows),
          lcdbus_borrow_char(lcd, kHeart, &slot),
          lcdbus_verify(lcd, &repaired),
          lcdbus_recover(lcd),
          lcdbus_command(lcd, 0xD4, nullptr, 0),
          lcdbus_data(lcd, 'd')});
  EXPECT_THAT(model::text_rows(screen()),
              ElementsAre("ab  -1.50FF         ", "ä₇?₀█               ", "c₀                  ",
                          "d                   "));
  unsigned column = 0;
  unsigned row = 0;
  lcdbus_position(lcd, &column, &row);
  EXPECT_THAT((std::vector<std::size_t>{taken, replaced, byte, address, slot, rows[1], repaired,
                                        column, row, lcdbus_columns(lcd), lcdbus_rows(lcd)}),
              ElementsAre(8, 1, 'b', 0x16, 6, 0x0A, 0, 2, 2, 20, 4));
}

TEST_F(CApi, SetsModesAndUsesTheBuffer) {
  begin("nhd-c0216cz", model::Link::Spi, lcdbus_nhd_c0216cz);
  lcdbus_use_buffer(lcd, true);
  all_ok({lcdbus_print(lcd, "old"), lcdbus_clear(lcd), lcdbus_set_cursor(lcd, 2, 0),
          lcdbus_print_utf8(lcd, "é", 2, nullptr, nullptr)});
  EXPECT_EQ(screen().codes[0][2], ' ');
  all_ok({lcdbus_flush(lcd), lcdbus_set_double_height(lcd, true), lcdbus_home(lcd),
          lcdbus_scroll_display_left(lcd), lcdbus_scroll_display_left(lcd),
          lcdbus_scroll_display_right(lcd), lcdbus_cursor(lcd, true), lcdbus_blink(lcd, true),
          lcdbus_display(lcd, false), lcdbus_backlight(lcd, false),
          lcdbus_left_to_right(lcd, false), lcdbus_autoscroll(lcd, true),
          lcdbus_set_icon(lcd, 1, 3), lcdbus_show_icons(lcd, true)});
  const model::Screen now = screen();
  EXPECT_EQ(now.codes[0][1], 0x82);
  EXPECT_TRUE(now.underline && now.blink && !now.visible && now.icons_on && now.icons[1] == 3);
  EXPECT_EQ(lcdbus_flush(lcd), LCDBUS_UNSUPPORTED);
  EXPECT_EQ(rig->board().host().backlight, 0);
}

TEST_F(CApi, EveryCallForTheCursorFollowsTheBuffer) {
  begin("nhd-0216bz", model::Link::Parallel8, lcdbus_nhd_0216bz);
  const auto position = [this] {
    std::pair<unsigned, unsigned> at;
    lcdbus_position(lcd, &at.first, &at.second);
    return at;
  };
  all_ok({lcdbus_print(lcd, "direct")});
  lcdbus_use_buffer(lcd, true);
  std::size_t taken = 0;
  all_ok({lcdbus_set_cursor(lcd, 2, 1), lcdbus_print(lcd, "abc"), lcdbus_backspace(lcd),
          lcdbus_cursor_left(lcd), lcdbus_cursor_right(lcd), lcdbus_cursor_right(lcd),
          lcdbus_try_print(lcd, "de", 2, &taken), lcdbus_bar_graph(lcd, 1, 1, 2)});
  EXPECT_EQ(position(), std::pair(8U, 1U));
  EXPECT_THAT(model::text_rows(screen()), ElementsAre("direct          ", "                "));
  all_ok({lcdbus_home(lcd), lcdbus_print_number(lcd, 7, {}), lcdbus_flush(lcd)});
  EXPECT_THAT(model::text_rows(screen()), ElementsAre("7               ", "  ab de₇        "));
  lcdbus_use_buffer(lcd, false);
  EXPECT_EQ(position(), std::pair(0U, 0U));
}

TEST_F(CApi, HasAConsoleAndYieldsWhileItWaits) {
  EXPECT_EQ(lcdbus_console_put(lcd, 'x'), LCDBUS_NOT_STARTED);
  begin("nhd-0216bz", model::Link::Parallel4, lcdbus_nhd_0216bz);
  static int calls = 0;
  lcdbus_set_yield([] { ++calls; });
  const std::string text = "old\f1\n\n\a2\tä\bo\u0308\r\n\xC3\xF0\x9F\x98\x80ガ";
  for (const char byte : text) {
    all_ok({lcdbus_console_put(lcd, byte)});
  }
  EXPECT_THAT(model::text_rows(screen()), ElementsAre("2   ö           ", "??ｶﾞ            "));
  lcdbus_set_yield(nullptr);
  EXPECT_GT(calls, 100);
}

TEST_F(CApi, ANumberThatMustNotWaitIsQueuedWholeOrNotAtAll) {
  begin("nhd-0216bz", model::Link::Parallel8, lcdbus_nhd_0216bz);
  EXPECT_TRUE(lcdbus_set_blocking(lcd, false));
  lcdbus_status_t status = LCDBUS_OK;
  while (status == LCDBUS_OK) {
    status = lcdbus_set_cursor(lcd, 0, 0);
    status = status == LCDBUS_OK ? lcdbus_print_unsigned(lcd, 123456789, {}) : status;
  }
  unsigned column = 1;
  unsigned row = 1;
  lcdbus_position(lcd, &column, &row);
  EXPECT_EQ(status, LCDBUS_WOULD_BLOCK);
  EXPECT_EQ(column % 9, 0U);
}

TEST_F(CApi, DrivesTheBridgeAndReportsBadSettings) {
  begin("nhd-0216s3z", model::Link::Uart, lcdbus_nhd_0216s3z);
  all_ok({lcdbus_set_baud(lcd, 115200), lcdbus_set_i2c_address(lcd, 0x30), lcdbus_restart(lcd),
          lcdbus_set_brightness(lcd, 1), lcdbus_set_contrast(lcd, 50),
          lcdbus_show(lcd, LCDBUS_SHOW_BAUD)});
  EXPECT_THAT(model::text_rows(screen())[1], testing::HasSubstr("115200"));
  EXPECT_EQ(screen().backlight, 0.0);
  EXPECT_TRUE(lcdbus_set_blocking(lcd, false));
  lcdbus_enable_interrupts(lcd, LCDBUS__IRQ_ENABLE__IDLE_bm);
  rig->run_clocks(1);
  EXPECT_TRUE(rig->irq());
  const lcdbus_config_t empty{};
  EXPECT_STREQ(lcdbus_describe(lcdbus_begin(lcd, &empty)), "the clock is out of range");
}

}  // namespace
}  // namespace lcdbus::tb::test
