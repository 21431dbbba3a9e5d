// Dumps the pins of the iCEBreaker's counter, at 1 MHz, until it has counted to 1.
`timescale 1ns / 1ns
`default_nettype none

module counter_bench;

  reg clk = 1'b0;
  wire lcd_e, lcd_rs;
  wire [7:4] lcd_db;

  lcdbus_icebreaker_counter #(
      .CLK_HZ(1_000_000)
  ) counter (
      .clk_i(clk),
      .lcd_e_o(lcd_e),
      .lcd_rs_o(lcd_rs),
      .lcd_db_o(lcd_db)
  );

  always #500 clk = !clk;

  initial begin
    $dumpfile("pins.vcd");
    $dumpvars(0, lcd_e, lcd_rs, lcd_db);
    #165_000_000 $finish;
  end

endmodule

`default_nettype wire
