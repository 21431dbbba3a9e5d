// I2C write engine for a bus with one master. The first byte opens a transfer with START and the
// address; later bytes join it, with SCL held low between them, until close_i brings the STOP.
//
// Every bit, START and STOP is one cell of four steps of the serial timer, with a pause until
// SCL is seen high, which is what allows clock stretching:
//
//             | hold | setup |rise| high | sampled |
//   scl      -\______________/---------------------\_    a first START leaves SCL high
//   sda, bit =========X=============================
//   START    ---------------------------\__________
//   STOP     =========\_________________/----------
//
// A START that finds SDA low clocks the bus, up to nine times, until the device lets go.
`default_nettype none

module lcdbus_i2c #(
    parameter integer TIMEOUT_LOG2 = 12  // SCL may be held low for 2**TIMEOUT_LOG2 steps
) (
    input wire       clk_i,
    input wire       rst_i,
    input wire [6:0] address_i,

    // Serial timer; a step is a quarter of a clock period
    output wire run_o,
    input  wire step_i,

    // Request, held until ready_o
    input  wire       valid_i,
    output reg        ready_o,
    input  wire [7:0] data_i,
    input  wire       close_i,  // end the transfer, if one is open and has no byte to send
    output wire       idle_o,   // no transfer is open

    // Failures, each high for one clock. They end the transfer, and with it any request.
    output reg nack_o,
    output reg timeout_o,  // SCL stayed low
    output reg stuck_o,    // SDA was low when it should have been high

    // Pins; an enable pulls its line low
    input  wire scl_i,
    output reg  scl_oe_o,
    input  wire sda_i,
    output reg  sda_oe_o
);

  localparam [3:0] AckBit = 4'd8;
  localparam [3:0] LastRecoveryClock = 4'd9;

  // Where in a cell; all low between cells.
  reg in_hold, in_setup, in_rise, in_high, in_sampled, between;
  // What the cell is; all low when no transfer is open.
  reg starting, addressing, writing, stopping;

  reg  [           3:0] index;  // bit of the byte, or clocks spent on recovery
  reg  [TIMEOUT_LOG2:0] stretch;
  reg  [           1:0] scl_sync;
  reg  [           1:0] sda_sync;
  reg                   pull;  // what this cell does with SDA while SCL is low

  wire                  scl = scl_sync[1];
  wire                  sda = sda_sync[1];
  wire [           7:0] address_byte = {address_i, 1'b0};
  wire                  in_byte = addressing || writing;
  wire                  acking = (index & AckBit) != 0;
  wire                  bit_value = writing ? data_i[~index[2:0]] : address_byte[~index[2:0]];

  wire                  opening = step_i && between && valid_i && !ready_o;
  wire                  closing = step_i && between && writing && close_i;
  wire                  cell_end = step_i && in_sampled;
  wire                  gave_up = (index & LastRecoveryClock) == LastRecoveryClock;

  // Sampled one step before the cell ends, so that the decisions there start from flip-flops.
  reg started, refused, clashed, byte_done;

  assign idle_o = between && !writing;
  // Stopping the timer when SCL rises makes the high time count from that moment.
  assign run_o  = opening || closing || !(between || (in_rise && scl && !step_i));

  initial begin
    scl_oe_o = 1'b0;
    sda_oe_o = 1'b0;
  end

  always @(posedge clk_i) begin
    scl_sync <= {scl_sync[0], scl_i};
    sda_sync <= {sda_sync[0], sda_i};
    pull     <= stopping || (in_byte && !acking && !bit_value);
    if (!in_rise) stretch <= 0;
    else if (step_i) stretch <= stretch + 1'b1;
    if (in_high) begin
      started   <= starting && sda;
      refused   <= in_byte && acking && sda;
      clashed   <= !sda && (starting ? gave_up : !sda_oe_o && !acking);
      byte_done <= in_byte && acking;
    end
  end

  wire fails = refused || clashed;
  wire leaves = stopping || (starting && clashed);  // the bus is let go
  wire rests = writing && byte_done && !refused;
  wire expires = in_rise && stretch[TIMEOUT_LOG2];

  always @(posedge clk_i) begin
    if (step_i) begin
      between    <= between ? !(opening || closing) : in_sampled && (leaves || rests);
      in_hold    <= opening || closing || (in_sampled && !leaves && !rests);
      in_setup   <= in_hold;
      in_rise    <= in_setup || (in_rise && !scl);
      in_high    <= in_rise && scl;
      in_sampled <= in_high;

      if (in_hold) sda_oe_o <= pull;
      if (in_setup) scl_oe_o <= 1'b0;
      if (in_high && !in_byte) sda_oe_o <= starting && sda;
      if (in_sampled) scl_oe_o <= !leaves;
    end

    if (opening && !writing) starting <= 1'b1;
    if (closing) begin
      writing  <= 1'b0;
      stopping <= 1'b1;
    end
    if (cell_end) begin
      starting   <= starting && !started && !clashed;
      addressing <= started || (addressing && !byte_done && !clashed);
      writing    <= (writing || byte_done) && !fails;
      stopping   <= in_byte && fails;
      index      <= started || byte_done ? 4'd0 : index + 1'b1;
    end
    if (between) index <= 4'd0;

    ready_o   <= (cell_end && !stopping && (rests || fails)) || (expires && !stopping);
    nack_o    <= cell_end && refused;
    stuck_o   <= cell_end && (stopping ? !sda : clashed);
    timeout_o <= expires;

    if (rst_i || expires) begin
      {in_hold, in_setup, in_rise, in_high, in_sampled} <= 5'b0;
      {starting, addressing, writing, stopping}         <= 4'b0;
      {scl_oe_o, sda_oe_o}                              <= 2'b0;
      between                                           <= 1'b1;
    end
    if (rst_i) {ready_o, nack_o, stuck_o, timeout_o} <= 4'b0;
  end

endmodule

`default_nettype wire
