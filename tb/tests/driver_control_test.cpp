// The driver's waiting, errors, recovery, and its C API.
#include <set>

#include "lcdbus/lcdbus.h"
#include "lcdbus/utf8.hpp"
#include "tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

const Glyph kHeart = {0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00};

class Recovery : public testing::TestWithParam<Pair>, public Bench {
 protected:
  Recovery() : Bench(rig_options(GetParam(), 1_MHz)) {
    start();
    EXPECT_OK(lcd.create_char(2, kHeart));
    EXPECT_OK(lcd.print(" I \2 it"));
    EXPECT_OK(lcd.scroll_display_left());
    EXPECT_OK(lcd.cursor());
    (void)lcd.set_contrast(30);
    (void)lcd.set_icon(5, 0x11);
    (void)lcd.right_to_left();
    healthy = screen();
  }

  void expect_healthy() {
    const model::Screen now = screen();
    EXPECT_EQ(now.codes, healthy.codes);
    EXPECT_EQ(now.cursor, healthy.cursor);
    EXPECT_EQ(now.icons, healthy.icons);
    EXPECT_EQ(now.contrast, healthy.contrast);
    EXPECT_TRUE(std::equal(kHeart, kHeart + 8, &now.cgram[16]));
    EXPECT_TRUE(now.visible && now.underline && !now.blink);
  }

  model::Screen healthy;
};

TEST_P(Recovery, RestoresEverythingAfterABrownOut) {
  rig->brown_out();
  EXPECT_OK(lcd.recover());
  expect_healthy();
  EXPECT_THAT(findings(), IsEmpty());
  EXPECT_OK(lcd.print("ab"));
  EXPECT_EQ(
      screen()
          .codes[0]
                [is_parallel(GetParam().link) || GetParam().panel->chip == model::Chip::St7032 ? 5
                                                                                               : 7],
      'b');
}

TEST_P(Recovery, NeverBlanksAHealthyDisplay) {
  int looks = 0;
  const model::Display& display = rig->display();
  rig->board().watch([&](model::Time, const auto&, const auto&) {
    const model::Screen now = display.screen();
    ++looks;
    EXPECT_TRUE(now.visible);
    EXPECT_THAT(now.codes[0], testing::Contains('I'));
  });
  EXPECT_OK(lcd.recover());
  expect_healthy();
  rig->board().watch({});
  EXPECT_GT(looks, 100);
  EXPECT_THAT(findings(), IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(Modules, Recovery, testing::ValuesIn(module_pairs()), pair_name);

TEST(Recover, EndsTheLastingGarbageOfAStrayPulse) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel4)));
  bench.start();
  EXPECT_OK(bench.lcd.create_char(0, kHeart));
  EXPECT_OK(bench.lcd.print("Hello, "));
  EXPECT_OK(bench.lcd.wait_idle());
  bench.rig->stray_pulse();
  EXPECT_OK(bench.lcd.print("world\nagain"));
  EXPECT_NE(bench.rows()[0], "Hello, world    ");
  EXPECT_OK(bench.lcd.recover());
  EXPECT_THAT(bench.rows(), ElementsAre("Hello, world    ", "again           "));
  EXPECT_TRUE(std::equal(kHeart, kHeart + 8, bench.screen().cgram.begin()));
}

TEST(Begin, RecoversFromHalfOfAnyByte) {
  for (std::uint32_t nibble = 0; nibble < 16; ++nibble) {
    RigOptions options = warm(rig_options("nhd-0216bz", model::Link::Parallel4, 1_MHz));
    options.model.corner = model::Corner::Slow;
    Bench bench(options);
    bench.start();
    bench.push(LCDBUS__QUEUE__KIND__NIBBLE, nibble << 4U, 1);
    bench.drain();
    bench.rig->reset();
    bench.start();
    EXPECT_OK(bench.lcd.print("A\nB"));
    EXPECT_THAT(bench.rows(), ElementsAre("A               ", "B               ")) << nibble;
    EXPECT_EQ(bench.count(model::Rule::Busy), 0U) << nibble;
  }
}

TEST(Begin, EndsAnyOpenCommandOfTheBridgeWithoutChangingItsSettings) {
  for (const Bytes& open : std::vector<Bytes>{{0xFE},
                                              {0xFE, 0x45},
                                              {0xFE, 0x61},
                                              {0xFE, 0x62},
                                              {0xFE, 0x54},
                                              {0xFE, 0x54, 1},
                                              {0xFE, 0x54, 1, 2},
                                              {0xFE, 0x54, 1, 2, 3, 4, 5, 6, 7, 8}}) {
    Bench bench(warm(rig_options("nhd-0216s3z", model::Link::I2c, 1_MHz)));
    bench.start();
    bench.push_text({reinterpret_cast<const char*>(open.data()), open.size()});
    bench.drain();
    bench.start();
    EXPECT_OK(bench.lcd.print("A"));
    EXPECT_EQ(bench.rows()[0], "A               ");
    EXPECT_EQ(bench.rig->display().bridge_settings()->i2c_address, 0x28);
    EXPECT_EQ(bench.rig->display().bridge_settings()->baud, 9600);
    EXPECT_FALSE(bench.rig->display().has_errors());
  }
}

TEST(Verify, FindsAndRepairsOneWrongCellOrGlyphRow) {
  for (const std::uint32_t address : {0x80U + 0x67, 0x40U + 15}) {
    Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel4)), Pacing::BusyFlag);
    bench.start();
    EXPECT_OK(bench.lcd.create_char(1, kHeart));
    bool repaired = true;
    EXPECT_OK(bench.lcd.verify(&repaired));
    EXPECT_FALSE(repaired);
    bench.push(LCDBUS__QUEUE__KIND__COMMAND, address);
    bench.push_text("!");
    EXPECT_OK(bench.lcd.verify(&repaired));
    EXPECT_TRUE(repaired);
    EXPECT_OK(bench.lcd.verify(&repaired));
    EXPECT_FALSE(repaired);
    Glyph rows = {};
    EXPECT_OK(bench.lcd.read_char(1, rows));
    EXPECT_THAT(rows, testing::ElementsAreArray(kHeart));
  }
  EXPECT_EQ(Bench(rig_options("nhd-0216bz", model::Link::Parallel4)).lcd.verify(),
            Status::Unsupported);
}

TEST(Verify, TurnsOnADisplayThatBrownedOutWhileBlank) {
  Bench bench(warm(rig_options("nhd-0108cz", model::Link::Parallel8)), Pacing::BusyFlag);
  bench.start();
  bench.rig->brown_out();
  bench.rig->run_for(milliseconds{40});
  EXPECT_OK(bench.lcd.verify());
  EXPECT_TRUE(bench.screen().visible);
}

TEST(Waits, SafePacingLeavesTheBridgesSpiIdleFor150MicrosecondsAfterEachByte) {
  Bench bench(warm(rig_options("nhd-0216s3z", model::Link::Spi)));
  model::Time released{-1'000'000'000};
  bench.rig->board().watch([&](model::Time time, const auto& before, const auto& after) {
    EXPECT_TRUE(!before.ss_n || after.ss_n || time - released >= microseconds{150});
    released = after.ss_n ? time : released;
  });
  bench.start();
  EXPECT_OK(bench.lcd.create_char(0, kHeart));
  bench.drain();
  EXPECT_GE(bench.log.at(11).time - bench.log.at(10).time, 9 * microseconds{53});
}

TEST(Waits, SafePacingKeepsTheFirstCharacterAfterAClearAndBothWaitsAreTheUsers) {
  RigOptions options = rig_options("hd44780-16x2", model::Link::Parallel8);
  options.model.corner = model::Corner::Slow;
  const auto shown = [&](Waits waits) {
    Panel panel = kGeneric16x2;
    panel.chip.safe = waits;
    Bench bench(options, configure(panel, options.clock));
    bench.start();
    EXPECT_OK(bench.lcd.clear());
    EXPECT_OK(bench.lcd.print("AB"));
    EXPECT_OK(bench.lcd.wait_idle());
    return bench.top_row();
  };
  EXPECT_EQ(shown(kHd44780u.safe), "AB");
  EXPECT_EQ(shown({53_us, 2100_us}), "B");
  EXPECT_NE(shown({40_us, 2160_us}), "AB");
}

TEST(Panels, TheTallFontIsOneLineOfAPanelThatTheUserDescribes) {
  Panel panel = kNhd0108cz;
  panel.lines = Lines::Tall;
  Bench bench(rig_options("nhd-0108cz", model::Link::Parallel4),
              configure(panel, 2_MHz, lcdbus::Link::Parallel4));
  bench.start();
  EXPECT_EQ(print_utf8(bench.lcd, "é").replaced, 1U);
  EXPECT_EQ(bench.lcd.create_char(1, kHeart), Status::Unsupported);
  EXPECT_EQ(bench.screen().font, model::Screen::Font::Dots5x10);
}

TEST(St7032, DoubleHeightIsOneRowAndKeepsTheOther) {
  Bench bench(rig_options("nhd-c0216cz", model::Link::Spi, 1_MHz));
  bench.start();
  EXPECT_OK(bench.lcd.print("a\nb"));
  EXPECT_OK(bench.lcd.set_double_height(true));
  EXPECT_EQ(bench.lcd.set_cursor(0, 1), Status::OutOfRange);
  EXPECT_OK(bench.lcd.set_contrast(40));
  EXPECT_OK(bench.lcd.print("T"));
  EXPECT_OK(bench.lcd.recover());
  EXPECT_EQ(bench.screen().font, model::Screen::Font::DoubleHeight);
  EXPECT_OK(bench.lcd.set_double_height(false));
  EXPECT_THAT(bench.rows(), ElementsAre("T               ", "b               "));
  EXPECT_THAT(bench.findings(), IsEmpty());
}

TEST(St7032, RecoverAfterABrownOutInDoubleHeightRestoresTheHiddenRowToo) {
  Bench bench(rig_options("nhd-c0216cz", model::Link::Spi, 1_MHz));
  bench.start();
  EXPECT_OK(bench.lcd.print("a\nb"));
  EXPECT_OK(bench.lcd.set_double_height(true));
  EXPECT_OK(bench.lcd.wait_idle());
  bench.rig->brown_out();
  EXPECT_OK(bench.lcd.recover());
  EXPECT_OK(bench.lcd.set_double_height(false));
  EXPECT_THAT(bench.rows(), ElementsAre("a               ", "b               "));
}

TEST(Ranges, AreRefusedAndNothingIsSent) {
  Bench bridge(warm(rig_options("nhd-0216s3z", model::Link::Spi)));
  Bench st7032(rig_options("nhd-c0216cz", model::Link::Spi, 1_MHz));
  EXPECT_EQ(bridge.lcd.print("early"), Status::NotStarted);
  EXPECT_EQ(bridge.lcd.recover(), Status::NotStarted);
  bridge.start();
  st7032.start();
  const std::uint8_t ten[10] = {};
  for (const Status status :
       {bridge.lcd.set_contrast(0), bridge.lcd.set_contrast(51), bridge.lcd.set_brightness(0),
        bridge.lcd.set_brightness(9), bridge.lcd.set_i2c_address(0x80),
        bridge.lcd.create_char(8, kHeart), bridge.lcd.set_cursor(16, 0),
        bridge.lcd.set_cursor(256, 0), bridge.lcd.command(0x54, ten, 10),
        bridge.lcd.show(static_cast<Information>(3)), st7032.lcd.set_contrast(64),
        st7032.lcd.set_icon(16, 0), st7032.lcd.set_icon(0, 32), st7032.lcd.command(0x01, ten, 1)}) {
    EXPECT_EQ(status, Status::OutOfRange);
  }
  EXPECT_EQ(bridge.lcd.set_double_height(true), Status::Unsupported);
  EXPECT_OK(bridge.lcd.wait_idle());
  EXPECT_OK(st7032.lcd.wait_idle());
  EXPECT_THAT(bridge.written(), IsEmpty());
  EXPECT_THAT(st7032.written(), IsEmpty());
}

TEST(NotBlocking, AnInterruptHandlerFeedsASmallQueueWholeCommands) {
  Bench bench(warm(rig_options("nhd-0216s3z", model::Link::Spi)), Pacing::Safe, "wb-depth4");
  bench.start();
  const std::string text = "Fed from the\ninterrupt, 21°C";
  bench.lcd.enable_interrupts(QueueIdle);
  int interrupts = 0;
  for (std::size_t done = 0; done != text.size(); ++interrupts) {
    ASSERT_LT(interrupts, 100);
    do {
      bench.rig->run_clocks(10);
    } while (!bench.rig->irq());
    const model::Time before = bench.rig->now();
    const Printed printed = bench.lcd.without_waiting(
        [&] { return print_utf8(bench.lcd, &text[done], text.size() - done); });
    EXPECT_LT(bench.rig->now() - before, microseconds{50});
    done += printed.count;
    EXPECT_EQ(printed.status, done == text.size() ? Status::Ok : Status::WouldBlock);
  }
  EXPECT_THAT(bench.rows(), ElementsAre("Fed from the    ", "interrupt, 21ﾟC "));
  EXPECT_GT(interrupts, 5);
}

TEST(NotBlocking, ACommandGoesInWholeOrNotAtAll) {
  Bench bench(warm(rig_options("nhd-0216s3z", model::Link::Uart)));
  bench.start();
  bench.lcd.set_blocking(false);
  int taken = 0;
  while (bench.lcd.create_char(0, kHeart) == Status::Ok) {
    ++taken;
  }
  EXPECT_EQ(bench.lcd.create_char(0, kHeart), Status::WouldBlock);
  EXPECT_EQ(bench.lcd.wait_idle(), Status::WouldBlock);
  bench.drain();
  EXPECT_EQ(taken, 4);
  EXPECT_EQ(bench.written().size(), 4U * 14);

  Bench small(warm(rig_options("nhd-0216s3z", model::Link::Uart)), Pacing::Safe, "wb-depth4");
  small.start();
  small.lcd.set_blocking(false);
  EXPECT_EQ(small.lcd.create_char(0, kHeart), Status::Unsupported);
  EXPECT_OK(small.lcd.recover());
}

TEST(NotBlocking, AFlushGoesOnWhereItStoppedEvenWithOnePlace) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8, 1'843'200_Hz)), Pacing::Safe,
              "wb-fixed");
  bench.start();
  Buffer buffer(bench.lcd);
  EXPECT_OK(buffer.print("one\n two"));
  int tries = 1;
  for (; buffer.try_flush() == Status::WouldBlock; ++tries) {
    ASSERT_LT(tries, 100);
    bench.drain();
  }
  EXPECT_THAT(bench.rows(), ElementsAre("one             ", " two            "));
  EXPECT_EQ(tries, 7);
  const Written written = bench.lcd.try_print("ab", 2);
  EXPECT_EQ(written.status, Status::WouldBlock);
  EXPECT_EQ(written.count, 0U);
}

TEST(Errors, OverflowAndRefusalByOtherCodeReachTheCallerUntilRecovery) {
  Bench bench(warm(rig_options("nhd-0216bz", model::Link::Parallel8)));
  bench.start();
  bench.push_text(std::string(70, 'x'));
  EXPECT_EQ(bench.lcd.print("A"), Status::Overflow);
  EXPECT_EQ(bench.lcd.clear(), Status::Overflow);
  EXPECT_OK(bench.lcd.recover());
  EXPECT_EQ(bench.rows()[0], "                ");
  bench.rig->write(LCDBUS__ID_offset, 0);
  EXPECT_EQ(bench.lcd.home(), Status::Refused);
}

TEST(Errors, AnAbsentOrStoppedPeripheralEndsEveryWait) {
  struct DeadBus {
    bool has_id;
    std::uint64_t* reads;
    std::uint32_t read(std::uint32_t offset) const {
      ++*reads;
      return has_id && offset == LCDBUS__ID_offset ? LCDBUS__ID__MAGIC_reset : 0;
    }
    static void write(std::uint32_t /*offset*/, std::uint32_t /*value*/) {}
  };
  static constexpr Settings kSettings = configure(kNhd0216bz, 1_MHz);
  for (const bool has_id : {false, true}) {
    std::uint64_t reads = 0;
    Lcd<DeadBus, kSettings> lcd({has_id, &reads});
    EXPECT_EQ(lcd.begin(), Status::NoPeripheral);
    EXPECT_EQ(lcd.print("A"), Status::NotStarted);
    EXPECT_LE(reads, 500'002U);
  }
}

TEST(Errors, EveryStatusHasWordsOfItsOwn) {
  std::set<std::string> words;
  for (unsigned status = 0; status <= LCDBUS_STUCK + 1; ++status) {
    EXPECT_TRUE(words.insert(describe(static_cast<Status>(status))).second);
  }
}

class CApi : public testing::Test {
 protected:
  void begin(const char* name, model::Link link, const lcdbus_panel_t& panel,
             std::uint8_t pacing = LCDBUS_SAFE) {
    bench = std::make_unique<Bench>(rig_options(name, link, 1'843'200_Hz));
    rig = bench->rig.get();
    lcdbus_config_t config{};
    config.base = 0x100;
    config.panel = &panel;
    config.clock_hz = 1'843'200;
    config.link = static_cast<std::uint8_t>(driver_link(link));
    config.pacing = pacing;
    config.read = [](std::uintptr_t at) {
      return rig->read(static_cast<std::uint32_t>(at - 0x100));
    };
    config.write = [](std::uintptr_t at, std::uint32_t value) {
      rig->write(static_cast<std::uint32_t>(at - 0x100), value);
    };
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
