// The exports of on-chip and bench analysers, and the dumps of Python's hardware languages.
#include <zlib.h>

#include "check/waveform/tests/reading.hpp"

namespace lcdbus::check::test {
namespace {

using testing::IsEmpty;
using testing::Not;

constexpr std::int64_t kGigahertz = 1'000'000'000;

/// The values that a column of these cells is read as, without their times.
std::string bus_values(const std::string& label, const std::vector<std::string>& cells) {
  std::string text = "Time [ps]," + label + "\n";
  for (const std::string& cell : cells) {
    text += "0," + cell + "\n";
  }
  const std::string name = label.substr(0, label.find_first_of("[ "));
  return replaced(read_bytes(text).changes, "0:" + name + "=", "");
}

TEST(Analyser, VivadosCsvCountsSamplesAndGivesEachColumnItsRadix) {
  const std::string file =
      "Sample in Buffer,Sample in Window,TRIGGER,u/e,a[3:0],b[7:0],c[7:0]\n"
      "Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,BINARY,HEX,SIGNED\n"
      "0,0,1,0,0011,10,-2\n1,1,0,1,0011,10,10\n";
  EXPECT_THAT(error_of(file), HasSubstr("--sample-rate"));
  const Reading got = read_bytes(file, kGigahertz);
  EXPECT_EQ(got.signals, "u/e a[3:0] b[7:0] c[7:0] ");
  EXPECT_EQ(got.changes, "0:u/e=0 0:a=0011 0:b=00010000 0:c=11111110 1000:u/e=1 1000:c=00001010 ");
  EXPECT_THAT(got.warnings, IsEmpty());
}

TEST(Analyser, SignalTapGivesABusTwiceAndItIsOfferedOnce) {
  const std::string file =
      "Groups:\nm:i|d[1..0] =, m:i|d[1], m:i|d[0],  hex\n\nData:\n"
      "time unit: s, m:i|e, m:i|d[1..0], m:i|d[1], m:i|d[0], \n0, X, X, X, X, \n1, 0, 2, 1, 0, \n";
  EXPECT_THAT(error_of(file), HasSubstr("--sample-rate"));
  const Reading got = read_bytes(file, kGigahertz);
  EXPECT_EQ(got.signals, "m:i|e m:i|d[1:1] m:i|d[0:0] ");
  EXPECT_THAT(got.changes, testing::EndsWith("1000:m:i|e=0 1000:m:i|d=1 1000:m:i|d=0 "));
}

TEST(Analyser, ABusIsReadInAnyRadix) {
  const std::string bytes = "00111000 00001100 01101001 ";
  EXPECT_EQ(bus_values("DB", {"56", "12", "105"}), bytes);
  EXPECT_EQ(bus_values("DB", {"38", "0C", "69"}), bytes);
  EXPECT_EQ(bus_values("DB", {"0x38", "0xc", "0x69"}), bytes);
  EXPECT_EQ(bus_values("DB", {"38h", "0Ch", "69h"}), bytes);
  EXPECT_EQ(bus_values("DB", {"h38", "h0C", "h69"}), bytes);
  EXPECT_EQ(bus_values("DB", {"8'd56", "8'd12", "8'd105"}), bytes);
  EXPECT_EQ(bus_values("DB", {"00111000", "00001100", "01101001"}), bytes);
  EXPECT_EQ(bus_values("DB", {"0b00111000", "0b00001100", "b01101001"}), bytes);
  EXPECT_EQ(bus_values("DB[7:0]", {"070", "014", "151"}), bytes);
  EXPECT_EQ(bus_values("DB[7:0]", {"38", "XX", "z1"}), "00111000 xxxxxxxx zzzz0001 ");
  EXPECT_EQ(bus_values("DB [hex]", {"38", "12"}), "00111000 00010010 ");
  EXPECT_EQ(bus_values("DB[7:0] (dec)", {"38", "12"}), "00100110 00001100 ");
}

TEST(Analyser, AGuessedRadixIsSaidAndAValueThatDoesNotFitIsRefused) {
  EXPECT_THAT(read_bytes("Time [s],DB\n0,56\n1,12\n").warnings, HasSubstr("a bus in decimal"));
  EXPECT_THAT(read_bytes("Time [s],DB\n0,0x38\n1,0x12\n").warnings, Not(HasSubstr("a bus")));
  EXPECT_THAT(error_of("Time [s],DB[3:0]\n0,12\n1,3\n2,16\n"), HasSubstr("line 4: '16'"));
}

TEST(Analyser, AColumnThatIsNotLogicLevelsIsNeverSilentlyAChannel) {
  const Reading got =
      read_bytes("Time [us],E,N,SPI,Note\n0,0,1,X\n1,1,2,? h0,clear\n2,0,3,h00,\n3,1,4,? h1,\n");
  EXPECT_EQ(got.signals, "E ");
  EXPECT_THAT(got.warnings, testing::AllOf(HasSubstr("'N' only rises"), HasSubstr("'SPI' does not"),
                                           HasSubstr("'Note' does not")));
  EXPECT_THAT(error_of("; Samplerate: 1 MHz\nZeit,E\n0,0\n7,1\n9,0\n15,1\n"),
              HasSubstr("'Zeit', does not hold logic levels"));
}

TEST(Analyser, TimesOfDayCountFromTheFirstRow) {
  for (const auto& [first, second] :
       {std::pair{"2025-12-31T23:59:59.999999999+00:00", "2026-01-01T01:00:00.000000001+01:00"},
        {"2025-01-01 10:00:00Z", "2025-01-01 10:00:00.000000002Z"},
        {"23:59:59.999999999", "00:00:00.000000001"},
        {"1700000000.000000001", "1700000000.000000003"}}) {
    EXPECT_EQ(read_bytes(std::string("Time [s],E\n") + first + ",0\n" + second + ",1\n").changes,
              "0:E=0 2000:E=1 ");
  }
  EXPECT_THAT(error_of("Time,E\n10:00:00,0\n10:61:00,1\n"), HasSubstr("'10:61:00' is not a time"));
}

TEST(Analyser, ATimeColumnIsKnownByItsUnit) {
  EXPECT_EQ(read_bytes("Elapsed [us],E\n0,0\n2,1\n").changes, "0:E=0 2000000:E=1 ");
  EXPECT_EQ(read_bytes("Zeit (ns),E\n0,0\n2,1\n").changes, "0:E=0 2000:E=1 ");
}

TEST(Analyser, ARateIsReadAsPeopleWriteItUnlessItIsAmbiguous) {
  for (const std::string rate :
       {"500,000 Hz", "5e+05Hz", "500 000", "0,5 MHz", "0.500 MHz", "500 kSa/s"}) {
    EXPECT_EQ(read_bytes("#Sample rate: " + rate + "\nE\n0\n").resolution, 2'000'000) << rate;
  }
  EXPECT_EQ(read_bytes("; Samplerate: 1.000.000 Hz\nE\n0\n").resolution, 1'000'000);
  for (const std::string rate : {"1,500 kHz", "500.000 Hz"}) {
    EXPECT_THAT(error_of("; Samplerate: " + rate + "\nE\n0\n"), HasSubstr("ambiguous"));
  }
}

TEST(Analyser, SigroksTriggerColumnMovesNoName) {
  const std::string top = "; Channels (2/8): RS, E\n; Samplerate: 1 GHz\n";
  for (const std::string labels : {"logic,logic,Trigger\n", ""}) {
    EXPECT_EQ(read_bytes(top + labels + "0,1,0\n1,1,1\n1,1,0\n").changes,
              "0:RS=0 0:E=1 1000:RS=1 ");
  }
}

TEST(Analyser, ATitleMayStartWithANumber) {
  for (const std::string title :
       {"16 x 2 LCD", "2024", "16,2", "Bench\n2 panels", "2025-01-01 10:00:00"}) {
    EXPECT_EQ(read_bytes(title + "\nTime [ps],E\n0,1\n").changes, "0:E=1 ") << title;
  }
}

TEST(Analyser, ADecodersTableAsksForTheRawChannels) {
  for (const char* table : {"Time [s], Analyzer Name, Decoded Protocol Result\n0.1,SPI,MOSI: 56\n",
                            "Time [s],Packet ID,MOSI,MISO\n0.1,0,0x38,0x00\n",
                            "name,type,start_time,duration\nSPI,result,0.1,0.001\n"}) {
    EXPECT_THAT(error_of(table), HasSubstr("decoder's table"));
  }
}

TEST(Analyser, AVcdCountsSamplesIfTheUserSaysSoAndVivadosLooksIt) {
  const std::string dump =
      "$timescale 1ps $end $var reg 1 ! e $end $enddefinitions $end #0 0! #3 1!\n";
  EXPECT_EQ(read_bytes(dump, kGigahertz).changes, "0:e=0 3000:e=1 ");
  EXPECT_EQ(read_bytes(dump, kGigahertz).resolution, 1000);
  EXPECT_TRUE(read_bytes(dump).counts_samples);
  EXPECT_FALSE(read_bytes("$version Generated by VerilatedVcd $end " + dump).counts_samples);
  EXPECT_FALSE(read_bytes(dump + "#5000000\n").counts_samples);
}

TEST(Vcd, MigensAndPymtlsDumpsAreRead) {
  const std::string top = "$timescale 1ps $end $var wire 2 ! d $end\n";
  EXPECT_EQ(read_bytes(top + "$dumpvars b01 ! $end #2 b10 !\n").changes, "0:d=01 2:d=10 ");
  EXPECT_EQ(read_bytes(top + "#2 b10 !\n").changes, "2:d=10 ");
  EXPECT_EQ(read_bytes(top + "$enddefinitions $end #2 b0b10 !\n").changes, "2:d=10 ");
}

std::string packed(const std::string& bytes) {
  const ScratchFile file("packed.gz");
  gzFile out = gzopen(file.path().c_str(), "wb");
  gzfwrite(bytes.data(), 1, bytes.size(), out);
  gzclose(out);
  return file.contents();
}

TEST(Gzip, TextIsReadThroughItAndDamageIsNamed) {
  for (const char* name : {"simulator.vcd", "saleae.csv"}) {
    EXPECT_EQ(read_bytes(packed(seed(name))).changes, read_bytes(seed(name)).changes);
  }
  std::string bytes = packed(seed("saleae.csv"));
  EXPECT_THAT(error_of(bytes.substr(0, bytes.size() - 9)), HasSubstr("gzip file is cut off"));
  bytes[bytes.size() - 6] ^= 1;
  EXPECT_THAT(error_of(bytes), HasSubstr("gzip file is damaged"));
  EXPECT_THAT(error_of(packed({"PK\3\4\0\1", 6})), HasSubstr("unpack it first"));
}

}  // namespace
}  // namespace lcdbus::check::test
