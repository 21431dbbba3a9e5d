// Interval timer: done_o is high for one clock in every value_i + 2.
//
// done_o is the borrow of a down-counter, so it comes straight from a flip-flop and needs no
// comparator; that is where the 2 comes from. value_i is read only while done_o is high.
// stop_i holds done_o high from the next clock on, ready to start a whole interval.
`default_nettype none

module lcdbus_timer #(
    parameter integer WIDTH = 8
) (
    input  wire             clk_i,
    input  wire             stop_i,   // abandon the interval and stay done
    input  wire [WIDTH-1:0] value_i,  // clocks in the next interval, minus 2
    output reg              done_o    // last clock of an interval, or stopped
);

  reg  [WIDTH-1:0] count;
  reg              counting;  // the inverse of done_o, so that no gate precedes the carry chain

  // Adding `counting` to every bit subtracts one, and lets the load share each adder's LUT.
  wire [  WIDTH:0] next = {1'b0, count} + {1'b0, {WIDTH{counting}}};
  wire             ending = stop_i || (counting && !next[WIDTH]);

  always @(posedge clk_i) begin
    count    <= counting ? next[WIDTH-1:0] : value_i;
    counting <= !ending;
    done_o   <= ending;
  end

endmodule

`default_nettype wire
