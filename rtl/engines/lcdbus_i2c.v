// I2C write engine for a bus with one master. The first byte opens a transfer with START and the
// address; later bytes join it, with SCL held low between them, until close_i brings the STOP.
//
// Every bit is one cell of four steps of the serial timer. After each edge of SCL there is a pause
// until the edge is seen, which is what allows clock stretching. START and STOP take two steps more:
//
//            |fall| hold | setup |rise| lead | turn | high | sampled |
//   scl      -\__________________/------------------------------------\_
//   sda, bit ============X============.. no steps ..==================
//   START    ---------------------------------------\_________________
//   STOP     ============\__________________________/-----------------
//
// A first START leaves SCL high. One that finds SDA low clocks the bus, up to nine times, until
// the device lets go.
`default_nettype none

module lcdbus_i2c #(
    parameter integer CLK_HZ = 50_000_000,
    parameter integer TIMEOUT_LOG2 = 12  // SCL may be held low for 2**TIMEOUT_LOG2 steps
) (
    input wire       clk_i,
    input wire       rst_i,
    input wire [6:0] address_i,
    input wire       control_bytes_i, // send an ST7032i's control byte before each byte

    // Serial timer; a step is a quarter of a clock period
    output wire run_o,
    input  wire step_i,

    // Request, held until ready_o
    input  wire       valid_i,
    output reg        ready_o,
    input  wire [7:0] data_i,
    input  wire       command_i,  // the control byte's RS is low
    input  wire       close_i,    // end the transfer, if one is open and has no byte to send
    output wire       idle_o,     // no transfer is open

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

  // A level counts once it has lasted for more samples than a spike of 50 ns (tSP) can reach.
  localparam integer Samples = CLK_HZ / 20_000_000 + 2;
  localparam integer LastSample = Samples - 1;
  localparam integer CountWidth = Samples > 8 ? 4 : Samples > 4 ? 3 : 2;

  // With the engine's own pull, a fall of SCL is seen even if scl_i is tied high.
  wire [1:0] lines = {sda_i, scl_i && !scl_oe_o};
  wire [1:0] sampled, levels;

  genvar line;
  generate
    for (line = 0; line < 2; line = line + 1) begin : gen_filter
      reg [1:0] sync;
      reg [CountWidth-1:0] count;  // of samples in a row that differ from the level
      reg level;

      wire differs = sync[1] != level;
      wire turns = differs && count == LastSample[CountWidth-1:0];

      always @(posedge clk_i) begin
        sync  <= {sync[0], lines[line]};
        count <= 0;
        if (differs && !turns && !rst_i) count <= count + 1'b1;
        if (turns) level <= sync[1];
        if (rst_i) level <= 1'b1;
      end

      assign sampled[line] = sync[1];
      assign levels[line]  = level;
    end
  endgenerate

  wire scl = levels[0];
  wire sda = levels[1];
  // A short step may end before the filter has passed the rise of a STOP.
  wire sda_is_held_low = !sda && !sampled[1];
  wire unused = sampled[0];

  // Where in a cell; all low between cells.
  reg in_fall, in_hold, in_setup, in_rise, in_lead, in_turn, in_high, in_sampled, between;
  // What the cell is; all low when no transfer is open.
  reg starting, addressing, controlling, writing, stopping;

  reg  [           3:0] index;  // bit of the byte, or clocks spent on recovery
  reg  [TIMEOUT_LOG2:0] stretch;
  reg                   pull;  // what this cell does with SDA while SCL is low

  // Co is always set, so that each byte stands alone wherever a transfer happens to end.
  wire [           7:0] header = controlling ? {1'b1, !command_i, 6'b0} : {address_i, 1'b0};
  wire                  in_byte = addressing || controlling || writing;
  wire                  acking = (index & AckBit) != 0;
  wire                  bit_value = writing ? data_i[~index[2:0]] : header[~index[2:0]];

  wire                  opening = step_i && between && valid_i && !ready_o;
  wire                  closing = step_i && between && writing && close_i;
  wire                  falling = in_fall && scl_oe_o && scl;
  wire                  risen = in_rise && scl;
  wire                  cell_end = step_i && in_sampled;
  wire                  gave_up = (index & LastRecoveryClock) == LastRecoveryClock;

  // Sampled one step before the cell ends, so that the decisions there start from flip-flops.
  reg started, refused, clashed, byte_done;

  assign idle_o = between && !writing;
  // Stopping the timer at each edge of SCL makes the time after it count from when it is seen.
  assign run_o  = !(between || falling || (risen && !step_i));

  initial begin
    scl_oe_o = 1'b0;
    sda_oe_o = 1'b0;
  end

  always @(posedge clk_i) begin
    pull <= stopping || (in_byte && !acking && !bit_value);
    if (!in_rise) stretch <= 0;
    else if (step_i) stretch <= stretch + 1'b1;
    if (in_high) begin
      started   <= starting && sda_oe_o;
      refused   <= in_byte && acking && sda;
      clashed   <= !sda_oe_o && (starting ? gave_up : !sda && !acking);
      byte_done <= in_byte && acking;
    end
  end

  wire fails = refused || clashed;
  wire leaves = stopping || (starting && clashed);  // the bus is let go
  wire rests = writing && byte_done && !refused;
  wire needs_control = addressing && control_bytes_i;
  wire expires = in_rise && stretch[TIMEOUT_LOG2];

  always @(posedge clk_i) begin
    if (step_i) begin
      between    <= between ? !(opening || closing) : in_sampled && (leaves || rests);
      in_fall    <= opening || closing || falling || (in_sampled && !leaves && !rests);
      in_hold    <= in_fall && !falling;
      in_setup   <= in_hold;
      in_rise    <= in_setup || (in_rise && !scl);
      in_lead    <= risen && !in_byte;
      in_turn    <= in_lead;
      in_high    <= in_turn || (risen && in_byte);
      in_sampled <= in_high;

      if (in_hold) sda_oe_o <= pull;
      if (in_setup) scl_oe_o <= 1'b0;
      if (in_turn) sda_oe_o <= starting && sda;
      if (in_sampled) scl_oe_o <= !leaves;
    end

    if (opening) begin
      starting    <= !writing;
      controlling <= writing && control_bytes_i;
      writing     <= writing && !control_bytes_i;
    end
    if (closing) {controlling, writing, stopping} <= 3'b001;
    if (cell_end) begin
      starting    <= starting && !started && !clashed;
      addressing  <= started || (addressing && !byte_done && !clashed);
      controlling <= (byte_done ? needs_control : controlling) && !fails;
      writing     <= (writing || (byte_done && !needs_control)) && !fails;
      stopping    <= in_byte && fails;
      index       <= started || byte_done ? 4'd0 : index + 1'b1;
    end
    if (between) index <= 4'd0;

    ready_o   <= (cell_end && !stopping && (rests || fails)) || (expires && !stopping);
    nack_o    <= cell_end && refused;
    stuck_o   <= cell_end && (stopping ? sda_is_held_low : clashed);
    timeout_o <= expires;

    if (rst_i || expires) begin
      {in_fall, in_hold, in_setup, in_rise}                  <= 4'b0;
      {in_lead, in_turn, in_high, in_sampled}                <= 4'b0;
      {starting, addressing, controlling, writing, stopping} <= 5'b0;
      {scl_oe_o, sda_oe_o}                                   <= 2'b0;
      between                                                <= 1'b1;
    end
    if (rst_i) {ready_o, nack_o, stuck_o, timeout_o} <= 4'b0;
  end

endmodule

`default_nettype wire
