// Puts a model of the module on hello's pins. The model prints its screen when the run ends, and
// any breach of the datasheet as it happens.
`timescale 1ns / 1ps

module hello_bench;
  // A slow clock keeps the simulation short. lcdbus times the panel right at any rate.
  reg clk = 1'b0;
  always #500 clk = !clk;

  wire e, rs;
  wire [7:4] db;

  // verilog_format: off
  hello #(.CLK_HZ(1_000_000)) design_under_test (
      .clk_i(clk), .lcd_e_o(e), .lcd_rs_o(rs), .lcd_db_o(db));

  lcdbus_panel_parallel4 #(.PANEL("hd44780-16x2")) lcd (
      .e_i(e), .rs_i(rs), .rw_i(1'b0), .db_io(db));
  // verilog_format: on

  initial begin
    repeat (130) #1_000_000;  // 0.13 s; at this clock, most of it is the wait for power-up
    if (lcd.errors() != 0) $fatal(1, "the design broke the datasheet");
    $finish;
  end
endmodule
