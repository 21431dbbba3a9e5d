// VCD and CSV.
#include <cstdio>

#include "check/waveform/tests/reading.hpp"

namespace lcdbus::check::test {
namespace {

const std::string kHeader = "$timescale 1ps $end $var wire 1 ! e $end $enddefinitions $end\n";

std::string utf16(const std::string& ascii, bool big) {
  std::string result;
  for (const char c : ascii) {
    result += big ? std::string{'\0', c} : std::string{c, '\0'};
  }
  return result;
}

void expect_same(const std::string& clean, const std::string& saved) {
  const Reading want = read_bytes(clean);
  const Reading got = read_bytes(saved);
  EXPECT_EQ(got.signals + got.changes + got.warnings, want.signals + want.changes + want.warnings);
  EXPECT_EQ(got.resolution, want.resolution);
  EXPECT_EQ(got.end, want.end);
}

TEST(Vcd, ReadsScopesAliasesRangesAndShortVectors) {
  const Reading got = read_bytes(seed("simulator.vcd"));
  EXPECT_EQ(got.signals, "top.e top.db[7:4] top.dut.lcd_e top.dut.pin[3:3] ");
  EXPECT_EQ(got.changes,
            "0:e=x 0:db=zzzz 0:pin=0 10000:e=1 10000:db=0001 25000:e=0 25000:db=xxx0 25000:pin=1 ");
  EXPECT_EQ(got.warnings, "");
  EXPECT_EQ(got.resolution, 0);
  EXPECT_EQ(got.end, 300'000);
}

TEST(Vcd, TimesMayBeNegativeFineOrShifted) {
  EXPECT_EQ(read_bytes(kHeader + "1!\n#-5\n#2 0!\n").changes, "-5:e=1 2:e=0 ");
  EXPECT_EQ(
      read_bytes(replaced(kHeader, "1ps", "1 fs") + "#2499 1! #9000000000000000000 0!\n").changes,
      "2:e=1 9000000000000000:e=0 ");
  EXPECT_EQ(read_bytes("$timezero -7 $end " + kHeader + "#0 1! #9 0!\n").changes, "-7:e=1 2:e=0 ");
}

TEST(Vcd, KeepsTheLowBitsOfAWideVector) {
  const std::string body = "#0 b1" + std::string(97, '0') + "11 !\n";
  EXPECT_EQ(read_bytes(replaced(kHeader, "wire 1", "wire 100") + body).changes,
            "0:e=" + std::string(62, '0') + "11 ");
}

TEST(Vcd, SigrokCommentGivesTheSampleGrid) {
  const Reading got = read_bytes("$comment Acquisition with 1/8 channels at 24 MHz $end\n" +
                                 replaced(kHeader, "1ps", "100 ps") + "#0 1!\n#417 0!\n");
  EXPECT_EQ(got.resolution, 41'667);
  EXPECT_EQ(got.changes, "0:e=1 41667:e=0 ");
}

TEST(Vcd, WarnsOfWhatItAssumesOrMisses) {
  EXPECT_THAT(read_bytes(kHeader.substr(20)).warnings, HasSubstr("no $timescale"));
  EXPECT_THAT(read_bytes(kHeader + "#4 $dumpoff x! $end\n").warnings, HasSubstr("off at 4 ps"));
}

TEST(Vcd, BrokenFileNamesTheLineAndTheCause) {
  EXPECT_THAT(error_of(kHeader + "#9\n#8\n"), HasSubstr("line 3: time goes back"));
  EXPECT_THAT(error_of(kHeader + "1?\n"), HasSubstr("line 2: no $var declares the code '?'"));
  EXPECT_THAT(error_of(kHeader + "b2 !\n"), HasSubstr("line 2: '2' is not a value"));
  EXPECT_THAT(error_of(kHeader + "#1x\n"), HasSubstr("line 2: '#1x' is not a time"));
  EXPECT_THAT(error_of(kHeader + "?\n"), HasSubstr("line 2: '?' is neither"));
  EXPECT_THAT(error_of(kHeader + '\0' + "1!\n"), HasSubstr("line 2: a zero byte"));
  EXPECT_THAT(error_of(kHeader.substr(0, 30)), HasSubstr("ends in its header"));
  EXPECT_THAT(error_of(replaced(kHeader, "1ps", "1 yr")), HasSubstr("not a timescale"));
}

TEST(Vcd, LimitsAreErrors) {
  EXPECT_THAT(error_of(kHeader + "#5000000000000000000\n"), HasSubstr("limit of 46 days"));
  EXPECT_THAT(error_of(kHeader + std::string(2 * 1024 * 1024 + 1, '1')),
              HasSubstr("line 2: the line is longer than the limit"));
  std::string many;
  for (int i = 1; i < 250'000; ++i) {
    many += "$var real 1 % r $end\n";
  }
  EXPECT_EQ(error_of(many + kHeader), "no error");
  EXPECT_THAT(error_of(many + "$var real 1 % r $end\n" + kHeader), HasSubstr("limit of 250000"));
}

TEST(Vcd, CutCodeIsNotTakenForAShorterOne) {
  EXPECT_EQ(read_bytes("$var wire 1 !a d $end " + kHeader + "#0 0! #5 1!").changes, "0:e=0 ");
}

TEST(Text, CutAnywhereInTheBodyGivesTheStartAndAWarning) {
  for (const auto& [name, body] :
       {std::pair{"simulator.vcd", "#10 "}, {"saleae.csv", "0.0000015"}}) {
    const std::string whole = seed(name);
    const std::string changes = read_bytes(whole).changes;
    for (std::size_t size = whole.find(body) + 1; size + 1 < whole.size(); ++size) {
      const Reading got = read_bytes(whole.substr(0, size));
      EXPECT_THAT(changes, testing::StartsWith(got.changes)) << name << size;
      if (whole[size - 1] != '\n' && whole[size] != '\n') {
        EXPECT_THAT(got.warnings, HasSubstr("cut off")) << name << size;
      }
    }
  }
  EXPECT_THAT(read_bytes(kHeader + "#70\n#7" + std::string(99'999, '\0')).warnings,
              HasSubstr("cut off at line 3; it is read up to 70 ps"));
}

TEST(Text, AFileThatLacksOnlyItsLastLineEndHasLostNothing) {
  for (const char* name : {"simulator.vcd", "saleae.csv"}) {
    const std::string whole = seed(name);
    EXPECT_FALSE(read_bytes(whole.substr(0, whole.size() - 1)).cut_off) << name;
  }
  EXPECT_TRUE(read_bytes(kHeader + "#70\n#7").cut_off);
  EXPECT_TRUE(read_bytes("Time [s],a,b\n0,0,0\n1,1,0\n2,1").cut_off);
}

TEST(Text, EncodingsLineEndsAndCommentsChangeNothing) {
  for (const char* name : {"simulator.vcd", "saleae.csv", "sigrok.csv"}) {
    const std::string clean = seed(name);
    const std::string windows = replaced(clean, "\n", "\r\n");
    for (const std::string& saved :
         {windows, replaced(clean, "\n", "\r"), "\xEF\xBB\xBF" + clean, utf16(clean, false),
          utf16(clean, true), "\xFF\xFE" + utf16(windows, false), "\xFE\xFF" + utf16(clean, true),
          "My capture\n\n# a note\n" + clean + "\n; the end\n"}) {
      expect_same(clean, saved);
    }
  }
}

TEST(Text, Utf16NamesBecomeUtf8) {
  const std::string name("\xB5\0\xAC\x20\x3D\xD8\x00\xDE", 8);
  EXPECT_EQ(
      read_bytes("\xFF\xFE" + utf16("Time[s],", false) + name + utf16("\n0,1\n", false)).signals,
      "\u00B5\u20AC\U0001F600 ");
}

TEST(Text, LongFileIsReadAcrossBlocksWithProgress) {
  const ScratchFile file("long");
  std::string text = kHeader;
  for (int i = 0; i < 200'000; ++i) {
    text += "#" + std::to_string(i) + (i % 2 == 0 ? "\nb0\n!\n" : "\nb1\n!\n");
  }
  std::ofstream(file.path()) << text;
  std::int64_t right = 0;
  std::vector<double> shares;
  open_waveform(file.path())
      ->read({{0},
              [&](model::Time time, std::size_t, const Value& value) {
                right += time.count() == right && (value.ones == 1) == (right % 2 == 1) ? 1 : 0;
              },
              [&](double share) { shares.push_back(share); }});
  EXPECT_EQ(right, 200'000);
  EXPECT_THAT(shares, testing::ElementsAre(testing::Lt(0.5), testing::Gt(0.5), 1.0));
}

TEST(Csv, ReadsSaleaeAndInfersThePeriod) {
  const Reading got = read_bytes(seed("saleae.csv"));
  EXPECT_EQ(got.changes,
            "-2000000:LCD RS=0 -2000000:E=0 0:LCD RS=1 1500000:E=1 4000000:LCD RS=x 4000000:E=0 ");
  EXPECT_EQ(got.resolution, 500'000);
  EXPECT_THAT(got.warnings, HasSubstr("imply a period of 500 ns"));
}

TEST(Csv, DialectsChangeNothing) {
  const std::string clean = seed("saleae.csv");
  for (const std::string& saved :
       {replaced(replaced(clean, ",", ", "), "Time [s]", "Time[s]"), replaced(clean, ",", "\t"),
        replaced(replaced(clean, ",", ";"), ".", ","), replaced(clean, "\n", ",,\n,,,,\n"),
        '"' + replaced(replaced(replaced(clean, ",", "\",\""), ".", ","), "\n", "\"\n\"") + '"',
        replaced(clean, "0.000001500", "1.5E-06"), "sep=,\n" + clean,
        clean.substr(0, clean.size() - 1)}) {
    expect_same(clean, saved);
  }
  expect_same(seed("sigrok.csv"), replaced(seed("sigrok.csv"), ",", ";"));
}

TEST(Csv, InfersAPeriodThatHasNoExactDecimalForm) {
  std::string text = "Time [ns],E\n";
  for (int i = 0; i < 40; ++i) {
    text += std::to_string((i * i * 7 * 1000 + 12) / 24) + (i % 2 == 0 ? ",0\n" : ",1\n");
  }
  EXPECT_EQ(read_bytes(text).resolution, 41'667);
}

TEST(Csv, SigrokTimeColumnCountsTruncatedPeriods) {
  const Reading got = read_bytes(seed("sigrok.csv"));
  EXPECT_EQ(got.changes, "0:RS=1 0:E=0 41667:RS=0 41667:E=1 125000:RS=1 ");
  EXPECT_EQ(got.end, 166'667);
  EXPECT_EQ(got.warnings, "column 'A0' is analogue, and is left out\n");
}

TEST(Csv, RowsOrSampleNumbersNeedARate) {
  const std::string rate = "; Samplerate: 1 GHz\n";
  EXPECT_EQ(read_bytes(rate + "E\n0\n0\n1\n").changes, "0:E=0 2000:E=1 ");
  EXPECT_EQ(read_bytes(rate + "Sample, E\n0, 0\n7, 1\n").changes, "0:E=0 7000:E=1 ");
  EXPECT_EQ(read_bytes(rate + "; Channels (2/8): 0, 1\n0,1\n1,1\n").changes, "0:0=1 0:1=1 ");
  EXPECT_THAT(error_of("Sample, E\n0, 0\n"), HasSubstr("--sample-rate"));
}

TEST(Csv, BrokenFileNamesTheLineAndTheCause) {
  const std::string start = "Time[s],RS,E\n1,0,0\n";
  EXPECT_THAT(error_of(start + "2,0\n"), HasSubstr("line 3: the row has 2 fields"));
  EXPECT_THAT(error_of(start + "2,0,7\n"), HasSubstr("line 3: '7' in column 'E'"));
  EXPECT_THAT(error_of(start + "0,0,1\n"), HasSubstr("line 3: time goes back"));
  EXPECT_THAT(error_of(start + "soon,0,1\n"), HasSubstr("line 3: 'soon' is not a time"));
  EXPECT_THAT(error_of(start + "1e9,0,1\n"), HasSubstr("line 3: the time is beyond"));
  EXPECT_THAT(error_of(start + std::string(600, ',') + "1\n"), HasSubstr("limit of 512"));
  EXPECT_THAT(error_of("Time[s],A,Time[s],B\n0,1,0,1\n"), HasSubstr("a column a channel"));
  EXPECT_THAT(error_of("0,0,1\n"), HasSubstr("no header"));
}

TEST(Csv, RowWithABadTimeIsNeitherACommentNorAHeader) {
  for (const std::string time : {"#REF!", "####", "", "NaN"}) {
    const std::string row = time + ";0;1;0\n";
    EXPECT_THAT(error_of("Time[s];A;B;C\n" + row + "1;0;0;0\n"),
                HasSubstr("line 2: '" + time + "' is not a time"));
    EXPECT_THAT(error_of("Time[s];A;B;C\n1;0;0;0\n" + row), HasSubstr("line 3: '" + time));
  }
  EXPECT_EQ(read_bytes("Time[s],E\n0,1\n#1,0\n;2,0\n").changes, "0:E=1 ");
}

TEST(Text, TypographicSpaceAndMinusAreUnderstood) {
  expect_same(seed("saleae.csv"), replaced(seed("saleae.csv"), "-", "\u2212"));
  expect_same(seed("simulator.vcd"), replaced(seed("simulator.vcd"), " ", "\u00A0"));
}

TEST(Vcd, AliasWithNoBitsIsLeftOut) {
  EXPECT_EQ(read_bytes("$var wire 1 ! a $end $var wire 0 ! b $end " + kHeader).signals, "a e ");
}

TEST(Formats, OtherFilesSayWhatToDo) {
  EXPECT_THAT(error_of(""), HasSubstr("empty"));
  EXPECT_THAT(error_of("\x28\xB5\x2F\xFD"), HasSubstr("unpack it first"));
  EXPECT_THAT(error_of("Dear reader\n"), HasSubstr("none of VCD, FST"));
  EXPECT_THROW(read_file(testing::TempDir()), std::runtime_error);
}

}  // namespace
}  // namespace lcdbus::check::test
