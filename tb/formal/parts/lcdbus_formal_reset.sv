// Reset in the first clock, and in any later clock that the solver chooses.
`default_nettype none

module lcdbus_formal_reset (
    input  wire clk_i,
    input  wire reset_again_i,
    output wire rst_o,
    output reg  was_reset_o = 1'b0,  // rst_o, one clock later
    output reg  live_o = 1'b0        // the first clock, whose state is arbitrary, is over
);

  assign rst_o = !live_o || reset_again_i;

  always_ff @(posedge clk_i) begin
    live_o      <= 1'b1;
    was_reset_o <= rst_o;
  end

endmodule

`default_nettype wire
