// Sigrok sessions, real captures, and damaged files of every format.
#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <random>

#include "check/waveform/tests/reading.hpp"
#include "check/waveform/tests/session.hpp"

namespace lcdbus::check::test {
namespace {

const std::string kMetadata =
    "[device 1]\ncapturefile=logic-1\nsamplerate=1 GHz\nprobe1=RS\nprobe10=E\nunitsize=2\n";

std::string session(Members members, const std::string& metadata = kMetadata) {
  const ScratchFile file("written.sr");
  members["metadata"] = metadata;
  write_zip(file.path(), members);
  return file.contents();
}

TEST(Session, JoinsChunksInNumericalOrderEvenInsideASample) {
  const std::string samples = "````a`abab`b";
  Members members;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    members["logic-1-" + std::to_string(i + 1)] = samples.substr(i, 1);
  }
  for (const std::string& file : {session(members), session({{"logic-1", samples}})}) {
    const Reading got = read_bytes(file);
    EXPECT_EQ(got.changes, "0:RS=0 0:E=0 2000:RS=1 3000:E=1 5000:RS=0 ");
    EXPECT_EQ(got.resolution, 1000);
    EXPECT_EQ(got.end, 6000);
  }
}

TEST(Session, FaultsAreNamed) {
  const Members one{{"logic-1-1", "abc"}};
  EXPECT_THAT(read_bytes(session(one)).warnings, HasSubstr("cut off in sample 1"));
  EXPECT_TRUE(read_bytes(session(one)).cut_off);
  EXPECT_THAT(error_of(session({{"logic-1-2", "ab"}})), HasSubstr("logic-1-1: this chunk"));
  EXPECT_THAT(error_of(session(one, replaced(kMetadata, "samplerate", "x"))),
              HasSubstr("no samplerate"));
  EXPECT_THAT(error_of(session(one, kMetadata + "probe17=X\n")), HasSubstr("probe17"));
  EXPECT_THAT(error_of(session(one).substr(0, 100)), HasSubstr("cut off or damaged"));
}

TEST(Session, StatedSizePastTheLimitIsAnError) {
  std::string file = session({{"logic-1-1", "ab"}, {"logic-1-2", "ab"}, {"logic-1-3", "ab"}});
  std::size_t entry = 0;
  for (int i = 0; i < 3; ++i) {
    entry = file.find("PK\x01\x02", entry + 1);
    file[entry + 27] = '\xF0';  // the top byte of the unpacked size
  }
  EXPECT_THAT(error_of(file), HasSubstr("limit of 8 GiB"));
}

TEST(Mutation, DamagedFilesAreReadOrRejected) {
  const char* const chosen = std::getenv("LCDBUS_SEED");
  const unsigned long number = chosen != nullptr ? std::stoul(chosen) : 1;
  std::cout << "LCDBUS_SEED=" << number << "\n";
  std::mt19937_64 random(number);
  for (const std::string& clean : {seed("simulator.vcd"), seed("saleae.csv"), seed("sigrok.csv"),
                                   session({{"logic-1-1", "aabbab"}}), seed("lz4.fst"),
                                   seed("fastlz.fst"), seed("zlib.fst")}) {
    int rejected = 0;
    for (int round = 0; round < 150; ++round) {
      std::string bytes = clean;
      for (auto edits = random() % 3 + 1; edits > 0; --edits) {
        const char other = clean[random() % clean.size()];
        bytes[random() % bytes.size()] = random() % 2 == 0 ? other : static_cast<char>(random());
      }
      const std::string error = error_of(bytes);
      EXPECT_THAT(error, testing::AnyOf("no error", HasSubstr("-waveform: ")));
      rejected += error == "no error" ? 0 : 1;
    }
    EXPECT_GT(rejected, 0);
    EXPECT_LT(rejected, 150);
  }
}

class Capture : public testing::TestWithParam<std::pair<const char*, std::int64_t>> {};

TEST_P(Capture, IsTheSameInEveryFormat) {
  const auto [name, period] = GetParam();
  const std::string path =
      LCDBUS_SOURCE_DIR "/../shared/captures/hd44780-" + std::string(name) + ".sr";
  if (!std::filesystem::exists(path)) {
    GTEST_SKIP() << path << " is absent";
  }
  const Reading want = read_file(path);
  EXPECT_EQ(want.resolution, period);
  EXPECT_GT(want.changes.size(), 1000U);
  // A row for every sample of a long capture takes sigrok-cli most of a minute.
  std::vector<std::string> formats{"vcd", "csv:time=true:dedup=true"};
  if (want.end / period <= 100'000) {
    formats.insert(formats.end(), {"csv", "csv:label=channel:time=true"});
  }
  for (const std::string& format : formats) {
    const ScratchFile file("export");
    const std::string command =
        "sigrok-cli -i '" + path + "' -O " + format + " >'" + file.path() + "'";
    ASSERT_EQ(std::system(command.c_str()), 0);
    const Reading got = read_file(file.path());
    EXPECT_EQ(replaced(got.signals, "libsigrok.", "") + got.warnings, want.signals) << format;
    EXPECT_TRUE(got.changes == want.changes) << format;
    EXPECT_EQ(got.resolution, period) << format;
    EXPECT_EQ(got.end, want.end) << format;
  }
}

INSTANTIATE_TEST_SUITE_P(Sigrok, Capture,
                         testing::Values(std::pair{"shiftcursor", 5'000'000},
                                         std::pair{"power", 5'000'000},
                                         std::pair{"customcharacter", 1'000'000},
                                         std::pair{"test_204", 2'000'000},
                                         std::pair{"reset-init-hello", 20'000}));

}  // namespace
}  // namespace lcdbus::check::test
