// A live counter on an NHD-0216BZ, with no CPU, for the iCEBreaker.
`default_nettype none

module lcdbus_icebreaker_counter #(
    parameter integer CLK_HZ = 12_000_000
) (
    input  wire       clk_i,
    output wire       lcd_e_o,
    output wire       lcd_rs_o,
    output wire [7:4] lcd_db_o
);
  localparam integer Tenth = $clog2(CLK_HZ / 10);  // the bit that changes several times a second

  reg [Tenth+15:0] count;
  initial count = 0;
  always @(posedge clk_i) count <= count + 1'b1;

  // Four hexadecimal digits, one a clock, over and over: only a change goes to the panel.
  wire [3:0] digit = count[Tenth+12-4*count[1:0]+:4];
  wire [3:0] unused;
  reg rst;
  initial rst = 1'b1;
  always @(posedge clk_i) rst <= 1'b0;

  // verilog_format: off
  /* verilator lint_off PINMISSING */
  lcdbus_text #(.CLK_HZ(CLK_HZ), .LINK("parallel4"), .TEXT("No CPU here\nCount 0x")) lcd (
      .clk_i(clk_i), .rst_i(rst), .write_i(1'b1), .address_i(8'd24 + {6'b0, count[1:0]}),
      .data_i({4'b0, digit} + (digit < 10 ? "0" : "A" - 8'd10)),
      .lcd_e_o(lcd_e_o), .lcd_rs_o(lcd_rs_o), .lcd_db_o({lcd_db_o, unused}),
      .lcd_db_i(8'hff), .lcd_scl_i(1'b1), .lcd_sda_i(1'b1));
  // verilog_format: on
endmodule

`default_nettype wire
