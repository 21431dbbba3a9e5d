// The parallel pins: setup, pulse and recovery, the bits each way, and who drives DB.
// A reset cuts a pulse or a recovery short; the cover reset_cuts_the_turnaround shows the effect.
`default_nettype none

module lcdbus_formal_parallel (
    input wire clk_i,
    input wire rst_i,
    input wire was_reset_i,
    input wire live_i,
    input wire four_bit_i,

    // Timer; see lcdbus_formal_stopwatch
    input wire first_setup_i,
    input wire first_pulse_i,
    input wire first_recover_i,
    input wire last_i,
    input wire done_i,

    // Request
    input wire valid_i,
    input wire ready_i,
    input wire [7:0] data_i,
    input wire command_i,
    input wire read_i,
    input wire nibble_i,
    input wire poll_i,
    input wire [7:0] read_data_i,
    input wire busy_i,

    // Pins
    input wire e_i,
    input wire rs_i,
    input wire rw_i,
    input wire [7:0] db_out_i,
    input wire db_oe_i,
    input wire [7:0] db_i,

    output wire moves_o  // E is high
);

  reg was_e = 1'b0, second = 1'b0, owed = 1'b0;
  reg [2:0] cut_read = 0;  // a reset lowered E in a read, 1 to 3 clocks ago
  reg parked = 1'b0, was_fetching = 1'b0;
  reg [10:0] old_pins;
  reg [7:0] sample, old_read_data;
  reg [3:0] high_nibble;

  wire set_up, pulsed, pulse_gapless, pulse_exact, recovered;

  wire [10:0] pins = {rs_i, rw_i, db_oe_i, db_out_i};
  wire changes = live_i && pins != old_pins;
  wire rises = e_i && !was_e;
  wire falls = !e_i && was_e && !was_reset_i;
  wire two_pulses = four_bit_i && !nibble_i;
  wire recovering = falls || (owed && !recovered);
  wire [7:0] fetched = two_pulses ? {high_nibble, sample[7:4]} : sample;

  assign moves_o = e_i;

  always_ff @(posedge clk_i) begin
    was_e         <= e_i;
    old_pins      <= pins;
    old_read_data <= read_data_i;
    sample        <= db_i;
    was_fetching  <= valid_i && read_i && !poll_i;
    parked        <= was_reset_i;
    owed          <= recovering && !rst_i;
    second        <= !rst_i && (falls ? two_pulses && !second : second);
    cut_read      <= {cut_read[1:0], rst_i && e_i && rw_i};
    if (falls) high_nibble <= sample[7:4];
  end

  // The setup counts only from the end of the recovery, so that E's cycle is the sum of all three.
  lcdbus_formal_stopwatch setup (
      .restart_i(changes || e_i || recovering),
      .first_i  (first_setup_i),
      .steps_o  (set_up),
      .gapless_o(),
      .exact_o  (),
      .*
  );
  lcdbus_formal_stopwatch pulse (
      .restart_i(!was_e),
      .first_i  (first_pulse_i),
      .steps_o  (pulsed),
      .gapless_o(pulse_gapless),
      .exact_o  (pulse_exact),
      .*
  );
  lcdbus_formal_stopwatch recovery (
      .restart_i(was_e),
      .first_i  (first_recover_i),
      .steps_o  (recovered),
      .gapless_o(),
      .exact_o  (),
      .*
  );

  always_comb begin
    if (rises) setup_is_kept : assert (set_up && !recovering);
    if (falls) pulse_is_not_short : assert (pulsed && pulse_exact);
    if (e_i && was_e) pulse_is_not_long : assert (!pulsed && pulse_gapless);
    if (e_i || was_e) pins_hold_through_the_pulse : assert (!changes);
    if (recovering) pins_hold_through_the_recovery : assert (!changes);
    // At this clock rate the longest hold time is one clock.
    if (parked) reset_lowers_the_other_pins_a_clock_later : assert (pins == 0);
    // With the holds above, this keeps DB released until the recovery after a read is over.
    db_is_released_for_a_read : assert (!(rw_i && db_oe_i));

    if (e_i) begin
      pulse_was_asked_for : assert (valid_i && !ready_i);
      control_is_right : assert ({rs_i, rw_i, db_oe_i} == {!command_i, read_i, !read_i});
      if (!read_i) begin
        high_bits_are_right : assert (db_out_i[7:4] == (second ? data_i[3:0] : data_i[7:4]));
        if (!four_bit_i) low_bits_are_right : assert (db_out_i[3:0] == data_i[3:0]);
      end
    end
    if (live_i) begin
      ready_follows_the_last_pulse : assert (ready_i == (falls && (second || !two_pulses)));
      if (ready_i && read_i) begin
        busy_is_bit_7 : assert (busy_i == fetched[7]);
        if (!poll_i) read_is_right : assert (read_data_i == fetched);
      end
      if (was_reset_i)
        reset_clears_the_read_data :
        assert (read_data_i == 0);
        else if (!was_fetching) read_data_stays : assert (read_data_i == old_read_data);

      byte_is_written : cover (ready_i && !read_i && !four_bit_i);
      two_nibbles_are_written : cover (ready_i && !read_i && second);
      lone_nibble_is_written : cover (ready_i && !read_i && four_bit_i && nibble_i);
      two_nibbles_are_read : cover (ready_i && read_i && !poll_i && second && fetched == 8'ha6);
      poll_sees_busy : cover (ready_i && read_i && poll_i && busy_i);
      write_follows_a_read : cover (owed && old_pins[9] && db_oe_i);
      reset_cuts_the_turnaround : cover (cut_read[2] && db_oe_i);
    end
  end

endmodule

`default_nettype wire
