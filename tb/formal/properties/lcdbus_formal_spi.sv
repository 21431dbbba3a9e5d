// The SPI pins in every clock: a step of select, eight bits of two steps from bit 7, a step of
// hold and a step of gap.
`default_nettype none

module lcdbus_formal_spi (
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
    input wire command_i,

    // Pins
    input wire cs_n_i,
    input wire sck_i,
    input wire sdo_i,
    input wire rs_i,

    output wire moves_o  // a frame is under way
);

  localparam integer Hold = 17, Gap = 18, Steps = 19;

  reg begun = 1'b0;
  wire gapless;
  wire [4:0] steps;

  wire begins = live_i && !begun && !cs_n_i;
  wire [4:0] step = begins ? 0 : steps;
  wire [2:0] position = step >= Hold ? 0 : (5'd16 - step) >> 1;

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
    select_is_right : assert (cs_n_i == !(moves_o && step < Gap));
    clock_is_right : assert (sck_i == !(moves_o && step < Hold && step[0]));
    if (moves_o && step != 0) bits_are_right : assert (sdo_i == data_i[position]);
    if (moves_o) rs_is_right : assert (rs_i == !command_i);
    if (live_i) ready_follows_the_gap : assert (ready_i == (begun && step == Steps));

    data_is_sent : cover (live_i && ready_i && data_i == 8'ha6 && rs_i);
    command_is_sent : cover (live_i && ready_i && !rs_i);
  end

endmodule

`default_nettype wire
