// No run destroys a file that it was not asked to write, and no failed write goes unreported.
#include <gmock/gmock.h>
#include <sys/stat.h>

#include <filesystem>
#include <fstream>
#include <set>

#include "cli/tests/run_lcdbus.hpp"

namespace lcdbus::cli::test {
namespace {

namespace fs = std::filesystem;

/// Runs the command in a scratch folder, which is its TMPDIR too.
class Files : public testing::Test {
 protected:
  static constexpr const char* kScript = "print \"Hi\"\n";

  Files() {
    fs::create_directory(folder_.path());
    std::ofstream(path("in.lcd")) << kScript;
  }
  ~Files() override { fs::remove_all(folder_.path()); }

  [[nodiscard]] fs::path path(const std::string& name) const {
    return fs::path(folder_.path()) / name;
  }

  [[nodiscard]] std::string contents(const std::string& name) const {
    std::ifstream stream(path(name), std::ios::binary);
    return {std::istreambuf_iterator<char>(stream), {}};
  }

  [[nodiscard]] std::set<std::string> names() const {
    std::set<std::string> found;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_.path())) {
      found.insert(entry.path().filename());
    }
    return found;
  }

  [[nodiscard]] Outcome run(const std::string& arguments, const std::string& before = "") const {
    return run_lcdbus(arguments, "cd '" + folder_.path() + "'; export TMPDIR=.; " + before);
  }

  [[nodiscard]] Outcome sim(const std::string& arguments, const std::string& before = "") const {
    return run("sim --panel nhd-0216bz --clock 1MHz --script in.lcd " + arguments, before);
  }

  /// Shell text that limits files to so many blocks of 512 bytes. The counts of coverage are sent
  /// where it cannot cut them.
  static std::string limit(const std::string& blocks) {
    return "ulimit -f " + blocks + "; export GCOV_PREFIX=\"$PWD/in.lcd\"; ";
  }

  /// Its pins, or the log of them, are more than a pipe holds.
  void write_a_long_script() const {
    std::ofstream script(path("in.lcd"));
    for (int line = 0; line < 200; ++line) {
      script << "set_cursor 0 0\nprint \"0123456789abcdef\"\n";
    }
  }

  static void expect_failure(const Outcome& outcome, const std::string& words) {
    EXPECT_EQ(outcome.status, 2) << words;
    EXPECT_THAT(outcome.err, testing::HasSubstr(words));
  }

 private:
  ScratchFile folder_{"folder"};
};

const std::string kOutputs[] = {"--vcd", "--trace", "--png"};

TEST_F(Files, ADashIsNotTakenForTheNameOfAnOutput) {
  for (const std::string option : {"--html", "--png", "--vcd", "--trace"}) {
    const Outcome outcome = sim(option + " -");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::HasSubstr(option + " cannot go to standard output"));
  }
  EXPECT_THAT(names(), testing::ElementsAre("in.lcd"));
  EXPECT_EQ(sim("--html ./-").status, 0);
  EXPECT_THAT(contents("-"), testing::HasSubstr("<html"));
}

TEST_F(Files, AnOutputMayNotBeTheScriptUnderAnyName) {
  fs::create_symlink("in.lcd", path("soft"));
  fs::create_hard_link(path("in.lcd"), path("hard"));
  fs::create_directory(path("sub"));
  for (const std::string& option : kOutputs) {
    for (const std::string name : {"in.lcd", "sub/../in.lcd", "soft", "hard"}) {
      expect_failure(sim(option + " " + name),
                     option + " '" + name + "' is the same file as the script 'in.lcd'");
    }
  }
  expect_failure(sim(">>in.lcd"), "standard output is the same file as the script");
  EXPECT_EQ(contents("in.lcd"), kScript);
}

TEST_F(Files, ThePictureMayNotBeTheWaveform) {
  ASSERT_EQ(sim("--vcd pins.vcd").status, 0);
  const std::string before = contents("pins.vcd");
  expect_failure(run("check pins.vcd --panel nhd-0216bz --png ./pins.vcd"),
                 "same file as the input");
  EXPECT_EQ(contents("pins.vcd"), before);
}

TEST_F(Files, TwoOutputsMayNotBeOneFileEvenIfItIsNew) {
  fs::create_symlink("new", path("dangling"));
  expect_failure(sim("--vcd new --png ./new"), "--png './new' is the same file as --vcd 'new'");
  expect_failure(sim("--vcd new --trace dangling"), "same file as --vcd");
  expect_failure(run("regress --count 1 --junit new --trace new"), "same file as --junit");
  EXPECT_FALSE(fs::exists(path("new")));
  expect_failure(sim("--png report >report"), "same file as standard output");
}

TEST_F(Files, LinksAreWrittenThroughAndNothingElseIsTouched) {
  std::ofstream(path("soft.hier")) << "mine";
  for (const std::string& option : kOutputs) {
    std::ofstream(path("target")) << "old";
    fs::create_symlink("target", path("soft"));
    fs::create_hard_link(path("target"), path("hard"));
    EXPECT_EQ(sim(option + " soft").status, 0) << option;
    EXPECT_TRUE(fs::is_symlink(path("soft"))) << option;
    EXPECT_GT(contents("hard").size(), 500U) << option;
    EXPECT_THAT(names(), testing::ElementsAre("hard", "in.lcd", "soft", "soft.hier", "target"));
    fs::remove(path("soft"));
    fs::remove(path("hard"));
  }
  EXPECT_EQ(contents("soft.hier"), "mine");
}

TEST_F(Files, AFifoIsWrittenAndStaysOne) {
  ASSERT_EQ(mkfifo(path("fifo").c_str(), 0600), 0);
  for (const std::string& option : kOutputs) {
    // The command runs in the background, and the shell waits for both ends.
    const Outcome outcome = sim(option + " fifo & cat fifo >copy; wait $!");
    EXPECT_EQ(outcome.status, 0) << option;
    EXPECT_TRUE(fs::is_fifo(path("fifo"))) << option;
    EXPECT_GT(contents("copy").size(), 500U) << option;
  }
}

TEST_F(Files, AFifoThatNobodyReadsToTheEndIsAFailedWrite) {
  ASSERT_EQ(mkfifo(path("fifo").c_str(), 0600), 0);
  write_a_long_script();
  expect_failure(sim("--vcd fifo & : <fifo; wait $!"), "cannot write 'fifo': Broken pipe");
}

TEST_F(Files, AFileThatCannotGrowIsAFailedWrite) {
  for (const std::string& option : kOutputs) {
    expect_failure(sim(option + " out", limit("1")), "cannot write 'out'");
  }
  // Enough for the FST writer to start, but not to finish.
  std::ofstream(path("out")) << "old";
  expect_failure(sim("--trace out", limit("16")), "cannot write 'out'");
  EXPECT_EQ(contents("out"), "old");
  EXPECT_THAT(names(), testing::Each(testing::Not(testing::StartsWith("lcdbus-"))));
}

TEST_F(Files, AReportOrALogThatCannotGrowIsAFailedWrite) {
  ASSERT_EQ(mkfifo(path("fifo").c_str(), 0600), 0);
  write_a_long_script();
  ASSERT_EQ(sim("--vcd pins.vcd").status, 0);
  for (const std::string words : {"panels", "sim --help", "check pins.vcd --log"}) {
    expect_failure(run(words + " >report", limit("1")),
                   "cannot write to standard output: File too large");
  }
  EXPECT_EQ(
      run("check pins.vcd --log --json 2>log >fifo & cat fifo | wc -c >count; wait $!", limit("1"))
          .status,
      2);
}

TEST_F(Files, AReportThatNobodyReadsToTheEndCostsNoOutput) {
  ASSERT_EQ(mkfifo(path("fifo").c_str(), 0600), 0);
  write_a_long_script();
  ASSERT_EQ(sim("--vcd pins.vcd").status, 0);
  const std::string unread = " >fifo & : <fifo; wait $!";
  expect_failure(run("check pins.vcd --log --html page" + unread),
                 "cannot write to standard output: Broken pipe");
  EXPECT_THAT(contents("page"), testing::HasSubstr("</html>"));
  EXPECT_EQ(run("check pins.vcd --log" + unread).err, "");
}

TEST_F(Files, NotEvenARefusalIsWrittenIntoTheInput) {
  const Outcome outcome = sim("2>>in.lcd");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, testing::HasSubstr("standard error is the same file as the script"));
  EXPECT_EQ(sim(">>in.lcd 2>&1").status, 2);
  EXPECT_EQ(contents("in.lcd"), kScript);
}

TEST_F(Files, APipeWithNoPlaceForItsCopyNamesTheFolder) {
  expect_failure(run("check - <in.lcd", "export TMPDIR=nowhere; "), "'nowhere' (set TMPDIR)");
}

TEST_F(Files, AFolderIsNoOutput) {
  fs::create_directory(path("sub"));
  for (const std::string& option : kOutputs) {
    expect_failure(sim(option + " sub"), "cannot write 'sub': Is a directory");
    EXPECT_TRUE(fs::is_directory(path("sub")));
  }
}

TEST_F(Files, OneOutputThatCannotBeWrittenLeavesTheOthersAsTheyWere) {
  for (const char* name : {"old.vcd", "old.fst"}) {
    std::ofstream(path(name)) << "old";
  }
  expect_failure(sim("--vcd old.vcd --trace no/such.fst"), "cannot write 'no/such.fst'");
  expect_failure(sim("--vcd old.vcd --trace old.fst --png in.lcd/a.png"), "Not a directory");
  expect_failure(sim("--vcd old.vcd --trace old.fst", "export TMPDIR=nowhere; "), "set TMPDIR");
  EXPECT_EQ(contents("old.vcd"), "old");
  EXPECT_EQ(contents("old.fst"), "old");
}

TEST_F(Files, ARunThatIsRefusedHalfWayStillLeavesItsTrace) {
  std::ofstream(path("in.lcd")) << "print \"Hi\"\nwait 1ms\nset_cursor 99 0\n";
  expect_failure(sim("--trace out.fst"), "in.lcd:3");
  EXPECT_THAT(run("check out.fst --panel nhd-0216bz").out, testing::HasSubstr("│Hi "));
}

}  // namespace
}  // namespace lcdbus::cli::test
