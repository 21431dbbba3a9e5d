// Carries out one entry at a time: the transfer, the wait after it, then any busy-flag polls.
//
//            | idle | send | waiting ...        | send | waiting | send  | waiting    | idle
//   engine          | byte |                    | busy |         | ready |
//   count    | load |      | wait_i ... 1 0 -1 -2 ...                    | 3 2 1 0 -1 |
//
// One counter serves every time: it reaches -1 when the wait is over, and goes on down to the poll
// timeout. Some clones lose a byte that follows their "ready" at once, so a short wait ends the polls.
`default_nettype none

module lcdbus_pacer #(
    parameter integer FIXED_HZ = 0,  // the clock, if tick_i is the constant for 1 us
    parameter integer TIMEOUT_LOG2 = 14  // polling gives up after 2**TIMEOUT_LOG2 ticks
) (
    input wire       clk_i,
    input wire       rst_i,
    input wire [7:0] tick_i, // clocks in a tick, minus 2

    // Entries
    input  wire        valid_i,
    output wire        ready_o,  // also: no entry is in progress
    input  wire [ 7:0] data_i,
    input  wire [ 2:0] kind_i,
    input  wire        poll_i,   // after the wait, poll until the busy flag clears
    input  wire [15:0] wait_i,   // ticks from the end of the transfer

    // Engine
    output wire       valid_o,
    input  wire       ready_i,    // the transfer is complete
    output reg  [7:0] data_o,
    output wire       command_o,  // instruction register (RS low)
    output wire       read_o,
    output wire       nibble_o,   // one E pulse, whatever the bus width
    output wire       poll_o,     // a read whose only result is busy_i
    output wire       pause_o,    // the entry in progress transfers nothing
    input  wire       busy_i,     // the busy flag of the last read

    // Events
    output wire pins_o,       // data_o holds new levels for the control pins
    output wire read_done_o,
    output wire timeout_o
);

  // The bits that hold a number. Not every tool has the standard's function for this.
  function automatic integer bits_for(input integer number);
    integer rest;
    begin
      bits_for = 0;
      for (rest = number; rest > 0; rest = rest / 2) bits_for = bits_for + 1;
    end
  endfunction

  localparam integer TickWidth = FIXED_HZ != 0 ? bits_for(FIXED_HZ / 1_000_000) : 8;
  localparam [16:0] TicksAfterReady = 17'd3;

  localparam [2:0] KindWait = 3'd4;
  localparam [2:0] KindNibble = 3'd5;
  localparam [2:0] KindPins = 3'd6;
  localparam integer CommandBit = 0;  // of the kind, in those that transfer
  localparam integer ReadBit = 1;

  reg         active;  // an entry is in progress
  reg         sending;  // the engine has a request
  reg         waiting;
  reg  [ 2:0] kind;
  reg         poll;  // another poll is due once the wait is over
  reg  [16:0] count;

  wire        tick;
  wire        expired = count[16];
  wire        timed_out = !count[TIMEOUT_LOG2];
  wire        transfers = kind_i != KindWait && kind_i != KindPins;
  wire        again = poll && !timed_out;
  wire        ticking = waiting || (sending && expired);
  wire        freed = ready_i && expired && !busy_i;

  // Gates, not a multiplexer: of that, synthesis would make a reset for each constant bit of wait_i,
  // which breaks the carry chain.
  wire [16:0] counted = count + {17{active}};
  wire [16:0] next_count = (counted & {17{active}}) | ({1'b0, wait_i} & {17{!active}});

  // A stopped timer is done, so the first tick comes at once and takes the count to wait_i - 1.
  lcdbus_timer #(
      .WIDTH(TickWidth)
  ) prescaler (
      .clk_i  (clk_i),
      .stop_i (!ticking || freed),
      .value_i(tick_i[TickWidth-1:0]),
      .done_o (tick)
  );

  always @(posedge clk_i) begin
    if (!active || (tick && ticking)) count <= next_count;
    if (freed) count <= TicksAfterReady;
    if (!active) begin
      data_o <= data_i;
      kind   <= kind_i;
      poll   <= poll_i;
    end else if (ready_i && expired) begin
      poll <= busy_i;
    end
  end

  wire taken = !active && valid_i;
  wire over = waiting && expired;

  always @(posedge clk_i) begin
    active  <= !rst_i && (taken || (active && !(over && !again)));
    sending <= !rst_i && ((taken && transfers) || (over && again) || (sending && !ready_i));
    waiting <= !rst_i && ((taken && !transfers) || ready_i || (waiting && !expired));
  end

  assign ready_o     = !active;
  assign valid_o     = sending;
  assign poll_o      = expired;
  assign command_o   = expired || kind[CommandBit];
  assign read_o      = expired || kind[ReadBit];
  assign nibble_o    = !expired && kind == KindNibble;
  assign pause_o     = waiting && (kind == KindWait || kind == KindPins);
  assign pins_o      = waiting && kind == KindPins;
  assign read_done_o = ready_i && !expired && kind[ReadBit];
  assign timeout_o   = over && poll && timed_out;

  wire unused = &tick_i;

endmodule

`default_nettype wire
