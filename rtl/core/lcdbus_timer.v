// Interval timer: done_o is high for one clock in every value_i + 2.
//
// A down-counter runs from value_i through 0 and then rests for a clock, which is where the 2 comes
// from; so done_o comes straight from a flip-flop. value_i is read only while done_o is high.
// stop_i holds done_o high from the next clock on, ready to start a whole interval.
`default_nettype none

module lcdbus_timer #(
    parameter integer WIDTH = 8
) (
    input  wire             clk_i,
    input  wire             stop_i,   // abandon the interval and stay done
    input  wire [WIDTH-1:0] value_i,  // clocks in the next interval, minus 2
    output wire             done_o    // last clock of an interval, or stopped
);

  reg  [WIDTH-1:0] count;
  reg              counting;

  // Adding `counting` to every bit subtracts one, and lets the load share each adder's LUT.
  wire [  WIDTH:0] next = {1'b0, count} + {1'b0, {WIDTH{counting}}};

  wire             last;  // the count is zero

  generate
    if (WIDTH <= 12) begin : gen_borrow
      assign last = !next[WIDTH];
    end else begin : gen_look_ahead
      // A long carry chain would set the clock rate. The high bits settle long before they matter.
      reg high_zero;
      always @(posedge clk_i)
        high_zero <= counting ? count[WIDTH-1:4] == 0 : value_i[WIDTH-1:4] == 0;
      assign last = high_zero && count[3:0] == 0;
      wire unused = next[WIDTH];
    end
  endgenerate

  // Gates, not a multiplexer: of that, synthesis would make a reset for each constant bit of
  // value_i, which breaks the carry chain.
  always @(posedge clk_i) begin
    count    <= (next[WIDTH-1:0] & {WIDTH{counting}}) | (value_i & {WIDTH{!counting}});
    counting <= !stop_i && !(counting && last);
  end

  assign done_o = !counting;

endmodule

`default_nettype wire
