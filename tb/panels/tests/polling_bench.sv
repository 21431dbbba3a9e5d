// The polling core on eight wires and on four. The last line is the verdict.
`timescale 1ns / 1ns

module polling_bench #(
    parameter int FAULT = 0
);
  reg clk = 1'b0;
  wire [1:0] e, rs, rw, done;
  wire [7:0] db8;
  wire [3:0] db4;

  always #50 clk = !clk;

  // verilog_format: off
  polling_core #(.WIRES(8), .FAULT(FAULT)) core8 (
      .clk_i(clk), .e_o(e[0]), .rs_o(rs[0]), .rw_o(rw[0]), .db_io(db8), .done_o(done[0]));
  lcdbus_panel_parallel8 #(.PANEL("nhd-0216bz"), .CORNER("slow")) wide (
      .e_i(e[0]), .rs_i(rs[0]), .rw_i(rw[0]), .db_io(db8));

  polling_core #(.WIRES(4), .FAULT(FAULT)) core4 (
      .clk_i(clk), .e_o(e[1]), .rs_o(rs[1]), .rw_o(rw[1]), .db_io(db4), .done_o(done[1]));
  lcdbus_panel_parallel4 #(.PANEL("hd44780-20x4")) narrow (
      .e_i(e[1]), .rs_i(rs[1]), .rw_i(rw[1]), .db_io(db4));
  // verilog_format: on

  initial begin
    while (done !== 2'b11 && $time < 40_000_000) #10_000;
    $display("verdict: done %b, |%s| |%s|, visible %b%b, errors %0d %0d", done, wide.row(0),
             narrow.row(0), wide.visible(), narrow.visible(), wide.errors(), narrow.errors());
    $finish;
  end
endmodule
