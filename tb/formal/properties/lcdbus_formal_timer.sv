// The timer keeps the contract that lcdbus_formal_intervals gives to the other proofs.
`default_nettype none

module lcdbus_formal_timer #(
    parameter integer WIDTH = 20
) (
    input wire             clk_i,
    input wire             stop_i,
    input wire [WIDTH-1:0] value_i
);

  wire done, legal, first, last;
  wire [WIDTH-1:0] value;

  lcdbus_timer dut (
      .clk_i,
      .stop_i,
      .value_i,
      .done_o(done)
  );

  lcdbus_formal_intervals #(
      .WIDTH(WIDTH)
  ) intervals (
      .clk_i,
      .stop_i,
      .value_i,
      .done_i (done),
      .legal_o(legal),
      .first_o(first),
      .value_o(value),
      .last_o (last)
  );

  // From the value in the first clock down to -1 in the last: value + 2 clocks.
  reg [WIDTH:0] left;
  reg known = 1'b0, running = 1'b0;

  always_ff @(posedge clk_i) begin
    left    <= done ? {1'b0, value_i} : left - 1'b1;
    known   <= known || stop_i;
    running <= known && !stop_i;
  end

  always_comb begin
    keeps_the_contract : assert (legal);
    if (first) starts_from_the_value : assert (left == value);
    if (running) lasts_value_plus_two : assert (last == left[WIDTH]);

    interval_ends : cover (last && value == 5);
    longest_interval_begins : cover (first && &value);
    interval_is_abandoned : cover (running && !done && stop_i);
  end

endmodule

`default_nettype wire
