// The pacer: one request for an entry that transfers, then its whole wait, then any polls, and
// three ticks after one that reads ready.
// Its timer is cut out, as in lcdbus_formal_links.
`default_nettype none

module lcdbus_formal_pacer #(
    parameter integer TIMEOUT_LOG2 = 14
) (
    input wire clk_i,
    input wire reset_again_i,

    // Entries
    input wire valid_i,
    input wire [7:0] data_i,
    input wire [2:0] kind_i,
    input wire poll_i,
    input wire [15:0] wait_i,

    // The engine
    input wire finish_i,
    input wire busy_i,

    input wire tick_ends_i
);

  localparam [2:0] KindData = 0, KindCommand = 1, KindReadData = 2, KindReadStatus = 3;
  localparam [2:0] KindWait = 4, KindNibble = 5, KindPins = 6, KindReserved = 7;
  localparam [1:0] Idle = 0, Sending = 1, Waiting = 2, Polling = 3;

  (* anyconst *) wire [7:0] tick;

  wire rst, live, stop, done, legal;
  wire idle, request, command, read, nibble, poll, pause, pins, read_done, timeout;
  wire [7:0] value, data;
  wire ready = finish_i && request;  // only ever an answer, as the engines' proofs show

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(rst),
      .was_reset_o(),
      .live_o(live)
  );

  lcdbus_pacer dut (
      .clk_i,
      .rst_i(rst),
      .tick_i(tick),
      .valid_i,
      .ready_o(idle),
      .data_i,
      .kind_i,
      .poll_i,
      .wait_i,
      .valid_o(request),
      .ready_i(ready),
      .data_o(data),
      .command_o(command),
      .read_o(read),
      .nibble_o(nibble),
      .poll_o(poll),
      .pause_o(pause),
      .busy_i,
      .pins_o(pins),
      .read_done_o(read_done),
      .timeout_o(timeout),
      .cut_stop_i(stop),
      .cut_value_i(value),
      .cut_done_o(done)
  );

  lcdbus_formal_intervals #(
      .WIDTH(8)
  ) intervals (
      .clk_i,
      .stop_i (stop),
      .value_i(value),
      .done_i (done),
      .legal_o(legal),
      .first_o(),
      .value_o(),
      .last_o ()
  );

  reg [1:0] phase = Idle;
  reg [7:0] entry_data;
  reg [2:0] kind;
  reg poll_due, fresh = 1'b0;
  // Counts down as each tick begins. It is -1 once the tick after the last one has begun.
  reg [16:0] left;

  wire timed = phase == Waiting || phase == Polling;
  wire over = left[16];
  wire late = over && !left[TIMEOUT_LOG2];  // and 2**TIMEOUT_LOG2 ticks more have passed
  wire freed = phase == Polling && ready && !busy_i;
  wire reads = kind == KindReadData || kind == KindReadStatus;
  wire commands = kind == KindCommand || kind == KindReadStatus || kind == KindNibble;

  // Time ends 2**15 ticks after the wait, twice the timeout: an engine ends its poll long before.
  assign done = tick_ends_i && !(timed && over && !left[15]);

  always_ff @(posedge clk_i) begin
    fresh <= !timed || freed;
    if (timed && done) left <= left - 1'b1;
    if (freed) left <= 3;
    case (phase)
      Idle: begin
        {entry_data, kind, poll_due, left} <= {data_i, kind_i, poll_i, 1'b0, wait_i};
        if (valid_i) phase <= kind_i == KindWait || kind_i == KindPins ? Waiting : Sending;
      end
      Sending: if (ready) phase <= Waiting;
      Waiting: if (over) phase <= poll_due && !late ? Polling : Idle;
      default: if (ready) {phase, poll_due} <= {Waiting, busy_i};
    endcase
    if (rst) phase <= Idle;
  end

  always_comb begin
    assume (legal);
    assume (kind_i != KindReserved);  // the register block refuses it

    if (live) begin
      idle_only_after_the_wait : assert (idle == (phase == Idle));
      one_request_an_entry_or_poll : assert (request == (phase == Sending || phase == Polling));
      if (timed && !freed) ticks_are_whole : assert (!stop && value == tick);
      if (timed && fresh) wait_begins_at_once : assert (done);
      if (phase != Idle) data_is_right : assert (data == entry_data);
      if (phase == Sending) begin
        kind_is_right :
        assert ({command, read, nibble, poll} == {commands, reads, kind == KindNibble, 1'b0});
      end
      if (phase == Polling) poll_reads_status : assert ({command, read, nibble, poll} == 4'b1101);
      read_is_reported : assert (read_done == (phase == Sending && reads && ready));
      pins_are_set : assert (pins == (phase == Waiting && kind == KindPins));
      pause_is_right : assert (pause == (phase == Waiting && (kind == KindWait || pins)));
      timeout_is_right : assert (timeout == (phase == Waiting && poll_due && late));

      data_and_wait_end : cover (phase == Waiting && over && kind == KindData && !poll_due);
      longest_wait_begins : cover (phase == Waiting && left == 16'hffff);
      poll_finds_the_panel_ready : cover (freed);
    end
  end

  // The full timeout lies too deep for a cover.
  if (TIMEOUT_LOG2 < 6) begin : gen_short_timeout
    always_comb polls_time_out : cover (live && timeout);
  end

endmodule

`default_nettype wire
