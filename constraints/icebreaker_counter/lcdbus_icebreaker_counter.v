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
  reg [23:0] clocks;
  reg [15:0] count;  // tenths of a second

  initial begin
    clocks = 0;
    count  = 0;
  end

  localparam integer LastClock = CLK_HZ / 10 - 1;
  wire tenth = clocks == LastClock[23:0];

  always @(posedge clk_i) begin
    clocks <= tenth ? 24'd0 : clocks + 1'b1;
    if (tenth) count <= count + 1'b1;
  end

  // Four hexadecimal digits, one a clock, over and over: only a change goes to the panel.
  wire [1:0] place = clocks[1:0];
  wire [3:0] digit = count[12-4*place+:4];
  wire [3:0] unused;

  // verilog_format: off
  /* verilator lint_off PINMISSING */
  lcdbus_text #(.CLK_HZ(CLK_HZ), .LINK("parallel4"), .TEXT("No CPU here\nCount 0x")) lcd (
      .clk_i(clk_i), .rst_i(1'b0), .write_i(1'b1), .address_i(8'd24 + {6'b0, place}),
      .data_i({4'b0, digit} + (digit < 10 ? "0" : "A" - 8'd10)),
      .lcd_e_o(lcd_e_o), .lcd_rs_o(lcd_rs_o), .lcd_db_o({lcd_db_o, unused}),
      .lcd_db_i(8'hff), .lcd_scl_i(1'b1), .lcd_sda_i(1'b1));
  // verilog_format: on
endmodule

`default_nettype wire
