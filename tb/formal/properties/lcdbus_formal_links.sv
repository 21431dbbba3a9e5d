// lcdbus_links with every engine built in and one selected, under any constant settings and any
// requests. The selected engine's timer is cut out and stands for every timer that keeps the
// contract, so no proof depends on how long an interval is.
`default_nettype none

module lcdbus_formal_links #(
    parameter integer LINK = 0  // as in the CONFIG register; 0 stands for both parallel widths
) (
    input wire clk_i,
    input wire reset_again_i,

    // Requests
    input wire       valid_i,
    input wire [7:0] data_i,
    input wire       command_i,
    input wire       read_i,
    input wire       nibble_i,
    input wire       poll_i,
    input wire       close_i,

    // The device
    input wire [7:0] db_i,
    input wire       hold_scl_i,
    input wire       hold_sda_i,
    input wire       spike_scl_i,  // inverts what the engine sees of the line
    input wire       spike_sda_i,

    input wire [3:0] skip_to_i,  // see lcdbus_formal_i2c_shortcut
    input wire done_i  // of the timer
);

  localparam integer Parallel = 0, Spi = 2, Uart = 3, I2c = 4;
  localparam integer TimerWidth = LINK == Parallel ? 8 : 20;
  // The most timer steps that a request may wait for its engine's next move. On I2C a STOP and a
  // START can lie between two edges of SCL, and each clock of a stopped timer counts as a step.
  localparam integer Patience = LINK == I2c ? 20 : LINK == Parallel ? 2 : 1;

  (* anyconst *) wire four_bit, control_bytes;
  (* anyconst *) wire [6:0] address;
  (* anyconst *) wire [7:0] setup, pulse, recover;
  (* anyconst *) wire [19:0] step;

  wire rst_i, was_reset_i, live_i, stop, legal, first, last_i, moves;
  wire [TimerWidth-1:0] next_value, value;
  wire ready_i, busy, idle, nack, timeout, stuck;
  wire e, rs, rw, db_oe, cs_n, sck, sdo, spi_rs, tx, scl_oe, sda_oe;
  wire [7:0] db, read_data;
  wire scl = !scl_oe && !hold_scl_i;
  wire sda = !sda_oe && !hold_sda_i;

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(rst_i),
      .was_reset_o(was_reset_i),
      .live_o(live_i)
  );

  wire may_skip, skip_i;
  wire [3:0] i2c_index, i2c_index_used;

  lcdbus_links dut (
      .clk_i,
      .rst_i,
      .use_parallel_i(LINK == Parallel),
      .use_spi_i(LINK == Spi),
      .use_uart_i(LINK == Uart),
      .use_i2c_i(LINK == I2c),
      .four_bit_i(four_bit),
      .i2c_address_i(address),
      .control_bytes_i(control_bytes),
      .setup_i(setup),
      .pulse_i(pulse),
      .recover_i(recover),
      .step_i(step),
      .valid_i,
      .ready_o(ready_i),
      .data_i,
      .command_i,
      .read_i,
      .nibble_i,
      .poll_i,
      .close_i,
      .data_o(read_data),
      .busy_o(busy),
      .idle_o(idle),
      .nack_o(nack),
      .timeout_o(timeout),
      .stuck_o(stuck),
      .lcd_e_o(e),
      .lcd_rs_o(rs),
      .lcd_rw_o(rw),
      .lcd_db_o(db),
      .lcd_db_oe_o(db_oe),
      .lcd_db_i(db_i),
      .lcd_spi_cs_n_o(cs_n),
      .lcd_spi_sck_o(sck),
      .lcd_spi_sdo_o(sdo),
      .lcd_spi_rs_o(spi_rs),
      .lcd_uart_tx_o(tx),
      .lcd_scl_i(scl ^ spike_scl_i),
      .lcd_scl_oe_o(scl_oe),
      .lcd_sda_i(sda ^ spike_sda_i),
      .lcd_sda_oe_o(sda_oe),
      .cut_stop_i(stop),
      .cut_value_i(next_value),
      .cut_done_o(done_i)
`ifdef TAP,
      .tap(i2c_index),
      .tap_i(i2c_index_used)
`endif
  );

  lcdbus_formal_intervals #(
      .WIDTH(TimerWidth)
  ) intervals (
      .clk_i,
      .stop_i (stop),
      .value_i(next_value),
      .done_i,
      .legal_o(legal),
      .first_o(first),
      .value_o(value),
      .last_o (last_i)
  );

  wire first_step = first && value == step;

  if (LINK == Parallel) begin : gen_parallel
    lcdbus_formal_parallel engine (
        .first_setup_i(first && value == setup),
        .first_pulse_i(first && value == pulse),
        .first_recover_i(first && value == recover),
        .four_bit_i(four_bit),
        .read_data_i(read_data),
        .busy_i(busy),
        .e_i(e),
        .rs_i(rs),
        .rw_i(rw),
        .db_out_i(db),
        .db_oe_i(db_oe),
        .moves_o(moves),
        .*
    );
  end else if (LINK == Spi) begin : gen_spi
    lcdbus_formal_spi engine (
        .first_i(first_step),
        .cs_n_i(cs_n),
        .sck_i(sck),
        .sdo_i(sdo),
        .rs_i(spi_rs),
        .moves_o(moves),
        .*
    );
  end else if (LINK == Uart) begin : gen_uart
    lcdbus_formal_uart engine (
        .first_i(first_step),
        .tx_i(tx),
        .moves_o(moves),
        .*
    );
  end else begin : gen_i2c
    lcdbus_formal_i2c_shortcut shortcut (
        .may_skip_i(may_skip),
        .skip_o(skip_i),
        .skip_to_i,
        .index_i(i2c_index),
        .index_o(i2c_index_used)
    );
    lcdbus_formal_i2c engine (
        .may_skip_o(may_skip),
        .first_i(first_step),
        .address_i(address),
        .control_bytes_i(control_bytes),
        .idle_i(idle),
        .nack_i(nack),
        .timeout_i(timeout),
        .stuck_i(stuck),
        .scl_i(scl),
        .scl_oe_i(scl_oe),
        .sda_i(sda),
        .sda_oe_i(sda_oe),
        .moves_o(moves),
        .*
    );
  end

  wire [11:0] request = {data_i, command_i, read_i, nibble_i, poll_i};
  wire waits = valid_i && !ready_i && !rst_i;
  wire [4:0] resting = {!scl_oe && !sda_oe, tx, cs_n && sck, 1'b1, !e};  // by LINK

  reg held = 1'b0;
  reg [11:0] held_request;
  reg [4:0] waited = 0;

  always_ff @(posedge clk_i) begin
    held         <= waits;
    held_request <= request;
    waited       <= waits && !moves ? waited + done_i : 0;
  end

  always_comb begin
    assume (legal);
    // The pacer's proof shows both.
    if (held) assume (valid_i && request == held_request);
    if (was_reset_i) assume (!valid_i);

    if (!live_i || was_reset_i) pins_rest_at_power_on_and_in_reset : assert (&resting);
    other_links_rest : assert (&(resting | 5'd1 << LINK));
    if (live_i && ready_i) ready_answers_a_request : assert (held);
    request_makes_progress : assert (waited <= Patience);
    if (live_i && LINK != I2c) no_link_error : assert (idle && !nack && !timeout && !stuck);

    reset_cuts_a_transfer : cover (rst_i && !resting[LINK]);

    // A trace with the shortest intervals is a trace all the same, and is found sooner.
    covers_only_short_intervals : assume (done_i == !first);
  end

endmodule

`default_nettype wire
