// Measures time in whole timer intervals of one setting. The outputs span from the last clock with
// restart_i high to the clock before this one: at least steps_o * (setting_i + 2) clocks.
`default_nettype none

module lcdbus_formal_stopwatch #(
    parameter integer LIMIT = 1  // steps_o stays there
) (
    input wire clk_i,
    input wire restart_i,

    // See lcdbus_formal_intervals
    input wire first_i,  // and the interval has the setting to be counted
    input wire last_i,
    input wire done_i,

    output reg [$clog2(LIMIT+1)-1:0] steps_o = 0,
    output reg gapless_o = 1'b0,  // every clock lay in a counted interval, or in one under way
    output wire exact_o  // and none is under way, so "at least" is "exactly"
);

  reg under_way = 1'b0;

  wire counts = first_i || (under_way && !restart_i);
  wire [$clog2(LIMIT+1)-1:0] steps = restart_i ? 0 : steps_o;

  always_ff @(posedge clk_i) begin
    under_way <= counts && !done_i;
    steps_o   <= steps + (counts && last_i && steps != LIMIT);
    gapless_o <= (restart_i || gapless_o) && counts && (last_i || !done_i);
  end

  assign exact_o = gapless_o && !under_way;

endmodule

`default_nettype wire
