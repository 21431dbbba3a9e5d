// The serial bridge on its UART.
// It is lcdbus_panel with that link's pins alone, for Icarus or Verilator: see docs/simulators.md.
`default_nettype none

// verilator lint_off TIMESCALEMOD
// verilator lint_off PINCONNECTEMPTY
module lcdbus_panel_uart #(
    parameter PANEL = "nhd-0216s3z",  // as `lcdbus panels` lists them
    parameter CORNER = "typical",  // fast, typical or slow
    parameter WAIVE = "",  // rules not to report, with commas between
    parameter int BAUD = 9600  // what the bridge has stored
) (
    input wire rx_i
);

  // verilog_format: off
  lcdbus_panel #(
      .LINK("uart"), .PANEL(PANEL), .CORNER(CORNER), .WAIVE(WAIVE), .BAUD(BAUD)
  ) panel (
      .clk_i(1'b0), .e_i(1'b0), .rs_i(1'b0), .rw_i(1'b0), .db_i(8'h00), .db_oe_i(1'b1), .db_o(),
      .db_oe_o(), .cs_n_i(1'b1), .sck_i(1'b1), .sdi_i(1'b0), .rst_n_i(1'b1), .rx_i(rx_i),
      .scl_i(1'b1), .sda_i(1'b1), .sda_oe_o()
  );

  function string row(input int index); return panel.row(index); endfunction
  function bit visible(); return panel.visible(); endfunction
  function int errors(); return panel.errors(); endfunction
  // verilog_format: on

endmodule
// verilator lint_on PINCONNECTEMPTY
// verilator lint_on TIMESCALEMOD

`default_nettype wire
