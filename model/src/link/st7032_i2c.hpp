// The ST7032i's I2C, where control bytes stand in for the RS pin.
//
//   address | control | byte | control | byte ...     while Co is set
//                     | control | byte | byte ...     after one in which it is clear
#pragma once

#include "controller/st7032.hpp"
#include "link/i2c.hpp"

namespace lcdbus::model {

class St7032I2c final : public I2cTarget {
 public:
  St7032I2c(Checker& checker, St7032& controller);

  void begin(Time now, const Pins& pins) override;
  void change(Time now, const Pins& before, const Pins& after) override;

 private:
  enum class Expect { Control, OneByte, Bytes };

  [[nodiscard]] unsigned address() const override { return kSt7032Address; }
  void open() override { expect_ = Expect::Control; }
  void take(Time now, std::uint8_t byte) override;

  Checker* checker_;
  St7032* controller_;
  Expect expect_ = Expect::Control;
  bool rs_ = false;
};

}  // namespace lcdbus::model
