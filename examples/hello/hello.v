// A first design: a greeting and a running clock on a 16x2 module, with no CPU.
// Wire the module's R/W to ground, and leave DB0 to DB3 open.
`default_nettype none

module hello #(
    parameter integer CLK_HZ = 27_000_000  // the Tang Nano 9K's
) (
    input  wire       clk_i,
    output wire       lcd_e_o,
    output wire       lcd_rs_o,
    output wire [7:4] lcd_db_o
);

  // Your logic goes here. This counts tenths of a second.
  integer clocks;
  reg [15:0] tenths;

  initial {clocks, tenths} = 0;

  always @(posedge clk_i) begin
    clocks <= clocks + 1;
    if (clocks == CLK_HZ / 10 - 1) begin
      clocks <= 0;
      tenths <= tenths + 1'b1;
    end
  end

  // lcdbus_number turns the count into digits, and writes them to lcdbus_text, which drives the pins.
  wire write;
  wire [7:0] address, data;
  wire [3:0] unused;

  // verilog_format: off
  lcdbus_number #(.WIDTH(16), .PLACES(1), .ROW(1), .COLUMN(7)) seconds (
      .clk_i(clk_i), .rst_i(1'b0), .value_i(tenths),
      .write_i(1'b0), .address_i(8'd0), .data_i(8'd0),  // another number's outputs could go here
      .write_o(write), .address_o(address), .data_o(data));

  // The outputs of the other links are left open.
  /* verilator lint_off PINMISSING */
  lcdbus_text #(
      .CLK_HZ(CLK_HZ), .PANEL("hd44780-16x2"), .LINK("parallel4"),
      .TEXT("Hello, FPGA!\nUp for        s")
  ) display (
      .clk_i(clk_i), .rst_i(1'b0), .write_i(write), .address_i(address), .data_i(data),
      .lcd_e_o(lcd_e_o), .lcd_rs_o(lcd_rs_o), .lcd_db_o({lcd_db_o, unused}),
      .lcd_db_i(8'hff), .lcd_scl_i(1'b1), .lcd_sda_i(1'b1));
  /* verilator lint_on PINMISSING */
  // verilog_format: on

endmodule

`default_nettype wire
