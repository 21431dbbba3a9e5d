#include <gmock/gmock.h>
#include <png.h>

#include <sstream>

#include "check/files/tests/scratch_file.hpp"
#include "check/report/png_writer.hpp"
#include "check/waveform/vcd_writer.hpp"

namespace lcdbus::check::test {
namespace {

using model::Link;
using model::Time;

std::string declared_names(const char* panel, Link link) {
  const ScratchFile file("names.vcd");
  VcdWriter(file.path(), *model::find_panel(panel), link).finish(Time{0});
  std::istringstream words(file.contents());
  std::string names;
  for (std::string word; words >> word;) {
    if (word == "$var") {
      words >> word >> word >> word >> word;
      names += word + " ";
    }
  }
  return names;
}

TEST(VcdWriter, DeclaresThePinsOfTheLink) {
  EXPECT_EQ(declared_names("nhd-0216bz", Link::Parallel4), "e rs rw db db_oe ");
  EXPECT_EQ(declared_names("nhd-c0216cz", Link::Spi), "rst_n rs csb scl si ");
  EXPECT_EQ(declared_names("nhd-0216s3z", Link::Uart), "rx ");
  EXPECT_EQ(declared_names("nhd-0216s3z", Link::Spi), "ss_n sck sdi ");
  EXPECT_EQ(declared_names("nhd-0216s3z", Link::I2c), "scl sda ");
}

TEST(VcdWriter, WritesOnlyChangesAtExactTimes) {
  const ScratchFile file("changes.vcd");
  VcdWriter writer(file.path(), *model::find_panel("nhd-0216bz"), Link::Parallel8);
  model::Pins pins;
  writer.record(Time{0}, pins);
  pins.sda = false;
  writer.record(Time{5}, pins);
  pins.db = 0x38;
  writer.record(Time{15'000'000'001}, pins);
  pins.e = true;
  writer.record(Time{15'000'000'001}, pins);
  writer.finish(Time{20'000'000'000});
  EXPECT_EQ(file.contents(), R"($comment lcdbus: nhd-0216bz on parallel8; time 0 is power-on $end
$timescale 1 ps $end
$scope module panel $end
$var wire 1 A e $end
$var wire 1 B rs $end
$var wire 1 C rw $end
$var wire 8 D db [7:0] $end
$var wire 1 E db_oe $end
$upscope $end
$enddefinitions $end
#0
$dumpvars
0A
0B
0C
b00000000 D
1E
$end
#15000000001
b00111000 D
1A
#20000000000
)");
}

TEST(VcdWriter, RefusesTimeThatGoesBack) {
  const ScratchFile file("back.vcd");
  VcdWriter writer(file.path(), *model::find_panel("nhd-0216s3z"), Link::Uart);
  writer.record(Time{10}, {});
  EXPECT_THROW(writer.record(Time{9}, {}), std::invalid_argument);
}

TEST(VcdWriter, RefusesAMissingLinkBeforeItMakesTheFile) {
  const ScratchFile file("link.vcd");
  EXPECT_THROW(VcdWriter(file.path(), *model::find_panel("nhd-0216bz"), Link::Uart),
               std::invalid_argument);
  EXPECT_FALSE(std::filesystem::exists(file.path()));
}

TEST(Png, ReadsBackAsThePixelsGiven) {
  const ScratchFile file("pixels.png");
  const model::Image image{1, 2, {1, 2, 3, 250, 251, 252}};
  write_png(file.path(), image);

  png_image header{};
  header.version = PNG_IMAGE_VERSION;
  ASSERT_TRUE(png_image_begin_read_from_file(&header, file.path().c_str()));
  ASSERT_EQ(std::pair(header.width, header.height), std::pair(1U, 2U));
  header.format = PNG_FORMAT_RGB;
  std::vector<std::uint8_t> pixels(6);
  ASSERT_TRUE(png_image_finish_read(&header, nullptr, pixels.data(), 0, nullptr));
  EXPECT_EQ(pixels, image.rgb);
}

TEST(Png, RefusesPixelsThatDoNotMatchTheSize) {
  const ScratchFile file("short.png");
  EXPECT_THROW(write_png(file.path(), {2, 2, {1, 2, 3}}), std::invalid_argument);
}

TEST(WriteErrors, NameThePathAndTheCause) {
  const ScratchFile folder("absent");
  const std::string path = folder.path() + "/x.png";
  EXPECT_THAT(
      [&] {
        write_png(path, {1, 1, {0, 0, 0}});
      },
      testing::ThrowsMessage<std::system_error>("cannot write '" + path +
                                                "': No such file or directory"));
}

TEST(WriteErrors, IncludeAFullDisk) {
  if (!std::filesystem::exists("/dev/full")) {
    GTEST_SKIP() << "this system has no /dev/full";
  }
  const auto throws_no_space =
      testing::ThrowsMessage<std::system_error>(testing::HasSubstr("No space left"));
  EXPECT_THAT([] { write_png("/dev/full", {1, 1, {0, 0, 0}}); }, throws_no_space);
  EXPECT_THAT(
      [] { VcdWriter("/dev/full", *model::find_panel("nhd-0216s3z"), Link::I2c).finish(Time{1}); },
      throws_no_space);
}

}  // namespace
}  // namespace lcdbus::check::test
