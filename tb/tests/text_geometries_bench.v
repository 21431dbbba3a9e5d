// Dumps the pins of lcdbus_text, at 2 MHz, until the glass shows its initial text.
`timescale 1ns / 1ns
`default_nettype none

module text_geometries_bench #(
    parameter [8*16-1:0] PANEL = "hd44780-16x2",
    parameter [8*16-1:0] LINK  = "parallel8",
    parameter [8*84-1:0] TEXT  = ""
);

  reg clk = 1'b0;
  reg rst = 1'b1;
  wire synced, lcd_e, lcd_rs;
  wire [7:0] lcd_db;

  lcdbus_text #(
      .CLK_HZ(2_000_000),
      .PANEL(PANEL),
      .LINK(LINK),
      .TEXT(TEXT),
      .REFRESH_MS(0)
  ) text (
      .clk_i(clk),
      .rst_i(rst),
      .write_i(1'b0),
      .address_i(8'b0),
      .data_i(8'b0),
      .synced_o(synced),
      .lcd_e_o(lcd_e),
      .lcd_rs_o(lcd_rs),
      .lcd_db_o(lcd_db),
      .lcd_db_i(8'hff),
      .lcd_scl_i(1'b1),
      .lcd_sda_i(1'b1)
  );

  always #250 clk = !clk;

  initial begin
    $dumpfile("pins.vcd");
    $dumpvars(0, lcd_e, lcd_rs, lcd_db);
    #500 rst = 1'b0;
    #200_000_000 $finish;
  end

  always @(posedge synced) $finish;

endmodule

`default_nettype wire
