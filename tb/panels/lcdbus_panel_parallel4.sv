// A parallel panel on four data wires.
// It is lcdbus_panel with that link's pins alone, for Icarus or Verilator: see docs/simulators.md.
`default_nettype none

// verilator lint_off TIMESCALEMOD
// verilator lint_off PINCONNECTEMPTY
module lcdbus_panel_parallel4 #(
    parameter PANEL = "hd44780-16x2",  // as `lcdbus panels` lists them
    parameter CORNER = "typical",  // fast, typical or slow
    parameter WAIVE = "",  // rules not to report, with commas between
    parameter CHIP = "",  // the controller, or "any"; empty for the sheet's
    parameter ROM = ""  // a00 or a02; empty for the usual one
) (
    input wire e_i,
    input wire rs_i,
    input wire rw_i,  // tie it low if the core never reads
    inout wire [3:0] db_io  // the module's DB7 to DB4
);

  wire [7:0] read_data;
  wire reading, tick;

  assign db_io = reading ? read_data[7:4] : {4{1'bz}};

  // In a read, a core that drives the bus shows itself by spoiling the panel's data.
  wire core_drives = reading ? db_io !== read_data[7:4] : rw_i !== 1'b1;
  wire unused = &read_data[3:0];

  lcdbus_panel_ticker #(
      .STEP_NS(10)
  ) ticker (
      .active_i(e_i),
      .tick_o  (tick)
  );

  // verilog_format: off
  lcdbus_panel #(
      .LINK("parallel4"), .PANEL(PANEL), .CORNER(CORNER), .WAIVE(WAIVE), .CHIP(CHIP), .ROM(ROM)
  ) panel (
      .clk_i(tick), .e_i(e_i), .rs_i(rs_i), .rw_i(rw_i), .db_i({db_io, 4'hf}),
      .db_oe_i(core_drives), .db_o(read_data), .db_oe_o(reading), .cs_n_i(1'b1), .sck_i(1'b1),
      .sdi_i(1'b0), .rst_n_i(1'b1), .rx_i(1'b1), .scl_i(1'b1), .sda_i(1'b1), .sda_oe_o()
  );

  function string row(input int index); return panel.row(index); endfunction
  function bit visible(); return panel.visible(); endfunction
  function int errors(); return panel.errors(); endfunction
  // verilog_format: on

endmodule
// verilator lint_on PINCONNECTEMPTY
// verilator lint_on TIMESCALEMOD

`default_nettype wire
