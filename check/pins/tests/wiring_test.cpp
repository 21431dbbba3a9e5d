// Finding the pins by their names, in dumps that have no traffic to go by.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdio>
#include <fstream>
#include <sstream>

#include "check/files/tests/scratch_file.hpp"
#include "check/pins/search.hpp"
#include "check/pins/spelling.hpp"

namespace lcdbus::check {
namespace {

using model::Link;
using testing::HasSubstr;

/// "tb.lcd_e|tb.db[7:4]|E": a signal, and a net, for each item.
std::string header(const std::string& names) {
  std::string text = "$timescale 1ns $end\n";
  std::istringstream items(names);
  for (std::string item; std::getline(items, item, '|');) {
    int left = 0;
    int right = 0;
    const std::size_t range = std::min(item.find('['), item.size());
    const bool is_bus = std::sscanf(item.c_str() + range, "[%d:%d]", &left, &right) == 2;
    const std::size_t dot = item.rfind('.');
    text += "$scope module " + (dot == item.npos ? "" : item.substr(0, dot)) + " $end $var wire " +
            std::to_string(is_bus ? std::abs(left - right) + 1 : 1) + " n" +
            std::to_string(text.size()) + " " + item.substr(dot + 1) + " $end $upscope $end\n";
  }
  return text + "$enddefinitions $end\n";
}

struct Found {
  FoundPins pins;
  Wiring wiring;
  std::string error;

  std::string operator[](std::string_view pin) const {
    return wiring.has(pin) ? spell(*wiring.line(pin)) : error;
  }
};

Found find(const std::string& names, const std::vector<std::string>& map = {},
           const char* panel = "hd44780-16x2", std::optional<Link> link = std::nullopt) {
  const test::ScratchFile file("names.vcd");
  std::ofstream(file.path()) << header(names);
  Found found;
  try {
    found.pins = find_pins({model::find_panel(panel),
                            link,
                            map,
                            {},
                            {},
                            [&] { return open_waveform(file.path()); },
                            {},
                            {}});
    found.wiring = found.pins.choice.best.wiring;
  } catch (const std::invalid_argument& error) {
    found.error = error.what();
  }
  return found;
}

TEST(Wiring, FindsTheUsualNamesInAnyCaseAndScope) {
  for (const std::string e : {"E", "LCD_EN", "a.b.lcd_e_o", "LCD Enable", "lcdEn", "o_lcd_e",
                              "LCD1_E", "u_lcd/lcd_e_OBUF", "enout"}) {
    EXPECT_EQ(find(e + "|RS|D4|D5|D6|D7")["e"], e);
  }
  for (const std::string rw : {"R/W", "r_w", "RnW", "LCD_RW"}) {
    EXPECT_EQ(find("E|RS|D4|D5|D6|D7|" + rw)["rw"], rw);
  }
  EXPECT_EQ(find("E|RS|DB 4|DB 5|DB 6|DB 7")["db6"], "DB 6");
  EXPECT_EQ(find("E|RS|d[4]|d[5]|d[6]|d[7]")["db6"], "d[6]");
}

TEST(Wiring, TheDataLinesGiveTheBusWidth) {
  EXPECT_EQ(find("e|rs|lcd_data[7:0]").wiring.link, Link::Parallel8);
  EXPECT_EQ(find("e|rs|lcd_data[7:4]").wiring.link, Link::Parallel4);
  EXPECT_EQ(find("e|rs|lcd_data[3:0]")["db7"], "lcd_data[3]");
  EXPECT_EQ(find("e|rs|db[0:7]").wiring.wires[2].line.bit, 0);
  EXPECT_EQ(find("e|rs|db[7:0]", {}, "hd44780-16x2", Link::Parallel4)["db0"], "");
  EXPECT_THAT(find("e|rs|d7|d6|d5|d4|d3").error, HasSubstr("db0, db1, db2;"));
  EXPECT_THAT(find("e|rs|db[7:4]", {}, "hd44780-16x2", Link::Parallel8).error,
              HasSubstr("--link parallel4"));
}

TEST(Wiring, FourColumnsNumberedFromZeroAreTheUpperLinesAndItSaysSo) {
  const Found found = find("E|RS|D0|D1|D2|D3");
  EXPECT_EQ(found["db4"], "D0");
  EXPECT_EQ(found["db7"], "D3");
  EXPECT_EQ(found.wiring.link, Link::Parallel4);
  EXPECT_THAT(found.wiring.notes, testing::ElementsAre(HasSubstr("DB4 to DB7")));
}

TEST(Wiring, RealPinsWinOverTestBenchInputs) {
  const Found found = find("t.rs|t.rw|t.en|t.data[7:0]|t.lcd_rs|t.lcd_e|t.lcd_d[3:0]");
  EXPECT_EQ(found["rs"], "t.lcd_rs");
  EXPECT_EQ(found["db4"], "t.lcd_d[0]");
  EXPECT_EQ(found["rw"], "");
  EXPECT_EQ(found.wiring.link, Link::Parallel4);
  EXPECT_THAT(found.wiring.notes, testing::ElementsAre(HasSubstr("--map rw=t.rw")));
  EXPECT_EQ(find("t.data[7:0]|t.lcd_rs|t.lcd_e|t.lcd_d0|t.lcd_d1|t.lcd_d2|t.lcd_d3")["db4"],
            "t.lcd_d0");
}

TEST(Wiring, APortOfASubmoduleIsNoRival) {
  EXPECT_EQ(find("u.e|e|rs|db[7:0]")["e"], "e");
  EXPECT_EQ(find("t.u.e|t.e|t.rs|t.db[7:0]")["e"], "t.e");
  EXPECT_EQ(find("lcd_e_o|lcd_rs_o|lcd_spi_rs_o|lcd_db_i[7:0]|lcd_db_o[7:0]")["db0"],
            "lcd_db_o[0]");
}

TEST(Wiring, TwoEqualCandidatesAreListedWithTheMapToPass) {
  const std::string names = "t.a.e|t.b.e|t.rs|t.db[7:0]";
  EXPECT_THAT(find(names).error, HasSubstr("e could be t.a.e, t.b.e"));
  EXPECT_THAT(find(names).error, HasSubstr("--map e=t.a.e"));
  EXPECT_EQ(find(names, {"e=b.e"})["e"], "t.b.e");
  EXPECT_THAT(find(names, {"e=e"}).error, HasSubstr("could mean t.a.e, t.b.e"));
}

TEST(Wiring, AMissingPinIsNamedWithTheSignalsThatThereAre) {
  EXPECT_THAT(find("strobe|rs|db[7:0]").error,
              testing::AllOf(HasSubstr("--map e=NAME"), HasSubstr("strobe, rs, db[7:0]")));
}

TEST(Wiring, TheMapTakesBitsBusesLevelsAndInversion) {
  const Found found =
      find("gpio[15:0]|port[11:8]", {"e=!gpio[9]", "RS=GPIO[2]", "db=port", "rw=low"});
  EXPECT_EQ(found["e"], "!gpio[9]");
  EXPECT_EQ(found["rs"], "gpio[2]");
  EXPECT_EQ(found["db7"], "port[11]");
  EXPECT_EQ(found["rw"], "low");
}

TEST(Wiring, TheMapTakesSlicesSpacesAndThePinsOtherNames) {
  const Found found =
      find("gpio[15:0]|a,b|Channel 1", {"EN = a,b, RS=channel 1, data=gpio[11:8], R/W=gnd"});
  EXPECT_EQ(found["e"], "a,b");
  EXPECT_EQ(found["rs"], "Channel 1");
  EXPECT_EQ(found["db7"], "gpio[11]");
  EXPECT_EQ(found["db4"], "gpio[8]");
  EXPECT_EQ(find("e|rs|p[7:0]", {"db=p[0:3]"})["db7"], "p[0]");
  EXPECT_EQ(find("e|rs|p[7:0]", {"db=p[7:0]"})["db0"], "p[0]");
  EXPECT_EQ(find("e|rs|a|d5|d6|d7", {"D4=a"})["db4"], "a");
}

TEST(Wiring, AMappedBusIsNeverPaddedFromAnother) {
  EXPECT_EQ(find("e|rs|SF_D[3:0]|dat[7:0]", {"db=SF_D"}).wiring.link, Link::Parallel4);
}

TEST(Wiring, ABadMapSaysWhatIsWrong) {
  const std::string names = "e|rs|db[7:0]";
  EXPECT_THAT(find(names, {"strobe=e"}).error, HasSubstr("one of e, rs, rw"));
  EXPECT_THAT(find(names, {"e"}).error, HasSubstr("PIN=SIGNAL"));
  EXPECT_THAT(find(names, {"e=db"}).error, HasSubstr("no such one-bit signal"));
  EXPECT_THAT(find(names, {"db=e"}).error, HasSubstr("no such bus"));
  EXPECT_THAT(find(names, {"e=e", "e=rs"}).error, HasSubstr("twice"));
}

TEST(Wiring, ThePinsChooseTheBridgesLink) {
  const auto bridge = [](const char* names) { return find(names, {}, "nhd-0216s3z"); };
  EXPECT_EQ(bridge("clk|uart_tx").wiring.link, Link::Uart);
  EXPECT_EQ(bridge("SCL|SDA").wiring.link, Link::I2c);
  EXPECT_EQ(bridge("clk|SS|SCK|MOSI")["sck"], "SCK");
  EXPECT_THAT(bridge("rx|scl|sda").error, HasSubstr("--link uart or --link i2c"));
  EXPECT_THAT(bridge("sck|mosi").error, HasSubstr("--map ss_n=NAME"));
  EXPECT_EQ(find("rx|a|b", {"scl=a", "sda=b"}, "nhd-0216s3z").wiring.link, Link::I2c);
}

TEST(Wiring, TheSystemsResetIsNotTheSt7032s) {
  const auto st7032 = [](const char* names) { return find(names, {}, "nhd-c0216cz"); };
  EXPECT_EQ(st7032("rst_n|clk|lcd_csb|lcd_scl|lcd_si|lcd_rs")["rst_n"], "");
  EXPECT_EQ(st7032("RST|CSB|SCL|SI|RS")["rst_n"], "RST");
  EXPECT_EQ(st7032("lcd_rst_n_o|lcd_spi_cs_n_o|lcd_spi_sck_o|lcd_spi_sdo_o|lcd_spi_rs_o")["rst_n"],
            "lcd_rst_n_o");
}

}  // namespace
}  // namespace lcdbus::check
