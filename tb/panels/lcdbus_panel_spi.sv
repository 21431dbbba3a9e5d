// An ST7032, or the serial bridge, on SPI.
// It is lcdbus_panel with that link's pins alone, for Icarus or Verilator: see docs/simulators.md.
`default_nettype none

// verilator lint_off TIMESCALEMOD
// verilator lint_off PINCONNECTEMPTY
module lcdbus_panel_spi #(
    parameter PANEL = "nhd-c0216cz",  // as `lcdbus panels` lists them
    parameter CORNER = "typical",  // fast, typical or slow
    parameter WAIVE = "",  // rules not to report, with commas between
    parameter int SUPPLY_MV = 3300  // an ST7032's
) (
    input wire cs_n_i,
    input wire sck_i,
    input wire sdi_i,
    input wire rs_i,    // these two are the ST7032's; tie them high for the bridge
    input wire rst_n_i
);

  // verilog_format: off
  lcdbus_panel #(
      .LINK("spi"), .PANEL(PANEL), .CORNER(CORNER), .WAIVE(WAIVE), .SUPPLY_MV(SUPPLY_MV)
  ) panel (
      .clk_i(1'b0), .e_i(1'b0), .rs_i(rs_i), .rw_i(1'b0), .db_i(8'h00), .db_oe_i(1'b1), .db_o(),
      .db_oe_o(), .cs_n_i(cs_n_i), .sck_i(sck_i), .sdi_i(sdi_i), .rst_n_i(rst_n_i), .rx_i(1'b1),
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
