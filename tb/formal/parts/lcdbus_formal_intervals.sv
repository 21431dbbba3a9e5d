// What the other proofs know of lcdbus_timer, read from its ports. An interval may end at any time
// from its second clock on. The timer's proof shows that the real one is always legal_o, and that
// from first_o to last_o, both included, there are value_o + 2 clocks.
`default_nettype none

module lcdbus_formal_intervals #(
    parameter integer WIDTH = 20
) (
    input  wire             clk_i,
    input  wire             stop_i,
    input  wire [WIDTH-1:0] value_i,
    input  wire             done_i,
    output wire             legal_o,  // done_i is something that the timer could do
    output wire             first_o,  // first clock of an interval
    output reg  [WIDTH-1:0] value_o,  // its setting, while first_o is high
    output wire             last_o    // last clock of an interval that was not abandoned
);

  reg known = 1'b0;  // the state is arbitrary until the first stop
  reg stopped = 1'b0;
  reg was_done = 1'b0;

  always_ff @(posedge clk_i) begin
    known    <= known || stop_i;
    stopped  <= stop_i;
    was_done <= done_i;
    value_o  <= value_i;
  end

  assign first_o = known && was_done && !stopped;
  assign last_o  = known && done_i && !stopped;
  assign legal_o = stopped ? done_i : !(first_o && done_i);

endmodule

`default_nettype wire
