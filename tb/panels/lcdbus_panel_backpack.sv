// A parallel panel behind a PCF8574.
// It is lcdbus_panel with that link's pins alone, for Icarus or Verilator: see docs/simulators.md.
`default_nettype none

// verilator lint_off TIMESCALEMOD
// verilator lint_off PINCONNECTEMPTY
module lcdbus_panel_backpack #(
    parameter PANEL = "hd44780-16x2",  // as `lcdbus panels` lists them
    parameter CORNER = "typical",  // fast, typical or slow
    parameter WAIVE = "",  // rules not to report, with commas between
    parameter CHIP = "",  // the controller, or "any"; empty for the sheet's
    parameter ROM = "",  // a00 or a02; empty for the usual one
    parameter int I2C_ADDRESS = 'h27,  // in 7 bits
    parameter BACKPACK = "common"  // its pin order, as `--backpack` takes it
) (
    inout wire scl_io,  // both have pull-ups here
    inout wire sda_io
);

  wire acknowledge, tick;

  pullup (scl_io);
  pullup (sda_io);
  assign sda_io = acknowledge ? 1'b0 : 1'bz;

  lcdbus_panel_ticker #(
      .STEP_NS(100)
  ) ticker (
      .active_i(!scl_io),
      .tick_o  (tick)
  );

  // verilog_format: off
  lcdbus_panel #(
      .LINK("backpack"), .PANEL(PANEL), .CORNER(CORNER), .WAIVE(WAIVE), .CHIP(CHIP), .ROM(ROM),
      .I2C_ADDRESS(I2C_ADDRESS), .BACKPACK(BACKPACK)
  ) panel (
      .clk_i(tick), .e_i(1'b0), .rs_i(1'b0), .rw_i(1'b0), .db_i(8'h00), .db_oe_i(1'b1), .db_o(),
      .db_oe_o(), .cs_n_i(1'b1), .sck_i(1'b1), .sdi_i(1'b0), .rst_n_i(1'b1), .rx_i(1'b1),
      .scl_i(scl_io), .sda_i(sda_io), .sda_oe_o(acknowledge)
  );

  function string row(input int index); return panel.row(index); endfunction
  function bit visible(); return panel.visible(); endfunction
  function int errors(); return panel.errors(); endfunction
  // verilog_format: on

endmodule
// verilator lint_on PINCONNECTEMPTY
// verilator lint_on TIMESCALEMOD

`default_nettype wire
