// HD44780-family parallel engine: 8 or 4 bits, writes and reads.
//
//               | setup | pulse | recover | setup | pulse | recover
//   rs, rw, db  X===========================X=======================   db_oe is the inverse of rw
//   e           ________/-------\_________________/-------\_________
//   ready_o     __________________________________________/\________   4 bits: after the second
//
// A transfer is complete when E falls, so the wait that follows overlaps the recovery.
// DB is timed by E, not asynchronous: it is sampled by the clock edge that lowers E.
`default_nettype none

module lcdbus_parallel #(
    parameter integer TIME_WIDTH = 8  // the bits of each time that can be set
) (
    input wire clk_i,
    input wire rst_i,
    input wire park_i, // a hold time after reset: lower the other pins too

    // Settings; times are in clocks, minus 2
    input wire       four_bit_i,
    input wire [7:0] setup_i,     // RS, R/W and DB before E rises
    input wire [7:0] pulse_i,     // E high
    input wire [7:0] recover_i,   // from the fall of E to the next change of any pin

    // Request, held until ready_o
    input  wire       valid_i,
    output reg        ready_o,
    input  wire [7:0] data_i,
    input  wire       command_i,  // RS low
    input  wire       read_i,
    input  wire       nibble_i,   // data_i[7:4] alone, in one pulse
    input  wire       poll_i,     // a read that leaves data_o as it is
    output reg  [7:0] data_o,     // the byte last read
    output reg        busy_o,     // bit 7 of the last read or poll

    // Pins
    output reg        e_o,
    output reg        rs_o,
    output reg        rw_o,
    output reg  [7:0] db_o,
    output reg        db_oe_o,
    input  wire [7:0] db_i
);

  reg in_setup;
  reg second;  // the pulse under way, or the next, carries the low nibble

  wire step;
  wire resting = !in_setup && !e_o;
  wire start = step && resting && valid_i && !rst_i;
  wire falling = step && e_o;
  wire [7:0] next_time = e_o ? recover_i : in_setup ? pulse_i : setup_i;
  wire unused = &next_time;
  wire [3:0] high_lines = second ? data_i[3:0] : data_i[7:4];
  wire [10:0] lines = {!command_i, read_i, !read_i, high_lines, data_i[3:0]};
  wire last = second || !four_bit_i || nibble_i;

  lcdbus_timer #(
      .WIDTH(TIME_WIDTH)
  ) timer (
      .clk_i  (clk_i),
      .stop_i (rst_i || (step && resting && !valid_i)),
      .value_i(next_time[TIME_WIDTH-1:0]),
      .done_o (step)
  );

  initial begin
    e_o = 1'b0;
    rs_o = 1'b0;
    rw_o = 1'b0;
    db_o = 8'h00;
    db_oe_o = 1'b0;
  end

  always @(posedge clk_i) begin
    in_setup <= start || (in_setup && !step && !rst_i);
    e_o      <= !rst_i && ((in_setup && step) || (e_o && !step));
    second   <= !rst_i && ((falling && !last) || (second && !falling));
    ready_o  <= !rst_i && falling && last;
  end

  always @(posedge clk_i) begin
    if (start || park_i) {rs_o, rw_o, db_oe_o, db_o} <= park_i ? 11'b0 : lines;
    // The last sample of a pulse is the one that stays.
    if (e_o && !second) busy_o <= db_i[7];
    if (e_o && rw_o && !poll_i) begin
      if (!second) data_o[7:4] <= db_i[7:4];
      data_o[3:0] <= second ? db_i[7:4] : db_i[3:0];
    end
    if (rst_i) data_o <= 8'h00;
  end

endmodule

`default_nettype wire
