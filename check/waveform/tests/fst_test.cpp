// FST files that are whole, cut off or damaged. fst_writers.sh compares larger ones with GTKWave.
#include <cstdlib>

#include "check/waveform/tests/reading.hpp"

namespace lcdbus::check::test {
namespace {

constexpr std::size_t kFirstBlock = 330;

std::string to_fst(const std::string& vcd, const std::string& options) {
  const ScratchFile source("source.vcd");
  const ScratchFile result("written.fst");
  std::ofstream(source.path()) << vcd;
  const std::string command =
      "vcd2fst " + options + " '" + source.path() + "' '" + result.path() + "' >/dev/null";
  EXPECT_EQ(std::system(command.c_str()), 0);
  return result.contents();
}

const std::string kSmall = R"($timescale 1ns $end
$scope module top $end
$var wire 1 ! e $end
$var real 64 % volts $end
$var wire 4 # db [7:4] $end
$var wire 1 ! lcd_e $end
$upscope $end
$enddefinitions $end
#0
0!
#5
b1z0x #
#7
1!
r1.5 %
#9
)";

/// Where the block at this offset ends, for one of less than 64 KiB.
std::size_t block_end(const std::string& file, std::size_t offset) {
  return offset + 1 + static_cast<unsigned char>(file.at(offset + 7)) * std::size_t{256} +
         static_cast<unsigned char>(file.at(offset + 8));
}

TEST(Fst, ReadsEveryPackingPlainAndWrapped) {
  for (const char* options : {"-4", "-F", "-Z", "-4 -c", "-Z -c"}) {
    const Reading got = read_bytes(to_fst(kSmall, options));
    EXPECT_EQ(got.signals, "top.e top.db[7:4] top.lcd_e ") << options;
    EXPECT_EQ(got.changes, "0:e=0 5000:db=1z0x 7000:e=1 ") << options;
    EXPECT_EQ(got.warnings, "");
    EXPECT_EQ(got.resolution, 0);
    EXPECT_EQ(got.end, 9000);
  }
}

TEST(Fst, KeepsTheTimeZeroTheSampleRateAndAPause) {
  const std::string header =
      "$comment Acquisition with 2/8 channels at 1 GHz $end\n$timezero\n-4\n$end\n";
  const Reading got = read_bytes(to_fst(header + kSmall + "$dumpoff\n$end\n#20\n", ""));
  EXPECT_EQ(got.changes, "-4000:e=0 1000:db=1z0x 3000:e=1 ");
  EXPECT_EQ(got.resolution, 1000);
  EXPECT_THAT(got.warnings, HasSubstr("switched off at 5 ns"));
}

TEST(Fst, KeepsAValueThatIsGivenBeforeTheFirstTime) {
  const Reading got = read_bytes(to_fst(replaced(kSmall, "#0\n", "b0110 #\n#0\n"), ""));
  EXPECT_EQ(got.changes, "0:db=0110 0:e=0 5000:db=1z0x 7000:e=1 ");
}

TEST(Fst, NamesThatPackTwiceAreRead) {
  // Past 4 MiB, the writer packs the names a second time.
  std::string vcd = "$timescale 1ns $end\n";
  for (int i = 0; i < 20'000; ++i) {
    vcd += "$var wire 1 ! " + std::string(250, 'n') + std::to_string(i) + " $end\n";
  }
  const std::string file = to_fst(vcd + "$enddefinitions $end\n#0\n1!\n#1\n", "-4");
  ASSERT_EQ(file.at(block_end(file, block_end(file, kFirstBlock))), 7);
  EXPECT_THAT(read_bytes(file).signals, testing::EndsWith("n19999 "));
}

TEST(Fst, ACutInTheNamesLosesOnlyNames) {
  for (const char* options : {"-4", "-Z"}) {
    const std::string file = to_fst(kSmall, options);
    const std::size_t names = block_end(file, block_end(file, kFirstBlock));
    std::set<std::string> seen;
    for (std::size_t size = names; size < file.size(); ++size) {
      const Reading got = read_bytes(file.substr(0, size));
      EXPECT_EQ(replaced(replaced(got.changes, "signal1", "e"), "signal3", "db"),
                "0:e=0 5000:db=1z0x 7000:e=1 ");
      EXPECT_THAT(got.warnings, HasSubstr("cut off or was never closed; it is read up to 9 ns"));
      seen.insert(got.signals);
    }
    EXPECT_THAT(seen, testing::IsSupersetOf({"signal1 signal3 ", "top.e signal3 "})) << options;
  }
}

TEST(Fst, ACutBeforeTheWidthsSaysWhatIsLost) {
  const std::string file = to_fst(kSmall, "");
  for (std::size_t size = 9; size < block_end(file, block_end(file, kFirstBlock)); ++size) {
    EXPECT_THAT(error_of(file.substr(0, size)), HasSubstr("names and widths")) << size;
  }
  // What a newer Verilator leaves when it is killed.
  EXPECT_THAT(error_of(std::string(kFirstBlock, '\0') + file.substr(kFirstBlock, 50)),
              HasSubstr("names and widths"));
}

TEST(Fst, ACutWrapperGivesWhatItHolds) {
  const std::string file = to_fst(kSmall, "-4 -c");
  int read = 0;
  for (std::size_t size = 4; size < file.size(); ++size) {
    if (const std::string error = error_of(file.substr(0, size)); error != "no error") {
      EXPECT_THAT(error, HasSubstr("names and widths")) << size;
    } else {
      ++read;
      EXPECT_THAT(read_bytes(file.substr(0, size)).changes, HasSubstr("=1z0x 7000:")) << size;
    }
  }
  EXPECT_GT(read, 20);
}

TEST(Fst, NamesBesideAnUnclosedDumpAreUsed) {
  const std::string file = to_fst(kSmall, "");
  const ScratchFile names("waveform.hier");
  using namespace std::string_view_literals;
  std::ofstream(names.path(), std::ios::binary)
      << "\xFE\0top\0\0\x10\0e\0\x01\0\x03\0v\0\x08\0\x10\0db\0\x04\0"sv;
  // A second block was begun, and never finished.
  const Reading got = read_bytes(file.substr(0, block_end(file, kFirstBlock)) + "\xFF");
  EXPECT_EQ(got.changes, "0:e=0 5000:db=1z0x 7000:e=1 ");
  EXPECT_THAT(got.warnings, HasSubstr("never closed"));
  EXPECT_TRUE(got.cut_off);
  EXPECT_THAT(error_of(file.substr(0, kFirstBlock) + "\xFF"), HasSubstr("has no change in it"));

  const ScratchFile dump("waveform");
  const ScratchFile link("link");
  std::ofstream(dump.path(), std::ios::binary) << file.substr(0, block_end(file, kFirstBlock));
  std::filesystem::create_symlink(dump.path(), link.path());
  EXPECT_EQ(read_file(link.path()).changes, got.changes);
}

TEST(Fst, DamageAndHugeClaimsAreErrors) {
  const std::string file = to_fst(kSmall, "");
  const auto with = [&file](std::size_t offset, char byte) {
    return error_of(std::string(file).replace(offset, 1, 1, byte));
  };
  const std::size_t end = block_end(file, kFirstBlock);
  EXPECT_THAT(with(kFirstBlock, 9),
              HasSubstr("byte 330: the FST is damaged: a block has the unknown"));
  EXPECT_THAT(with(end - 1, 1), HasSubstr("after 0 ns: the FST is damaged: a change comes after"));
  EXPECT_THAT(with(end - 10, 1), HasSubstr("the parts of a block do not fit"));
  EXPECT_THAT(with(end + 12, 1), HasSubstr("limit of 2000 MiB"));
  EXPECT_THAT(error_of(to_fst(kSmall, "-c").replace(10, 1, "\x01")), HasSubstr("limit of 8 GiB"));
}

}  // namespace
}  // namespace lcdbus::check::test
