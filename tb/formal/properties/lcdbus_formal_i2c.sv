// The I2C pins, against a device that stretches SCL for any time and pulls SDA at any time.
// What the engine sees of the lines may have spikes, one clock long; all else is said of the lines.
// A reset or a timeout releases both lines at once, and is exempt from the times.
`default_nettype none

module lcdbus_formal_i2c (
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
    input wire close_i,
    input wire control_bytes_i,
    input wire [6:0] address_i,

    // Outcome
    input wire was_reset_i,
    input wire idle_i,
    input wire nack_i,
    input wire timeout_i,
    input wire stuck_i,

    // The lines, and the engine's pulls
    input wire scl_i,
    input wire scl_oe_i,
    input wire sda_i,
    input wire sda_oe_i,
    input wire spike_scl_i,
    input wire spike_sda_i,

    // See lcdbus_formal_i2c_shortcut
    output wire may_skip_o,
    input wire skip_i,
    input wire [3:0] skip_to_i,

    output wire moves_o  // SCL has an edge, or is being stretched
);

  localparam integer AckBit = 8;

  reg was_scl = 1'b0, was_scl_oe = 1'b0, was_sda_oe = 1'b0;
  reg [7:0] stretched = 0;  // in each of the last eight clocks
  reg [2:0] quiet = 0;  // clocks for which there can be no further spike

  wire aborts = !live_i || was_reset_i || timeout_i;
  wire stretches = !scl_oe_i && !scl_i;
  wire pulls = !aborts && scl_oe_i && !was_scl_oe;
  wire releases = !aborts && !scl_oe_i && was_scl_oe;
  wire sda_moves = !aborts && sda_oe_i != was_sda_oe;
  wire starts = sda_moves && !scl_oe_i && sda_oe_i;
  wire stops = sda_moves && !scl_oe_i && !sda_oe_i;

  assign moves_o = pulls || releases || stretches;

  always_ff @(posedge clk_i) begin
    was_scl    <= scl_i;
    was_scl_oe <= scl_oe_i;
    was_sda_oe <= sda_oe_i;
    stretched  <= {stretched[6:0], stretches};
    quiet <= spike_scl_i || spike_sda_i ? 7 : quiet - (quiet != 0);
  end

  // Times

  wire [1:0] low_steps, high_steps;
  wire [2:0] sda_steps;

  lcdbus_formal_stopwatch #(
      .LIMIT(2)
  ) low (
      .restart_i(!was_scl_oe),
      .steps_o  (low_steps),
      .gapless_o(),
      .exact_o  (),
      .*
  );
  lcdbus_formal_stopwatch #(
      .LIMIT(2)
  ) high (
      .restart_i(!was_scl),
      .steps_o  (high_steps),
      .gapless_o(),
      .exact_o  (),
      .*
  );
  lcdbus_formal_stopwatch #(
      .LIMIT(4)
  ) steady (
      .restart_i(sda_moves),
      .steps_o  (sda_steps),
      .gapless_o(),
      .exact_o  (),
      .*
  );

  // Bits, as a device decodes them. A clock pulse counts when it ends, which a STOP's never does.

  reg open = 1'b0;  // from START to STOP
  reg counted = 1'b0;  // SCL has fallen since the START
  reg controlled = 1'b0;  // the control byte has gone before this one
  reg addressed = 1'b0, failed = 1'b0, closed = 1'b0, stopped = 1'b0;
  reg seen_low = 1'b0, seen_high = 1'b0;  // SDA, in this clock pulse
  reg [3:0] position = 0;

  wire is_data = addressed && (controlled || !control_bytes_i);
  wire [7:0] octet = is_data ? data_i : addressed ? {1'b1, !command_i, 6'b0} : {address_i, 1'b0};
  wire bit_ends = pulls && counted;
  wire ack_ends = bit_ends && position == AckBit;
  wire fails = nack_i || stuck_i;

  assign may_skip_o = pulls && !fails && (!counted || (ack_ends && !is_data));

  always_ff @(posedge clk_i) begin
    seen_low  <= scl_i && (seen_low || !sda_i);
    seen_high <= scl_i && (seen_high || sda_i);
    stopped   <= stops || (stopped && !starts && !aborts);
    if (starts) open <= 1'b1;
    if (open && pulls) counted <= 1'b1;
    if (bit_ends) position <= ack_ends ? 0 : position + 1'b1;
    if (skip_i && open) position <= skip_to_i;
    if (ack_ends) addressed <= 1'b1;
    if (ack_ends) controlled <= addressed && !is_data;
    if (open && fails) failed <= 1'b1;
    if (addressed && close_i) closed <= 1'b1;
    if (ack_ends) closed <= close_i;
    if (stops || aborts) {open, counted, addressed, controlled, failed, closed, position} <= 0;
  end

  always_comb begin
    if (was_scl && !scl_oe_i) assume (scl_i);
    if (quiet != 0) assume (!spike_scl_i && !spike_sda_i);

    if (releases) low_lasts_two_steps : assert (low_steps == 2);
    if (pulls) high_lasts_two_steps : assert (was_scl && high_steps == 2);
    if (pulls || releases) sda_leads_scl_by_a_step : assert (!sda_moves && sda_steps != 0);
    if (sda_moves && scl_oe_i) data_holds_for_a_step : assert (low_steps != 0);
    if (starts || stops)
      start_and_stop_are_set_up_for_two_steps : assert (was_scl && high_steps == 2);
    if (pulls && open && !counted) start_is_held_for_two_steps : assert (sda_steps >= 2);
    if (starts && stopped) bus_is_free_for_four_steps : assert (sda_steps == 4);

    if (starts) start_was_asked_for : assert (valid_i && !open);
    if (stops) stop_was_asked_for : assert (failed || (closed && position == 0 && !controlled));
    if (bit_ends) begin
      bit_was_asked_for : assert (valid_i && !failed);
      bits_are_right : assert (sda_oe_i == (position != AckBit && !octet[7-position]));
      if (ack_ends && !nack_i) nack_is_reported : assert (seen_low);
      if (!ack_ends && !sda_oe_i && !stuck_i) clash_is_reported : assert (seen_high);
    end
    if (live_i) begin
      if (nack_i) nack_is_real : assert (ack_ends && seen_high);
      if (stuck_i) stuck_is_real : assert (seen_low);
      if (bit_ends) ready_ends_the_byte : assert (ready_i == (fails || (ack_ends && is_data)));
      if (ready_i && !bit_ends) early_ready_has_an_error : assert (stuck_i || timeout_i);
      if (timeout_i) timeout_is_real : assert (stretched != 0);
      if (idle_i || timeout_i) lines_are_released : assert (!scl_oe_i && !sda_oe_i);

      byte_is_sent_and_closed : cover (stops && closed && !failed);
      control_byte_is_followed : cover (ack_ends && controlled && !fails);
      spike_is_ignored : cover (open && spike_scl_i && stretches);
      nack_brings_a_stop : cover (stops && failed && addressed);
      stretched_bit_ends : cover (open && scl_i && &stretched[3:0]);
      scl_times_out : cover (timeout_i);
      sda_is_stuck : cover (stuck_i && !open && ready_i);
      start_follows_a_stop : cover (starts && stopped);
    end
  end

endmodule

`default_nettype wire
