#include "cli/output.hpp"

#include <gmock/gmock.h>

#include <sstream>

#include "check/files/tests/scratch_file.hpp"
#include "check/report/tests/sample_report.hpp"

namespace lcdbus::cli::test {
namespace {

using check::test::clean_report;
using check::test::faulty_report;
using check::test::ScratchFile;

TEST(Deliver, FailsOnlyForErrorFindings) {
  std::ostringstream out;
  check::Report report = faulty_report();
  EXPECT_EQ(deliver(report, false, {}, out), 1);
  report.tallies = {{model::Rule::Reserved, model::Severity::Warning, 1},
                    {model::Rule::EPulse, model::Severity::Uncertain, 1}};
  EXPECT_EQ(deliver(report, false, {}, out), 0);
}

TEST(Deliver, PrintsOneFormOfTheReport) {
  for (const bool json : {false, true}) {
    std::ostringstream out;
    EXPECT_EQ(deliver(clean_report(), json, {}, out), 0);
    EXPECT_EQ(out.str(),
              json ? check::json_report(clean_report()) : check::terminal_report(clean_report()));
  }
}

TEST(Deliver, PicturesTheHostsBacklightEvenAfterErrors) {
  const ScratchFile lit("lit.png");
  const ScratchFile dark("dark.png");
  std::ostringstream out;
  check::Report report = faulty_report();
  EXPECT_EQ(deliver(report, false, lit.path(), out), 1);
  report.backlight = 0;
  EXPECT_EQ(deliver(report, false, dark.path(), out), 1);
  EXPECT_THAT(lit.contents(), testing::StartsWith("\x89PNG"));
  EXPECT_TRUE(lit.contents() != dark.contents());
}

TEST(Deliver, PrintsNothingIfThePictureCannotBeWritten) {
  std::ostringstream out;
  EXPECT_THROW((void)deliver(clean_report(), true, testing::TempDir(), out), std::system_error);
  EXPECT_EQ(out.str(), "");
}

}  // namespace
}  // namespace lcdbus::cli::test
