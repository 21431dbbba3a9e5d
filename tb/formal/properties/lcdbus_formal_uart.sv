// The UART's pin in every clock: start bit, eight data bits from bit 0, stop bit, one step each.
`default_nettype none

module lcdbus_formal_uart (
    input wire clk_i,
    input wire rst_i,
    input wire live_i,

    // Timer; see lcdbus_formal_stopwatch
    input wire first_i,
    input wire last_i,
    input wire done_i,

    // Request
    input wire valid_i,
    input wire ready_i,
    input wire [7:0] data_i,

    input  wire tx_i,
    output wire moves_o  // a frame is under way
);

  localparam integer Steps = 10;

  reg begun = 1'b0;
  wire gapless;
  wire [3:0] steps;

  wire begins = live_i && !begun && !tx_i;
  wire [3:0] step = begins ? 0 : steps;
  wire [Steps:0] frame = {2'b11, data_i, 1'b0};

  assign moves_o = begins || begun;

  always_ff @(posedge clk_i) begun <= moves_o && !ready_i && !rst_i;

  lcdbus_formal_stopwatch #(
      .LIMIT(Steps)
  ) stopwatch (
      .restart_i(!begun),
      .steps_o  (steps),
      .gapless_o(gapless),
      .exact_o  (),
      .*
  );

  always_comb begin
    if (begins) frame_was_asked_for : assert (valid_i);
    if (begun) steps_are_exact : assert (gapless);
    if (moves_o) bits_are_right : assert (tx_i == frame[step]);
    if (live_i) ready_follows_the_stop_bit : assert (ready_i == (begun && step == Steps));

    byte_is_sent : cover (live_i && ready_i && data_i == 8'ha6);
  end

endmodule

`default_nettype wire
