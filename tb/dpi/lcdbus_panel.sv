// The golden model of a character LCD, to put beside any core in a Verilator test bench. Compile
// lcdbus_panel.cpp with it and link lcdbus::model. docs/benches.md is its guide.
//
// It takes time from the Verilator context. It has no time scale, so it leaves the bench's alone.
`default_nettype none

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
module lcdbus_panel #(
    parameter string PANEL = "hd44780-16x2",  // as `lcdbus panels` lists them
    parameter string LINK = "",  // empty for the panel's default
    parameter string CORNER = "typical",  // fast, typical or slow
    parameter string WAIVE = "",  // rules not to report, with commas between
    parameter int BAUD = 9600,  // what the PIC bridge has stored
    parameter int I2C_ADDRESS = 'h28,  // also a backpack's, for which this default means 'h27
    parameter string CHIP = "",  // a parallel panel's controller, or "any"; empty for the sheet's
    parameter string BACKPACK = "common",  // its pin order, as `--backpack` takes it
    parameter string ROM = "",  // a parallel panel's, a00 or a02; empty for the usual one
    parameter int SUPPLY_MV = 3300  // an ST7032's
) (
    input wire clk_i,  // any running clock; read data and acknowledges wait for one of its edges

    // Tie the pins of other links to either level.

    // Parallel link
    input  wire        e_i,
    input  wire        rs_i,     // also the ST7032's
    input  wire        rw_i,
    input  wire  [7:0] db_i,     // a 4-bit link uses 7:4
    input  wire        db_oe_i,  // the core drives db_i; !rw_i if it has no such output
    output logic [7:0] db_o,     // read data; bits that the panel does not drive are 1
    output logic       db_oe_o,

    // SPI link
    input wire cs_n_i,
    input wire sck_i,
    input wire sdi_i,
    input wire rst_n_i, // ST7032 only, on I2C too

    // UART link
    input wire rx_i,

    // I2C link
    input  wire  scl_i,
    input  wire  sda_i,    // the line, with or without the panel's own pull
    output logic sda_oe_o  // the panel pulls SDA low
);

  // These two give the cause of a failure, or an empty string.
  import "DPI-C" function string lcdbus_panel_open(
    input string panel,
    input string link,
    input string corner,
    input string waive,
    input int baud,
    input int i2c_address,
    input string chip,
    input string backpack,
    input string rom,
    input int supply_mv,
    output chandle handle
  );
  import "DPI-C" function string lcdbus_panel_exchange(
    input chandle handle,
    input bit [18:0] levels,
    output bit [10:0] drive
  );
  import "DPI-C" function string lcdbus_panel_row(
    input chandle handle,
    input int index
  );
  import "DPI-C" function int lcdbus_panel_rows(input chandle handle);
  import "DPI-C" function int lcdbus_panel_visible(input chandle handle);
  import "DPI-C" function int lcdbus_panel_errors(input chandle handle);
  import "DPI-C" function string lcdbus_panel_news(
    input chandle handle,
    input string  name
  );
  import "DPI-C" function string lcdbus_panel_report(input chandle handle);

  // The order is that of LivePin, in lcdbus/model/live_panel.hpp.
  wire [18:0] pins = {
    sda_i, scl_i, rx_i, rst_n_i, sdi_i, sck_i, cs_n_i, db_oe_i, rw_i, rs_i, e_i, db_i
  };

  string instance_name = $sformatf("%m");
  chandle model_handle;
  string failure = lcdbus_panel_open(
      PANEL, LINK, CORNER, WAIVE, BAUD, I2C_ADDRESS, CHIP, BACKPACK, ROM, SUPPLY_MV, model_handle
  );

  // The text of a row, counted from 0, in UTF-8.
  function automatic string row(input int index);
    if (index < 0 || index >= lcdbus_panel_rows(model_handle)) begin
      $fatal(1, "%m: %s has no row %0d", PANEL, index);
    end
    return lcdbus_panel_row(model_handle, index);
  endfunction

  // Whether the glass shows its rows.
  function automatic bit visible();
    return lcdbus_panel_visible(model_handle) != 0;
  endfunction

  // How many findings of the severity `error` there have been.
  function automatic int errors();
    if (failure == "") $write("%s", lcdbus_panel_news(model_handle, instance_name));
    return lcdbus_panel_errors(model_handle);
  endfunction

  // Gives the model these levels, and returns {sda_oe_o, db_oe_o, db_o}.
  function automatic logic [9:0] exchange(input logic [18:0] levels);
    bit [10:0] drive;  // the top bit says that there are new findings
    string cause = failure;
    if (cause == "") cause = lcdbus_panel_exchange(model_handle, levels, drive);
    if (cause != "") $fatal(1, "%m: %s", cause);
    if (drive[10]) $write("%s", lcdbus_panel_news(model_handle, instance_name));
    return drive[9:0];
  endfunction

  // One variable, because Verilator 5.032 calls a function once for each part of a concatenated
  // target, and then loses its results.
  logic [9:0] driven;

  assign {sda_oe_o, db_oe_o, db_o} = driven;

  initial driven = exchange(pins);

  // verilator lint_off SYNCASYNCNET
  always @(pins or posedge clk_i or negedge clk_i) driven <= exchange(pins);
  // verilator lint_on SYNCASYNCNET

  final if (failure == "") $write("%m: %s", lcdbus_panel_report(model_handle));

endmodule
// verilator lint_on VARHIDDEN
// verilator lint_on TIMESCALEMOD

`default_nettype wire
