// A synchronous reset that lasts 1024 clocks from configuration or from the release of a button.
`default_nettype none

module lcdbus_reset (
    input  wire clk_i,
    input  wire button_i,  // asynchronous; high while pressed
    output wire rst_o
);

  reg [ 1:0] pressed;
  reg [10:0] clocks;

  initial begin
    pressed = 2'b00;
    clocks  = 11'd0;
  end

  always @(posedge clk_i) begin
    pressed <= {pressed[0], button_i};
    if (pressed[1]) clocks <= 11'd0;
    else if (rst_o) clocks <= clocks + 11'd1;
  end

  assign rst_o = !clocks[10];

endmodule

`default_nettype wire
