// Decoders that we did not write read our waveforms.
#include <cstdlib>
#include <sstream>

#include "check/files/tests/scratch_file.hpp"
#include "tb/tests/bench.hpp"

namespace lcdbus::tb::test {
namespace {

/// Prints "Hi\n!" and gives what sigrok-cli decodes. `rows` names the annotations to print.
Bytes decoded(const char* panel, model::Link link, const std::string& decoder,
              const std::string& rows) {
  const check::test::ScratchFile vcd("pins.vcd");
  const check::test::ScratchFile out("decoded");
  RigOptions options = rig_options(panel, link);
  options.vcd = vcd.path();
  Bench bench(options);
  bench.start();
  EXPECT_OK(bench.lcd.print("Hi\n!"));
  EXPECT_OK(bench.lcd.wait_idle());
  bench.rig->run_for(milliseconds{1});
  bench.rig->finish();

  const std::string command = "sigrok-cli -I vcd:downsample=250000 -i '" + vcd.path() + "' -P " +
                              decoder + " -A " + rows + " >'" + out.path() + "'";
  EXPECT_EQ(std::system(command.c_str()), 0) << command;
  Bytes bytes;
  std::istringstream lines(out.contents());
  for (std::string line; std::getline(lines, line);) {
    const std::string last_word = line.substr(line.rfind(' ') + 1);
    if (last_word != "Write") {
      bytes.push_back(static_cast<std::uint8_t>(std::stoul(last_word, nullptr, 16)));
    }
  }
  return bytes;
}

// The parser's reset, contrast 40, brightness 8, clear, blink and underline off, display on.
const Bytes kBridgeStart = {0x81, 0xFE, 0x49, 0xFE, 0x49, 0xFE, 0x49, 0xFE, 0x49, 0xFE, 0x52, 40,
                            0xFE, 0x53, 8,    0xFE, 0x51, 0xFE, 0x4C, 0xFE, 0x48, 0xFE, 0x41};
const Bytes kBridgeText = {'H', 'i', 0xFE, 0x45, 0x40, '!'};

Bytes joined(std::initializer_list<Bytes> parts) {
  Bytes all;
  for (const Bytes& part : parts) {
    all.insert(all.end(), part.begin(), part.end());
  }
  return all;
}

TEST(Sigrok, ReadsTheUart) {
  EXPECT_EQ(decoded("nhd-0216s3z", model::Link::Uart, "uart:rx=rx:baudrate=9600", "uart=rx-data"),
            joined({kBridgeStart, kBridgeText}));
}

TEST(Sigrok, ReadsTheBridgesSpi) {
  EXPECT_EQ(decoded("nhd-0216s3z", model::Link::Spi, "spi:clk=sck:mosi=sdi:cs=ss_n:cpol=1:cpha=1",
                    "spi=mosi-data"),
            joined({kBridgeStart, kBridgeText}));
}

TEST(Sigrok, ReadsTheI2c) {
  EXPECT_EQ(decoded("nhd-0216s3z", model::Link::I2c, "i2c:scl=scl:sda=sda",
                    "i2c=address-write:data-write"),
            joined({{0x28}, kBridgeStart, {0x28}, kBridgeText}));
}

TEST(Sigrok, ReadsABackpacksI2c) {
  const Bytes bytes = decoded("nhd-0216bz", model::Link::Backpack, "i2c:scl=scl:sda=sda",
                              "i2c=address-write:data-write");
  const Bytes start = {0x27, 0xFB, 0x08, 0x3C, 0x38};
  const Bytes text = {0x27, 0x09, 0x4D, 0x49, 0x8D, 0x89, 0x6D, 0x69, 0x9D, 0x99,
                      0x08, 0xCC, 0xC8, 0x0C, 0x08, 0x09, 0x2D, 0x29, 0x1D, 0x19};
  ASSERT_GT(bytes.size(), start.size() + text.size());
  EXPECT_EQ(Bytes(bytes.begin(), bytes.begin() + 5), start);
  EXPECT_EQ(Bytes(bytes.end() - 20, bytes.end()), text);
}

TEST(Sigrok, ReadsTheSt7032sI2c) {
  const Bytes supply = {0x3E, 0x80, 0x38, 0x80, 0x39, 0x80, 0x14, 0x80,
                        0x73, 0x80, 0x56, 0x80, 0x6C, 0x80, 0x38};
  const Bytes modes = {0x3E, 0x80, 0x01, 0x80, 0x06, 0x80, 0x0C};
  const Bytes text = {0x3E, 0xC0, 'H', 0xC0, 'i', 0x80, 0xC0, 0xC0, '!'};
  EXPECT_EQ(
      decoded("aqm1602", model::Link::I2c, "i2c:scl=scl:sda=sda", "i2c=address-write:data-write"),
      joined({supply, modes, text}));
}

TEST(Sigrok, ReadsTheSt7032sSpi) {
  EXPECT_THAT(
      decoded("nhd-c0216cz", model::Link::Spi, "spi:clk=scl:mosi=si:cs=csb:cpol=1:cpha=1",
              "spi=mosi-data"),
      ElementsAre(0x38, 0x39, 0x14, 0x70, 0x56, 0x6D, 0x38, 0x01, 0x06, 0x0C, 'H', 'i', 0xC0, '!'));
}

}  // namespace
}  // namespace lcdbus::tb::test
