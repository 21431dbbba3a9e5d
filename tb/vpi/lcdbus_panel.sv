// The golden model of a character LCD, to put beside any core in Icarus Verilog. It is the module of
// the same name in tb/dpi, over VPI. docs/simulators.md is its guide.
//
// It has no delay and no time scale, so it leaves the bench's alone.
`default_nettype none

module lcdbus_panel #(
    parameter PANEL = "hd44780-16x2",  // as `lcdbus panels` lists them
    parameter LINK = "",  // empty for the panel's default
    parameter CORNER = "typical",  // fast, typical or slow
    parameter WAIVE = "",  // rules not to report, with commas between
    parameter int BAUD = 9600,  // what the PIC bridge has stored
    parameter int I2C_ADDRESS = 'h28,  // also a backpack's, for which this default means 'h27
    parameter CHIP = "",  // a parallel panel's controller, or "any"; empty for the sheet's
    parameter BACKPACK = "common",  // its pin order, as `--backpack` takes it
    parameter ROM = "",  // a parallel panel's, a00 or a02; empty for the usual one
    parameter int SUPPLY_MV = 3300  // an ST7032's
) (
    input wire clk_i,  // not used here: the panel wakes by itself

    // The pins of other links may be left open.

    // Parallel link
    input  wire       e_i,
    input  wire       rs_i,     // also the ST7032's
    input  wire       rw_i,
    input  wire [7:0] db_i,     // a 4-bit link uses 7:4
    input  wire       db_oe_i,  // the core drives db_i; !rw_i if it has no such output
    output wire [7:0] db_o,     // read data; bits that the panel does not drive are 1
    output wire       db_oe_o,

    // SPI link
    input wire cs_n_i,
    input wire sck_i,
    input wire sdi_i,
    input wire rst_n_i, // ST7032 only, on I2C too

    // UART link
    input wire rx_i,

    // I2C link
    input  wire scl_i,
    input  wire sda_i,    // the line, with or without the panel's own pull
    output wire sda_oe_o  // the panel pulls SDA low
);

  // The order is that of LivePin, in lcdbus/model/live_panel.hpp.
  wire [18:0] pins = {
    sda_i, scl_i, rx_i, rst_n_i, sdi_i, sck_i, cs_n_i, db_oe_i, rw_i, rs_i, e_i, db_i
  };
  reg [9:0] driven = 10'h0ff;

  assign {sda_oe_o, db_oe_o, db_o} = driven;

  // From here on the model follows `pins`, and sets `driven`. Icarus ends a string at its first
  // zero, with which one that is padded to a width begins; `| 0` makes it a number, which it keeps.
  initial begin
    $lcdbus_open(pins, driven, PANEL | 0, LINK | 0, CORNER | 0, WAIVE | 0, BAUD, I2C_ADDRESS,
                 CHIP | 0, BACKPACK | 0, ROM | 0, SUPPLY_MV);
  end

  // The text of a row, counted from 0, in UTF-8.
  function string row(input int index);
    return $lcdbus_row(pins, index);
  endfunction

  // Whether the glass shows its rows.
  function bit visible();
    return $lcdbus_visible(pins) != 0;
  endfunction

  // How many findings of the severity `error` there have been.
  function int errors();
    return $lcdbus_errors(pins);
  endfunction

endmodule

`default_nettype wire
